import type { Steps } from "@oos/model/internal/budget";
import { pick } from "@oos/model/internal/graph";
import { Random } from "@oos/model/internal/random";
import { sizeOf } from "../part.js";
import { type Draw, drawsFrom } from "../response/scenario.js";
import { Simulator, type Tally } from "../response/simulator.js";
import { meanOf } from "../response/statistics.js";
import { type ExpectedPlan, scheduleIn, type UncertainPart } from "./part.js";

// Searches use the streams from 0 up, one for each thread.
const STREAM = -1;
const DRAWS = { min: 32, max: 16_384 };
// A challenger is first looked at after so many draws, and then whenever they have doubled.
const FIRST_LOOK = 32;

/** A plan with its estimated profit in each of the common draws. */
export interface Measured {
  readonly plan: ExpectedPlan;
  readonly profits: readonly number[];
  /** Whether it earns money: by more than the noise of the draws could explain, or with no loss in any of them. */
  readonly clearlyPays: boolean;
}

/** The draws on which plans are compared. They are never used for the final figures. */
export class CommonDraws {
  private readonly draws: Draw[];

  /** By default they are the same on every thread. */
  constructor(
    private readonly part: UncertainPart,
    random = new Random(part.seed, STREAM),
    length = Math.min(Math.max(Math.round(part.effort / sizeOf(part)), DRAWS.min), DRAWS.max),
  ) {
    this.draws = Array.from({ length }, drawsFrom(random, "choosing", length));
    random.shuffle(this.draws);
  }

  get count(): number {
    return this.draws.length;
  }

  measure(plan: ExpectedPlan): Steps<Measured>;
  /** Gives up, with no result, as soon as the plan is clearly more than `tolerance` behind its rival. */
  measure(plan: ExpectedPlan, rival: Measured, tolerance?: number, limit?: number): Steps<Measured | undefined>;
  *measure(
    plan: ExpectedPlan,
    rival?: Measured,
    tolerance = 0,
    limit = this.draws.length,
  ): Steps<Measured | undefined> {
    const schedule = scheduleIn(this.part, plan.wave);
    yield 4 * this.part.source.length;
    let [drawn, look, isBehind] = [0, FIRST_LOOK, false];
    const isEnough = (draws: number, [{ expectedProfits }]: readonly Tally[]): boolean => {
      if (rival && draws === look) {
        const lead = meanOf(expectedProfits.map((profit, draw) => profit - rival.profits[draw]));
        isBehind = lead.mean + 1.5 * lead.standardError < -tolerance;
        look *= 2;
      }
      return isBehind || draws >= Math.min(limit, this.draws.length);
    };
    const [{ expectedProfits: profits }] = yield* new Simulator(schedule).run({
      markups: [pick(plan.markup, schedule.agents)],
      offerCost: this.part.offerCost,
      nextDraw: () => this.draws[drawn++],
      isEnough,
    });
    if (isBehind) return undefined;
    const { mean, standardError } = meanOf(profits);
    const clearlyPays = mean > 3 * standardError || (mean > 0 && profits.every((profit) => profit >= 0));
    return { plan: { ...plan, profit: mean }, profits, clearlyPays };
  }
}

/** The standard deviation of a plan's profit over the draws. */
export function sdOf({ profits }: Measured): number {
  return meanOf(profits).standardError * Math.sqrt(profits.length);
}
