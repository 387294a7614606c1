// Numbers a batch's texts. A place holds its text's number plus 1, or 0 while the text is new.
//
// A large dictionary is slow to reach. So each step is a loop of its own, whose reads depend neither on each other nor
// on a branch, and the processor overlaps them.
import { hashOf, numeralsOf, placeOf, reserve, slotOf } from "./dictionary";
import { CELL_BYTES, CELLS, DICTIONARY, END, NUMERAL, NUMERAL_LIMIT, PLACE, RESULTS } from "./layout";

// A new text is four words: its place, its value as a numeral, its row, and its column's turn.
const NEW_BYTES: u32 = 16;
const LISTED = -1;
const LF = 10;

/** What the loops that only fetch have read. It is kept so that the compiler keeps them. */
export let fetched: u32 = 0;

/**
 * Finds the place of each cell, and puts its number among its column's results, or -1 if it has none. False if memory
 * has run out.
 *
 * @param turns the addresses of the columns of text, in the order in which they are numbered
 */
export function lookUp(turns: u32, width: u32, rows: u32, seed: u32): bool {
  for (let turn: u32 = 0; turn < width; turn++) {
    const dictionary = load<u32>(load<u32>(turns + 4 * turn), DICTIONARY);
    if (dictionary !== 0 && !reserve(dictionary, width * rows, seed)) return false;
  }
  for (let turn: u32 = 0; turn < width; turn++) {
    const column = load<u32>(turns + 4 * turn);
    if (!findPlaces(column, rows, seed)) return false;
    const cells = load<u32>(column, CELLS);
    const results = load<u32>(column, RESULTS);
    for (let row: u32 = 0; row < rows; row++)
      store<i32>(results + 4 * row, load<i32>(load<u32>(cells + CELL_BYTES * row, PLACE)) - 1);
  }
  return true;
}

function findPlaces(column: u32, rows: u32, seed: u32): bool {
  const dictionary = load<u32>(column, DICTIONARY);
  const first = load<u32>(column, CELLS);
  const last = first + CELL_BYTES * rows;
  const hashes = load<u32>(column, RESULTS);
  let numerals: u32 = 0;
  let hasTexts = false;
  for (let cell = first, own = hashes; cell < last; cell += CELL_BYTES, own += 4) {
    const numeral = load<i32>(cell, NUMERAL);
    if (dictionary !== 0 && numeral >= 0) {
      if (numerals === 0) numerals = numeralsOf(dictionary, NUMERAL_LIMIT);
      if (numerals === 0) return false;
      store<u32>(cell, numerals + 4 * numeral, PLACE);
    } else if (dictionary === 0 || load<u32>(cell) === load<u32>(cell, END)) {
      // The spare half of the column's results serves as places.
      store<u32>(own + 4 * rows, 0);
      store<u32>(cell, own + 4 * rows, PLACE);
    } else {
      store<u32>(own, hashOf(load<u32>(cell), load<u32>(cell, END) - load<u32>(cell), seed));
      store<u32>(cell, 0, PLACE);
      hasTexts = true;
    }
  }
  if (!hasTexts) return true;
  let bits: u32 = 0;
  for (let row: u32 = 0; row < rows; row++) {
    const slot = slotOf(dictionary, load<u32>(hashes + 4 * row));
    bits |= load<u32>(slot) | load<u32>(slot, 32);
  }
  fetched = bits;
  for (let cell = first, own = hashes; cell < last; cell += CELL_BYTES, own += 4) {
    if (load<u32>(cell, PLACE) !== 0) continue;
    const place = placeOf(dictionary, load<u32>(cell), load<u32>(cell, END) - load<u32>(cell), load<u32>(own));
    if (place === 0) return false;
    store<u32>(cell, place, PLACE);
  }
  return true;
}

/** Completes a column's results, once the places of the new texts are filled. */
export function gather(column: u32, rows: u32): void {
  const cells = load<u32>(column, CELLS);
  const results = load<u32>(column, RESULTS);
  for (let row: u32 = 0; row < rows; row++) {
    if (load<i32>(results + 4 * row) >= 0) continue;
    store<i32>(results + 4 * row, load<i32>(load<u32>(cells + CELL_BYTES * row, PLACE)) - 1);
  }
}

/**
 * Lists the new texts in order of first appearance, and returns how many there are. The caller must fill their places.
 *
 * @param spelled gets the number of bytes, and then the new texts that are no numerals, each followed by a line feed
 */
export function listNew(turns: u32, width: u32, rows: u32, list: u32, spelled: u32): u32 {
  let count = 0;
  let written = spelled + 4;
  for (let row = nextUnknown(turns, width, 0, rows); row < rows; row = nextUnknown(turns, width, row + 1, rows)) {
    for (let turn: u32 = 0; turn < width; turn++) {
      const cell = load<u32>(load<u32>(turns + 4 * turn), CELLS) + CELL_BYTES * row;
      const place = load<u32>(cell, PLACE);
      const length = load<u32>(cell, END) - load<u32>(cell);
      if (load<i32>(place) !== 0 || length === 0) continue;
      store<i32>(place, LISTED);
      v128.store(list + NEW_BYTES * count++, i32x4(place, load<i32>(cell, NUMERAL), row, turn));
      if (load<i32>(cell, NUMERAL) >= 0) continue;
      for (let at: u32 = 0; at < length; at += 16) v128.store(written + at, v128.load(load<u32>(cell) + at));
      store<u8>(written + length, LF);
      written += length + 1;
    }
  }
  store<u32>(spelled, written - spelled - 4);
  return count;
}

/** The first row from `from` on in which some text has no number, or else one past the last. It tests four at a time. */
function nextUnknown(turns: u32, width: u32, from: u32, rows: u32): u32 {
  for (let row = from; row < rows; row += 4) {
    let unknown = 0;
    for (let turn: u32 = 0; turn < width; turn++)
      unknown |= i32x4.bitmask(v128.load(load<u32>(load<u32>(turns + 4 * turn), RESULTS) + 4 * row));
    if (unknown !== 0) return row + ctz(unknown);
  }
  return rows;
}
