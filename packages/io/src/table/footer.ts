// Tells the lines below a table, such as a report's title, date and copyright, from its last rows. It goes by their shape.

import type { Row } from "./cells.js";
import { kindOf } from "./evidence.js";
import { TOTAL } from "./names.js";

const MAX_FOOTER_ROWS = 30;

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;
const wordsIn = (cell: string): number => cell.split(/\s+/).length;

/**
 * The table's last rows without its footer.
 *
 * @param sample the table's first rows, which show what a row looks like
 * @param isAgent whether a cell is a known id, so that its row is no remark
 */
export function withoutFooter(
  last: readonly Row[],
  sample: readonly Row[],
  isAgent?: (cell: string) => boolean,
): Row[] {
  let end = last.length;
  for (let start = end - 1; start >= Math.max(0, last.length - MAX_FOOTER_ROWS); start--) {
    const above = sample.filter(({ line }) => line < last[start].line);
    const rows = last.slice(start);
    if (above.length === 0 || rows[0].cells.some((cell) => isAgent?.(cell))) break;
    if (isFooter(rows, above, start > 0 && rows[0].line > last[start - 1].line + 1)) end = start;
  }
  return last.slice(0, end);
}

/** @param isApart whether an empty line sets these rows apart */
function isFooter(rows: readonly Row[], above: readonly Row[], isApart: boolean): boolean {
  const fewest = Math.min(...above.map(filledIn));
  const standsOut = (row: Row): boolean => isApart || filledIn(row) < fewest || filledIn(row) === 1;
  const isRemark = (row: Row): boolean => standsOut(row) && startsWithProse(row, above);
  if (!rows.every((row) => filledIn(row) === 1 || isRemark(row))) return false;
  const hasPhrase = rows.some((row) => isRemark(row) || row.cells.some((cell) => wordsIn(cell) > 1));
  // One such line could be a name that lacks its value. Several in a row could not, where no row above does.
  return (
    isRemark(rows[0]) ||
    (fewest > 1 && hasPhrase && (isApart || (rows.some(isRemark) && wordsIn(`${rows[0].cells}`) > 1)))
  );
}

/** Whether a row's first cell is a label, a sentence, or words in a column of numbers, codes or addresses. */
function startsWithProse({ cells }: Row, above: readonly Row[]): boolean {
  const at = cells.findIndex(Boolean);
  const cell = cells[at] ?? "";
  const column = above.flatMap((row) => row.cells[at] || []);
  const most = Math.max(0, ...column.map(wordsIn));
  if (above.some((row) => row.cells.includes(cell))) return false;
  if (/:(?:\s|$)/.test(cell) && !column.some((other) => other.includes(":"))) return true;
  if (wordsIn(cell) > 1 && TOTAL.test(cell.replace(/\s*[(\d].*|\s+\S+$/, ""))) return true;
  const holdsNoWords = most < 2 && column.every((other) => kindOf(other) !== "text");
  return wordsIn(cell) > (holdsNoWords ? 1 : Math.max(3, most + 1));
}
