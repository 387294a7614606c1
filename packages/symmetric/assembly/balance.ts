// AssemblyScript: the balancing pass of src/cut/balance.ts, with SIMD. src/cut/balance-kernel.ts lays out the memory.
//
// A call works on one tile of ties. The tile is cut into four lanes, and a group holds one tie of each, so that
// neighbouring ties, which often share an agent, are in different groups. A group is four vectors of 32-bit integers:
// sources, targets, the sources' shares and the targets' shares. The loads start at address 0, and a tie names an agent
// by the address of its load.

const TARGETS: usize = 16;
const SOURCE_SHARES: usize = 32;
const TARGET_SHARES: usize = 48;
const GROUP_BYTES: usize = 64;
// With margins and halves below this, three times the difference of two loads fits 32 bits.
const LIMIT: i32 = 1 << 26;

/** A double as an integer, or an integer beyond the limit if it is not a whole number of 32 bits. */
function wholeAt(at: usize): i32 {
  // Adding 1.5 * 2^52 leaves a small whole number in the low bits.
  const whole = <i32>reinterpret<i64>(load<f64>(at) + 6755399441055744.0);
  return <f64>whole === load<f64>(at) ? whole : i32.MAX_VALUE;
}

/** Packs some ties into one lane, and gives each end half. False if the amounts are too large. */
export function packLane(slot: usize, sources: usize, targets: usize, weights: usize, ties: i32): bool {
  let bits = 0;
  for (let at: usize = 0; at < 4 * <usize>ties; at += 4, slot += GROUP_BYTES) {
    const one = load<u32>(sources + at) << 2;
    const other = load<u32>(targets + at) << 2;
    const weight = wholeAt(weights + 2 * at);
    const half = weight >> 1;
    const loadOfOne = load<i32>(one) + half;
    const loadOfOther = load<i32>(other) + weight - half;
    store<u32>(slot, one);
    store<u32>(slot, other, TARGETS);
    store<i32>(slot, half, SOURCE_SHARES);
    store<i32>(slot, weight - half, TARGET_SHARES);
    store<i32>(one, loadOfOne);
    store<i32>(other, loadOfOther);
    bits |= loadOfOne | loadOfOther;
  }
  return <u32>bits < <u32>LIMIT;
}

/** Copies out the sources' shares in a tile, in the order of the ties. */
export function readShares(tile: usize, groups: i32, shares: usize): void {
  for (let lane = 0; lane < 4; lane++) {
    for (let at = 0; at < groups; at++, shares += 8) {
      store<f64>(shares, load<i32>(tile + GROUP_BYTES * at + 4 * lane, SOURCE_SHARES));
    }
  }
}

/**
 * Passes three quarters of the gap between its ends' loads along each tie, or all it can. Counts the ties that changed by
 * `least` or more.
 */
export function balance(tile: usize, groups: i32, least: i32): i32 {
  const leasts = i32x4.splat(least);
  let unchanged = i32x4.splat(0);
  let unchangedAlone = 0;
  for (let group = tile, end = tile + GROUP_BYTES * groups; group < end; group += GROUP_BYTES) {
    if (sharesAnAgent(v128.load(group), v128.load(group, TARGETS))) {
      for (let slot = group; slot < group + TARGETS; slot += 4) unchangedAlone += <i32>(abs(balanceOne(slot)) < least);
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
    const sourceShares = v128.load(group, SOURCE_SHARES);
    const targetShares = v128.load(group, TARGET_SHARES);
    const ofOnes = loadsOf(one0, one1, one2, one3);
    const ofOthers = loadsOf(other0, other1, other2, other3);
    const gap = i32x4.sub(ofOthers, ofOnes);
    const tripled = i32x4.add(i32x4.add(gap, gap), gap);
    const wanted = i32x4.shr_s(i32x4.add(tripled, i32x4.shr_u(i32x4.shr_s(gap, 31), 30)), 2);
    const moved = i32x4.min_s(i32x4.max_s(wanted, i32x4.neg(sourceShares)), targetShares);
    v128.store(group, i32x4.add(sourceShares, moved), SOURCE_SHARES);
    v128.store(group, i32x4.sub(targetShares, moved), TARGET_SHARES);
    unchanged = i32x4.sub(unchanged, i32x4.lt_s(i32x4.abs(moved), leasts));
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

/** Four ties without an agent in common can be balanced at once, with the same result as in turn. */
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
function balanceOne(slot: usize): i32 {
  const one = load<u32>(slot);
  const other = load<u32>(slot, TARGETS);
  const sourceShare = load<i32>(slot, SOURCE_SHARES);
  const targetShare = load<i32>(slot, TARGET_SHARES);
  const moved = min(max((3 * (load<i32>(other) - load<i32>(one))) / 4, -sourceShare), targetShare);
  store<i32>(slot, sourceShare + moved, SOURCE_SHARES);
  store<i32>(slot, targetShare - moved, TARGET_SHARES);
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
