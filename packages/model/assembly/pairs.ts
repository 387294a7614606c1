// Finds the rows that join the same two agents. They are dealt into buckets, each of which is then searched in the cache.
//
// A row's bucket depends on the low bits of its lower agent, and its key holds all the other bits of both. So two rows of
// a bucket have the same key only if they have the same agents. An entry is a key and a row. A bucket is a chain of
// blocks of entries, each of which ends with the address of the next.

const BLOCK_BYTES: u32 = 1024;
const ENTRY_BYTES: u32 = 8;
const LINK: u32 = BLOCK_BYTES - ENTRY_BYTES;
const ROW: u32 = 4;
const GOLDEN_RATIO: u32 = 0x9e3779b1;

/**
 * Deals a tile of rows. Returns the address of the first block that is still free.
 *
 * @param cursors for each bucket, the address of its next entry
 */
export function deal(
  rows: u32,
  firstRow: u32,
  sources: u32,
  targets: u32,
  agentBits: u32,
  bucketBits: u32,
  cursors: u32,
  free: u32,
): u32 {
  const mask: u32 = (1 << bucketBits) - 1;
  for (let row: u32 = 0; row < rows; row++) {
    const one = load<i32>(sources + 4 * row);
    const other = load<i32>(targets + 4 * row);
    const higher: u32 = one ^ ((one ^ other) & ((one - other) >> 31));
    const lower: u32 = one ^ other ^ higher;
    const cursor = cursors + 4 * ((((higher * GOLDEN_RATIO) >> 15) + lower) & mask);
    let entry = load<u32>(cursor);
    store<u32>(entry, ((lower >> bucketBits) << agentBits) | higher);
    // A self-loop has its row's number inverted.
    store<u32>(entry, (firstRow + row) ^ -i32(one === other), ROW);
    entry += ENTRY_BYTES;
    if ((entry & (BLOCK_BYTES - 1)) === LINK) {
      store<u32>(entry, free);
      entry = free;
      free += BLOCK_BYTES;
    }
    store<u32>(cursor, entry);
  }
  return free;
}

/**
 * Returns how many of a bucket's rows are repeats or self-loops, or -1 if the others would crowd the table.
 *
 * @param table open addressing over entries with their rows plus 1. It must be empty.
 * @param earlier gets, for each such row, the first row of its pair plus 1, or -1 for a self-loop
 */
export function searchBucket(first: u32, end: u32, table: u32, tableBits: u32, seed: u32, earlier: u32): i32 {
  const mask: u32 = (ENTRY_BYTES << tableBits) - 1;
  let room = (3 << tableBits) >> 2;
  let found = 0;
  for (let entry = first; entry !== end; ) {
    const key = load<u32>(entry);
    const row = load<i32>(entry, ROW);
    const mixed = key * seed;
    let slot = ENTRY_BYTES * (((mixed ^ (mixed >> 15)) * GOLDEN_RATIO) >> (32 - tableBits));
    while (load<u32>(table + slot, ROW) !== 0 && load<u32>(table + slot) !== key) slot = (slot + ENTRY_BYTES) & mask;
    const known = load<i32>(table + slot, ROW);
    if (row < 0 || known !== 0) {
      store<i32>(earlier + 4 * (row < 0 ? ~row : row), row < 0 ? -1 : known);
      found++;
    } else {
      if (--room < 0) return -1;
      store<u32>(table + slot, key);
      store<u32>(table + slot, row + 1, ROW);
    }
    entry += ENTRY_BYTES;
    if ((entry & (BLOCK_BYTES - 1)) === LINK) entry = load<u32>(entry);
  }
  return found;
}
