/** Buyers are ranked by load in tiers, 128 to each doubling up to 2^53. Tier 0 is for everyone else. */
export const TIERS = 53 * 128 + 2;

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** The upper bits of a float rise with its logarithm, from 127 << 7 for 1. */
function tierOf(load: number): number {
  float[0] = load + 1;
  return (floatBits[0] >> 16) - (127 << 7) + 1;
}

/** Turns the tiers' sizes into their first places, the highest tier first. Returns the number of buyers. */
export function layOutTiers(sizes: Int32Array): number {
  let place = 0;
  for (let tier = TIERS - 1; tier >= 0; tier--) {
    const size = sizes[tier];
    sizes[tier] = place;
    place += size;
  }
  return sizes[0];
}

/** A counting sort of the chosen agents. */
export function sortByTier(load: Float64Array, chosen: Uint8Array): Int32Array {
  const cursor = new Int32Array(TIERS);
  for (let agent = 0; agent < load.length; agent++) if (chosen[agent]) cursor[tierOf(load[agent])]++;
  const order = new Int32Array(layOutTiers(cursor));
  for (let agent = 0; agent < load.length; agent++) if (chosen[agent]) order[cursor[tierOf(load[agent])]++] = agent;
  return order;
}
