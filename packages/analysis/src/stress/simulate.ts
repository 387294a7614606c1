import { drawsFrom, meanOf, type Purpose, periodOf, Simulator, spreadOf } from "@oos/campaign/internal";
import { fromUnits } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import type { Steps } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import type { StressedPlan } from "./stressed-plan.js";

/** How a plan at one discount fares over the draws. */
export interface DiscountOutcome {
  /** A share, so 0.1 is 10%. */
  readonly discount: number;
  /** The profit if every offer is accepted. */
  readonly planned: number;
  readonly mean: number;
  /** The standard error of `mean`. */
  readonly standardError: number;
  /** The 5th and 95th percentiles of the profit. */
  readonly p5: number;
  readonly p95: number;
  /** The share of the draws with a profit below 0. */
  readonly lossChance: number;
  readonly meanBuyers: number;
}

/** Which errors to draw. The same `seed` and `stream` give the same ones, so that prices are compared on common random numbers. */
export interface Draws {
  readonly seed: number;
  readonly stream: number;
  readonly purpose: Purpose;
  /** Asked after each draw, with the number made so far. */
  readonly isEnough: (draws: number) => boolean;
}

export interface Simulated extends Omit<DiscountOutcome, "discount"> {
  readonly draws: number;
  /** Of each offer, to four decimals. */
  readonly chances: Float64Array;
}

/** Plays a plan's offers at each of some lists of prices. */
export function* simulate(
  plan: StressedPlan,
  lists: readonly Float64Array[],
  { seed, stream, purpose, isEnough }: Draws,
): Steps<Simulated[]> {
  const { schedule, cost, offerCost, unit } = plan;
  const markups = lists.map((prices) => prices.map((price) => price - cost));
  const nextDraw = drawsFrom(new Random(seed, stream), purpose);
  const tallies = yield* new Simulator(schedule).run({ markups, offerCost, nextDraw, isEnough });
  const money = (units: number): number => fromUnits(Math.round(units), unit);
  return tallies.map(({ profits, sales, chances }, list) => {
    const draws = profits.length;
    const { mean, standardError } = meanOf(profits, periodOf(schedule.model.scenarios));
    const { p5, p95, lossChance } = spreadOf(profits);
    return {
      planned: money(sumOf(markups[list])),
      mean: money(mean),
      standardError: money(standardError),
      p5: money(p5),
      p95: money(p95),
      lossChance,
      meanBuyers: Math.round((100 * sales) / draws) / 100,
      draws,
      chances: chances.map((sum) => Math.round((1e4 * sum) / draws) / 1e4),
    };
  });
}
