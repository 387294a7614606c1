import { InputError } from "@oos/model";
import type { Decoder } from "../bytes/encoding.js";
import { LF, type Lines } from "../bytes/lines.js";
import { LIMITS, MIB } from "../limits.js";
import { keyOf, type TextIndex } from "../text-index.js";
import { RowKernel } from "./row-kernel.js";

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

// A batch has at most so many rows, and about so many cells. Its look-ups must stay in the cache until they are used.
const BATCH = { rows: 2048, cells: 16_384 };
// The kernel also gets twice as much memory as the file is long, up to this. Only what it writes to costs anything.
const MAX_FOR_INPUT = 768 * MIB;

/**
 * Reads ordinary rows straight from the bytes, and stops at the first that needs any thought. It must give exactly what
 * the general reader would, which reads every row where WebAssembly cannot run.
 */
export class PlainRows {
  /** Undefined until it is needed, and if it cannot run. */
  private kernel?: RowKernel;
  private bytes = 0;
  private readonly maxRows: number;
  private readonly numberColumns: readonly number[];
  private readonly utf8 = new TextDecoder();

  constructor(
    private readonly store: RowStore,
    private readonly delimiter: string,
    private readonly decoder: Decoder,
  ) {
    this.maxRows = Math.min(BATCH.rows, Math.ceil(BATCH.cells / store.roles.length));
    this.numberColumns = [...store.roles.keys()].filter((column) => store.roles[column] === Role.number);
  }

  /**
   * @param mark the byte of the decimal mark, or -1 while that is unknown
   * @param stop no row that starts here or later is read
   */
  read(lines: Lines, mark: number, stop: number): void {
    const { store } = this;
    if (this.bytes === 0) this.start(LIMITS.kernelBytes + Math.min(2 * (lines.input.size ?? 0), MAX_FOR_INPUT));
    // Batches start small, since all that is scanned after a badly encoded text is scanned in vain.
    for (let batch = 8; this.kernel; batch *= 4) {
      const { kernel } = this;
      const wanted = Math.min(batch, this.maxRows);
      const scanned = kernel.scan(lines, stop, Math.min(wanted, store.capacity - store.rows), mark);
      // Its dictionaries only remember what the indexes know, so a larger kernel can start without them.
      if (scanned < 0) this.start(2 * this.bytes);
      if (scanned <= 0) return;
      const rows = this.numberNewTexts(kernel, scanned);
      for (const column of store.textColumns) store.texts[column].set(kernel.textsOf(column, rows), store.rows);
      for (const column of this.numberColumns) store.numbers[column].set(kernel.numbersOf(column, rows), store.rows);
      lines.at = kernel.startOf(rows);
      lines.line += rows;
      store.rows += rows;
      if (rows < wanted) return;
    }
  }

  private start(bytes: number): void {
    const { roles, indexes, textColumns } = this.store;
    const isShared = (column: number): boolean =>
      textColumns.some((other) => other !== column && indexes[other] === indexes[column]);
    // A lone column of ids names each agent once, so its spellings are not worth keeping.
    const dictionaries = Array.from(textColumns, (column) =>
      roles[column] !== Role.id || isShared(column) ? indexes[column] : undefined,
    );
    const { delimiter, maxRows } = this;
    this.bytes = bytes;
    this.kernel = RowKernel.start({ roles, textColumns, dictionaries, delimiter, maxRows }, bytes);
  }

  /** Returns how many of the rows can be taken. No index learns anything from the others. */
  private numberNewTexts(kernel: RowKernel, scanned: number): number {
    const { indexes, textColumns } = this.store;
    const { list, spelled, words } = kernel.listNew(scanned);
    const texts = spelled.length > 0 ? this.textsOf(spelled) : [];
    const keys = new Int32Array(texts.length);
    for (let at = 0; at < keys.length; at++) keys[at] = keyOf(texts[at]);
    // The first column of text has the ids.
    indexes[textColumns[0]]?.prefetch(keys);
    let rows = scanned;
    for (let at = 0, text = 0; at < list.length && rows === scanned; at += 4)
      if (list[at + 1] < 0 && texts[text++] === undefined) rows = list[at + 2];
    for (let at = 0, text = 0; at < list.length; at += 4) {
      const index = indexes[textColumns[list[at + 3]]];
      const numeral = list[at + 1];
      const number =
        list[at + 2] >= rows ? -1 : numeral >= 0 ? index.addNumeral(numeral) : index.add(texts[text], keys[text++]);
      words[list[at] >> 2] = number + 1;
    }
    return rows;
  }

  /** They end before the first that is badly encoded, or has some other script's space around it. */
  private textsOf(spelled: Uint8Array): string[] {
    const whole = this.utf8.decode(spelled);
    // JSON makes each text a string of its own. Those of `split` point into the whole, and are slower in every use.
    if (whole.length === spelled.length && !whole.includes("\ufffd"))
      return JSON.parse(`["${whole.replaceAll("\\", "\\\\").replaceAll("\n", '","')}"]`);
    const texts: string[] = [];
    try {
      for (let start = 0, end = spelled.indexOf(LF); end >= 0; start = end + 1, end = spelled.indexOf(LF, start)) {
        const text = this.decoder.decode(spelled.subarray(start, end), 0);
        if (text.trim() !== text) break;
        texts.push(text);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return texts;
  }
}
