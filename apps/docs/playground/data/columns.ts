// The menus on a table's columns, as reading options.
import type { TablePreview } from "@oos/io";
import type { FileOptions, Slot } from "../engine/protocol.js";
import { LABELS } from "./file-options.js";

export const UNUSED = "unused";
/** One more column of targets, as for the friends named in a survey. */
export const EXTRA_TARGET = "extraTarget";

/** The meanings that a menu can give, with the option that says so. */
const OPTIONS = {
  ties: { source: "sourceColumn", target: "targetColumn", phiBB: "weightColumn" },
  agents: { id: "idColumn", inB: "valueColumn" },
} as const satisfies Record<Slot, Record<string, keyof FileOptions>>;
const REQUIRED = ["source", "target", "id"];
const OPTIONAL = ["phiBB", "inB"];

const WORDS: Readonly<Record<string, string>> = {
  source: LABELS.sourceColumn,
  target: LABELS.targetColumn,
  [EXTRA_TARGET]: `${LABELS.targetColumn}, as well`,
  phiBB: "Tie strength",
  direction: "Direction",
  id: LABELS.idColumn,
  inB: "Value",
  inA: "Value of the rival",
  valueSd: "Uncertainty",
  label: "Name",
  adopted: "Owns it already",
  excluded: "Do not approach",
};

export const columnOptionsOf = (slot: Slot): (keyof FileOptions)[] => Object.values(OPTIONS[slot]);
export const titleOf = ({ header }: TablePreview, column: number): string => header?.[column] || `Column ${column + 1}`;

/** Each column's meaning. Of a table that was refused, only what the options say is known. */
export function meaningsOf(slot: Slot, preview: TablePreview, options: FileOptions): string[] {
  const { header = [], rows, takenFor } = preview;
  const width = Math.max(header.length, ...rows.map(({ cells }) => cells.length));
  const stated = (column: number): string | undefined =>
    Object.entries(OPTIONS[slot]).find(([, option]) => {
      const names = options[option as keyof FileOptions]?.toString().split(",");
      return names?.includes(settingOf(preview, column));
    })?.[0];
  return Array.from({ length: width }, (_, at) => (takenFor.length > 0 ? takenFor[at] : stated(at)) ?? UNUSED);
}

/** What a column's menu offers. */
export function menuOf(slot: Slot, meanings: readonly string[], column: number): { value: string; text: string }[] {
  const own = meanings[column];
  const isNeeded = REQUIRED.includes(own) && meanings.indexOf(own) === meanings.lastIndexOf(own);
  // The reader knows some columns by their names, and no option makes it ignore those.
  const mayBeUnused = own === UNUSED || (own in OPTIONS[slot] && !isNeeded);
  const values = new Set([
    ...Object.keys(OPTIONS[slot]),
    ...(own === UNUSED && meanings.includes("target") ? [EXTRA_TARGET] : []),
    mayBeUnused ? UNUSED : own,
    own,
  ]);
  const unused = slot === "agents" ? "Just keep it" : "Not used";
  return Array.from(values, (value) => ({ value, text: value === UNUSED ? unused : (WORDS[value] ?? value) }));
}

/** The options for a table in which one column has a new meaning. The column that had it takes the old one. */
export function withMeaning(
  slot: Slot,
  preview: TablePreview,
  meanings: readonly string[],
  { column, meaning }: { readonly column: number; readonly meaning: string },
): FileOptions {
  const next = meanings.map((own) => (own === meaning ? UNUSED : own));
  const holder = meanings.indexOf(meaning);
  if (holder >= 0 && meaning !== UNUSED && REQUIRED.includes(meanings[column])) next[holder] = meanings[column];
  next[column] = meaning === EXTRA_TARGET ? "target" : meaning;
  const dropped = OPTIONAL.filter((own) => meanings.includes(own) && !next.includes(own));
  return optionsFor(slot, preview, next, dropped);
}

/** Names the columns of these meanings. One that no column has is left to the reader, unless it is `dropped`. */
export function optionsFor(
  slot: Slot,
  preview: TablePreview,
  meanings: readonly string[],
  dropped: readonly string[] = [],
): FileOptions {
  const entries = Object.entries(OPTIONS[slot]).flatMap(([meaning, option]): [string, string | undefined][] => {
    const settings = meanings.flatMap((own, column) => (own === meaning ? [settingOf(preview, column)] : []));
    if (settings.length > 0) return [[option, settings.join(",")]];
    if (dropped.includes(meaning)) return [[option, "none"]];
    return REQUIRED.includes(meaning) ? [[option, undefined]] : [];
  });
  return Object.fromEntries(entries);
}

/** By name where that cannot be mistaken, and otherwise by number. */
export function settingOf({ header = [] }: TablePreview, column: number): string {
  const name = header[column] ?? "";
  const isOwn = header.filter((other) => other === name).length === 1;
  return isOwn && /^[^,]{1,40}$/.test(name) && name !== "none" ? name : `${column + 1}`;
}
