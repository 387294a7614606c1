import { InputError } from "@oos/model";
import { LIMITS, MIB, tooMany } from "../limits.js";

/** As a delimiter, any run of spaces and tabs. */
export const SPACES = " ";
const OPEN_QUOTE_LIMIT = MIB;
const QUOTE_REMEDY = 'Put the whole cell in quotes, and write each quote inside it as "".';

export interface Row {
  readonly cells: string[];
  /** The line on which the row starts. */
  readonly line: number;
  readonly startsQuoted: boolean;
}

/** A spreadsheet's error value is none, though it starts like one. */
export function isComment(text: string): boolean {
  return /^\s*(?:%|#(?!N\/A|NAME\?|(?:DIV\/0|REF|VALUE|NUM|NULL)!))/.test(text);
}

export function isDictionary(text: string): boolean {
  return /^\{['"}]/.test(text) && text.trimEnd().endsWith("}");
}

export function commonWidth(rows: readonly Row[]): number {
  const tally = new Map<number, number>();
  for (const { cells } of rows) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  return [...tally].reduce((most, entry) => (entry[1] > most[1] ? entry : most), [0, 0])[0];
}

/** Splits lines into cells. Spaces around a cell are dropped; quotes keep them, and may span lines. */
export class Splitter {
  private cells: string[] = [];
  private line = 0;
  private startsQuoted = false;
  /** The text so far of a quoted cell that an earlier line left open. */
  private quoted: string | undefined;

  constructor(readonly delimiter: string) {}

  get inQuotes(): boolean {
    return this.quoted !== undefined;
  }

  /**
   * The row that this line completes, without empty cells at its end.
   *
   * @param lineEnd what ended the line, which a quoted cell keeps
   */
  split(text: string, line: number, lineEnd = "\n"): Row | undefined {
    if (!this.inQuotes) {
      this.cells = [];
      this.line = line;
      this.startsQuoted = text[0] === '"';
    }
    const { cells } = this;
    for (let at = 0; at <= text.length; at++) {
      if (cells.length >= LIMITS.columns) throw tooMany(LIMITS.columns, "column", line);
      if (!this.inQuotes) {
        at = this.skipSpaces(text, at);
        if (this.delimiter === SPACES && cells.length >= 2 && text[at] === "#") break;
        if (text[at] !== '"') {
          const end = this.endOfBare(text, at);
          const cell = text.slice(at, end).trim();
          if (cell.includes("\0"))
            throw new InputError("The text turns binary here.", "The file is damaged: save it again.", { line });
          cells.push(cell);
          at = end;
          continue;
        }
        this.quoted = "";
        at++;
      }
      at = this.closeQuote(text, at, lineEnd);
      if (at < 0) return undefined;
    }
    while (cells.at(-1) === "") cells.pop();
    return { cells, line: this.line, startsQuoted: this.startsQuoted };
  }

  /** Call at the end of the input. */
  finish(): void {
    if (this.inQuotes) throw this.unclosed();
  }

  private skipSpaces(text: string, from: number): number {
    let at = from;
    while (text[at] === " " || (text[at] === "\t" && this.delimiter !== "\t")) at++;
    return at;
  }

  private endOfBare(text: string, from: number): number {
    // NetworkX ends a row with its attributes as a Python dictionary, delimiters and all.
    if (this.cells.length === 2 && text[from] === "{" && isDictionary(text.slice(from))) return text.length;
    if (this.delimiter !== SPACES) {
      const end = text.indexOf(this.delimiter, from);
      return end < 0 ? text.length : end;
    }
    let at = from;
    while (at < text.length && text[at] !== " " && text[at] !== "\t") at++;
    return at;
  }

  /** Returns where the cell's delimiter is, or -1 if the cell goes on. */
  private closeQuote(text: string, from: number, lineEnd: string): number {
    let close = text.indexOf('"', from);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0 && (this.quoted?.length ?? 0) + text.length - from > OPEN_QUOTE_LIMIT) throw this.unclosed();
    const cell = this.quoted + text.slice(from, close < 0 ? text.length : close).replaceAll('""', '"');
    if (close < 0) {
      this.quoted = cell + lineEnd;
      return -1;
    }
    this.quoted = undefined;
    this.cells.push(cell);
    const end = this.delimiter === SPACES ? close + 1 : this.skipSpaces(text, close + 1);
    if (end === text.length || text[end] === this.delimiter || (this.delimiter === SPACES && text[end] === "\t")) {
      return end;
    }
    throw new InputError("A cell goes on after its closing quote.", QUOTE_REMEDY, { line: this.line });
  }

  private unclosed(): InputError {
    return new InputError("A quote opens here and is never closed.", QUOTE_REMEDY, { line: this.line });
  }
}
