/**
 * Corrects prices by simulation, which sees the cascades and the shared error that the mean field misses. In each round
 * it measures, on new draws, every offer's chance at a lower and a higher price, and what a sale is worth in the draws
 * where the choice between them matters. Then each offer takes the best of the three.
 *
 * @module
 */
import { sumOf } from "@oos/model/internal/arrays";
import type { Steps } from "@oos/model/internal/budget";
import { pick } from "@oos/model/internal/graph";
import type { Random } from "@oos/model/internal/random";
import { chanceOf, MIN_CHANCE } from "../response/chance.js";
import { type Draw, drawsFrom } from "../response/scenario.js";
import { valuesIn } from "../response/schedule.js";
import { Simulator, STEPS_PER_ANSWER } from "../response/simulator.js";
import { priceAbove, priceNear, type Terms, withPrices } from "../terms.js";
import { Flipper } from "./flip.js";
import { type ExpectedPlan, scheduleIn, type UncertainPart } from "./part.js";

// The market's error is spread evenly over each so many draws, of which a round is a multiple.
const STRATA = 16;
// How much of what earlier rounds measured of a spillover still counts in the next.
const MEMORY = 0.7;
// Neighbours that all jump at once to another listed price would overshoot, so only this share of them do.
const JUMPING_SHARE = 0.3;
const CHARGE_GROWTH = 1.15;
// The field's estimate of a spillover counts as this many measurements.
const PRIOR_EVIDENCE = 10;
const ROUNDS = 12;
const LAST_STRIDE = 0.03;

/** The price of each offer and the two beside it, less the unit cost, with the sum of their chances over a round. */
type Options = Record<"lower" | "present" | "higher", { markup: Float64Array; chances: Float64Array }>;

class Refiner {
  private readonly terms: Terms;
  private readonly simulator: Simulator;
  private readonly flipper: Flipper;
  /** These are by offer. */
  private readonly markups: Float64Array;
  private readonly risks: Float64Array;
  private readonly spillovers: Float64Array;
  /** How many measurements each spillover rests on. */
  private readonly evidence: Float64Array;
  private readonly chances: Float64Array;
  private readonly nextDraw: () => Draw;
  private budgetCharge: number;
  /** An offer's spillover is measured in about one draw of so many, to keep that to half of the work. */
  private period = 4;

  constructor(
    private readonly part: UncertainPart,
    private readonly plan: ExpectedPlan,
    private readonly random: Random,
  ) {
    const schedule = scheduleIn(part, plan.wave);
    this.terms = withPrices(part.terms, plan.prices);
    this.simulator = new Simulator(schedule);
    this.flipper = new Flipper(this.simulator);
    this.markups = pick(plan.markup, schedule.agents);
    this.spillovers = pick(plan.spillover, schedule.agents);
    this.risks = valuesIn(schedule).sd;
    this.evidence = this.risks.map(() => PRIOR_EVIDENCE);
    this.chances = this.risks.map(() => 1);
    this.budgetCharge = plan.budgetCharge;
    this.nextDraw = drawsFrom(random, "choosing", STRATA);
  }

  /** The plan as it is now, without the offers that would hardly ever be accepted. Its profit is not yet known. */
  toPlan(): ExpectedPlan {
    const { plan, budgetCharge } = this;
    const [wave, markup, spillover] = [plan.wave.slice(), plan.markup.slice(), plan.spillover.slice()];
    for (const [offer, agent] of this.simulator.schedule.agents.entries()) {
      markup[agent] = this.markups[offer];
      spillover[agent] = this.spillovers[offer];
      const isSure = this.part.offerCost === 0 || spillover[agent] > 0;
      const earns = isSure || this.chances[offer] * (markup[agent] + spillover[agent]) > this.part.offerCost;
      if (this.chances[offer] < MIN_CHANCE || !earns) wave[agent] = this.terms.waves;
    }
    return { ...plan, wave, markup, spillover, budgetCharge };
  }

  /**
   * Makes one round, and returns its draws.
   *
   * @param stride how far a price may move, in standard deviations of its buyer's value
   */
  *round(stride: number, isEnough: (draws: number) => boolean): Steps<number> {
    const options = this.optionsAt(stride);
    const [spilloverSums, weights, flips] = [0, 1, 2].map(() => new Float64Array(this.markups.length));
    const playing = (3 * STEPS_PER_ANSWER * flips.length + this.simulator.schedule.later.length / 4) * STRATA;
    let [draws, flipping] = [0, 0];
    const observe = (): number => {
      const steps = this.measure(options, ++draws, spilloverSums, weights, flips);
      flipping += steps;
      if (draws % STRATA === 0) {
        this.period = Math.max(1, this.period * Math.sqrt(Math.max(flipping / playing, 0.1)));
        flipping = 0;
      }
      return steps + 2 * STEPS_PER_ANSWER * flips.length;
    };
    yield* this.simulator.run({
      markups: [this.markups],
      offerCost: 0,
      nextDraw: this.nextDraw,
      isEnough: () => draws % STRATA === 0 && isEnough(draws),
      observe,
    });
    for (let offer = 0; offer < flips.length; offer++) {
      this.evidence[offer] = MEMORY * this.evidence[offer] + flips[offer];
      if (flips[offer] === 0) continue;
      this.spillovers[offer] +=
        (flips[offer] / this.evidence[offer]) * (spilloverSums[offer] / weights[offer] - this.spillovers[offer]);
    }
    this.choose(options, draws, stride);
    return draws;
  }

  private optionsAt(stride: number): Options {
    const { terms, markups, risks } = this;
    const { cost } = terms;
    const option = (markup: Float64Array): Options["lower"] => ({ markup, chances: new Float64Array(markup.length) });
    const lower = (markup: number, offer: number): number =>
      priceNear(terms, markup + cost - Math.max(1, stride * risks[offer])) - cost;
    const higher = (markup: number, offer: number): number =>
      Math.max(priceAbove(terms, markup + cost), priceNear(terms, markup + cost + stride * risks[offer])) - cost;
    return { lower: option(markups.map(lower)), present: option(markups.slice()), higher: option(markups.map(higher)) };
  }

  /** Adds the last play to the sums. A spillover is sampled in proportion to how much the price matters in this draw. */
  private measure(
    { lower, present, higher }: Options,
    draws: number,
    spilloverSums: Float64Array,
    weights: Float64Array,
    flips: Float64Array,
  ): number {
    const { simulator, flipper, markups, spillovers, period, random } = this;
    const { start } = simulator.schedule;
    let steps = 0;
    for (let offer = 0; offer < markups.length; offer++) {
      const mean = simulator.mean[offer];
      const sd = simulator.sd[offer];
      const ifLower = chanceOf(mean - lower.markup[offer], sd);
      const ifHigher = chanceOf(mean - higher.markup[offer], sd);
      lower.chances[offer] += ifLower;
      higher.chances[offer] += ifHigher;
      present.chances[offer] += simulator.chance[offer];
      const payoff = ifLower - ifHigher;
      if (payoff <= 0 || start[offer] === start[offer + 1]) continue;
      const weight = Math.max(payoff, (period * (lower.chances[offer] - higher.chances[offer])) / draws);
      if (random.fraction() * weight >= payoff) continue;
      spilloverSums[offer] += weight * flipper.spilloverOf(offer, markups, spillovers);
      weights[offer] += weight;
      flips[offer]++;
      steps += flipper.steps;
    }
    return steps;
  }

  /** Raises prices first, so that what they free of the budget can go to those that fall. */
  private choose({ lower, present, higher }: Options, draws: number, stride: number): void {
    const { markups, spillovers, chances, budgetCharge, random } = this;
    const { start } = this.simulator.schedule;
    const scoreOf = ({ markup, chances: sums }: Options["lower"], offer: number): number =>
      (sums[offer] / draws) * (markup[offer] + spillovers[offer]) + budgetCharge * Math.min(0, markup[offer]);
    const falling: number[] = [];
    for (let offer = 0; offer < markups.length; offer++) {
      if (start[offer] === start[offer + 1]) spillovers[offer] = 0;
      chances[offer] = present.chances[offer] / draws;
      const best = scoreOf(lower, offer) > scoreOf(higher, offer) ? lower : higher;
      if (scoreOf(best, offer) <= scoreOf(present, offer)) continue;
      const isJump = Math.abs(best.markup[offer] - markups[offer]) > 2 * stride * this.risks[offer] + 1;
      if (isJump && random.fraction() > JUMPING_SHARE) continue;
      if (best === lower) falling.push(offer);
      else [markups[offer], chances[offer]] = [higher.markup[offer], higher.chances[offer] / draws];
    }
    let left = this.terms.budget - sumOf(markups.map((markup) => Math.max(0, -markup)));
    let isShort = false;
    random.shuffle(falling);
    for (const offer of falling) {
      const needed = Math.min(0, markups[offer]) - Math.min(0, lower.markup[offer]);
      isShort ||= needed > left;
      if (needed > left) continue;
      left -= needed;
      [markups[offer], chances[offer]] = [lower.markup[offer], lower.chances[offer] / draws];
    }
    this.budgetCharge = isShort ? CHARGE_GROWTH * budgetCharge + 0.02 : budgetCharge / CHARGE_GROWTH;
  }
}

/** @param progress from the draws made so far to a share of the work, by which the stride shrinks */
export function* refined(
  part: UncertainPart,
  plan: ExpectedPlan,
  random: Random,
  progress: (draws: number) => number,
  firstStride: number,
  rounds = ROUNDS,
): Steps<ExpectedPlan> {
  const refiner = new Refiner(part, plan, random);
  yield part.source.length;
  for (let draws = 0, done = progress(0); done < 1; done = progress(draws)) {
    const [before, until] = [draws, Math.min(1, done + 1 / rounds)];
    draws += yield* refiner.round(
      Math.fround(firstStride * (LAST_STRIDE / firstStride) ** done),
      (more) => progress(before + more) >= until,
    );
  }
  return refiner.toPlan();
}
