// Lays out the memory of the kernel in assembly/, as its layout.ts describes, and moves rows in and out.
import { type Kernel, startKernel } from "@oos/model/internal/kernel";
import { KERNEL } from "#kernel";
import type { Lines } from "../bytes/lines.js";

/** Every array is passed by its address. An address of 0, and `false`, mean that memory has run out. */
interface Calls {
  allocate(bytes: number): number;
  createDictionary(): number;
  usePowersAt(table: number): void;
  scan(
    columns: number,
    width: number,
    starts: number,
    stop: number,
    rows: number,
    delimiter: number,
    mark: number,
  ): number;
  lookUp(turns: number, width: number, rows: number, seed: number): boolean;
  listNew(turns: number, width: number, rows: number, list: number, spelled: number): number;
  gather(column: number, rows: number): void;
}

export interface RowLayout {
  readonly roles: Uint8Array;
  readonly textColumns: Int32Array;
  /** For each of those, a key that the columns of one dictionary share, or undefined for none. */
  readonly dictionaries: readonly (object | undefined)[];
  readonly delimiter: string;
  readonly maxRows: number;
}

const [COLUMN_BYTES, CELL_BYTES, NEW_BYTES, RESULT_BYTES, POWERS_BYTES] = [16, 16, 16, 8, 23 * 8];
const RESULTS_WORD = 3;
// Vectors are written past the last text.
const SLACK_BYTES = 64;

export class RowKernel {
  private readonly calls: Calls;
  /** Addresses. */
  private readonly columns: number;
  private readonly turns: number;
  private readonly starts: number;
  private readonly list: number;
  private block = 0;
  private spelled = 0;
  private blockBytes = 0;
  /** The block of lines that has been copied in. */
  private copied?: Uint8Array;
  private readonly words: Int32Array;
  private isShort = false;
  // Random, so that no file is slow every time. The numbers do not depend on it.
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  static start(layout: RowLayout, bytes: number): RowKernel | undefined {
    const kernel = startKernel<Calls>(KERNEL, bytes);
    return kernel && new RowKernel(kernel, layout);
  }

  private constructor(
    kernel: Kernel<Calls>,
    private readonly layout: RowLayout,
  ) {
    const { roles, textColumns, dictionaries, maxRows } = layout;
    this.calls = kernel.calls;
    this.words = new Int32Array(kernel.memory);
    this.calls.usePowersAt(this.allocate(POWERS_BYTES));
    this.columns = this.allocate(COLUMN_BYTES * roles.length);
    this.turns = this.allocate(4 * textColumns.length);
    this.starts = this.allocate(4 * (maxRows + 1));
    this.list = this.allocate(NEW_BYTES * maxRows * textColumns.length);
    const byKey = new Map(Array.from(new Set(dictionaries), (key) => [key, key ? this.calls.createDictionary() : 0]));
    for (const [column, role] of roles.entries()) {
      const turn = textColumns.indexOf(column);
      const cells = turn < 0 ? 0 : this.allocate(CELL_BYTES * maxRows);
      const results = role === 0 ? 0 : this.allocate(RESULT_BYTES * maxRows);
      if (this.isShort) return;
      this.words.set(
        [role, turn < 0 ? 0 : (byKey.get(dictionaries[turn]) ?? 0), cells, results],
        this.addressOf(column) >> 2,
      );
      if (turn >= 0) this.words[(this.turns >> 2) + turn] = this.addressOf(column);
    }
  }

  /** Scans a batch from `lines.at` on, and looks up its texts. Returns its number of rows, or -1 if memory has run out. */
  scan({ bytes, at }: Lines, stop: number, maxRows: number, mark: number): number {
    const { calls, layout } = this;
    if (bytes !== this.copied) this.copy(bytes);
    if (this.isShort) return -1;
    this.words[this.starts >> 2] = this.block + at;
    const delimiter = layout.delimiter.charCodeAt(0);
    const rows = calls.scan(
      this.columns,
      layout.roles.length,
      this.starts,
      this.block + stop,
      maxRows,
      delimiter,
      mark,
    );
    return calls.lookUp(this.turns, layout.textColumns.length, rows, this.seed) ? rows : -1;
  }

  /**
   * `list` has four numbers for each text that is new: its place, its value as a numeral or -1, its row, and its column's
   * turn. `spelled` has those that are no numerals, a line each. Each place among the `words` must get the text's number
   * plus 1, or 0.
   */
  listNew(rows: number): { list: Int32Array; spelled: Uint8Array; words: Int32Array } {
    const count = this.calls.listNew(this.turns, this.layout.textColumns.length, rows, this.list, this.spelled);
    const { words } = this;
    return {
      list: new Int32Array(words.buffer, this.list, 4 * count),
      spelled: new Uint8Array(words.buffer, this.spelled + 4, words[this.spelled >> 2]),
      words,
    };
  }

  /** To be called once for a batch, after its new texts have their numbers. */
  textsOf(column: number, rows: number): Int32Array {
    this.calls.gather(this.addressOf(column), rows);
    return new Int32Array(this.words.buffer, this.resultsOf(column), rows);
  }

  numbersOf(column: number, rows: number): Float64Array {
    return new Float64Array(this.words.buffer, this.resultsOf(column), rows);
  }

  /** Where a row of the batch starts in the block, or the one after the last. */
  startOf(row: number): number {
    return this.words[(this.starts >> 2) + row] - this.block;
  }

  private copy(bytes: Uint8Array): void {
    if (bytes.length + SLACK_BYTES > this.blockBytes) {
      this.blockBytes = 2 * bytes.length + SLACK_BYTES;
      [this.block, this.spelled] = [this.allocate(this.blockBytes), this.allocate(this.blockBytes)];
    }
    if (this.isShort) return;
    const block = new Uint8Array(this.words.buffer, this.block, bytes.length + 1);
    block.set(bytes);
    // A line feed that is left from an earlier block would pass for the second half of the last line end.
    block[bytes.length] = 0;
    this.copied = bytes;
  }

  private allocate(bytes: number): number {
    const address = this.calls.allocate(bytes);
    this.isShort ||= address === 0;
    return address;
  }

  private addressOf(column: number): number {
    return this.columns + COLUMN_BYTES * column;
  }

  private resultsOf(column: number): number {
    return this.words[(this.addressOf(column) >> 2) + RESULTS_WORD];
  }
}
