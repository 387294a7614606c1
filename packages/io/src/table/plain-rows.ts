import { InputError } from "@oos/model";
import type { Decoder } from "../bytes/encoding.js";
import { CR, LF, type Lines } from "../bytes/lines.js";
import { NUMERAL_DIGITS, type TextIndex } from "../text-index.js";
import { SPACES } from "./cells.js";
import { decimalAt } from "./decimal.js";
import { Spellings } from "./spellings.js";

/** An id is a text that may not be empty. */
export const Role = { skip: 0, number: 1, text: 2, id: 3 } as const;

/** Where rows go. Each array has an entry a column. */
export interface RowStore {
  readonly roles: Uint8Array;
  readonly indexes: readonly TextIndex[];
  /** For a text column, each row's number in its index, or -1 for an empty cell. */
  readonly texts: Int32Array[];
  /** For a number column, each row's amount, or NaN for an empty cell. */
  readonly numbers: Float64Array[];
  /** In the order in which their cells are numbered, so that moving a column does not renumber the agents. */
  readonly textColumns: Int32Array;
  rows: number;
  capacity: number;
}

// What a byte is to the scan. An odd byte sends its row to the general reader.
const PLAIN = 0;
const DELIMITER = 1;
const LINE_END = 2;
const ODD = 3;

const [SPACE, QUOTE, HASH, PERCENT, APOSTROPHE, MINUS, ZERO] = [32, 34, 35, 37, 39, 45, 48];
const OPEN_BRACE = 123;
const NOT_A_NUMERAL = -1;
// Rows are scanned in batches, so that their texts can be looked up together.
const MAX_BATCH = 64;
const FEW_TEXTS = 100;

/**
 * Reads ordinary rows straight from the bytes, and stops at the first that needs any thought. It must give
 * exactly what the general reader would.
 */
export class PlainRows {
  private readonly kinds = new Uint8Array(256).fill(ODD).fill(PLAIN, SPACE, 127).fill(PLAIN, 128);
  private readonly spaced: boolean;
  /** For each text cell of the batch, row by row: its start, its end, its value as a numeral, and its hash. */
  private readonly spans: Int32Array;
  /** Where each row of the batch starts, and the one after them. */
  private readonly starts = new Int32Array(MAX_BATCH + 1);
  private readonly hashes = new Int32Array(MAX_BATCH);
  /** By column. Columns that share an index share these. */
  private readonly spellings: Spellings[];
  /** By column. A lone column of many ids names each agent once, so its spellings are not worth keeping. */
  private readonly repeats: boolean[];
  /** By column, the texts of the row in hand that are new. */
  private readonly fresh: string[] = [];
  private view: DataView = new DataView(new ArrayBuffer(0));

  constructor(
    private readonly store: RowStore,
    delimiter: string,
    private readonly decoder: Decoder,
  ) {
    this.spaced = delimiter === SPACES;
    this.kinds[QUOTE] = this.kinds[OPEN_BRACE] = ODD;
    this.kinds[LF] = this.kinds[CR] = LINE_END;
    for (const character of this.spaced ? " \t" : delimiter) this.kinds[character.charCodeAt(0)] = DELIMITER;
    if (this.spaced) this.kinds[HASH] = ODD;
    this.spans = new Int32Array(4 * store.roles.length * MAX_BATCH);
    const byIndex = new Map(store.indexes.map((index) => [index, new Spellings()]));
    this.spellings = store.indexes.flatMap((index) => byIndex.get(index) ?? []);
    this.repeats = store.indexes.map(
      (index, column, all) => store.roles[column] !== Role.id || all.indexOf(index) !== all.lastIndexOf(index),
    );
  }

  /**
   * @param mark the byte of the decimal mark, or -1 while that is unknown
   * @param stop no row that starts here or later is read
   */
  read(lines: Lines, mark: number, stop: number): void {
    const { store } = this;
    const { bytes } = lines;
    // A block starts its buffer, and a word may be read from past its end.
    if (this.view.buffer !== bytes.buffer) this.view = new DataView(bytes.buffer);
    // Batches start small, since all that is scanned after an odd row is scanned in vain.
    for (let batch = 1; ; batch = Math.min(2 * batch, MAX_BATCH)) {
      const rows = this.readBatch(bytes, lines.at, stop, Math.min(batch, store.capacity - store.rows), mark);
      lines.at = this.starts[rows];
      lines.line += rows;
      store.rows += rows;
      if (rows < batch) return;
    }
  }

  /** Returns how many rows it has stored. */
  private readBatch(bytes: Uint8Array, from: number, stop: number, maxRows: number, mark: number): number {
    const { starts, view } = this;
    const { rows: first, roles, textColumns } = this.store;
    const stride = 4 * roles.length;
    let scanned = 0;
    for (starts[0] = from; scanned < maxRows && starts[scanned] < stop; scanned++) {
      const next = this.scan(bytes, starts[scanned], first + scanned, scanned * stride, mark);
      if (next < 0) break;
      starts[scanned + 1] = next;
    }
    for (let at = 0; at < textColumns.length; at++) this.hashColumn(view, textColumns[at], scanned);
    let entered = 0;
    while (entered < scanned && this.enterTexts(bytes, view, first + entered, entered * stride)) entered++;
    return entered;
  }

  private hashColumn(view: DataView, column: number, rows: number): void {
    const { spans, hashes } = this;
    const spellings = this.spellings[column];
    const stride = 4 * this.store.roles.length;
    const lastEnd = view.byteLength - 3;
    let count = 0;
    for (let span = 4 * column; span < rows * stride; span += stride) {
      if (spans[span + 2] >= 0 || spans[span + 1] > lastEnd) continue;
      hashes[count++] = spans[span + 3] = spellings.hashOf(view, spans[span], spans[span + 1]);
    }
    spellings.prefetch(hashes, count);
  }

  /** Stores a row's numbers and finds its texts. Returns the start of the next line, or -1 to give up. */
  private scan(bytes: Uint8Array, from: number, row: number, firstSpan: number, mark: number): number {
    const { kinds, spans, spaced } = this;
    const { roles, numbers } = this.store;
    let at = from;
    let byte = bytes[at];
    for (let column = 0; column < roles.length; column++) {
      if (byte <= SPACE) while (byte === SPACE || (spaced && kinds[byte] === DELIMITER)) byte = bytes[++at];
      const quoted = byte === QUOTE;
      if (quoted) byte = bytes[++at];
      const start = at;
      const first = byte;
      if (first < ZERO && (first === HASH || first === PERCENT || first === APOSTROPHE)) return -1;
      const role = roles[column];
      if (role === Role.number && first === MINUS) byte = bytes[++at];
      const digitsAt = at;
      let whole = 0;
      for (; byte >= ZERO && byte <= ZERO + 9; byte = bytes[++at]) whole = (10 * whole + byte - ZERO) | 0;
      if (role === Role.number) {
        let amount = whole;
        if (byte === mark || at - digitsAt > 9) {
          if (byte === mark)
            do byte = bytes[++at];
            while (byte >= ZERO && byte <= ZERO + 9);
          amount = decimalAt(bytes, digitsAt, at);
          if (Number.isNaN(amount)) return -1;
        } else if (at === digitsAt) {
          if (first === MINUS) return -1;
          amount = Number.NaN;
        }
        numbers[column][row] = first === MINUS ? 0 - amount : amount;
      } else {
        const digits = at - start;
        if (kinds[byte] === PLAIN) {
          let bits = 0;
          for (; kinds[byte] === PLAIN; byte = bytes[++at]) bits |= byte;
          // Nothing else would check the encoding of a cell that is skipped.
          if (bits > 127 && role === Role.skip) return -1;
          if (bytes[at - 1] === SPACE) return -1;
          whole = NOT_A_NUMERAL;
        } else if (digits > NUMERAL_DIGITS || digits === 0 || (first === ZERO && digits > 1)) whole = NOT_A_NUMERAL;
        const span = firstSpan + 4 * column;
        spans[span] = start;
        spans[span + 1] = at;
        spans[span + 2] = whole;
      }
      if (at === start && (column === 0 || role === Role.id)) return -1;
      if (quoted) {
        if (byte !== QUOTE) return -1;
        byte = bytes[++at];
      }
      // At a line end the scan stays put, so the columns that are left come out empty.
      if (kinds[byte] === DELIMITER) byte = bytes[++at];
      else if (kinds[byte] !== LINE_END) return -1;
    }
    while (kinds[byte] === DELIMITER) byte = bytes[++at];
    if (byte === LF) return at + 1;
    if (byte !== CR) return -1;
    return at + 1 < bytes.length && bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** Numbers the row's texts. False if one needs the general reader, and then no index has changed. */
  private enterTexts(bytes: Uint8Array, view: DataView, row: number, firstSpan: number): boolean {
    const { spans, spellings, fresh } = this;
    const { indexes, texts, textColumns } = this.store;
    for (let at = 0; at < textColumns.length; at++) {
      const column = textColumns[at];
      const span = firstSpan + 4 * column;
      if (spans[span + 2] >= 0) continue;
      const start = spans[span];
      const end = spans[span + 1];
      if (end + 3 > view.byteLength) return false;
      const known = start === end ? -1 : spellings[column].find(view, start, end, spans[span + 3]);
      texts[column][row] = known;
      if (known >= 0) continue;
      const text = this.textOf(bytes.subarray(start, end));
      if (text === undefined) return false;
      fresh[column] = text;
    }
    for (let at = 0; at < textColumns.length; at++) {
      const column = textColumns[at];
      const span = firstSpan + 4 * column;
      const numeral = spans[span + 2];
      if (numeral >= 0) texts[column][row] = indexes[column].addNumeral(numeral);
      else if (texts[column][row] < 0 && fresh[column] !== "") {
        texts[column][row] = indexes[column].add(fresh[column]);
        if (!this.repeats[column] && texts[column][row] >= FEW_TEXTS) continue;
        spellings[column].add(view, spans[span], spans[span + 1], spans[span + 3], texts[column][row]);
      }
    }
    return true;
  }

  /** Undefined if the cell is badly encoded, or has some other script's space around it. */
  private textOf(cell: Uint8Array): string | undefined {
    try {
      const text = this.decoder.decode(cell, 0);
      return text.trim() === text ? text : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
