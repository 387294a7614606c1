import { GROUP_BYTES, SOURCES_HOLD, TARGETS, TARGETS_HOLD } from "./layout";

/** Passes three quarters of the gap between its ends' loads along each tie, or all it can. Counts the ties that changed. */
export function level(tile: usize, groups: i32): i32 {
  const zero = i32x4.splat(0);
  let unchanged = zero;
  for (let group = tile, end = tile + GROUP_BYTES * groups; group < end; group += GROUP_BYTES) {
    const one0 = load<u32>(group);
    const one1 = load<u32>(group, 4);
    const one2 = load<u32>(group, 8);
    const one3 = load<u32>(group, 12);
    const other0 = load<u32>(group, TARGETS);
    const other1 = load<u32>(group, TARGETS + 4);
    const other2 = load<u32>(group, TARGETS + 8);
    const other3 = load<u32>(group, TARGETS + 12);
    const sourcesHold = v128.load(group, SOURCES_HOLD);
    const targetsHold = v128.load(group, TARGETS_HOLD);
    const gap = i32x4.sub(loadsOf(other0, other1, other2, other3), loadsOf(one0, one1, one2, one3));
    const tripled = i32x4.add(i32x4.add(gap, gap), gap);
    const wanted = i32x4.shr_s(i32x4.add(tripled, i32x4.shr_u(i32x4.shr_s(gap, 31), 30)), 2);
    const moved = i32x4.min_s(i32x4.max_s(wanted, i32x4.neg(sourcesHold)), targetsHold);
    v128.store(group, i32x4.add(sourcesHold, moved), SOURCES_HOLD);
    v128.store(group, i32x4.sub(targetsHold, moved), TARGETS_HOLD);
    unchanged = i32x4.sub(unchanged, i32x4.eq(moved, zero));
    move(one0, other0, i32x4.extract_lane(moved, 0));
    move(one1, other1, i32x4.extract_lane(moved, 1));
    move(one2, other2, i32x4.extract_lane(moved, 2));
    move(one3, other3, i32x4.extract_lane(moved, 3));
  }
  return (
    4 * groups -
    i32x4.extract_lane(unchanged, 0) -
    i32x4.extract_lane(unchanged, 1) -
    i32x4.extract_lane(unchanged, 2) -
    i32x4.extract_lane(unchanged, 3)
  );
}

function loadsOf(first: usize, second: usize, third: usize, fourth: usize): v128 {
  const half = v128.load_lane<i32>(second, v128.load_zero<i32>(first), 1);
  return v128.load_lane<i32>(fourth, v128.load_lane<i32>(third, half, 2), 3);
}

function move(taker: usize, giver: usize, amount: i32): void {
  store<i32>(taker, load<i32>(taker) + amount);
  store<i32>(giver, load<i32>(giver) - amount);
}
