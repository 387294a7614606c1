// What a sample of rows says of each column. Every choice of columns rests on these few measures.

import { looksNumeric, showsCurrency } from "@oos/model/internal/amounts";
import { plainId } from "../ids.js";
import { isUncalculated } from "./amounts.js";
import type { Row } from "./cells.js";
import { flagOf, isMissing } from "./names.js";
import { fold, has, hasOnly, type Words, wordsOf } from "./vocabulary.js";

/** A "code" is text with a digit in it, such as C-104. */
export type Kind = "empty" | "time" | "flag" | "whole" | "amount" | "email" | "code" | "text";

export interface Column {
  readonly at: number;
  /** As the header has it, or empty. */
  readonly name: string;
  /** The name, folded. */
  readonly key: string;
  readonly words: Words;
  /** One for each row, as plain ids. Empty where the value is missing. */
  readonly cells: readonly string[];
  /** The distinct cells, in order of first appearance. */
  readonly values: ReadonlySet<string>;
  /** How many cells are not empty. */
  readonly filled: number;
  /** What most cells are. */
  readonly kind: Kind;
  /** Whether it holds numbers that never fall. */
  readonly rising: boolean;
  /** Whether they rise by one each row. */
  readonly counter: boolean;
  /** Whether values repeat, and only in consecutive rows, as the sources of a sorted list do. */
  readonly grouped: boolean;
  /** How many values it shares with the columns that it has been compared with. */
  readonly shared: Map<Column, number>;
}

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const DATE = new RegExp(
  [
    "^\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?(?![\\d.-])",
    "^(?:19|20)\\d\\d-[01]\\d$",
    "^\\d\\d?[-/.]\\d\\d?[-/.](?:19|20)\\d\\d\\b",
    "^\\d\\d?/\\d\\d?/\\d\\d\\b",
    "^\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?$",
    `^(?:\\w{3,9},? )?(?:\\d\\d?[ -]${MONTH}[ -]\\d\\d|${MONTH} \\d\\d?,? \\d\\d)`,
  ].join("|"),
  "i",
);
// Seconds or milliseconds since 1970, or a date as 20260131.
const TIMESTAMP = /^(?:[6-9]|1\d)\d{8}(?:\d{3}|\.\d+)?$|^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/;

export function kindOf(cell: string): Kind {
  if (cell === "") return "empty";
  if (/^\+?\d+(?:\.0)?$/.test(cell)) return "whole";
  if (cell.length > 400) return "text";
  if (DATE.test(cell)) return "time";
  if (looksNumeric(cell) || isUncalculated(cell)) return "amount";
  if (/^[^\s@]+@[^\s@]+$/.test(cell)) return "email";
  if (cell.length > 1 && flagOf(cell) !== undefined) return "flag";
  return /\d/.test(cell) ? "code" : "text";
}

export function describeColumn(rows: readonly Row[], at: number, name = ""): Column {
  const cells = rows.map(({ cells: { [at]: cell = "" } }) => (isMissing(cell) ? "" : plainId(cell)));
  const stated = cells.filter(Boolean);
  const values = new Set(stated);
  const numbers = stated.map(Number);
  const always = (holds: (step: number) => boolean): boolean =>
    numbers.length === cells.findLastIndex(Boolean) + 1 &&
    numbers.length > rows.length / 2 &&
    !Number.isNaN(numbers[0]) &&
    numbers.every((number, row) => row === 0 || holds(number - numbers[row - 1]));
  const runs = stated.filter((cell, row) => cell !== stated[row - 1]).length;
  return {
    at,
    name,
    key: fold(name),
    words: wordsOf(name),
    cells,
    values,
    filled: stated.length,
    kind: commonKind(values),
    rising: always((step) => step >= 0),
    counter: numbers.length === rows.length && always((step) => step === 1),
    grouped: runs === values.size && runs < stated.length,
    shared: new Map(),
  };
}

function commonKind(values: ReadonlySet<string>): Kind {
  const some = [...values].slice(0, 100);
  if (some.length === 0) return "empty";
  if (some.every((value) => /^[yn]$/i.test(value)) || some.every((value) => /^[TF]$/.test(value))) return "flag";
  const kinds = some.map(kindOf);
  const share = (kind: Kind): number => kinds.filter((each) => each === kind).length / kinds.length;
  if (share("whole") + share("amount") > 0.5) return share("amount") > 0 ? "amount" : "whole";
  return (["time", "flag", "email", "code"] as const).find((kind) => share(kind) > 0.7) ?? "text";
}

export function holdsNumbers({ kind }: Column): boolean {
  return kind === "whole" || kind === "amount";
}

/** Whether it holds dates or times, by their spelling or by its name. */
export function isTime(column: Column): boolean {
  const { kind, words } = column;
  const namesTime = has(words, "time") && hasOnly(words, "time", "start", "end", "group", "duration");
  return kind === "time" || (holdsNumbers(column) && namesTime && !has(words.slice(-1), "group"));
}

/** Whether its numbers could be times. So could long ids and large amounts, though amounts are often round. */
export function couldBeTimestamps({ values }: Column): boolean {
  const all = [...values];
  return all.length > 0 && all.every((value) => TIMESTAMP.test(value)) && !all.every((value) => /0{5}$/.test(value));
}

export function isMoney({ words, values }: Column): boolean {
  const cells = [...values];
  const hasCents = cells.some((cell) => /\d\d[.,]\d\d$/.test(cell)) && !cells.some((cell) => /[.,]\d{3,}$/.test(cell));
  return has(words, "money") || hasCents || cells.some(showsCurrency);
}

export function isUnique({ values, filled }: Column): boolean {
  return values.size === filled;
}

export function sharedValues(one: Column, other: Column): number {
  let shared = one.shared.get(other);
  if (shared !== undefined) return shared;
  shared = 0;
  for (const value of one.values) if (other.values.has(value)) shared++;
  one.shared.set(other, shared);
  other.shared.set(one, shared);
  return shared;
}

/** The Jaccard index of two columns' values: 0 if they share none, 1 if all. */
export function overlap(one: Column, other: Column): number {
  const shared = sharedValues(one, other);
  return shared && shared / (one.values.size + other.values.size - shared);
}

/** Whether two columns could list one population, going by how their values are written. */
export function areAlike(one: Column, other: Column): boolean {
  if (one.kind === other.kind || one.kind === "empty" || other.kind === "empty") return true;
  return holdsNumbers(one) === holdsNumbers(other) && sharedValues(one, other) > 0;
}

/** Whether the median numbers of two columns are within a factor of four. */
export function haveOneScale(one: Column, other: Column): boolean {
  const [low, high] = [one, other]
    .map(({ values }) => Float64Array.from(values, Number).sort()[values.size >> 1] + 1)
    .sort((a, b) => a - b);
  return high <= 4 * low;
}

/** Nobody is tied to themselves, so two ends agree in fewer rows than unrelated columns would by chance. */
export function avoidEachOther(one: Column, other: Column): boolean {
  const equal = one.cells.filter((cell, row) => cell !== "" && cell === other.cells[row]).length;
  return 2 * equal * Math.max(one.values.size, other.values.size) <= one.cells.length || equal < 0.01 * one.filled;
}

/** Whether `rival` is plainly a better partner for `other` than `end` is. */
export function fitsBetter(rival: Column, end: Column, other: Column): boolean {
  if (rival.filled === 0 || !areAlike(rival, other)) return false;
  const [near, far, shared] = [overlap(rival, other), overlap(end, other), sharedValues(rival, other)];
  if (!holdsNumbers(rival)) return far === 0 && (near > 0 || !areAlike(end, other));
  // Weights are small whole numbers too, and meet the ids by chance. So numbers have to show more.
  if (!avoidEachOther(rival, other)) return false;
  const isOdd = end.kind === "amount" ? other.kind === "whole" : couldBeTimestamps(end) && !couldBeTimestamps(other);
  if (far === 0 && isOdd) return haveOneScale(rival, other);
  const apart = 3 * Math.max(far, overlap(rival, end)) < near;
  const isLog = end.rising && end.values.size > 2 && end.filled > 2;
  if (apart && (isLog || !holdsNumbers(end)) && near >= 0.2 && (shared > 1 || (isLog && end.values.size > 4)))
    return true;
  // Row numbers take in the ids, and show themselves by giving self-loops.
  if (end.counter && shared > 1 && near > far && !avoidEachOther(end, other)) return true;
  // The first rows of a sorted list show few of its agents.
  const sorted = (end.grouped && end.values.size <= other.values.size) || (other.grouped && !end.rising);
  return !sorted && shared >= 5 && near >= 0.6 && near > 1.7 * far;
}
