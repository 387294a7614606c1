// Splits ordinary rows into cells, and gives up on any row that needs thought.
import { digitsAt, readDecimal, wholeAt } from "./digits";
import { CELL_BYTES, CELLS, COLUMN_BYTES, END, ID, NUMBER, NUMERAL, NUMERAL_DIGITS, RESULTS, SKIP } from "./layout";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const APOSTROPHE = 39;
const MINUS = 45;
const ZERO = 48;
const OPEN_BRACE = 123;
const DELETE = 127;

/**
 * Returns how many rows it has scanned. A space as the delimiter stands for any run of spaces and tabs.
 *
 * @param starts holds the address of the first row, and gets that of each next one
 * @param mark the decimal mark, or -1 while that is unknown
 */
export function scan(columns: u32, width: u32, starts: u32, stop: u32, maxRows: u32, delimiter: i32, mark: i32): u32 {
  let at: u32 = load<u32>(starts);
  for (let row: u32 = 0; row < maxRows; row++) {
    if (at >= stop) return row;
    at = scanRow(columns, columns + COLUMN_BYTES * width, at, row, delimiter, mark);
    if (at === 0) return row;
    store<u32>(starts + 4 * row, at, 4);
  }
  return maxRows;
}

/** Returns the start of the next row, or 0 to give up. */
function scanRow(columns: u32, columnsEnd: u32, from: u32, row: u32, delimiter: i32, mark: i32): u32 {
  const otherDelimiter = delimiter === SPACE ? TAB : delimiter;
  const blank = delimiter === SPACE ? TAB : SPACE;
  let at = from;
  let byte: i32 = load<u8>(at);
  for (let column = columns; column < columnsEnd; column += COLUMN_BYTES) {
    const role = load<i32>(column);
    // Most cells of a large table are short numerals, whatever their column's role.
    const digits = digitsAt(at);
    const after: i32 = load<u8>(at + digits);
    const endsRow = after === LF && column + COLUMN_BYTES === columnsEnd;
    if (
      <u32>(digits - 1) < <u32>NUMERAL_DIGITS &&
      (after === delimiter || endsRow) &&
      (byte !== ZERO || digits === 1)
    ) {
      const whole = wholeAt(at, digits);
      if (role === NUMBER) store<f64>(load<u32>(column, RESULTS) + 8 * row, <f64>(<i32>whole));
      else if (role !== SKIP) storeCell(load<u32>(column, CELLS) + CELL_BYTES * row, at, at + digits, whole);
      at += digits + 1;
      if (endsRow) return at;
      byte = load<u8>(at);
      continue;
    }
    let quoted = false;
    if (byte <= APOSTROPHE) {
      while (byte === SPACE || byte === blank) byte = load<u8>(++at);
      quoted = byte === QUOTE;
      if (quoted) byte = load<u8>(++at);
      if (byte === HASH || byte === PERCENT || byte === APOSTROPHE || byte === SPACE) return 0;
    }
    const start = at;
    at =
      role === NUMBER
        ? scanNumber(at, mark, load<u32>(column, RESULTS) + 8 * row)
        : scanText(at, delimiter, role === SKIP ? 0 : load<u32>(column, CELLS) + CELL_BYTES * row);
    if (at === 0 || (at === start && (column === columns || role === ID))) return 0;
    if (quoted && load<u8>(at++) !== QUOTE) return 0;
    byte = load<u8>(at);
    // At a line end the scan stays put, so the columns that are left come out empty.
    if (byte === delimiter || byte === otherDelimiter) byte = load<u8>(++at);
    else if (byte !== LF && byte !== CR) return 0;
  }
  while (byte === delimiter || byte === otherDelimiter) byte = load<u8>(++at);
  if (byte === LF) return at + 1;
  return byte === CR ? at + 1 + <u32>(load<u8>(at, 1) === LF) : 0;
}

function scanNumber(start: u32, mark: i32, result: u32): u32 {
  if (load<u8>(start) !== MINUS) return readDecimal(start, mark, result);
  const end = readDecimal(start + 1, mark, result);
  store<f64>(result, 0 - load<f64>(result));
  return end === start + 1 ? 0 : end;
}

/** Returns the text's end, or 0 to give up. A skipped text has no cell. */
function scanText(start: u32, delimiter: i32, cell: u32): u32 {
  const delimiters = i8x16.splat(<i8>delimiter);
  const comments = i8x16.splat(<i8>(delimiter === SPACE ? HASH : QUOTE));
  let end = start;
  let beyondAscii = 0;
  while (true) {
    const bytes = v128.load(end);
    const controls = v128.or(i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE)), i8x16.eq(bytes, i8x16.splat(<i8>DELETE)));
    const odd = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>QUOTE)), i8x16.eq(bytes, i8x16.splat(<i8>OPEN_BRACE)));
    const ends = v128.or(i8x16.eq(bytes, delimiters), i8x16.eq(bytes, comments));
    const length = ctz(i8x16.bitmask(v128.or(v128.or(controls, odd), ends)) | 0x10000);
    if (cell === 0) beyondAscii |= i8x16.bitmask(bytes) & ((1 << length) - 1);
    end += length;
    if (length < 16) break;
  }
  // Nothing else would check the encoding of a cell that is skipped.
  if (beyondAscii !== 0 || (end > start && load<u8>(end - 1) === SPACE)) return 0;
  if (cell === 0) return end;
  const length = <i32>(end - start);
  const isNumeral =
    <u32>(length - 1) < <u32>NUMERAL_DIGITS && digitsAt(start) === length && (length === 1 || load<u8>(start) !== ZERO);
  storeCell(cell, start, end, isNumeral ? wholeAt(start, length) : -1);
  return end;
}

function storeCell(cell: u32, start: u32, end: u32, numeral: i32): void {
  store<u32>(cell, start);
  store<u32>(cell, end, END);
  store<i32>(cell, numeral, NUMERAL);
}
