// A table holds, for each numeral, its agent's number plus 1.

/** Means nothing. It is kept so that the reads behind it are. */
export let fetched = 0;

export function largestNumeral(rows: i32, sources: usize, targets: usize): u32 {
  let largest = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * <usize>rows; at += 16) {
    largest = i32x4.max_u(largest, i32x4.max_u(v128.load(sources + at), v128.load(targets + at)));
  }
  const low = max(i32x4.extract_lane(largest, 0), i32x4.extract_lane(largest, 1));
  return max(low, max(i32x4.extract_lane(largest, 2), i32x4.extract_lane(largest, 3)));
}

/** Replaces numerals by their agents' numbers, from `known` up for new ones. Lists the new numerals, and counts them. */
export function numberRows(rows: i32, sources: usize, targets: usize, table: usize, known: i32, fresh: usize): i32 {
  // With no branch or write among them, these reads wait for memory together and not one after the other.
  let entries = 0;
  for (let at: usize = 0; at < 4 * <usize>rows; at += 4) {
    entries |= load<i32>(table + 4 * load<u32>(sources + at)) | load<i32>(table + 4 * load<u32>(targets + at));
  }
  fetched = entries;
  let count = 0;
  for (let at: usize = 0; at < 4 * <usize>rows; at += 4) {
    count = numberOne(sources + at, table, known, fresh, count);
    count = numberOne(targets + at, table, known, fresh, count);
  }
  return count;
}

function numberOne(cell: usize, table: usize, known: i32, fresh: usize, count: i32): i32 {
  const numeral = load<u32>(cell);
  const entry = load<i32>(table + 4 * numeral);
  store<i32>(cell, entry - 1);
  if (entry !== 0) return count;
  store<i32>(cell, known + count);
  store<i32>(table + 4 * numeral, known + count + 1);
  store<u32>(fresh + 4 * count, numeral);
  return count + 1;
}
