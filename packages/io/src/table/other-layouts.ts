// Text that splits into rows and columns but does not list one tie a row. Read as if it did, it would give another network.
import { InputError } from "@oos/model";
import { looksNumeric } from "@oos/model/internal/amounts";
import { quote } from "@oos/model/text";
import { extensionOf } from "../detect.js";
import { commonWidth, type Row, SPACES } from "./cells.js";
import type { Ends } from "./end-readings.js";
import { areAlike, describeColumn, isUnique, kindOf, sharedValues } from "./evidence.js";
import type { Layout } from "./layout.js";
import { columnTitle } from "./names.js";
import { ambiguity, TableError } from "./preview.js";
import { isCell } from "./shape.js";
import type { Table } from "./table.js";
import { fold } from "./vocabulary.js";

const REWRITE = "Write one tie a row, as source, target and weight, or export the network as GraphML.";
const NEIGHBOURS = "a list of each agent's neighbours";

export function notOneTieARow(kind: string): InputError {
  return new InputError(`This seems to be ${kind}, which does not have one tie a row.`, REWRITE);
}

/** Formats that a mark or an ending gives away. */
export function checkOtherFormats({ sampleText, sample, complete, findings }: Table): void {
  const extension = extensionOf(findings.file);
  const lines = sampleText.filter((text) => text.trim() !== "");
  const unread = (format: string): InputError =>
    new InputError(`The file is in ${format} format, which is not read.`, REWRITE);
  if (
    extension === "dl" ||
    /^\s*dl(?:[\s,]+(?:n[rcm]?|format)\s*=|[\s,]+n\s+\d+\s*(?:$|,|format)|\s*$)/i.test(lines[0])
  )
    throw unread("UCINET DL");
  const start = lines.find((text) => !/^c(?:\s|$)/.test(text));
  if (/^p\s+[a-z]{2,}\s+\d+\s+\d+\s*$/.test(start ?? "")) throw unread("DIMACS");
  if (extension === "metis" || isMetis(sample, complete)) throw unread("METIS");
  if (extension === "adjlist") throw notOneTieARow(NEIGHBOURS);
}

/** The numbers of nodes and edges, then a line of neighbours for each node. */
function isMetis([first, ...rows]: readonly Row[], complete: boolean): boolean {
  if (!first || !/^\d+ \d+(?: [01]{1,3}(?: \d)?)?$/.test(first.cells.join(" ")) || rows.length < 3) return false;
  const [nodes, edges, format = 0] = first.cells.map(Number);
  if (rows.length > nodes || !rows.every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)))) return false;
  const ragged = new Set(rows.map(({ cells }) => cells.length)).size > 2;
  if (!complete) return ragged && nodes > 1 && edges > 1;
  const numbers = rows.reduce((sum, { cells }) => sum + cells.length, 0);
  if (format > 0) return ragged && numbers >= 2 * edges && edges > 1;
  const byNode = new Map(rows.map(({ cells, line }) => [`${line - first.line}`, cells]));
  return (
    numbers === 2 * edges &&
    [...byNode].every(([node, cells]) => cells.every((other) => byNode.get(other)?.includes(node)))
  );
}

/** What the rows of a table with no header give away. */
export function checkOtherLayouts({ delimiter, findings }: Table, { rows, width }: Layout): void {
  const [first, second, third] = [0, 1, 2].map((at) => describeColumn(rows, at));
  const widths = rows.map(({ cells }) => cells.length);
  const isRelation = second.kind === "text" && sharedValues(first, second) + sharedValues(second, third) === 0;
  const fewWords = first.kind !== "text" || second.values.size <= Math.max(1, second.filled / 2);
  const isSif = /\s/.test(delimiter) && isRelation && fewWords && third.filled > 0 && areAlike(first, third);
  if (isSif || (extensionOf(findings.file) === "sif" && third.filled > 0)) {
    const problem = "This seems to be a SIF file, with a kind of relation between each source and its targets.";
    if (widths.some((cells) => cells !== 3)) throw new InputError(problem, REWRITE);
    const options = { sourceColumn: "1", targetColumn: "3", weightColumn: "none" };
    throw ambiguity(problem, [{ options, effect: "to take every relation for a tie" }], { column: 1 });
  }
  if (listsNeighbours(rows, width) && isUnique(first) && (areAlike(first, second) || rows[0].cells[0].endsWith(":"))) {
    const problem = `This seems to be ${NEIGHBOURS}, which does not have one tie a row.`;
    if (Math.max(...widths) > 3 || Math.min(...widths) < 2 || third.kind !== "whole") {
      const spaced = delimiter === SPACES && third.kind === "text";
      throw notOneTieARow(spaced ? `${NEIGHBOURS} (unless its ids have spaces in them, and need quotes)` : NEIGHBOURS);
    }
    const options = { sourceColumn: "1", targetColumn: "2" };
    throw ambiguity(
      problem,
      [
        { options: { ...options, targetColumn: "2,3" }, effect: "if column 3 is another neighbour" },
        { options: { ...options, weightColumn: "3" }, effect: "if it is a weight" },
      ],
      { column: 2 },
    );
  }
  const words = rows.map(({ cells }) => cells.filter((cell) => !looksNumeric(cell) && kindOf(cell) !== "time").length);
  const uneven = new Set(words).size > 1 && commonWidth(rows) > 2 && third.kind !== "whole" && third.kind !== "amount";
  if (delimiter === SPACES && words.some((count) => count > (uneven || sharedValues(first, second) === 0 ? 2 : 3))) {
    throw new InputError(
      "The ids seem to have spaces in them, and spaces also part the columns.",
      "Put quotes around each id, or part the columns with tabs or commas.",
    );
  }
}

/** A header that names the rows belongs to a matrix, even to one that is too damaged to be read. */
export function checkNotMatrix({ header = [], rows }: Layout): void {
  if (header.length < 3) return;
  const names = new Set(header.map(fold).filter((name) => /\p{L}/u.test(name)));
  const namedRows = rows.filter(({ cells }) => cells.some((cell) => !isCell(cell) && names.has(fold(cell))));
  const isAllNumbers = ({ cells }: Row): boolean => cells.filter((cell) => !isCell(cell)).length === 1;
  if (namedRows.filter(isAllNumbers).length < Math.max(2, rows.length / 2)) return;
  throw new InputError(
    "This seems to be a matrix whose rows and columns do not match.",
    "Put the names first in each row, spelled as in the header, and give each agent a row and a column.",
  );
}

/** Whether the cells after the second are agents too. */
function listsNeighbours(rows: readonly Row[], width: number): boolean {
  if (rows.length > 1 && rows.every(({ cells }) => cells[0].endsWith(":"))) return true;
  const ids = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const further = rows.flatMap(({ cells }) => cells.slice(2)).filter(Boolean);
  if (further.length === 0 || rows.some(({ cells }) => new Set(cells).size < cells.length)) return false;
  const known = further.filter((cell) => ids.has(cell)).length / further.length;
  const widths = new Set(rows.map(({ cells }) => cells.length));
  if (!further.every(looksNumeric)) return known >= 0.5;
  if (!rows.every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)))) return false;
  if (widths.size > 1) return widths.size > 2 || (known > 0.9 && further.length > 1);
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  return width > 3 && rows.every(({ cells }) => cells.every((cell) => heads.has(cell)));
}

/** A cell such as `bob|cy` would pass for one agent. */
export function checkOneIdACell({ source, targets }: Ends): void {
  for (const [column, other] of targets.flatMap((target) => [
    [target, source],
    [source, target],
  ])) {
    const isId = (part: string): boolean =>
      other.values.has(part) || column.values.has(part) || kindOf(part) === "email";
    for (const separator of [/\s*\|\s*/, /\s*;\s*/, /\s*,\s*/, /\s+/, /\s*\/\s*/]) {
      const lists = [...column.values].filter((value) => separator.test(value));
      if (lists.length === 0 || [...other.values].some((value) => separator.test(value))) continue;
      const list = lists.find((value) => {
        const parts = value
          .replace(/[[\]{}'"]/g, "")
          .split(separator)
          .filter(Boolean);
        const known = parts.filter(isId).length;
        // Names and titles have commas and spaces too.
        return parts.length > 1 && (/[|;]/.test(separator.source) ? known > 0 || lists.length > 1 : known > 1);
      });
      if (list === undefined) continue;
      const problem = `A cell of ${columnTitle(column)}, ${quote(list)}, seems to be a list of several agents.`;
      throw new TableError(problem, "Give each tie a row of its own.", {}, { column: column.at });
    }
  }
}
