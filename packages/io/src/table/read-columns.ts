import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count } from "@oos/model/text";
import { LineMap, resized, trimmed } from "../columns.js";
import { LIMITS, tooMany } from "../limits.js";
import { TextIndex } from "../text-index.js";
import { type Row, SPACES } from "./cells.js";
import { withoutFooter } from "./footer.js";
import { unguard } from "./guard.js";
import { PlainRows, Role, type RowStore } from "./plain-rows.js";
import { TableError } from "./preview.js";
import type { Table } from "./table.js";

/** A column to read: as text if it has an index, else as numbers. Column -1 is not there. */
export interface Wanted {
  readonly column: number;
  readonly name: string;
  readonly index?: TextIndex;
  /** For text: whether an empty cell is an error. */
  readonly required?: boolean;
  /** A condition for `where` that skips the rows in which it is empty. */
  readonly unlessEmpty?: string;
}

export interface ColumnOptions {
  readonly width: number;
  readonly wanted: readonly Wanted[];
  /** Sees each row that is not plain, may change its cells, and returns false to skip it. */
  readonly prepare?: (row: Row) => boolean;
  /** Whether `prepare` has to see the plain rows too. */
  readonly prepareAll?: boolean;
  /** Given these, a footer is skipped, and so is a row that lacks every required cell. */
  readonly records?: { readonly sample: readonly Row[]; readonly isAgent?: (cell: string) => boolean };
}

/** By column number. */
export interface Columns {
  readonly rows: number;
  readonly texts: readonly Int32Array[];
  readonly numbers: readonly Float64Array[];
  readonly lineOf: (row: number) => number;
}

const FIRST_CAPACITY = 4096;

/** Reads the rest of a table into typed columns. */
export async function readColumns(table: Table, options: ColumnOptions): Promise<Columns> {
  const { lines, amounts } = table;
  const wanted = options.wanted.filter(({ column }) => column >= 0);
  const store = createStore(options.width, wanted);
  const plain = new PlainRows(store, table.delimiter, lines.input.decoder);
  const lineMap = new LineMap();
  const { records } = options;
  const required = wanted.filter((column) => column.required);
  let nameless = 0;
  const take = (row: Row): void => {
    if (options.prepare?.(row) === false) return;
    if (row.cells.length > options.width) throw tooWide(row, options.width, table.delimiter);
    if (records && required.length > 0 && !required.some(({ column }) => row.cells[column])) nameless++;
    else {
      if (store.rows === store.capacity) grow(store, wanted, table);
      lineMap.note(store.rows, row.line);
      enter(store, wanted, row, table);
    }
  };
  // The last rows are held back, since only the end of the file shows which of them are a footer.
  const held = records ? LIMITS.footerBytes : 0;
  while (await lines.fill(held)) {
    const stop = lines.bytes.length - held;
    while (lines.at < stop) {
      if (store.rows === store.capacity) grow(store, wanted, table);
      if (!table.inQuotes && !options.prepareAll) {
        lines.skipEmpty();
        const { rows } = store;
        const { line } = lines;
        const mark = amounts.mark === undefined || amounts.mark === table.delimiter ? -1 : amounts.mark.charCodeAt(0);
        plain.read(lines, mark, stop);
        if (store.rows > rows) lineMap.note(rows, line, store.rows - rows);
        if (store.rows === store.capacity || lines.at >= stop) continue;
      }
      const row = table.readLine();
      if (row) take(row);
    }
  }
  const last: Row[] = [];
  while (lines.at < lines.bytes.length) last.push(...[table.readLine() ?? []].flat());
  const body = withoutFooter(last, records?.sample ?? [], records?.isAgent);
  body.forEach(take);
  table.finish();
  const { findings } = table;
  findings.otherLines += last.length - body.length;
  if (last.length > body.length)
    findings.notes.push(`took the text from line ${last[body.length].line} on for a footer`);
  if (nameless > 0) {
    findings.notes.push(
      `skipped ${count(nameless, "row")} with no ${required.map(({ name }) => name).join(" and no ")}`,
    );
  }
  const { rows } = store;
  if (rows > LIMITS.edges) throw tooMany(LIMITS.edges, "row");
  return {
    rows,
    texts: store.texts.map((column) => trimmed(column, Math.min(rows, column.length))),
    numbers: store.numbers.map((column) => trimmed(column, Math.min(rows, column.length))),
    lineOf: (row) => lineMap.lineOf(row),
  };
}

function createStore(width: number, wanted: readonly Wanted[]): RowStore {
  const roles = new Uint8Array(width);
  const indexes = new Array<TextIndex>(width).fill(new TextIndex());
  for (const { column, index, required } of wanted) {
    roles[column] = required ? Role.id : index ? Role.text : Role.number;
    if (index) indexes[column] = index;
  }
  const texts = Array.from(roles, () => new Int32Array(0));
  const textColumns = Int32Array.from(
    wanted.filter(({ index }) => index),
    ({ column }) => column,
  );
  return {
    roles,
    indexes,
    texts,
    textColumns,
    numbers: Array.from(roles, () => new Float64Array(0)),
    rows: 0,
    capacity: 0,
  };
}

/** Where the file's size is known, the rows so far tell how many will come, and one allocation mostly does. */
function grow(store: RowStore, wanted: readonly Wanted[], { lines }: Table): void {
  if (store.rows > LIMITS.edges) throw tooMany(LIMITS.edges, "row", lines.line - 1);
  const expected = (1.05 * store.rows * (lines.input.size ?? 0)) / (lines.passed + lines.at + 1);
  const capacity = expected > store.rows ? Math.max(expected, 1.2 * store.rows) : 2 * store.rows;
  store.capacity = Math.min(Math.max(FIRST_CAPACITY, Math.ceil(capacity)), LIMITS.edges + 1);
  for (const { column, index } of wanted) {
    if (index) store.texts[column] = resized(store.texts[column], store.capacity);
    else store.numbers[column] = resized(store.numbers[column], store.capacity);
  }
}

function enter(store: RowStore, wanted: readonly Wanted[], { cells, line }: Row, { amounts }: Table): void {
  const row = store.rows++;
  for (const { column, name, index, required, unlessEmpty: where } of wanted) {
    const cell = cells[column] ?? "";
    if (required && cell === "") {
      const skip = where ? `skip all such rows with ${mention({ where })}` : "remove it";
      const choices = where ? [{ options: { where }, effect: "to skip all such rows" }] : [];
      throw new TableError(`The row has no ${name}.`, `Complete the row, or ${skip}.`, { line }, { column, choices });
    }
    if (index) store.texts[column][row] = cell === "" ? -1 : index.add(unguard(cell));
    else {
      const set = (amount: number): void => {
        store.numbers[column][row] = amount;
      };
      try {
        set(amounts.read(cell, name, line, set));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new TableError(error.problem, error.remedy, error.place, { ...error, column });
      }
    }
  }
}

function tooWide({ cells, line }: Row, width: number, delimiter: string): InputError {
  return new InputError(
    `The row has ${count(cells.length, "cell")}, and the table has ${count(width, "column")}.`,
    `Put quotes around a cell that holds ${delimiter === SPACES ? "spaces" : "the delimiter"}, or name the right delimiter with ${mention("delimiter")}.`,
    { line },
  );
}
