// Bloom filters for pairs of agents, whichever way round they are given. A pair's hash chooses a 64-bit word by its top
// bits, and four bits in it. A filter has 2^(32 - shift) words.

/** Replaces some rows' sources by their hashes. A self-loop's is 0. */
function hash(sources: usize, targets: usize, count: i32): void {
  for (let at: usize = 0; at < 4 * <usize>count; at += 16) {
    const one = v128.load(sources + at);
    const other = v128.load(targets + at);
    const hashes = stir(v128.xor(stir(i32x4.min_u(one, other), 0x9e3779b1), i32x4.max_u(one, other)), 0x2c1b3c6d);
    v128.store(sources + at, v128.andnot(hashes, i32x4.eq(one, other)));
  }
}

function stir(numbers: v128, factor: u32): v128 {
  const product = i32x4.mul(numbers, i32x4.splat(factor));
  return i32x4.mul(v128.xor(product, i32x4.shr_u(product, 15)), i32x4.splat(0x85ebca6b));
}

/** None for a self-loop, so that every filter seems to hold it. */
function bitsOf(hashed: u32): u64 {
  const mixed = hashed * 0x297a2d39;
  const bit = <u64>(hashed !== 0);
  return (bit << (mixed >> 26)) | (bit << (mixed >> 20)) | (bit << (mixed >> 14)) | (bit << (mixed >> 8));
}

/**
 * Files some rows' hashes in buckets by their top bits. False once a bucket is full.
 *
 * @param buckets for each, the address of its next free place, and that of its end
 */
export function fileRows(sources: usize, targets: usize, count: i32, buckets: usize, bucketBits: u32): bool {
  hash(sources, targets, count);
  for (let at = sources, end = sources + 4 * count; at < end; at += 4) {
    const hashed = load<u32>(at);
    const bucket = buckets + 8 * (hashed >> (32 - bucketBits));
    const place = load<u32>(bucket);
    if (place === load<u32>(bucket, 4)) return false;
    store<u32>(bucket, place + 4);
    store<u32>(place, hashed);
  }
  return true;
}

/** Adds a bucket's hashes to a filter, and copies those that seemed to be in it to `kept`. Returns the end of those. */
export function sift(from: usize, to: usize, bucketBits: u32, filter: usize, shift: u32, kept: usize): usize {
  for (let at = from; at < to; at += 4) {
    const hashed = load<u32>(at);
    const slot = filter + 8 * ((hashed << bucketBits) >> shift);
    const bits = bitsOf(hashed);
    const before = load<u64>(slot);
    store<u64>(slot, before | bits);
    if ((before & bits) !== bits) continue;
    store<u32>(kept, hashed);
    kept += 4;
  }
  return kept;
}

/** Lists, in place of the sources, the rows that seem to be in a filter. */
export function listHits(sources: usize, targets: usize, count: i32, filter: usize, shift: u32, firstRow: i32): i32 {
  hash(sources, targets, count);
  let hits = 0;
  for (let row = 0; row < count; row++) {
    const hashed = load<u32>(sources + 4 * row);
    const word = load<u64>(filter + 8 * (hashed >> shift));
    const bits = bitsOf(hashed);
    if ((word & bits) === bits) store<i32>(sources + 4 * hits++, firstRow + row);
  }
  return hits;
}
