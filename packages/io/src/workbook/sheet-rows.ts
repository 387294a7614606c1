import { plainNumber } from "@oos/model/internal/amounts";
import type { Tag, XmlHandler } from "../graph/xml.js";
import { LIMITS, tooLong } from "../limits.js";
import { UNCALCULATED } from "../table/amounts.js";
import { dateOf, type NumberFormat } from "./number-formats.js";
import { damagedWorkbook } from "./zip.js";

/** What a sheet's cells refer to by number. */
export interface CellSources {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly NumberFormat[];
  /** Whether days count from 1904, as in old workbooks from a Mac, and not from 1900. */
  readonly from1904: boolean;
}

/** @param cells as CSV, by column from 0, with holes for the empty ones */
export type RowTest = (cells: readonly string[]) => boolean;

/** How to read one sheet. Columns count from 1. */
export interface SheetOptions {
  readonly merged?: readonly Range[];
  readonly decimal?: string;
  readonly skips?: RowTest;
  /** Whether a column gives a code as its format shows it, such as 02134, and not as the number 2134. */
  readonly showsCodes?: (column: number) => boolean;
  /** Whether a formula's 0 in a column only stands in for a result. */
  readonly awaitsCalculation?: (column: number) => boolean;
}

/** Merged cells, by row and column from 1. Only the first holds anything. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function rangeOf(first: string, last: string): Range {
  const [top, bottom] = [first, last].map((position) => Number(position.replace(/\D+/, "")));
  return { top, bottom, left: columnOf(first), right: Math.min(columnOf(last), MAX_COLUMNS) };
}

export function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

// Excel's own limits.
const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;

/** A workbook writes a character that XML cannot hold as _x000D_. */
export function unescapedCell(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Turns a sheet's XML into CSV, in which each line has the number of its row. */
export class SheetRows implements XmlHandler {
  hiddenRows = 0;
  /** Those that were filled in. */
  mergedCells = 0;
  skippedRows = 0;
  /** The formulas whose result is 0, and the columns in which a formula has another result. */
  zeroResults = 0;
  readonly calculatedColumns = new Set<number>();
  private csv = "";
  private row = 0;
  private column = 0;
  /** Of the row in hand, as CSV, by column from 0. */
  private cells: string[] = [];
  private rowLength = 0;
  /** The merged ranges that start below this row, the nearest last, and those that reach it. */
  private readonly coming: Range[];
  private current: (Range & { readonly cell: string })[] = [];
  private value?: string;
  private formula?: string;

  constructor(
    private readonly sources: CellSources,
    private readonly options: SheetOptions,
  ) {
    this.coming = [...(options.merged ?? [])].sort((one, other) => other.top - one.top);
  }

  /** The CSV since the last call. */
  take(): string {
    const { csv } = this;
    this.csv = "";
    return csv;
  }

  open({ name, attributes: { r: position } }: Tag): void {
    if (name === "row") {
      const row = position === undefined ? this.row + 1 : Number(position);
      if (!(row > this.row && row <= MAX_ROWS)) throw damagedWorkbook();
      this.csv += "\n".repeat(row - this.row - 1);
      this.row = row;
      this.column = 0;
      this.cells = [];
      this.rowLength = 0;
    } else if (name === "c") {
      const column = position === undefined ? this.column + 1 : columnOf(position);
      if (!(column > this.column && column <= MAX_COLUMNS)) throw damagedWorkbook();
      this.column = column;
      this.value = this.formula = undefined;
    }
  }

  close(tag: Tag): void {
    const { name, text } = tag;
    if (name === "v") this.value = text;
    else if (name === "t" && tag.parent?.name !== "rPh") this.value = (this.value ?? "") + text;
    else if (name === "f") this.formula = text;
    else if (name === "row") {
      if (this.cells.length > 0) this.fillMerged();
      if (this.cells.length > 0 && this.options.skips?.(this.cells)) {
        this.cells = [];
        this.skippedRows++;
      }
      if (this.cells.length > 0 && isSet(tag.attributes.hidden)) this.hiddenRows++;
      this.csv += `${this.cells.join(",")}\n`;
    } else if (name === "c") {
      const cell = this.cellOf(tag);
      if (cell !== "") this.set(this.column, /[",]|^[#%]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    }
  }

  private set(column: number, cell: string): void {
    this.cells[column - 1] = cell;
    this.rowLength += cell.length;
    // One shared string can be named by any number of cells.
    if (this.csv.length + this.rowLength > 4 * LIMITS.lineBytes) throw tooLong("The text of the rows here", this.row);
  }

  /** A number holds for its whole range. Text holds only downwards, since across the columns it is a title. */
  private fillMerged(): void {
    const { coming, row, cells } = this;
    for (let range = coming.at(-1); range && range.top <= row; range = coming.at(-1)) {
      if (range.top === row && cells[range.left - 1]) this.current.push({ ...range, cell: cells[range.left - 1] });
      coming.pop();
    }
    if (this.current.length === 0) return;
    // Ranges never overlap, so no more than this reach one row.
    if (this.current.length > 2 * MAX_COLUMNS) throw damagedWorkbook();
    this.current = this.current.filter(({ bottom }) => bottom >= row);
    for (const { left, right, cell } of this.current) {
      const across = right > left && left > 1 && /^"?-?\d[\d.,]*"?$/.test(cell);
      for (let column = left; column <= (across ? right : left); column++) {
        if (cells[column - 1]) continue;
        this.set(column, cell);
        this.mergedCells++;
      }
    }
  }

  private cellOf({ attributes: { t: type = "n", s: style } }: Tag): string {
    const { value = "", formula, sources, options, column } = this;
    if (formula !== undefined) {
      const isZero = value === "0" && type === "n";
      // A script may save formulas without their results. That is no empty cell.
      const isMissing = value === "" ? type !== "str" : isZero && options.awaitsCalculation?.(column);
      if (isMissing) return oneLine(`=${formula}${UNCALCULATED}`);
      if (isZero) this.zeroResults++;
      else if (value !== "") this.calculatedColumns.add(column);
    }
    if (value === "") return "";
    // Some programs write the word itself.
    if (type === "b") return oneLine(value).toLowerCase().replace(/^1$/, "true").replace(/^0$/, "false");
    if (type === "s") {
      const text = sources.strings[Number(value)];
      if (text === undefined) throw damagedWorkbook();
      return oneLine(text);
    }
    const amount = type === "n" ? plainNumber(value) : Number.NaN;
    if (Number.isNaN(amount)) return oneLine(unescapedCell(value));
    const format = sources.formats[Number(style)];
    // Excel makes a date of "1.5" or "1-2". Its count of days must not pass for an amount.
    if (format === "date" && Math.abs(amount) < 3e6) return dateOf(amount, sources.from1904);
    const isCode = typeof format === "function" && Number.isSafeInteger(amount) && amount >= 0;
    if (isCode && options.showsCodes?.(column)) return oneLine(format(amount));
    if (Number.isInteger(amount)) return /^\d+$/.test(value) ? value : `${amount}`;
    // Excel shows 15 digits; the rest is rounding noise. A fourth decimal keeps 1.234 from looking like thousands.
    const shown = `${Number(amount.toPrecision(15))}`.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
    return shown.replace(".", options.decimal ?? ".");
  }
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ").trim();
}

/** "C7" is 3. */
function columnOf(position: string): number {
  let column = 0;
  for (let at = 0; position.charCodeAt(at) >= 65; at++) column = 26 * column + (position.charCodeAt(at) & 31);
  return column;
}
