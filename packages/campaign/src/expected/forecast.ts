import type { Steps } from "@oos/model/internal/budget";
import { pick } from "@oos/model/internal/graph";
import { Random } from "@oos/model/internal/random";
import { MIN_CHANCE } from "../response/chance.js";
import { drawsFrom, periodOf } from "../response/scenario.js";
import type { Schedule } from "../response/schedule.js";
import { Simulator } from "../response/simulator.js";
import { meanOf, spreadOf } from "../response/statistics.js";
import { type ExpectedPlan, noOffers, scheduleIn, type UncertainPart } from "./part.js";

// Searches use the streams from 0 up, and -1 for their common draws.
export const FORECAST_STREAM = -2;

/** How a plan fares on fresh draws, in units of money. */
export interface Forecast extends ReturnType<typeof meanOf>, ReturnType<typeof spreadOf> {
  readonly plan: ExpectedPlan;
  readonly schedule: Schedule;
  /** By offer. */
  readonly chances: Float64Array;
  readonly draws: number;
  readonly profits: readonly number[];
}

/**
 * Measures a plan on draws that the search never saw. Offers that are hardly ever accepted are left out first, and a
 * plan that does not pay gives way to the empty one.
 *
 * @param isEnough asked after each draw, with the number made so far
 */
export function* forecastOf(
  part: UncertainPart,
  given: ExpectedPlan,
  isEnough: (draws: number) => boolean,
): Steps<Forecast> {
  for (let plan = given; ; ) {
    // Every pass has the same draws. New ones would always show more offers to be unlikely, by chance.
    const forecast = yield* simulate(part, plan, new Random(part.seed, FORECAST_STREAM), isEnough);
    const { chances, schedule, mean } = forecast;
    if (chances.some((chance) => chance < MIN_CHANCE)) {
      plan = { ...plan, wave: plan.wave.slice() };
      // Those that only just stay go too, or the next passes would take them one by one.
      for (const [offer, agent] of schedule.agents.entries())
        if (chances[offer] < 2 * MIN_CHANCE) plan.wave[agent] = part.terms.waves;
    } else if (mean <= 0 && chances.length > 0) plan = noOffers(part);
    else return forecast;
  }
}

function* simulate(
  part: UncertainPart,
  plan: ExpectedPlan,
  random: Random,
  isEnough: (draws: number) => boolean,
): Steps<Forecast> {
  const schedule = scheduleIn(part, plan.wave);
  const [{ profits, expectedProfits, chances }] = yield* new Simulator(schedule).run({
    markups: [pick(plan.markup, schedule.agents)],
    offerCost: part.offerCost,
    nextDraw: drawsFrom(random, "judging"),
    isEnough,
  });
  const draws = profits.length;
  const mean = meanOf(expectedProfits, periodOf(part.model.scenarios));
  return { plan, schedule, chances: chances.map((sum) => sum / draws), draws, profits, ...mean, ...spreadOf(profits) };
}
