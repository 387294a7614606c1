import { looksNumeric, plainNumber } from "@oos/model/internal/amounts";
import { isUncalculated } from "./amounts.js";
import type { Row } from "./cells.js";
import { countsRows, titleRows } from "./layout.js";
import { TOTAL } from "./names.js";
import type { Table } from "./table.js";

/** Where the numbers and the names of an adjacency table are. */
export interface MatrixShape {
  readonly size: number;
  /** The agents' names, if the first row is a header. */
  readonly names?: readonly string[];
  /** Whether each row has a name before its numbers. */
  readonly rowNames: boolean;
  /** Whether the rows' names are only their numbers, or are spelled otherwise than the columns'. */
  readonly byPosition?: boolean;
  readonly firstCell: number;
  /** Whether cells may be left empty. */
  readonly sparse: boolean;
}

/** What people put on a diagonal in place of a number. */
export const NO_CELL = /^(?:-|x|n\/?a|nan)$/i;

export function isCell(cell: string): boolean {
  return cell === "0" || cell === "" || looksNumeric(cell) || NO_CELL.test(cell) || isUncalculated(cell);
}

export function isZero(cell = ""): boolean {
  return /^(?:0[.,]?0*(?:e\+0+)?)?$/i.test(cell) || NO_CELL.test(cell);
}

/** The part of a table that could be a matrix. */
export interface MatrixRows {
  /** The sample without titles and totals. */
  readonly rows: readonly Row[];
  /** The column of totals, or -1. */
  readonly totals: number;
  /** The line of a row of totals that is known only by its sums. */
  readonly totalsLine?: number;
  /** Whether it is a pivot table, which has a row only for each source and a column only for each target. */
  readonly pivot: boolean;
}

export function matrixRows({ sample }: Table): MatrixRows {
  const top = titleRows(sample);
  // Excel heads a pivot table with a row such as "Sum of weight, Column Labels".
  const words = (row?: Row): number => row?.cells.filter((cell) => !isCell(cell)).length ?? 0;
  const filled = (row?: Row): number => row?.cells.filter(Boolean).length ?? 0;
  const banner =
    words(sample[top]) === 2 &&
    filled(sample[top]) === 2 &&
    filled(sample[top + 1]) > 3 &&
    totalsColumn(sample.slice(top + 1)) >= 0;
  const [first, ...below] = sample.slice(banner ? top + 1 : top);
  if (!first) return { rows: [], totals: -1, pivot: false };
  const last = totalsColumn([first, ...below]);
  // Excel counts the empty rows of its range under a name of their own.
  const totals = first.cells[last - 1] === "(blank)" ? last - 1 : last;
  const names = totals < 0 ? first.cells : first.cells.slice(0, totals);
  const isTotal = (name = ""): boolean => name === first.cells[totals] || (TOTAL.test(name) && !names.includes(name));
  const named = below.filter(({ cells }) => !isTotal(cells.find(Boolean)));
  // Under any name, a last row of totals ends in the sum of the totals above it.
  const bottom = below[below.length - 1];
  const sumsUp =
    last >= 0 &&
    named.length > 2 &&
    named.at(-1) === bottom &&
    !names.includes(bottom.cells.find(Boolean) ?? "") &&
    addsUp(named.map(({ cells }) => cells[last] ?? ""));
  const body = sumsUp ? named.slice(0, -1) : named;
  const rows = [first, ...body].map((row) => (totals < 0 ? row : { ...row, cells: withoutTotal(row.cells, totals) }));
  const pivot = totals >= 0 && body.some(({ cells }) => names.lastIndexOf(cells.find(Boolean) ?? "") > 0);
  return { rows, totals, pivot, ...(sumsUp && { totalsLine: bottom.line }) };
}

export function withoutTotal(cells: readonly string[], totals: number): string[] {
  const kept = cells.slice(0, totals);
  while (kept.at(-1) === "") kept.pop();
  return kept;
}

/** Whether the last cell is the sum of the others. */
function addsUp(cells: readonly string[]): boolean {
  const amounts = cells.map((cell) => plainNumber(cell.replace(",", ".")) || 0);
  const total = amounts.pop() ?? 0;
  return Math.abs(amounts.reduce((sum, amount) => sum + amount, 0) - total) <= 1e-6 * Math.abs(total);
}

/** The last column, if it is called a total or, under a name in any language, adds up the others. */
function totalsColumn([first, ...rows]: readonly Row[]): number {
  const last = (first?.cells.length ?? 0) - 1;
  if (last < 3 || isCell(first.cells[last]) || rows.length < 2) return -1;
  const numbers = rows.map(({ cells }) => cells.slice(cells.findIndex(Boolean) + 1));
  if (!numbers.every((cells) => cells.every(isCell))) return -1;
  if (TOTAL.test(first.cells[last])) return last;
  const isComplete = rows.every(({ cells }) => cells.length === last + 1);
  return isComplete &&
    numbers.every(addsUp) &&
    numbers.filter((cells) => !isZero(cells.at(-1))).length > 2 &&
    !isZero(numbers.at(-1)?.at(-1))
    ? last
    : -1;
}

/** The layout of a pivot table, whose rows and columns both have names. */
export function pivotShape([{ cells }, ...rows]: readonly Row[]): MatrixShape {
  const firstCell = Math.min(...rows.map((row) => row.cells.findIndex(Boolean))) + 1;
  return { size: cells.length - firstCell, names: cells.slice(firstCell), rowNames: true, firstCell, sparse: true };
}

/** How the table would be laid out if it were a matrix. */
export function matrixShape(sample: readonly Row[], complete: boolean, header?: boolean): MatrixShape {
  const margin = Math.min(...sample.map(({ cells }) => cells.findIndex(Boolean)), 100);
  const rows = sample.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
  const headed = header !== false && rows.length > 1;
  const shape =
    (headed ? (namedBothWays(rows, complete, header) ?? namedAbove(rows, complete, header)) : undefined) ??
    withoutHeader(rows, complete);
  return { ...shape, firstCell: margin + (shape.rowNames ? 1 : 0) };
}

type Shape = Omit<MatrixShape, "firstCell">;

function namedBothWays(
  [{ cells: first }, ...rows]: readonly Row[],
  complete: boolean,
  header?: boolean,
): Shape | undefined {
  // The corner holds nothing or a word, or is left out as R does. A number there is a cell like any other.
  const cornerless = first[0] !== "" && rows.some(({ cells }) => cells.length > first.length);
  if (!cornerless && !header && looksNumeric(first[0])) return undefined;
  const names = cornerless ? first : first.slice(1);
  const rowNames = rows.map(({ cells }) => cells[0]);
  const distinct = new Set(names);
  if (distinct.size < names.length || distinct.has("") || new Set(rowNames).size < rows.length) return undefined;
  const shape = { size: names.length, names, rowNames: true, sparse: true };
  if (!complete || rows.length === names.length) {
    if (rowNames.every((name) => distinct.has(name))) return shape;
    // R makes a column's name a legal variable: 7 becomes X7, and a space a dot.
    if (rowNames.every((name, at) => names[at] === `X${name}` || names[at] === name.replace(/\W/g, "."))) {
      return { ...shape, names: rows.length === names.length ? rowNames : names, byPosition: true };
    }
    if ((first[0] === "" || cornerless) && countsRows(rows, 0)) return { ...shape, byPosition: true };
  }
  // Nearly right, so that reading it names the fault.
  const shared = rowNames.filter((name) => distinct.has(name) && !isCell(name)).length;
  return (first[0] === "" && !rowNames.some(isCell)) || shared > Math.max(1, rows.length / 2) ? shape : undefined;
}

function namedAbove(
  [{ cells: names }, ...rows]: readonly Row[],
  complete: boolean,
  header?: boolean,
): Shape | undefined {
  const counts =
    names.length > 2 && Number(names[0]) <= 1 && names.every((name, at) => name === `${Number(names[0]) + at}`);
  const oneRowMore = complete ? rows.length === names.length : counts;
  const words = names.length > 1 && !names.slice(1).some(isCell);
  if (names[0] === "" || !(header || oneRowMore || words)) return undefined;
  return { size: names.length, names, rowNames: false, sparse: true };
}

function withoutHeader(rows: readonly Row[], complete: boolean): Shape {
  const widest = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const sparse = rows.some(({ cells }) => cells.includes("") || cells.length < widest - 1);
  const numeralsAtLeft =
    rows.length > 2 &&
    (!complete || rows.length === widest - 1) &&
    new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
    rows.every(({ cells }, at) => cells.length === widest && isZero(cells[at + 1]));
  if (numeralsAtLeft || (rows.length > 0 && !rows.some(({ cells }) => isCell(cells[0])))) {
    return { size: widest - 1, rowNames: true, sparse };
  }
  // The last column may be empty.
  return { size: sparse && complete && rows.length === widest + 1 ? rows.length : widest, rowNames: false, sparse };
}
