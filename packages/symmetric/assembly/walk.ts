import { GROUP_BYTES, gather, SOURCES_HOLD, TARGETS, TARGETS_HOLD } from "./layout";

/** Gives some buyers their positions in an order, and starts their profits at their margins. */
export function place(order: usize, from: i32, to: i32, margins: usize, positions: usize, profits: usize): void {
  for (let at: usize = 4 * <usize>from; at < 4 * <usize>to; at += 4) {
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
