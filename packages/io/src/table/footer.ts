// Tells the lines below a table, such as a report's title, date and copyright, from its last rows. It goes by their shape.
import type { Row } from "./cells.js";
import { kindOf } from "./evidence.js";
import { TOTAL } from "./names.js";

const MAX_FOOTER_ROWS = 30;

const filledIn = ({ cells }: Row): string[] => cells.filter(Boolean);
const linesIn = ({ cells }: Row): number => cells.join().split(/\r\n?|\n/).length;
const formOf = (cell: string): string => kindOf(cell).replace("amount", "whole");
/** Unlike a long name, a sentence has a number, a sign or a longer word in small letters. */
const isProse = (cell: string): boolean =>
  /\s.*\s/.test(cell) && /(?:^|\s)(?:\d+|[-©]|\p{Ll}{4,}\.?)(?:\s|$)/u.test(cell);
const isLabel = (cell: string): boolean => /\p{L}.*:(?:\s|$)|^\(.*\)$|^[-=*_]{3}/u.test(cell);

/**
 * The table's last rows without its footer.
 *
 * @param sample the table's first rows, which show what a row looks like
 * @param isAgent whether a cell is a known id, so that its row is a record
 */
export function withoutFooter(
  last: readonly Row[],
  sample: readonly Row[],
  isAgent?: (cell: string) => boolean,
): Row[] {
  let end = last.length;
  for (let start = end - 1; start >= Math.max(0, last.length - MAX_FOOTER_ROWS); start--) {
    const above = sample.filter(({ line }) => line < last[start].line);
    const isKnown = (cell: string): boolean =>
      isAgent?.(cell) || (/\p{L}/u.test(cell) && above.some(({ cells }) => cells.includes(cell)));
    const rows = last.slice(start, end);
    if (above.length === 0 || rows[0].cells.some(isKnown)) break;
    const isApart = start > 0 && rows[0].line > last[start - 1].line + linesIn(last[start - 1]);
    if (!isApart && !isRemark(rows[0], above, false)) continue;
    const remarks = rows.map((row) => isRemark(row, above, isApart));
    // A lone cell could be a name that lacks its value. It takes an empty line and a remark to make it a footer's title.
    const starts = remarks.includes(true) || end < last.length;
    if (starts && rows.every((row, at) => remarks[at] || filledIn(row).length === 1)) end = start;
  }
  return last.slice(0, end);
}

/**
 * Whether a row is a total, a labelled detail, a sentence, or words where the table has none.
 *
 * @param isApart whether an empty line sets it apart from the table
 */
function isRemark(row: Row, above: readonly Row[], isApart: boolean): boolean {
  const [first = "", ...others] = filledIn(row);
  const columnAt = (at: number): string[] => above.flatMap(({ cells }) => cells[at] || []);
  const column = columnAt(row.cells.indexOf(first));
  const isSummary =
    TOTAL.test(first.replace(/(?::|\s+[(\d]).*/, "")) || /^(?:average|mean|count|rows|records):?$/i.test(first);
  if (isSummary && others.every((cell) => formOf(cell) === "whole")) return true;
  const isShort = above.every((other) => filledIn(other).length > others.length + 1);
  if (isLabel(first) && !column.some(isLabel) && (isApart || isShort || !others[0] || first.endsWith(":"))) return true;
  if (others[0] && !isApart) return false;
  const misfits = row.cells.some((cell, at) => cell && !columnAt(at).some((other) => formOf(other) === formOf(cell)));
  const hasWords = first.includes(" ") && !column.some((cell) => cell.includes(" "));
  const isWord = formOf(first) === "text" && column.length > 2 && !column.some((cell) => formOf(cell) === "text");
  return (
    (isProse(first) && !column.some(isProse)) ||
    (isApart && ((misfits && (!others[0] || hasWords || isWord)) || (hasWords && isShort && !others[0])))
  );
}
