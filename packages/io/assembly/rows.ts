import { nonDigits, numeralsIn, wordOf } from "./digits";

const LF = 10;
const CR = 13;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
// With its mark, a longer amount may need more than one division to round as `Number` does.
const EXACT_LENGTH: usize = 15;

let delimiter = 0;
let otherDelimiter = 0;
let paired = false;
let hasAmount = false;
let unusedColumns = 0;

/** Where the first row starts that the last scan did not read. */
export let stoppedAt: usize = 0;

export function configure(between: i32, orBetween: i32, ids: i32, amounts: i32, unused: i32): void {
  delimiter = between;
  otherDelimiter = orBetween;
  paired = ids === 2;
  hasAmount = amounts === 1;
  unusedColumns = unused;
}

/** 1 to 7 digits, with no leading zero. */
function isShortNumeral(start: usize, digits: u32): bool {
  return digits - 1 < 7 && (load<u8>(start) !== ZERO || digits === 1);
}

function isDigit(byte: i32): bool {
  return <u32>(byte - ZERO) < 10;
}

/** Stores an amount with any sign and decimals. Returns where it ends, or 0 if it needs more thought. */
function readAmount(from: usize, mark: i32, into: usize): usize {
  const negative = load<u8>(from) === MINUS;
  const start = from + <usize>negative;
  let at = start;
  let digits: i64 = 0;
  let power: i64 = 1;
  for (; isDigit(load<u8>(at)); at++) digits = 10 * digits + load<u8>(at) - ZERO;
  if (at === start) return 0;
  if (<i32>load<u8>(at) === mark) {
    for (at++; isDigit(load<u8>(at)); at++, power *= 10) digits = 10 * digits + load<u8>(at) - ZERO;
  }
  store<f64>(into, <f64>(negative ? -digits : digits) / <f64>power);
  return at - start > EXACT_LENGTH ? 0 : at;
}

/** Passes over cells that nobody wants, as far as they look like numbers. */
function skipUnused(from: usize): usize {
  let at = from;
  for (let left = unusedColumns; left > 0 && isDelimiter(load<u8>(at)); left--) {
    at++;
    while (isDigit(load<u8>(at)) || load<u8>(at) === POINT || load<u8>(at) === MINUS) at++;
  }
  return at;
}

function isDelimiter(byte: i32): bool {
  return byte === delimiter || byte === otherDelimiter;
}

/**
 * Stores the numerals and amounts of up to `most` rows, and returns how many. The text ends with a byte 0.
 *
 * @param mark the byte of the decimal mark, or -1 while that is unknown
 * @param words room for three columns of `most` + 4 words, in which digits wait to be converted four cells at a time
 */
export function scan(
  from: usize,
  most: i32,
  mark: i32,
  words: usize,
  sources: usize,
  targets: usize,
  amounts: usize,
): i32 {
  const column: usize = 8 * (most + 4);
  let next = from;
  let row = 0;
  for (; row < most; row++) {
    const word = words + 8 * row;
    let ends = nonDigits(next);
    let at = next + ctz(ends);
    if (!isShortNumeral(next, <u32>(at - next))) break;
    let digits = wordOf(next, <u32>(at - next));
    store<u64>(word, digits);
    if (paired) {
      const start = at + 1;
      if (!isDelimiter(load<u8>(at))) break;
      ends &= ends - 1;
      at = next + ctz(ends);
      if (!isShortNumeral(start, <u32>(at - start))) break;
      digits = wordOf(start, <u32>(at - start));
    }
    store<u64>(word + column, digits);
    // An amount is the sum of a short whole number that waits, and any other that is stored at once.
    if (hasAmount && isDelimiter(load<u8>(at))) {
      const start = at + 1;
      at = next + ctz(ends & (ends - 1));
      if (at - start - 1 < 7 && <i32>load<u8>(at) !== mark) {
        store<u64>(word + 2 * column, wordOf(start, <u32>(at - start)));
        store<f64>(amounts + 8 * row, 0);
      } else {
        store<u64>(word + 2 * column, 0);
        at = readAmount(start, mark, amounts + 8 * row);
        if (at === 0) break;
      }
    } else store<f64>(amounts + 8 * row, Number.NaN);
    if (load<u8>(at) !== LF) {
      at = skipUnused(at);
      at += <usize>(load<u8>(at) === CR);
      if (load<u8>(at) !== LF) break;
    }
    next = at + 1;
  }
  stoppedAt = next;
  convert(row, words, column, sources, targets, amounts);
  return row;
}

/** Rows are rounded up to a multiple of 4, with numerals of 0. */
function convert(rows: i32, words: usize, column: usize, sources: usize, targets: usize, amounts: usize): void {
  memory.fill(words + 8 * rows, 0, 24);
  memory.fill(words + column + 8 * rows, 0, 24);
  for (let at: usize = 0; at < 4 * <usize>rows; at += 16) {
    v128.store(sources + at, numeralsIn(words + 2 * at));
    v128.store(targets + at, numeralsIn(words + column + 2 * at));
    const whole = numeralsIn(words + 2 * column + 2 * at);
    addTo(amounts + 2 * at, whole);
    addTo(amounts + 2 * at + 16, i64x2.shuffle(whole, whole, 1, 0));
  }
}

function addTo(pair: usize, whole: v128): void {
  v128.store(pair, f64x2.add(v128.load(pair), f64x2.convert_low_i32x4_s(whole)));
}
