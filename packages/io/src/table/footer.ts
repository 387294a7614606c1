// Tells the lines below a table, such as a report's title, date and copyright, from its last rows. It goes by their shape.

import type { Row } from "./cells.js";
import { type Kind, kindOf } from "./evidence.js";
import { TOTAL } from "./names.js";

const MAX_FOOTER_ROWS = 30;

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;
const linesIn = ({ cells }: Row): number => cells.join().split(/\r\n?|\n/).length;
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
    if (isFooter(rows, above, start > 0 && rows[0].line > last[start - 1].line + linesIn(last[start - 1]))) end = start;
  }
  return last.slice(0, end);
}

/** @param isApart whether an empty line sets these rows apart */
function isFooter(rows: readonly Row[], above: readonly Row[], isApart: boolean): boolean {
  const remarks = rows.map((row) => isRemark(row, above, isApart));
  if (!rows.every((row, at) => remarks[at] || filledIn(row) === 1)) return false;
  // A lone cell could be a name that lacks its value. It takes more to show that it starts a footer.
  const isUnusual = above.every((row) => filledIn(row) > 1) && rows[0].cells.some((cell) => wordsIn(cell) > 1);
  return remarks[0] || +isApart + +isUnusual + +remarks.includes(true) > 1;
}

/** Whether a row is a total, a labelled detail, a sentence, or words where the table has none. */
function isRemark(row: Row, above: readonly Row[], isApart: boolean): boolean {
  const { cells } = row;
  if (cells.some((cell) => /\p{L}/u.test(cell) && above.some((other) => other.cells.includes(cell)))) return false;
  const columnAt = (at: number): string[] => above.flatMap((other) => other.cells[at] || []);
  const [first, column] = [cells.find(Boolean) ?? "", columnAt(cells.findIndex(Boolean))];
  if (TOTAL.test(first.replace(/(?::|\s+[(\d]).*/, "")) && wordsIn(first) > 1) return true;
  const isLone = filledIn(row) === 1;
  if (!isApart && !isLone && above.some((other) => filledIn(other) <= filledIn(row))) return false;
  const isLabel = (cell: string): boolean => /:(?:\s|$)|^\(.*\)$/.test(cell);
  const isLong = wordsIn(first) > Math.max(3, ...column.map((cell) => wordsIn(cell) + 1));
  const misfits = cells.some((cell, at) => cell && !columnAt(at).some((other) => formOf(other) === formOf(cell)));
  return (
    (isLabel(first) && !column.some(isLabel)) ||
    (isLone && isLong) ||
    (misfits && (wordsIn(first) > 1 || (isLone && isApart)))
  );
}

function formOf(cell: string): Kind {
  const kind = kindOf(cell);
  return kind === "amount" ? "whole" : kind === "code" && wordsIn(cell) > 1 ? "text" : kind;
}
