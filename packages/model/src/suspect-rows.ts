import {
  type ColumnKernel,
  EXTRA_AT,
  LONG_COLUMN,
  loadTies,
  STRETCH,
  startColumnKernel,
  TARGETS_AT,
} from "./column-kernel.js";

// Hashes are filed in buckets first, so that the filter for each stays in the cache.
const BUCKET_BITS = 6;
const BUCKETS = 1 << BUCKET_BITS;
// With a word for every two rows, under one row in a thousand seems to have come before.
const ROWS_PER_WORD = 2;
// Beyond this fraction of repeats, most rows would be suspected anyway.
const MOST_REPEATS = 1 / 8;
const BUCKETS_AT = EXTRA_AT;
const FILTER_AT = BUCKETS_AT + 8 * BUCKETS;

/** In order, every row that shares its pair or is a self-loop, and a few others. Undefined if that may be any row. */
export function suspectRows(source: Int32Array, target: Int32Array): Int32Array | undefined {
  const rows = source.length;
  if (rows < LONG_COLUMN) return undefined;
  // Memory that is never written costs nothing, so a bucket has room for twice its share.
  const bucketBytes = 8 * Math.ceil(rows / BUCKETS);
  const hashesAt = FILTER_AT + filterBytes(shiftFor(rows * MOST_REPEATS));
  const kernel = startColumnKernel(hashesAt + BUCKETS * bucketBytes);
  if (!kernel) return undefined;
  const { calls, memory, sources } = kernel;
  const buckets = new Int32Array(memory, BUCKETS_AT, 2 * BUCKETS);
  for (let at = 0; at < buckets.length; at++) buckets[at] = hashesAt + Math.ceil(at / 2) * bucketBytes;
  for (let from = 0; from < rows; from += STRETCH) {
    if (!calls.fileRows(0, TARGETS_AT, loadTies(kernel, source, target, from), BUCKETS_AT, BUCKET_BITS))
      return undefined;
  }

  // The hashes that seem to repeat gather at the front, over those that are done with.
  let keptEnd = hashesAt;
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    const shift = emptyFilter(kernel, rows / BUCKETS / ROWS_PER_WORD);
    keptEnd = calls.sift(hashesAt + bucket * bucketBytes, buckets[2 * bucket], BUCKET_BITS, FILTER_AT, shift, keptEnd);
  }
  const repeats = (keptEnd - hashesAt) / 4;
  if (repeats > MOST_REPEATS * rows) return undefined;

  const shift = emptyFilter(kernel, Math.min(4 * repeats, rows * MOST_REPEATS));
  calls.sift(hashesAt, keptEnd, 0, FILTER_AT, shift, hashesAt);
  const found = new Int32Array(memory, hashesAt, rows);
  let size = 0;
  for (let from = 0; from < rows; from += STRETCH) {
    const hits = calls.listHits(0, TARGETS_AT, loadTies(kernel, source, target, from), FILTER_AT, shift, from);
    found.set(sources.subarray(0, hits), size);
    size += hits;
  }
  return found.slice(0, size);
}

/** Clears a filter of at least this many words, and returns its shift. */
function emptyFilter({ memory }: ColumnKernel, words: number): number {
  const shift = shiftFor(words);
  new Uint8Array(memory, FILTER_AT, filterBytes(shift)).fill(0);
  return shift;
}

function shiftFor(words: number): number {
  return Math.clz32(Math.max(words, 1));
}

function filterBytes(shift: number): number {
  return 8 * 2 ** (32 - shift);
}
