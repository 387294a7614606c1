import { looksNumeric } from "@oos/model/internal/amounts";
import type { ReadOptions } from "../options.js";
import type { Row } from "./cells.js";
import { edgeHeaderTests } from "./header.js";
import { checkOtherFormats } from "./other-layouts.js";
import { ambiguity } from "./preview.js";
import { isCell, isZero, type MatrixShape, matrixRows, matrixShape } from "./shape.js";
import type { Table } from "./table.js";

// No list of ties has this many columns of nothing but numbers.
const WIDE = 12;

/** Tells a list of ties from a matrix by the first rows, or asks where they could be either. */
export function detectTable(table: Table, options: ReadOptions): "csv" | "matrix" | "lolib" {
  const { sample, complete } = table;
  const { isKnown } = edgeHeaderTests(options);
  const namesColumns = [options.sourceColumn, options.targetColumn, options.weightColumn].some(Boolean);
  if (namesColumns || sample.slice(0, 30).some(({ cells }) => isKnown(cells) && !headsRows(cells, sample)))
    return "csv";
  checkOtherFormats(table);
  if (isLolib(sample, complete)) return "lolib";
  const { rows, pivot } = matrixRows(table);
  if (pivot) return "matrix";
  const shape = matrixShape(rows, complete, options.header);
  const verdict = (shape.names && shape.rowNames && echoesNames(rows, shape.size)) || isMatrix(rows, shape);
  if (verdict !== undefined) return verdict ? "matrix" : "csv";
  throw ambiguity(`These ${shape.size} rows of ${shape.size} numbers could be ties or an adjacency matrix.`, [
    { options: { format: "csv" }, effect: "for a list of ties" },
    { options: { format: "matrix" }, effect: "for a matrix" },
  ]);
}

/** The agents of a matrix may be called "Friend 1" and "Friend 2", but then so are its rows. */
function headsRows(header: readonly string[], sample: readonly Row[]): boolean {
  return header.length > 2 && header.slice(1, 3).every((name) => sample.some(({ cells }) => cells[0] === name));
}

/** Words that head both the rows and the columns leave no doubt, so a bad cell among them is an error. */
function echoesNames([first, ...rows]: readonly Row[], size: number): boolean {
  const words = new Set(first.cells.filter((cell) => !isCell(cell)));
  const echoes = rows.filter(({ cells }) => words.delete(cells.find(Boolean) ?? "") && cells.some(looksNumeric));
  const mostlyCells = rows.every(({ cells }) => cells.filter((cell) => !isCell(cell)).length <= 2);
  return mostlyCells && echoes.length >= Math.max(2, Math.min(size, rows.length) - 1);
}

/** Undefined if it cannot be told. */
function isMatrix(rows: readonly Row[], shape: MatrixShape): boolean | undefined {
  const { size, names, rowNames } = shape;
  const body = rows.slice(names ? 1 : 0).map(({ cells }) => cells.slice(shape.firstCell));
  if (size < 2 || body.length === 0 || !body.every((cells) => cells.every(isCell))) return false;
  if (size >= WIDE) return true;
  if (body.length !== size || (!names && body.every((cells) => cells.length < size))) return false;
  const at = (row: number, column: number): string => (isZero(body[row][column]) ? "0" : body[row][column]);
  const hollow = body.every((_, row) => at(row, row) === "0");
  const evenDiagonal = body.every((_, row) => at(row, row) === at(0, 0));
  const symmetric =
    evenDiagonal && body.every((_, row) => body.every((_, column) => at(row, column) === at(column, row)));
  if (names && rowNames) {
    if (hollow || symmetric || (!shape.byPosition && !names.every(isCell))) return true;
    return size > 3 || !shape.byPosition ? undefined : false;
  }
  if (size === 2) return rowNames ? hollow : !names && hollow && symmetric && at(0, 1) !== "1" ? undefined : false;
  if (size > 3 ? hollow || symmetric : hollow && (rowNames || (names && symmetric))) return true;
  return size > 4 || hollow || symmetric ? undefined : false;
}

function isLolib(sample: readonly Row[], complete: boolean): boolean {
  const [first, ...rows] = /^\d+$/.test(sample[0]?.cells[0] ?? "") ? sample : sample.slice(1);
  if (first?.cells.length !== 1 || !/^\d+$/.test(first.cells[0]) || rows.length === 0) return false;
  if (!rows.every(({ cells }) => cells.every(isCell))) return false;
  const size = Number(first.cells[0]);
  const numbers = rows.reduce((sum, { cells }) => sum + cells.length, 0);
  const width = rows[0].cells.length;
  return (complete && numbers === size * size) || width > 4 || (size > 3 && width === size);
}
