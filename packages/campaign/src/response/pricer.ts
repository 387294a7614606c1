import { inverseMillsRatio } from "../normal.js";
import { NO_PRICE, priceAbove, priceNear, type Terms } from "../terms.js";
import { chanceOf, MIN_CHANCE } from "./chance.js";

// The table of best discounts is evenly spaced in payoff / (SCALE + |payoff|), which runs from -1 to 1.
const SCALE = 8;
const HALF = 1024;
const MAX_TABLED_PAYOFF = 1000;
let discounts: Float64Array | undefined;

/** Where the slope of Φ(z) × (payoff − z) is 0. The payoff rises with z, so one pass over z fills the table. */
function tabulate(): Float64Array {
  const table = new Float64Array(2 * HALF + 1).fill(-SCALE);
  const positionOf = (z: number): number => {
    const payoff = z + 1 / inverseMillsRatio(z);
    return HALF * (1 + payoff / (SCALE + Math.abs(payoff)));
  };
  const step = 1 / 256;
  for (let z = -SCALE, from = positionOf(z); z < 5; z += step) {
    const to = positionOf(z + step);
    for (let at = Math.ceil(from); at < to; at++) table[at] = Math.fround(z + (step * (at - from)) / (to - from));
    from = to;
  }
  return table;
}

/** Finds the allowed price that maximises chance × (price − cost + spillover), for a normal value. */
export class Pricer {
  /** What each unit below cost is charged, whether or not the offer is accepted. */
  budgetCharge = 0;
  /** Of the last answer: its price less the unit cost, and its chance. */
  markup = 0;
  chance = 0;
  private readonly discounts: Float64Array;

  constructor(public terms: Terms) {
    discounts ??= tabulate();
    this.discounts = discounts;
  }

  /**
   * The most that an offer earns, or `NO_PRICE` if the best one would hardly ever be accepted.
   *
   * @param mean of the value less the unit cost
   * @param spillover what a sale adds to the profit of later waves
   */
  best(mean: number, sd: number, spillover: number): number {
    const { terms, budgetCharge } = this;
    let ideal = mean;
    if (sd > 0) {
      const payoff = (mean + spillover) / sd;
      const discount = this.discountFor(payoff);
      ideal -= sd * discount;
      if (ideal < 0 && budgetCharge > 0) {
        // Below cost, the charge makes each unit of discount dearer.
        ideal = Math.min(0, mean - sd * this.discountFor(discount + (payoff - discount) / (1 + budgetCharge)));
      }
    }
    // The earnings have one peak, so the best allowed price is next to the ideal one.
    const lower = priceNear(terms, ideal + terms.cost);
    const low = lower - terms.cost;
    const high = priceAbove(terms, lower) - terms.cost;
    const lowChance = chanceOf(mean - low, sd);
    const highChance = chanceOf(mean - high, sd);
    const lowScore = lowChance * (low + spillover) + (low < 0 ? budgetCharge * low : 0);
    const highScore = highChance * (high + spillover) + (high < 0 ? budgetCharge * high : 0);
    const isHigh = highScore > lowScore && highChance >= MIN_CHANCE;
    this.markup = isHigh ? high : low;
    this.chance = isHigh ? highChance : lowChance;
    return this.chance < MIN_CHANCE ? NO_PRICE : isHigh ? highScore : lowScore;
  }

  /** How many standard deviations to go below the mean, if a sale at the mean would earn `payoff` of them. */
  private discountFor(payoff: number): number {
    if (payoff > MAX_TABLED_PAYOFF) return Math.fround(Math.sqrt(2 * Math.log(payoff) - Math.log(2 * Math.PI)));
    const position = HALF * (1 + payoff / (SCALE + Math.abs(payoff)));
    const at = position | 0;
    return this.discounts[at] + (position - at) * (this.discounts[at + 1] - this.discounts[at]);
  }
}
