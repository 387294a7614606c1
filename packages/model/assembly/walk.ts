// The walk of src/walk.ts. Every array is passed by its address.

/** Gives some buyers their positions in the order, and starts their profits at their margins. */
export function place(order: u32, from: u32, to: u32, margins: u32, positions: u32, profits: u32): void {
  for (let at = from; at < to; at++) {
    const agent = load<u32>(order + 4 * at);
    store<u32>(positions + 4 * agent, at);
    store<f64>(profits + 8 * at, load<f64>(margins + 8 * agent));
  }
}

/** Credits each tie of a tile to its later end. It overwrites the tile's ends. */
export function credit(
  ties: u32,
  sources: u32,
  targets: u32,
  forward: u32,
  backward: u32,
  positions: u32,
  profits: u32,
  lastTied: u32,
): void {
  // Two loops, because a write to an address that is still being looked up holds back every read after it.
  for (let at: u32 = 0; at < 4 * ties; at += 4) {
    store<u32>(sources + at, load<u32>(positions + 4 * load<u32>(sources + at)));
    store<u32>(targets + at, load<u32>(positions + 4 * load<u32>(targets + at)));
  }
  for (let at: u32 = 0; at < 4 * ties; at += 4) {
    const one = load<i32>(sources + at);
    const other = load<i32>(targets + at);
    // Which end is later cannot be predicted, so it is chosen by a sign mask.
    const sourceFirst = (one - other) >> 31;
    const later = one ^ ((one ^ other) & sourceFirst);
    const gain = load<f64>((backward ^ ((forward ^ backward) & sourceFirst)) + 2 * at);
    const hasNoGain = (load<u64>(forward + 2 * at) | load<u64>(backward + 2 * at)) << 1 === 0;
    const earlier = (one ^ other ^ later) | -i32(hasNoGain);
    const rise = earlier - load<i32>(lastTied + 4 * later);
    store<f64>(profits + 8 * later, load<f64>(profits + 8 * later) + gain);
    store<i32>(lastTied + 4 * later, earlier - (rise & (rise >> 31)));
  }
}
