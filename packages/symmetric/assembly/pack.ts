import { GROUP_BYTES, SOURCES_HOLD, TARGETS, TARGETS_HOLD } from "./layout";

// With margins and halves below this, three times the difference of two loads fits 32 bits.
const LIMIT: i32 = 1 << 26;

/** A double as an integer, or an integer beyond the limit if it is no such thing. */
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
  for (let agent: usize = 4 * <usize>from; agent < 4 * <usize>to; agent += 4, stated += 8) {
    const margin = wholeAt(stated);
    store<i32>(margins + agent, margin);
    store<i32>(agent, load<i32>(agent) + margin);
    bits |= abs(margin);
  }
  return <u32>bits < <u32>LIMIT;
}

/** The address of a tie's source, for tiles of `1 << tileBits` ties. */
function slotOf(tie: u32, groups: usize, ties: u32, tileBits: u32): usize {
  const first = (tie >> tileBits) << tileBits;
  const stride = (min((<u32>1) << tileBits, ties - first) + 3) >> 2;
  const offset = tie - first;
  const lane = <u32>(offset >= stride) + <u32>(offset >= 2 * stride) + <u32>(offset >= 3 * stride);
  return groups + 16 * first + GROUP_BYTES * (offset - lane * stride) + 4 * lane;
}

/** Copies out what the ends of some listed ties hold, as pairs of doubles. */
export function readHeld(list: usize, count: i32, held: usize, groups: usize, ties: u32, tileBits: u32): void {
  for (let at = 0; at < count; at++, held += 16) {
    const slot = slotOf(load<u32>(list + 4 * at), groups, ties, tileBits);
    store<f64>(held, load<i32>(slot, SOURCES_HOLD));
    store<f64>(held, load<i32>(slot, TARGETS_HOLD), 8);
  }
}

export function writeHeld(list: usize, count: i32, held: usize, groups: usize, ties: u32, tileBits: u32): void {
  for (let at = 0; at < count; at++, held += 16) {
    const slot = slotOf(load<u32>(list + 4 * at), groups, ties, tileBits);
    const pair = i32x4.trunc_sat_f64x2_s_zero(v128.load(held));
    store<i32>(slot, i32x4.extract_lane(pair, 0), SOURCES_HOLD);
    store<i32>(slot, i32x4.extract_lane(pair, 1), TARGETS_HOLD);
  }
}

/** Copies out what the sources of a tile hold, in the order of the ties. */
export function readShares(tile: usize, groups: i32, shares: usize): void {
  for (let lane = 0; lane < 4; lane++) {
    for (let at = 0; at < groups; at++, shares += 8) {
      store<f64>(shares, load<i32>(tile + GROUP_BYTES * at + 4 * lane, SOURCES_HOLD));
    }
  }
}
