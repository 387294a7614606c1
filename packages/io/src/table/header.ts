// Tells the rows that name a table's columns from the rows below them.

import { looksNumeric } from "@oos/model/internal/amounts";
import { LIMITS } from "../limits.js";
import { NO_COLUMN, type ReadOptions } from "../options.js";
import { isDictionary, type Row } from "./cells.js";
import { namesEnds, namesNominee, namingsIn } from "./end-readings.js";
import { type Column, describeColumn, holdsNumbers, kindOf } from "./evidence.js";
import { hasWords, isMissing, positionOf } from "./names.js";
import { fold, has, hasOnly, namesPerson, namesRole, WEIGHT_NAMES, wordsOf } from "./vocabulary.js";

const MAX_HEADER_ROWS = 4;

export interface HeaderTests {
  /** Whether these cells are a header, wherever they stand. */
  readonly isKnown: (cells: readonly string[]) => boolean;
  /** Whether the first row is a header, going by how it differs from the others. */
  readonly isLikely: (first: readonly string[], rows: readonly Row[]) => boolean;
}

export function edgeHeaderTests(options: ReadOptions): HeaderTests {
  const chosen = [options.sourceColumn, options.targetColumn, options.weightColumn].filter(
    (name): name is string => name !== undefined && name !== NO_COLUMN && !/^[\d,]+$/.test(name),
  );
  const isIn = (cells: readonly string[], name: string): boolean =>
    positionOf(cells, name) >= 0 || (name.includes(",") && positionOf(cells, name.split(",")[0]) >= 0);
  return {
    isKnown: (cells) =>
      (chosen.length > 0 && chosen.every((name) => isIn(cells, String(name)))) || (hasWords(cells) && headsTies(cells)),
    isLikely: (first, rows) => {
      // pandas leaves the corner above its index empty.
      if (first[0] === "" && rows.every(({ cells }) => cells[0])) return true;
      // It numbers the columns that have no names.
      const numbered = first.every((cell, column) => cell === `${column}`);
      if (numbered && rows.every(({ cells }) => !/^\d+$/.test(cells[0]) && !/^\d+$/.test(cells[1]))) return true;
      const ids = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
      if (first.slice(0, 2).some((cell) => ids.has(cell))) return false;
      if (differsFromRows(first, rows) || (/^(?:i,j|u,v)\b/.test(`${first}`) && rows[0].cells[0].length > 1))
        return true;
      const isDetail = (cell: string): boolean =>
        hasOnly(wordsOf(cell), "attribute") && !rows.some(({ cells }) => cells.includes(cell));
      if (first.slice(2).some(isDetail) && !first.some(isValue)) return true;
      // Names such as user1 and user2 could be ids, but then the rows below would have more like them.
      const stem = (cell: string): string => cell.replace(/(?:\d+|[a-z])$/i, "");
      const at = first.findIndex((cell) => /\D(?:0?1|a)$/i.test(cell) && first.some((next) => isNext(cell, next)));
      const isEcho = ({ cells }: Row): boolean => cells.some((cell) => stem(cell) === stem(first[at]));
      const isNamed = at > 0 || namingsIn(first).length > 0 || first[0] === "Q1";
      return at >= 0 && isNamed && !first.some(isValue) && !rows.some(isEcho);
    },
  };
}

function isNext(name: string, other: string): boolean {
  return other !== name && fold(other) === fold(name).replace(/1$/, "2").replace(/a$/, "b");
}

function headsTies(cells: readonly string[]): boolean {
  if (namesEnds(cells)) return !(cells.length === 3 && looksNumeric(cells[2]));
  const namings = namingsIn(cells);
  const isNumbered = namings.some(({ naming }) => naming === "numbered");
  if (isNumbered && cells.some((cell) => WEIGHT_NAMES.some((name) => name.test(fold(cell))))) return true;
  if (cells.some(isValue)) return false;
  const names = cells.map(wordsOf);
  const nominees =
    names.filter(namesNominee).length + 2 * +cells.some((cell) => /^(?:friend|nomination)s$/i.test(cell));
  return (
    (isNumbered && cells.filter(isColumnName).length > 1) ||
    (nominees > 1 && names.some(namesPerson)) ||
    namings.some(({ naming, target }) =>
      naming === "referral"
        ? namesPerson(target) || namesRole(target, "referee")
        : has(target, "to", "receiver", "callee"),
    )
  );
}

/** Whether a cell is something that no column is called. */
function isValue(cell: string): boolean {
  return !["empty", "flag", "code", "text"].includes(kindOf(cell));
}

/** Whether a cell is made only of words that are common in headers. A letter or a digit could be part of an id. */
export function isColumnName(cell: string): boolean {
  const words = wordsOf(cell);
  return words.length > 0 && words.every(({ text, meanings }) => meanings[0] && /^\D{2}/.test(text));
}

/** A question or an instruction, as a survey has for a name. */
function isSentence(cell: string): boolean {
  const words = wordsOf(cell);
  return (
    words.length > 1 && !cell.includes("@") && (cell.endsWith("?") || (words.length > 2 && has(words, "question")))
  );
}

/** Whether a column is named by a word, and holds numbers, dates or the like. */
function isWordAboveValues({ name, kind, values, at }: Column, row: readonly string[]): boolean {
  if (isMissing(name) || /^(?:-?inf(?:inity)?|#.*)$/i.test(name) || kind === kindOf(name)) return false;
  if (kind === "code") return values.size > 3 && !row.some((cell) => /\d/.test(cell));
  // The first two columns may be ids, of which some are numerals and some are not.
  if (kind === "whole" && at < 2) return [...values].every(looksNumeric);
  return kind !== "text" && kind !== "empty";
}

/** Whether a cell is of another sort than those below it. */
function unlikeColumn(column: Column, row: readonly string[]): boolean {
  const isProse = column.cells.slice(0, 20).some((cell) => cell.split(" ").length > 3 || isSentence(cell));
  return isWordAboveValues(column, row) || (isSentence(column.name) && !isProse);
}

/** Whether a first row is unlike the others in the ways that a header is, in any language. */
export function differsFromRows(first: readonly string[], rows: readonly Row[]): boolean {
  if (first.length > LIMITS.namedColumns || first.some(isValue)) return false;
  const names = first.filter(isColumnName).length;
  if (2 * names > first.filter(Boolean).length - (names > 1 ? 1 : 0)) return true;
  const isName = (cell: string, at: number): boolean =>
    namesRole(wordsOf(cell), "referrer") || unlikeColumn(describeColumn(rows, at, cell), first);
  if (first.some(isName)) return true;
  const below = new Set(rows.flatMap(({ cells }) => cells));
  // In a wider table that repeats itself, a row of nothing but new words is no record.
  const repetitive = 2 * below.size <= rows.reduce((sum, { cells }) => sum + cells.length, 0);
  return first.length > 2 && repetitive && !first.some((cell) => cell !== "" && below.has(cell));
}

/** The names in a header that starts with the first row, and how many rows it takes. */
export function headerOf(sample: readonly Row[], { isKnown }: HeaderTests): { names: string[]; rows: number } {
  const top = sample[0]?.cells ?? [];
  const further = sample.slice(1, MAX_HEADER_ROWS).map(({ cells }) => cells);
  const firstRecord = further.findIndex((cells) => cells.length > LIMITS.namedColumns || cells.some(isValue));
  // The deepest header is tried first, so that none of its rows is taken for a sample of the data.
  for (let depth = firstRecord < 0 ? further.length : firstRecord; depth > 0; depth--) {
    const [lower, body] = [further.slice(0, depth), sample.slice(depth + 1)];
    const below = new Set(body.flatMap(({ cells }) => cells));
    const continues = (cells: string[]): boolean =>
      (isKnown(cells) && (cells.filter(Boolean).length > top.filter(Boolean).length || `${cells}` === `${top}`)) ||
      (body.length > 0 && !cells.some((cell) => cell && below.has(cell)) && continuesHeader(top, cells, body, isKnown));
    // Whatever stands above a row of settings for a program, or above a rule, is part of the header.
    const isEnd = (cell: string): boolean => isDictionary(cell) || /^:?[-=]{2}[-=+:]*$/.test(cell);
    const isSettings = lower[depth - 1].filter(Boolean).every(isEnd) && !body[0]?.cells.some(isEnd);
    if (!isSettings && !lower.every(continues)) continue;
    return { names: lower.reduce((upper, cells) => joinedNames(upper, cells, isKnown), top), rows: depth + 1 };
  }
  return { names: top, rows: 1 };
}

/** A header goes on with units, with a survey's questions, or with the names below a row of group names. */
function continuesHeader(
  upper: readonly string[],
  cells: readonly string[],
  body: readonly Row[],
  isKnown: HeaderTests["isKnown"],
): boolean {
  const columns = cells.map((cell, at) => describeColumn(body, at, cell)).filter(({ name }) => name);
  const unlike = columns.filter((column) => unlikeColumn(column, cells));
  const start = upper.findIndex(Boolean);
  if (cells[start] === "" && body.every((row) => row.cells[start])) {
    const areUnits = columns.every((one) => unlike.includes(one) && holdsNumbers(one) && !/\d/.test(one.name));
    if (areUnits || columns.every(({ name }) => isColumnName(name)) || columns.some(({ at }) => !upper[at]))
      return true;
  }
  const leavesGaps = !namesEachColumn(upper);
  if (unlike.length > 2 || (unlike.length > 0 && leavesGaps && !isKnown(upper))) return true;
  const names = columns.filter((one) => unlike.includes(one) || isColumnName(one.name) || one.name === upper[one.at]);
  const hasName = names.some(({ name }) => isColumnName(name) || isSentence(name));
  const questions = unlike.filter(({ name }) => name.endsWith("?")).length;
  return 2 * (names.length + questions) > columns.length && hasName && (unlike.length > 0 || leavesGaps);
}

function namesEachColumn(names: readonly string[]): boolean {
  const named = names.slice(Math.max(0, names.findIndex(Boolean)));
  return named.every(Boolean) && new Set(named).size === named.length;
}

function joinedNames(upper: string[], lower: string[], isKnown: HeaderTests["isKnown"]): string[] {
  const complete = namesEachColumn(lower) && lower.filter(Boolean).length >= upper.filter(Boolean).length;
  if (complete && (isKnown(lower) || !namesEachColumn(upper))) return lower;
  if (namesEachColumn(upper) && upper.length >= lower.length) return upper;
  // A group's name stands above its first column only.
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    group = upper[column] || (lower[column] ? group : "");
    const spans = !upper[column + 1] ? Boolean(lower[column + 1]) : upper[column + 1] === group;
    if (upper[column] && !spans && upper.indexOf(group) === column) return group;
    return [...new Set([group, lower[column]])].filter(Boolean).join(" ");
  });
}
