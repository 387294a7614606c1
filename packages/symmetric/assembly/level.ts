import { GROUP_BYTES, SOURCES_HOLD, TARGETS, TARGETS_HOLD } from "./layout";

/** Passes three quarters of the gap between its ends' loads along each tie, or all it can. Counts the ties that changed. */
export function level(tile: usize, groups: i32): i32 {
  const zero = i32x4.splat(0);
  let unchanged = zero;
  let unchangedAlone = 0;
  for (let group = tile, end = tile + GROUP_BYTES * groups; group < end; group += GROUP_BYTES) {
    if (sharesAnAgent(v128.load(group), v128.load(group, TARGETS))) {
      for (let slot = group; slot < group + TARGETS; slot += 4) unchangedAlone += <i32>(levelOne(slot) === 0);
      continue;
    }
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
    const ofOnes = loadsOf(one0, one1, one2, one3);
    const ofOthers = loadsOf(other0, other1, other2, other3);
    const gap = i32x4.sub(ofOthers, ofOnes);
    const tripled = i32x4.add(i32x4.add(gap, gap), gap);
    const wanted = i32x4.shr_s(i32x4.add(tripled, i32x4.shr_u(i32x4.shr_s(gap, 31), 30)), 2);
    const moved = i32x4.min_s(i32x4.max_s(wanted, i32x4.neg(sourcesHold)), targetsHold);
    v128.store(group, i32x4.add(sourcesHold, moved), SOURCES_HOLD);
    v128.store(group, i32x4.sub(targetsHold, moved), TARGETS_HOLD);
    unchanged = i32x4.sub(unchanged, i32x4.eq(moved, zero));
    setLoads(one0, one1, one2, one3, i32x4.add(ofOnes, moved));
    setLoads(other0, other1, other2, other3, i32x4.sub(ofOthers, moved));
  }
  return (
    4 * groups -
    unchangedAlone -
    i32x4.extract_lane(unchanged, 0) -
    i32x4.extract_lane(unchanged, 1) -
    i32x4.extract_lane(unchanged, 2) -
    i32x4.extract_lane(unchanged, 3)
  );
}

/** If not, levelling four ties at once is the same as levelling them in turn. */
function sharesAnAgent(ones: v128, others: v128): bool {
  const byOne = i32x4.shuffle(others, others, 1, 2, 3, 0);
  const byTwo = i32x4.shuffle(others, others, 2, 3, 0, 1);
  const byThree = i32x4.shuffle(others, others, 3, 0, 1, 2);
  const amongOnes = v128.or(
    i32x4.eq(ones, i32x4.shuffle(ones, ones, 1, 2, 3, 0)),
    i32x4.eq(ones, i32x4.shuffle(ones, ones, 2, 3, 0, 1)),
  );
  const amongOthers = v128.or(i32x4.eq(others, byOne), i32x4.eq(others, byTwo));
  const across = v128.or(i32x4.eq(ones, byOne), v128.or(i32x4.eq(ones, byTwo), i32x4.eq(ones, byThree)));
  return v128.any_true(v128.or(across, v128.or(amongOnes, amongOthers)));
}

/** Returns the amount moved. */
function levelOne(slot: usize): i32 {
  const one = load<u32>(slot);
  const other = load<u32>(slot, TARGETS);
  const sourceHolds = load<i32>(slot, SOURCES_HOLD);
  const targetHolds = load<i32>(slot, TARGETS_HOLD);
  const moved = min(max((3 * (load<i32>(other) - load<i32>(one))) / 4, -sourceHolds), targetHolds);
  store<i32>(slot, sourceHolds + moved, SOURCES_HOLD);
  store<i32>(slot, targetHolds - moved, TARGETS_HOLD);
  store<i32>(one, load<i32>(one) + moved);
  store<i32>(other, load<i32>(other) - moved);
  return moved;
}

function loadsOf(first: usize, second: usize, third: usize, fourth: usize): v128 {
  const half = v128.load_lane<i32>(second, v128.load_zero<i32>(first), 1);
  return v128.load_lane<i32>(fourth, v128.load_lane<i32>(third, half, 2), 3);
}

function setLoads(first: usize, second: usize, third: usize, fourth: usize, loads: v128): void {
  v128.store_lane<i32>(first, loads, 0);
  v128.store_lane<i32>(second, loads, 1);
  v128.store_lane<i32>(third, loads, 2);
  v128.store_lane<i32>(fourth, loads, 3);
}
