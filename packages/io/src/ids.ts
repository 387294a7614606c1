// One person, one id: the spellings that programs and people give to the same id in different tables.
import { mention } from "@oos/model/internal/options";
import { count, quote } from "@oos/model/text";
import type { Findings } from "./report.js";
import { TextIndex } from "./text-index.js";

const EMAIL = /^[^\s@]+@[^\s@]+$/;
// Three zeros after a mark may be thousands.
const WITH_ZEROS = /^(0|[1-9]\d*)[.,](?:00?|0{4,})$/;
const WITH_EXPONENT = /^([1-9])(?:\.(\d+))?(e)\+(0\d|1[0-4])$/i;

/** An id without a spreadsheet's leading apostrophe, an e-mail address in small letters, and 501.0 or 2e+05 as digits. */
export function plainId(id: string): string {
  const bare = id[0] === "'" && id.length > 1 && !id.includes("'", 1) ? id.slice(1) : id;
  if (bare.includes("@")) {
    const small = bare.toLowerCase();
    return small !== bare && EMAIL.test(bare) ? small : bare;
  }
  return bare[0] <= "9" ? (WITH_ZEROS.exec(bare)?.[1] ?? inDigits(bare) ?? bare) : bare;
}

/** R and NumPy keep every digit. A spreadsheet, which writes a capital E, may have rounded some away. */
function inDigits(id: string): string | undefined {
  const [, first, fraction = "", letter, power] = WITH_EXPONENT.exec(id) ?? [];
  if (first === undefined) return undefined;
  const [digits, exponent] = [fraction.replace(/0+$/, ""), Number(power)];
  const mayBeRounded = letter === "E" && fraction.length < exponent && (fraction !== "" || exponent > 10);
  return mayBeRounded || digits.length > exponent ? undefined : first + digits.padEnd(exponent, "0");
}

// An index only grows, so each of its ids has to be looked at only once.
const EXAMINED = new WeakMap<TextIndex, { size: number; readonly irregular: Map<number, string> }>();

/** The ids that are not plain, by their numbers, each with its plain form. */
function irregularIn(index: TextIndex): ReadonlyMap<number, string> {
  const examined = EXAMINED.get(index) ?? { size: 0, irregular: new Map<number, string>() };
  EXAMINED.set(index, examined);
  const texts = index.allNumerals ? [] : index.texts;
  for (let at = examined.size; at < texts.length; at++) {
    const plain = plainId(texts[at]);
    if (plain !== texts[at]) examined.irregular.set(at, plain);
  }
  examined.size = index.size;
  return examined.irregular;
}

/** Finds an id as written, or else the only one with the same plain form. It gives -1 for none. */
export function finderOf(index: TextIndex): (id: string) => number {
  let byPlain: Map<string, number> | undefined;
  return (id) => {
    const exact = index.find(id);
    if (exact >= 0) return exact;
    if (!byPlain) {
      byPlain = new Map();
      for (const [at, plain] of irregularIn(index)) byPlain.set(plain, byPlain.has(plain) ? -1 : at);
    }
    const plain = plainId(id);
    const twin = plain === id ? -1 : index.find(plain);
    return twin >= 0 ? twin : (byPlain.get(plain) ?? -1);
  };
}

/** Gives the ids of another table the spelling that a network has. */
export function spellerOf(ids: readonly string[]): {
  knows: (id: string) => boolean;
  spell: (id: string) => string;
  /** Says which ids `spell` has changed. */
  note: (findings: Findings) => void;
} {
  const index = new TextIndex();
  for (const id of ids) index.add(id);
  const find = finderOf(index);
  const changed = new Map<string, string>();
  return {
    knows: (id) => find(id) >= 0,
    spell: (id) => {
      const spelling = changed.get(id) ?? ids[find(id)] ?? id;
      if (spelling !== id) changed.set(id, spelling);
      return spelling;
    },
    note: ({ notes }) => {
      const [first] = changed;
      if (first) notes.push(respellingNote(changed.size, ...first));
    },
  };
}

/** The ids that give way to another spelling, by their numbers: the plain one if it is there, else the first. */
export function respellings(index: TextIndex): Map<number, string> {
  const irregular = new Map(irregularIn(index));
  const firstOf = new Map<string, string>();
  // pandas writes 7.0 in a column with gaps, and 7 in a full one.
  const hasWholes = irregular.size > 0 && index.texts.some((id) => /^\d+$/.test(id));
  for (const [at, plain] of irregular) {
    const id = index.textAt(at);
    const isWhole = hasWholes && id[0] !== "'" && /^\d+$/.test(plain);
    const spelling = firstOf.get(plain) ?? (isWhole || index.find(plain) >= 0 ? plain : id);
    firstOf.set(plain, spelling);
    if (spelling === id) irregular.delete(at);
    else irregular.set(at, spelling);
  }
  return irregular;
}

/**
 * An index with some ids spelled otherwise, and each old id's number in it. Those that become equal are one.
 *
 * @param keeps says which ids stay. The others get the number -1
 */
export function respelled(
  old: TextIndex,
  spellings: ReadonlyMap<number, string>,
  keeps: (at: number) => unknown = () => true,
): { index: TextIndex; numbers: Int32Array } {
  const index = new TextIndex();
  const numberOf = (_: unknown, at: number): number =>
    keeps(at) ? index.add(spellings.get(at) ?? old.textAt(at)) : -1;
  return { index, numbers: Int32Array.from({ length: old.size }, numberOf) };
}

/** A clause that says how many ids were taken for others, with one of them. */
export function respellingNote(ids: number, written: string, taken: string): string {
  const example = `such as ${quote(written)} for ${quote(taken)}`;
  return `took ${count(ids, "id")} for another spelling of the same, ${example} (${mention("exactIds")} keeps them apart)`;
}
