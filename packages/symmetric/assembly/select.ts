import { GROUP_BYTES, gather, SOURCES_HOLD, TARGETS, TARGETS_HOLD } from "./layout";

/**
 * Lists, in order, the ties of which one end may give and holds something, while the other may take. An agent may give
 * if its key is above `givesAbove`, and take if it lies strictly between `takesAbove` and `takesBelow`.
 *
 * @param marks room for a byte a group, and 16 more
 */
export function select(
  tile: usize,
  groups: i32,
  firstTie: i32,
  keys: usize,
  givesAbove: i32,
  takesAbove: i32,
  takesBelow: i32,
  marks: usize,
  found: usize,
): i32 {
  const zero = i32x4.splat(0);
  const gives = i32x4.splat(givesAbove);
  const low = i32x4.splat(takesAbove);
  const high = i32x4.splat(takesBelow);
  for (let at = 0, group = tile; at < groups; at++, group += GROUP_BYTES) {
    const one = gather(keys, group);
    const other = gather(keys, group + TARGETS);
    const sourceGives = v128.and(i32x4.gt_s(one, gives), i32x4.gt_s(v128.load(group, SOURCES_HOLD), zero));
    const targetGives = v128.and(i32x4.gt_s(other, gives), i32x4.gt_s(v128.load(group, TARGETS_HOLD), zero));
    const there = v128.and(sourceGives, v128.and(i32x4.gt_s(other, low), i32x4.gt_s(high, other)));
    const back = v128.and(targetGives, v128.and(i32x4.gt_s(one, low), i32x4.gt_s(high, one)));
    store<u8>(marks + at, i32x4.bitmask(v128.or(there, back)));
  }
  v128.store(marks + groups, zero);
  let count = 0;
  for (let lane = 0; lane < 4; lane++) {
    for (let at = 0; at < groups; at += 16) {
      for (let bits = i8x16.bitmask(i8x16.shl(v128.load(marks + at), 7 - lane)); bits !== 0; bits &= bits - 1) {
        store<i32>(found + 4 * count++, firstTie + lane * groups + at + ctz(bits));
      }
    }
  }
  return count;
}
