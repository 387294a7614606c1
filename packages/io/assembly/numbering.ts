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

/** Finds the place of each cell of a column. False if memory has run out. */
export function findPlaces(column: u32, rows: u32, seed: u32): bool {
  const dictionary = load<u32>(column, DICTIONARY);
  const first = load<u32>(column, CELLS);
  const last = first + CELL_BYTES * rows;
  let texts = 0;
  for (let cell = first, own = load<u32>(column, RESULTS); cell < last; cell += CELL_BYTES, own += 4) {
    const start = load<u32>(cell);
    const end = load<u32>(cell, END);
    const numeral = load<i32>(cell, NUMERAL);
    if (dictionary === 0 || start === end) {
      // The cell's result serves as its place.
      store<u32>(own, 0);
      store<u32>(cell, own, PLACE);
    } else if (numeral >= 0) {
      const table = numeralsOf(dictionary, NUMERAL_LIMIT);
      if (table === 0) return false;
      store<u32>(cell, table + 4 * numeral, PLACE);
    } else {
      store<u32>(own, hashOf(start, end, seed));
      store<u32>(cell, 0, PLACE);
      texts++;
    }
  }
  if (texts === 0) return true;
  if (!reserve(dictionary, texts, load<u32>(last - CELL_BYTES, END) - load<u32>(first))) return false;
  const hashes = load<u32>(column, RESULTS);
  let bits: u32 = 0;
  for (let row: u32 = 0; row < rows; row++) bits |= load<u32>(slotOf(dictionary, load<u32>(hashes + 4 * row)));
  for (let row: u32 = 0; row < rows; row++) {
    const slot = slotOf(dictionary, load<u32>(hashes + 4 * row));
    const entry = select<u32>(load<u32>(slot, 4), load<u32>(slot, 12), load<u32>(slot) === load<u32>(hashes + 4 * row));
    bits |= load<u32>(entry) | load<u32>(entry, 31);
  }
  fetched = bits;
  for (let cell = first, own = hashes; cell < last; cell += CELL_BYTES, own += 4) {
    if (load<u32>(cell, PLACE) !== 0) continue;
    store<u32>(cell, placeOf(dictionary, load<u32>(cell), load<u32>(cell, END), load<u32>(own)), PLACE);
  }
  return true;
}

/** Puts each cell's number among its column's results, or -1 if it has none. */
export function gather(column: u32, rows: u32): void {
  const cells = load<u32>(column, CELLS);
  const results = load<u32>(column, RESULTS);
  for (let row: u32 = 0; row < rows; row++)
    store<i32>(results + 4 * row, load<i32>(load<u32>(cells + CELL_BYTES * row, PLACE)) - 1);
}

/**
 * Lists the new texts in order of first appearance, and returns how many there are. The caller must fill their places.
 *
 * @param turns the addresses of the columns of text, in the order in which they are numbered
 * @param spelled gets the number of bytes, and then the new texts that are no numerals, each followed by a line feed
 */
export function listNew(turns: u32, width: u32, rows: u32, list: u32, spelled: u32): u32 {
  let bits: u32 = 0;
  for (let turn: u32 = 0; turn < width; turn++) {
    const cells = load<u32>(load<u32>(turns + 4 * turn), CELLS);
    for (let row: u32 = 0; row < rows; row++) bits |= load<u32>(load<u32>(cells + CELL_BYTES * row, PLACE));
  }
  fetched = bits;
  let count = 0;
  let written = spelled + 4;
  for (let row: u32 = 0; row < rows; row++) {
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
