import { InputError } from "@oos/model";
import { currencyAmong, isCurrency, looksNumeric, showsCurrency } from "@oos/model/internal/amounts";
import { mention } from "@oos/model/internal/options";
import { LIMITS, tooMany } from "../limits.js";
import { commonWidth, type Row } from "./cells.js";
import { sampleRows } from "./delimiter.js";
import { withoutFooter } from "./footer.js";
import { type HeaderTests, headerOf } from "./header.js";
import { previewOf } from "./preview.js";
import type { Table } from "./table.js";

const MAX_TITLE_ROWS = 30;
const CURRENCY_ROWS = 20;

/** Where a table's rows are, and what their columns are called. */
export interface Layout {
  /** A name for each column, in line with the cells of the rows. */
  readonly header?: readonly string[];
  /** The sample's rows below the header. */
  readonly rows: readonly Row[];
  readonly width: number;
  /** The columns that hold something other than row numbers. */
  readonly filled: readonly number[];
}

/** Finds the header, and moves the table on to the first row below it. */
export function findLayout(table: Table, tests: HeaderTests, stated?: boolean): Layout {
  const known = stated === false ? -1 : knownHeaderAt(table.sample, tests);
  const top = known >= 0 ? known : titleRows(table.sample);
  const below = table.sample.slice(top + 1);
  const sample = table.complete ? [...table.sample.slice(0, top + 1), ...withoutFooter(below, below)] : table.sample;
  const first = sample[top]?.cells ?? [];
  const tallest = headerOf(sample.slice(top), tests);
  const isLikely = (rows: number): boolean =>
    sample.length > top + rows && tests.isLikely(first, sample.slice(top + rows));
  const headed = known >= 0 || (stated ?? (isLikely(1) || (tallest.rows > 1 && isLikely(tallest.rows))));
  const above = headed ? tallest : undefined;
  const headerRows = above?.rows ?? 0;
  const rows = sample.slice(top + headerRows);
  const names = above?.names ?? (stated === false ? undefined : commentedHeader(table, tests));
  table.findings.otherLines += top + Math.max(0, headerRows - 1);
  // Reading on from the row before, so that a row which the sample could not split is reported and not passed over.
  if (top > 0 || headed) table.skipTo(sample[top].line);
  for (let left = headerRows; left > 0 && table.lines.at < table.lines.bytes.length; ) if (table.readLine()) left--;
  const header = names && (hasUnnamedIndex(names, rows, table.delimiter) ? ["", ...names] : names);
  const width = header?.length ?? Math.max(rows[0]?.cells.length ?? 0, commonWidth(rows));
  if (width > LIMITS.namedColumns) throw tooMany(LIMITS.namedColumns, "column", sample[top].line);
  const filled = Array.from({ length: width }, (_, column) => column).filter((column) =>
    header?.[column] ? true : rows.some(({ cells }) => cells[column]) && !(header && column === 0),
  );
  table.findings.preview = previewOf(rows, header);
  return { header, rows, width, filled };
}

function knownHeaderAt(sample: readonly Row[], tests: HeaderTests): number {
  const at = sample.slice(0, MAX_TITLE_ROWS).findIndex(({ cells }) => tests.isKnown(cells));
  // Above a real header there are titles, not rows like those below it.
  const above = sample.slice(0, Math.max(at, 0));
  const width = sample[at]?.cells.length;
  const rowsAbove = above.filter(({ cells }) => cells.length === width && cells.every(Boolean));
  return rowsAbove.length > 2 || rowsAbove.some(({ cells }) => width > 2 && looksNumeric(cells.at(-1))) ? -1 : at;
}

/** Rows of one cell at the top. */
export function titleRows(sample: readonly Row[]): number {
  const top = sample.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  return top > 10 ? 0 : Math.max(top, 0);
}

/** NumPy and SNAP write the header as a comment. */
function commentedHeader(table: Table, tests: HeaderTests): string[] | undefined {
  const text = table.comments.at(-1)?.replace(/^[\s#%]+/, "") ?? "";
  const cells = sampleRows([text], 1, table.delimiter)[0]?.cells;
  return cells && cells.length === commonWidth(table.sample) && tests.isKnown(cells) ? cells : undefined;
}

/** R's write.table gives each row a name or a number, and the header no cell for it. */
function hasUnnamedIndex(names: readonly string[], rows: readonly Row[], delimiter: string): boolean {
  if (rows.length === 0 || commonWidth(rows) !== names.length + 1) return false;
  const distinct = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
  if (
    distinct &&
    rows.every(({ startsQuoted }) => startsQuoted) &&
    (delimiter !== "," || names.length === 1 || countsRows(rows, 0))
  )
    return true;
  return /\s/.test(delimiter) && rows.length > 2 && countsRows(rows, 0);
}

/** A currency may be in a title or in the name of a column that is read, or have a column of its own. */
export function lookForCurrency(
  { amounts, sample, findings }: Table,
  { header = [], rows, filled }: Layout,
  read: readonly number[],
): void {
  const titles = sample.filter((row) => row.line < rows[0]?.line && row.cells.filter(Boolean).length === 1);
  const isUnit = (column: number): boolean =>
    /currency/i.test(header[column]) ||
    (!read.includes(column) && rows.every(({ cells }) => isCurrency(cells[column] ?? "")));
  const texts = [...read.map((column) => header[column] ?? ""), ...titles.map(({ cells }) => cells.join(""))];
  amounts.showsMoney = texts.some(showsCurrency) || filled.some(isUnit);
  const first = rows.slice(0, CURRENCY_ROWS);
  const shownIn = (columns: readonly number[]): string | undefined =>
    currencyAmong(
      first.flatMap(({ cells }) => columns.map((column) => cells[column] ?? "")),
      columns.map((column) => header[column] ?? ""),
    );
  const currency = shownIn(read) ?? shownIn(filled);
  if (currency) findings.currency = currency;
}

/** Whether a column runs 0, 1, 2 or 1, 2, 3. */
export function countsRows(rows: readonly Row[], column: number): boolean {
  const start = rows[0]?.cells[column] === "0" ? 0 : 1;
  return rows.every(({ cells }, at) => cells[column] === `${start + at}`);
}

/**
 * Records which columns gave what, and which were not used. Column -1 is not there.
 *
 * @param kept columns that have no meaning, and are not ignored either
 */
export function noteColumns(
  table: Table,
  layout: Layout,
  used: Readonly<Record<string, number | readonly number[]>>,
  kept: readonly number[] = [],
): void {
  const { findings } = table;
  const { header, rows, width, filled } = layout;
  const nameOf = (column: number): string => header?.[column] || `column ${column + 1}`;
  const takenFor = new Array<string | null>(width).fill(null);
  for (const [meaning, given] of Object.entries(used)) {
    const columns = [given].flat().filter((column) => column >= 0);
    for (const column of columns) {
      if (takenFor[column]) {
        const problem = `Column ${column + 1} would be both the ${takenFor[column]} and the ${meaning}.`;
        const remedy = `Name each column that is needed, as with ${mention("sourceColumn")} and ${mention("targetColumn")}.`;
        throw new InputError(problem, remedy);
      }
      takenFor[column] = meaning;
    }
    if (columns.length > 0) findings.columns[meaning] = columns.map(nameOf).join(", ");
  }
  findings.ignored.push(...filled.filter((column) => !takenFor[column] && !kept.includes(column)).map(nameOf));
  lookForCurrency(table, layout, Object.values(used).flat());
  findings.preview = previewOf(rows, header, takenFor);
}
