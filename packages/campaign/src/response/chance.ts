// Browsers and Node differ in the last bit of exp, log and pow, which can decide a tie and so the rest of a search.
// Whatever comes from those is rounded to single precision, so that a seeded plan is the same everywhere.
import type { Random } from "@oos/model/internal/random";
import { normalCdf } from "../normal.js";

// Straight lines between these points are within 5e-7 of the normal distribution function.
const RANGE = 8;
const POINTS_PER_SD = 256;
const TABLE = /* @__PURE__ */ Float64Array.from({ length: 2 * RANGE * POINTS_PER_SD + 2 }, (_, at) =>
  Math.fround(normalCdf(at / POINTS_PER_SD - RANGE)),
);
// A value that equals the price is accepted, even if rounding in a long sum has left it just below.
const TOLERANCE = 1e-3;

/** The chance that an offer is accepted whose buyer's mean value is `slack` above the price. Both are in whole units. */
export function chanceOf(slack: number, sd: number): number {
  if (slack + TOLERANCE >= RANGE * sd) return 1;
  return slack <= -RANGE * sd ? 0 : tabledCdf(slack / sd);
}

/** The normal distribution function, several times as fast as its series. */
export function tabledCdf(z: number): number {
  const position = (Math.min(Math.max(z, -RANGE), RANGE) + RANGE) * POINTS_PER_SD;
  const at = position | 0;
  return TABLE[at] + (position - at) * (TABLE[at + 1] - TABLE[at]);
}

/** A standard normal draw, by the method of Box and Muller. */
export function normalDraw(random: Random): number {
  return Math.fround(Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction()));
}

/** An offer that is less likely than this to be accepted is left out. */
export const MIN_CHANCE = 0.01;

/** The standard normal value that this share of the draws lie below. */
export function normalQuantile(share: number): number {
  let z = 0;
  for (let step = RANGE / 2; step > 1e-7; step /= 2) z += chanceOf(z, 1) < share ? step : -step;
  return z;
}
