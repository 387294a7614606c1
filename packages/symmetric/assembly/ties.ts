// AssemblyScript: the passes over all ties, with SIMD. src/cut/packed-split.ts lays out the memory, and
// src/cut/plain-split.ts does the same arithmetic without it.
//
// A call works on one tile of ties. The tile is cut into four lanes, and a group holds one tie of each. So neighbouring
// ties, which often share an agent, are not levelled at once. A group is four vectors of 32-bit integers: sources,
// targets, what the sources hold and what the targets hold. The loads start at address 0, and a tie names an agent
// by the address of its load.

const TARGETS: usize = 16;
const SOURCES_HOLD: usize = 32;
const TARGETS_HOLD: usize = 48;
const GROUP_BYTES: usize = 64;
// With margins and halves below this, three times the difference of two loads fits 32 bits.
const LIMIT: i32 = 1 << 26;

/** Packs some ties into one lane, and gives each end half. False if the amounts are too large. */
export function packLane(slot: usize, sources: usize, targets: usize, weights: usize, ties: i32): bool {
  let bits = 0;
  for (let at: usize = 0; at < 4 * <usize>ties; at += 4, slot += GROUP_BYTES) {
    const one = load<u32>(sources + at) << 2;
    const other = load<u32>(targets + at) << 2;
    const weight = i32x4.extract_lane(i32x4.trunc_sat_f64x2_s_zero(v128.load_zero<u64>(weights + 2 * at)), 0);
    const half = weight >> 1;
    const loadOfOne = load<i32>(one) + half;
    const loadOfOther = load<i32>(other) + weight - half;
    store<u32>(slot, one);
    store<u32>(slot, other, TARGETS);
    store<i32>(slot, half, SOURCES_HOLD);
    store<i32>(slot, weight - half, TARGETS_HOLD);
    store<i32>(one, loadOfOne);
    store<i32>(other, loadOfOther);
    bits |= loadOfOne | loadOfOther;
  }
  return <u32>bits < <u32>LIMIT;
}

/** Keeps some agents' margins as integers, and adds them to their loads. False if one is too large. */
export function addMargins(stated: usize, margins: usize, from: i32, to: i32): bool {
  let bits = 0;
  for (let agent = 4 * <usize>from; agent < 4 * <usize>to; agent += 4, stated += 8) {
    const margin = i32x4.extract_lane(i32x4.trunc_sat_f64x2_s_zero(v128.load_zero<u64>(stated)), 0);
    store<i32>(margins + agent, margin);
    store<i32>(agent, load<i32>(agent) + margin);
    bits |= abs(margin);
  }
  return <u32>bits < <u32>LIMIT;
}

/** The entries of a column of 32-bit integers for the four agents named at an address. */
function gather(column: usize, agents: usize): v128 {
  let entries = v128.load_zero<i32>(column + load<u32>(agents));
  entries = v128.load_lane<i32>(column + load<u32>(agents, 4), entries, 1);
  entries = v128.load_lane<i32>(column + load<u32>(agents, 8), entries, 2);
  return v128.load_lane<i32>(column + load<u32>(agents, 12), entries, 3);
}

/** Moves the loads of each tie's ends three quarters of the way past each other. Returns how many ties changed. */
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

/** Gives some buyers their positions in an order, and starts their profits at their margins. */
export function place(order: usize, from: i32, to: i32, margins: usize, positions: usize, profits: usize): void {
  for (let at = 4 * <usize>from; at < 4 * <usize>to; at += 4) {
    const agent = load<u32>(order + at) << 2;
    store<u32>(positions + agent, at >> 2);
    store<i32>(profits + at, load<i32>(margins + agent));
  }
}

/**
 * Credits each tie to the position of its later end, and notes there the latest position of an earlier one.
 *
 * @param notes room for 48 bytes a group
 */
export function credit(
  tile: usize,
  groups: i32,
  positions: usize,
  profits: usize,
  lastTied: usize,
  notes: usize,
): void {
  const end = notes + 48 * groups;
  // Two loops, because a write to an address that is still being looked up holds back every read after it.
  for (let note = notes, group = tile; note < end; note += 48, group += GROUP_BYTES) {
    const one = gather(positions, group);
    const other = gather(positions, group + TARGETS);
    const weight = i32x4.add(v128.load(group, SOURCES_HOLD), v128.load(group, TARGETS_HOLD));
    v128.store(note, i32x4.shl(i32x4.max_s(one, other), 2));
    v128.store(note, v128.or(i32x4.min_s(one, other), i32x4.eq(weight, i32x4.splat(0))), 16);
    v128.store(note, weight, 32);
  }
  for (let note = notes; note < end; note += 48) {
    creditOne(note, profits, lastTied);
    creditOne(note + 4, profits, lastTied);
    creditOne(note + 8, profits, lastTied);
    creditOne(note + 12, profits, lastTied);
  }
}

function creditOne(note: usize, profits: usize, lastTied: usize): void {
  const later = load<u32>(note);
  const profit = load<i32>(profits + later) + load<i32>(note, 32);
  const latest = max(load<i32>(lastTied + later), load<i32>(note, 16));
  store<i32>(profits + later, profit);
  store<i32>(lastTied + later, latest);
}
