// Gives each distinct text a place: a word of memory in which the caller keeps its number. Short numerals have their
// places in a table by value. Other texts have an entry, of their place, length and bytes, found by open addressing
// over slots of (hash, entry).
import { allocate } from "./memory";

// A dictionary's fields.
const SLOTS: u32 = 0;
const MASK: u32 = 4;
const SIZE: u32 = 8;
const NUMERALS: u32 = 12;
const FREE: u32 = 16;
const FREE_END: u32 = 20;

const SLOT_BYTES: u32 = 8;
const HEAD_BYTES: u32 = 8;
const MIN_ROOM: u32 = 1 << 16;
const PRIME: u64 = 0x9e3779b97f4a7c15;

export function createDictionary(): u32 {
  return allocate(32);
}

/** Makes room for so many more texts, of so many bytes in all. False if there is no memory for that. */
export function reserve(dictionary: u32, texts: u32, bytes: u32): bool {
  const needed = bytes + 2 * HEAD_BYTES * texts;
  const size = load<u32>(dictionary, SIZE);
  if (load<u32>(dictionary, FREE_END) - load<u32>(dictionary, FREE) < needed) {
    const room = max(max(2 * needed, MIN_ROOM), 8 * size);
    const start = allocate(room);
    if (start === 0) return false;
    store<u32>(dictionary, start, FREE);
    store<u32>(dictionary, start + room, FREE_END);
  }
  return SLOT_BYTES * 2 * (size + texts) <= load<u32>(dictionary, MASK) || rehash(dictionary, size + texts);
}

function rehash(dictionary: u32, size: u32): bool {
  const old = load<u32>(dictionary, SLOTS);
  const oldEnd = old + load<u32>(dictionary, MASK);
  const bytes: u32 = 1 << (32 - clz(SLOT_BYTES * 2 * size + SLOT_BYTES));
  const slots = allocate(bytes);
  if (slots === 0) return false;
  const mask = bytes - SLOT_BYTES;
  for (let from = old; old !== 0 && from <= oldEnd; from += SLOT_BYTES) {
    if (load<u32>(from, 4) === 0) continue;
    let slot = load<u32>(from) & mask;
    while (load<u32>(slots + slot, 4) !== 0) slot = (slot + SLOT_BYTES) & mask;
    store<u64>(slots + slot, load<u64>(from));
  }
  store<u32>(dictionary, slots, SLOTS);
  store<u32>(dictionary, mask, MASK);
  return true;
}

/** The table of places for the numerals below a limit, or 0 if there is no memory for it. */
export function numeralsOf(dictionary: u32, limit: u32): u32 {
  if (load<u32>(dictionary, NUMERALS) === 0) store<u32>(dictionary, allocate(4 * limit), NUMERALS);
  return load<u32>(dictionary, NUMERALS);
}

/** The last 1 to 8 bytes of a text, with zeros after them. */
function lastWord(at: u32, end: u32): u64 {
  return load<u64>(at) & ((<u64>-1) >> <u64>(64 - 8 * (end - at)));
}

export function hashOf(start: u32, end: u32, seed: u32): u32 {
  let hash = <u64>seed;
  let at = start;
  for (; at + 8 < end; at += 8) hash = rotl((hash ^ load<u64>(at)) * PRIME, 29);
  hash = (hash ^ lastWord(at, end)) * PRIME;
  return <u32>(((hash ^ (hash >> 32)) * PRIME) >> 32);
}

/** The address of the slot at which the search for a hash starts. Its second word is the address of an entry, or 0. */
export function slotOf(dictionary: u32, hash: u32): u32 {
  return load<u32>(dictionary, SLOTS) + (hash & load<u32>(dictionary, MASK));
}

function holds(entry: u32, start: u32, end: u32): bool {
  if (load<u32>(entry, 4) !== end - start) return false;
  let differences: u64 = 0;
  let word = entry + HEAD_BYTES;
  let at = start;
  for (; at + 8 < end; at += 8, word += 8) differences |= load<u64>(word) ^ load<u64>(at);
  return (differences | (load<u64>(word) ^ lastWord(at, end))) === 0;
}

/** The place of a text that is not empty. A new one holds 0, and room for it must have been reserved. */
export function placeOf(dictionary: u32, start: u32, end: u32, hash: u32): u32 {
  const slots = load<u32>(dictionary, SLOTS);
  const mask = load<u32>(dictionary, MASK);
  let slot = hash & mask;
  for (; load<u32>(slots + slot, 4) !== 0; slot = (slot + SLOT_BYTES) & mask) {
    const known = load<u32>(slots + slot, 4);
    if (load<u32>(slots + slot) === hash && holds(known, start, end)) return known;
  }
  const entry = load<u32>(dictionary, FREE);
  let word = entry + HEAD_BYTES;
  let at = start;
  for (; at + 8 < end; at += 8, word += 8) store<u64>(word, load<u64>(at));
  store<u64>(word, lastWord(at, end));
  store<u32>(entry, end - start, 4);
  store<u32>(slots + slot, hash);
  store<u32>(slots + slot, entry, 4);
  store<u32>(dictionary, word + 8, FREE);
  store<u32>(dictionary, load<u32>(dictionary, SIZE) + 1, SIZE);
  return entry;
}
