// Gives each distinct text a place: a word of memory in which the caller keeps its number. Short numerals have their
// places in a table by value. Other texts are found by open addressing, in slots that hold the place and then the text
// itself, so that a look-up reaches into one cache line. Of a long text, a slot holds a mark, its hash, its length and
// the address of its bytes. No text has a control character, so zeros can pad it.
import { allocate } from "./memory";

// A dictionary's fields.
const SLOTS: u32 = 0;
const MASK: u32 = 4;
const SIZE: u32 = 8;
const NUMERALS: u32 = 12;

const SLOT_BYTES: u32 = 32;
const TEXT: u32 = 4;
const LONGEST_INSIDE: u32 = SLOT_BYTES - TEXT;
const LONG_MARK: u32 = 1;
const LONG_HASH: u32 = 8;
const LONG_BYTES: u32 = 16;
const PRIME: u64 = 0x9e3779b97f4a7c15;

export function createDictionary(): u32 {
  return allocate(16);
}

/** Makes room for so many more texts, which may move every place. False if there is no memory for that. */
export function reserve(dictionary: u32, texts: u32, seed: u32): bool {
  // At most five slots in eight are taken.
  const needed = ((SLOT_BYTES * (load<u32>(dictionary, SIZE) + texts)) / 5) * 8;
  const old = load<u32>(dictionary, SLOTS);
  const oldMask = load<u32>(dictionary, MASK);
  if (needed <= oldMask) return true;
  const bytes: u32 = 1 << (32 - clz(needed + SLOT_BYTES));
  const slots = allocate(bytes);
  if (slots === 0) return false;
  const mask = bytes - SLOT_BYTES;
  for (let from = old; old !== 0 && from <= old + oldMask; from += SLOT_BYTES) {
    const first = load<u32>(from, TEXT);
    if (first === 0) continue;
    const hash = first === LONG_MARK ? load<u32>(from, LONG_HASH) : hashOf(from + TEXT, LONGEST_INSIDE, seed);
    let slot = hash & mask;
    while (load<u32>(slots + slot, TEXT) !== 0) slot = (slot + SLOT_BYTES) & mask;
    v128.store(slots + slot, v128.load(from));
    v128.store(slots + slot, v128.load(from, 16), 16);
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

/** The first `count` of the sixteen bytes at an address, and zeros after them. */
function leading(at: u32, count: i32): v128 {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return v128.and(v128.load(at), i8x16.lt_s(places, i8x16.splat(<i8>min(count, 16))));
}

export function hashOf(start: u32, length: i32, seed: u32): u32 {
  let hash = <u64>seed;
  for (let at = 0; at < max(length, 32); at += 16) {
    const bytes = leading(start + at, length - at);
    hash = rotl((hash ^ i64x2.extract_lane(bytes, 0)) * PRIME, 29);
    hash = rotl((hash ^ i64x2.extract_lane(bytes, 1)) * PRIME, 29);
  }
  return <u32>((hash * PRIME) >> 32);
}

/** The address of the slot at which the search for a hash starts. */
export function slotOf(dictionary: u32, hash: u32): u32 {
  return load<u32>(dictionary, SLOTS) + (hash & load<u32>(dictionary, MASK));
}

/** The place of a text that is not empty, or 0 if memory has run out. A new one holds 0, and needs room reserved. */
export function placeOf(dictionary: u32, start: u32, length: i32, hash: u32): u32 {
  const isLong = <u32>length > LONGEST_INSIDE;
  const head = isLong ? i32x4(LONG_MARK, hash, length, 0) : leading(start, min(length, 12));
  const tail = leading(start + 12, length - 12);
  const slots = load<u32>(dictionary, SLOTS);
  const mask = load<u32>(dictionary, MASK);
  let slot = slots + (hash & mask);
  for (; load<u32>(slot, TEXT) !== 0; slot = slots + ((slot - slots + SLOT_BYTES) & mask)) {
    const headsDiffer = v128.xor(head, leading(slot + TEXT, 12));
    if (!isLong) {
      if (!v128.any_true(v128.or(headsDiffer, v128.xor(tail, v128.load(slot, 16))))) return slot;
    } else if (!v128.any_true(headsDiffer) && areEqual(load<u32>(slot, LONG_BYTES), start, length)) return slot;
  }
  const copy = isLong ? allocate(length) : 0;
  if (isLong && copy === 0) return 0;
  if (isLong) memory.copy(copy, start, length);
  v128.store(slot, head, TEXT);
  v128.store(slot, isLong ? i32x4(copy, 0, 0, 0) : tail, 16);
  store<u32>(dictionary, load<u32>(dictionary, SIZE) + 1, SIZE);
  return slot;
}

function areEqual(one: u32, other: u32, length: i32): bool {
  for (let at = 0; at < length; at += 16)
    if (v128.any_true(v128.xor(leading(one + at, length - at), leading(other + at, length - at)))) return false;
  return true;
}
