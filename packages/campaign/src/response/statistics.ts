/**
 * The mean of some draws, and its standard error.
 *
 * @param period draws this far apart share a scenario, and so count as one
 */
export function meanOf(draws: ArrayLike<number>, period = draws.length): { mean: number; standardError: number } {
  const { length } = draws;
  // Measured from one of them, so that equal draws have exactly that mean.
  let sum = 0;
  for (let at = 0; at < length; at++) sum += draws[at] - draws[0];
  const mean = draws[0] + sum / length;
  const clusters = new Float64Array(Math.min(period, length));
  for (let at = 0; at < length; at++) clusters[at % clusters.length] += draws[at] - mean;
  const squares = clusters.reduce((total, excess) => total + excess ** 2, 0);
  return { mean, standardError: Math.sqrt((squares * clusters.length) / Math.max(clusters.length - 1, 1)) / length };
}

/** The 5th and 95th percentiles of some profits, and the share of them that are below 0. */
export function spreadOf(profits: readonly number[]): { p5: number; p95: number; lossChance: number } {
  const sorted = Float64Array.from(profits).sort();
  const percentile = (percent: number): number => sorted[Math.ceil((percent * sorted.length) / 100) - 1];
  const losses = sorted.filter((profit) => profit < 0).length;
  return { p5: percentile(5), p95: percentile(95), lossChance: losses / sorted.length };
}

/** Whatever the limits, for with fewer there is no 5th percentile. */
export const MIN_DRAWS = 20;
export const MAX_DRAWS = 1_000_000;
