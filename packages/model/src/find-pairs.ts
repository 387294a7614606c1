export const SELF_LOOP = -1;

export interface Pairs {
  /** For each row, the first row that joins the same two agents, or `SELF_LOOP`. Absent if each row is its own. */
  readonly firstRow?: Int32Array;
  readonly pairs: number;
  readonly selfLoops: number;
}

// About so many rows go into a bucket, so that its hash table stays in the cache.
const BUCKET_ROWS = 16_384;
// Random, so that no file is slow every time. What is found does not depend on it.
const SEED = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);

/** Finds the rows that join the same two agents. They are dealt into buckets by a hash, and each is searched alone. */
export function findPairs(source: Int32Array, target: Int32Array): Pairs {
  const { dealt, ends } = dealtByHash(source, target);
  const largest = ends.reduce((most, end, bucket) => Math.max(most, end - (ends[bucket - 1] ?? 0)), 0);
  const table = new Int32Array(2 ** (34 - Math.clz32(Math.min(largest, 2 ** 27))));
  const found = { firstRow: undefined as Int32Array | undefined, pairs: source.length, selfLoops: 0 };
  const repeat = (row: number, first: number): void => {
    found.firstRow ??= countUp(source.length);
    found.firstRow[row] = first;
    found.pairs--;
  };
  const isSame = (row: number, other: number): boolean =>
    source[row] === source[other]
      ? target[row] === target[other]
      : source[row] === target[other] && target[row] === source[other];
  for (const [bucket, end] of ends.entries()) searchBucket(dealt, ends[bucket - 1] ?? 0, end, table, isSame, repeat);
  for (let row = nextLoop(source, target, 0); row >= 0; row = nextLoop(source, target, row + 1)) {
    if (found.firstRow && found.firstRow[row] !== row) found.pairs++;
    repeat(row, SELF_LOOP);
    found.selfLoops++;
  }
  return found;
}

function nextLoop(source: Int32Array, target: Int32Array, from: number): number {
  for (let row = from; row < source.length; row++) if (source[row] === target[row]) return row;
  return -1;
}

/** @param table open addressing over places in `dealt`, plus 1. Those of earlier buckets count as free. */
function searchBucket(
  dealt: Int32Array,
  begin: number,
  end: number,
  table: Int32Array,
  isSame: (row: number, other: number) => boolean,
  repeat: (row: number, first: number) => void,
): void {
  const mask = table.length - 1;
  for (let at = begin; at < end; at++) {
    const hash = dealt[2 * at];
    let slot = hash & mask;
    let known = table[slot] - 1;
    while (known >= begin && !(dealt[2 * known] === hash && isSame(dealt[2 * at + 1], dealt[2 * known + 1]))) {
      slot = (slot + 1) & mask;
      known = table[slot] - 1;
    }
    if (known < begin) table[slot] = at + 1;
    else repeat(dealt[2 * at + 1], dealt[2 * known + 1]);
  }
}

/** 0, 1, 2, … */
export function countUp(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

/** A counting sort into buckets. `dealt` holds pairs of (hash, row), and `ends` says where each bucket ends. */
function dealtByHash(source: Int32Array, target: Int32Array): { dealt: Int32Array; ends: Int32Array } {
  const cursor = new Int32Array(2 ** (32 - Math.clz32(source.length / BUCKET_ROWS)));
  countBuckets(source, target, cursor);
  for (let bucket = 0, sum = 0; bucket < cursor.length; bucket++) [cursor[bucket], sum] = [sum, sum + cursor[bucket]];
  const dealt = new Int32Array(2 * source.length);
  deal(source, target, cursor, dealt);
  return { dealt, ends: cursor };
}

function countBuckets(source: Int32Array, target: Int32Array, counts: Int32Array): void {
  const mask = counts.length - 1;
  for (let row = 0; row < source.length; row++) counts[bucketOf(source[row], target[row]) & mask]++;
}

function deal(source: Int32Array, target: Int32Array, cursor: Int32Array, dealt: Int32Array): void {
  const mask = cursor.length - 1;
  for (let row = 0; row < source.length; row++) {
    const one = source[row];
    const other = target[row];
    const at = 2 * cursor[bucketOf(one, other) & mask]++;
    dealt[at] = (mixed(one) + mixed(other)) | 0;
    dealt[at + 1] = row;
  }
}

/** The same whichever way round the agents come, and unrelated to the hash within a bucket. */
function bucketOf(one: number, other: number): number {
  return Math.imul(Math.imul(one + other, 0x2c1b3c6d) ^ one ^ other, 0x9e3779b1) >>> 18;
}

function mixed(agent: number): number {
  const product = Math.imul(agent ^ SEED, 0x85ebca6b);
  const again = Math.imul(product ^ (product >>> 15), 0xc2b2ae35);
  return again ^ (again >>> 16);
}
