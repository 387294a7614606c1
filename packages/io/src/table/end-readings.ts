// Every way in which a table's columns could be the ends of its ties. `end-features.ts` weighs them.
import { areAlike, type Column, holdsNumbers, isTime, sharedValues } from "./evidence.js";
import {
  fold,
  HANDLES,
  has,
  hasOnly,
  type Meaning,
  namesRole,
  WEIGHT_NAMES,
  type Words,
  wordsOf,
} from "./vocabulary.js";

/** What two names say of the ends. A "hint" is a name that the values have to bear out. */
export type Naming = "from" | "sender" | "numbered" | "start" | "hint" | "referral";

export interface Ends {
  readonly source: Column;
  /** Several in a survey. */
  readonly targets: readonly Column[];
  readonly basis: Naming | "survey" | "position" | "options";
}

// Comparing every two columns takes the square of their number.
const MAX_CANDIDATES = 40;
const ROLES: readonly [Naming, source: Meaning[], target: Meaning[]][] = [
  ["from", ["from"], ["to"]],
  ["sender", ["sender"], ["receiver"]],
  ["start", ["start"], ["end"]],
  ["hint", ["from", "sender", "caller"], ["to", "receiver", "callee"]],
];
const NEXT = new Map(Object.entries({ 1: "2", a: "b", i: "j", u: "v", first: "second" }));

/** Whether the names mean the ends and nothing else. */
export function isSure(basis: Ends["basis"] | undefined): boolean {
  return basis === "from" || basis === "sender" || basis === "numbered" || basis === "start";
}

function namingOf(source: Words, target: Words): Naming | undefined {
  if (namesRole(source, "referrer")) return namesRole(target, "referrer") ? undefined : "referral";
  const named = ROLES.find(([, one, other]) => namesRole(source, ...one) && namesRole(target, ...other));
  if (named || source.length !== target.length) return named?.[0];
  const [at, ...more] = [...source.keys()].filter((word) => source[word].text !== target[word].text);
  if (at === undefined || more.length > 0 || NEXT.get(source[at].text) !== target[at].text) return undefined;
  const stem = source.toSpliced(at, 1);
  if (hasOnly(stem, "person", "nominee", "id", "name")) return "numbered";
  return stem.length === 0 || namesRole(stem, "person") || hasOnly(stem, "count", "ordinal") ? "hint" : undefined;
}

/** What the names in a row say of any two of its cells, with those cells' words. */
export function namingsIn(cells: readonly string[]): { naming: Naming; target: Words }[] {
  const names = cells.map(wordsOf).filter((words) => words.length > 0 && words.every(({ meanings }) => meanings[0]));
  return names.slice(0, 5 * MAX_CANDIDATES).flatMap((source, _, all) =>
    all.flatMap((target) => {
      const naming = source === target ? undefined : namingOf(source, target);
      return naming ? [{ naming, target }] : [];
    }),
  );
}

/** Whether a row has names such as "from" and "to", which no two agents are likely to have. */
export function namesEnds(cells: readonly string[]): boolean {
  return namingsIn(cells).some(({ naming }) => isSure(naming) && naming !== "numbered");
}

/** Such as "Friend 2" or "Who is your closest friend?". */
export function namesNominee(words: Words): boolean {
  return has(words, "nominee") && has(words, "ordinal") && !has(words, "attribute", "time", "weight", "count");
}

export function namesPartner({ words }: Column): boolean {
  return namesRole(words, "partner", "nominee", "referee");
}

/** Looser than `namesPerson`: also "other user", "goes to" and "Who do you ask?". */
export function namesSomeone({ words }: Column): boolean {
  const isAbout =
    has(words, "person", "partner", "nominee", "referee", "question") || has(words.slice(-1), "from", "to");
  return hasOnly(words, ...HANDLES) || (isAbout && !has(words, "attribute", "group", "money", "count", "time"));
}

/** The columns that could list people, in order. Without names, only an index is passed over. */
export function candidatesOf(columns: readonly Column[], named: boolean): Column[] {
  const [first, second, third] = columns;
  if (!third) return [...columns];
  // In a list of staff, those below the top have the number of another row.
  const isReferredTo = (column: Column): boolean =>
    named &&
    columns.some(
      (other) => other.filled < column.filled && other.filled > 1 && sharedValues(column, other) === other.values.size,
    );
  const isIndex = (column: Column): boolean =>
    has(column.words, "index") ||
    /^(?:no|nr|edgeid)$/.test(column.key) ||
    (column.counter && hasOnly(column.words, "id", "group")) ||
    (column.counter &&
      column === first &&
      !namesSomeone(column) &&
      !holdsNumbers(second) &&
      !holdsNumbers(third) &&
      !isReferredTo(column));
  const isOther = (column: Column): boolean =>
    isTime(column) ||
    column.kind === "flag" ||
    hasOnly(column.words, "attribute") ||
    (hasOnly(column.words, "count") && column.key.length > 1) ||
    WEIGHT_NAMES.some((name) => name.test(column.key));
  const candidates = columns.filter((column) => !isIndex(column) && !(named && isOther(column)));
  return candidates.length < 2 ? [...columns] : candidates.slice(0, MAX_CANDIDATES);
}

/** @param named whether the columns have names, so that their order is no convention */
export function readingsOf(columns: readonly Column[], candidates: readonly Column[], named: boolean): Ends[] {
  const meaningful = named ? columns.filter(({ words }) => words.some(({ meanings }) => meanings[0])) : [];
  const all = [...new Set([...candidates, ...meaningful.slice(0, 2 * MAX_CANDIDATES)])].sort((a, b) => a.at - b.at);
  // Beside "manager" alone, a column that numbers the rows numbers the people.
  const isAlone = candidates.filter((column) => namesSomeone(column) && holdsNumbers(column)).length < 2;
  const pairs = all.flatMap((one, at) =>
    all.slice(at + 1).flatMap((other): Ends[] => {
      const [forward, backward] = named ? [namingOf(one.words, other.words), namingOf(other.words, one.words)] : [];
      const [source, target] = backward && (!forward || backward === "referral") ? [other, one] : [one, other];
      const naming = source === one ? forward : backward;
      const could = (end: Column, partner: Column): boolean =>
        candidates.includes(end) || (end.key === "id" && (naming === "referral" || (namesPartner(partner) && isAlone)));
      const bothCould = could(one, other) && could(other, one);
      const isBorneOut = areAlike(one, other) && target.filled > 0 && (bothCould || naming === "hint");
      if (naming && (isSure(naming) || isBorneOut)) return [{ source, targets: [target], basis: naming }];
      return bothCould ? [{ source: one, targets: [other], basis: "position" }] : [];
    }),
  );
  const isSettled = pairs.some(({ basis }) => basis === "from" || basis === "sender" || basis === "referral");
  return oneForEachRole([...(named && !isSettled ? surveysIn(all) : []), ...pairs]);
}

/** A respondent and several columns of people: those named or numbered alike, or else all that list respondents. */
function surveysIn(columns: readonly Column[]): Ends[] {
  const people = columns.filter((column) => !isTime(column) && column.kind !== "flag");
  const nominees = people.filter(({ words }) => namesNominee(words));
  const stems = [...new Set(people.map(stemOf).filter(Boolean))];
  const groups = nominees.length > 1 ? [nominees] : stems.map((stem) => people.filter((one) => stemOf(one) === stem));
  const numbering = people.filter(({ counter }) => counter);
  return people
    .filter(
      (one) =>
        !one.counter || one === (numbering.find(({ words }) => has(words, "person", "name")) ?? numbering.at(-1)),
    )
    .filter(({ key, filled }) => filled > 0 && !/\d/.test(key.replace(/^q\d+$/, "")))
    .flatMap((source): Ends[] => {
      const named = groups
        .filter((group) => !group.includes(source))
        .map((group) => group.filter((target) => areAlike(source, target)))
        .filter((targets) => targets.length > 1);
      if (named.length > 0) return named.map((targets) => ({ source, targets, basis: "survey" }));
      const same = people.filter((other) => !holdsNumbers(other) && sharedValues(source, other) > 0);
      return same[0] === source && same.length > 2 ? [{ source, targets: same.slice(1), basis: "position" }] : [];
    });
}

/** What numbered columns such as Q2_1 and Q2_2 have in common, or "". */
export function stemOf({ name }: Column): string {
  return /\d/.test(name) ? fold(name.slice(0, 200).replace(/\d+(?=\D*$)/, "#")) || "#" : "";
}

/** Two columns of ids, and two of the same people's names, are one reading. This keeps the pair that suits best. */
function oneForEachRole(readings: readonly Ends[]): Ends[] {
  const roleOf = ({ words }: Column): string =>
    `${words.filter((word) => !has([word], "filler", ...HANDLES)).map(({ text }) => text)}`;
  const handleOf = ({ words }: Column): number => HANDLES.findLastIndex((handle) => has(words, handle));
  // Referrals and logs are read by what tells people apart best, and plainly named ends as they come.
  const rankOf = (column: Column, basis: Ends["basis"]): number =>
    isSure(basis) ? +has(column.words, "code", "mail") : Math.abs(handleOf(column));
  const costOf = ({ source, targets: [target], basis }: Ends): number =>
    (source.key === "source" && target.key === "target" ? 0 : 100) +
    (sharedValues(source, target) > 0 ? 0 : 50) +
    (handleOf(source) === handleOf(target) && areAlike(source, target) ? 0 : 10) +
    rankOf(source, basis) +
    rankOf(target, basis);
  const best = new Map<unknown, Ends>();
  for (const ends of readings) {
    const key =
      ends.basis === "position" ? ends : [ends.basis, ...[ends.source, ...ends.targets].map(roleOf)].join(" ");
    const rival = best.get(key);
    if (!rival || costOf(ends) < costOf(rival)) best.set(key, ends);
  }
  return [...best.values()];
}
