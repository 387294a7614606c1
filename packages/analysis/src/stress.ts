import { type ErrorOptions, type Errors, posteriorOf } from "@oos/campaign";
import { ERROR_OPTION_RULES, errorsIn, isShare, MAX_DRAWS, MIN_DRAWS, type Purpose } from "@oos/campaign/internal";
import {
  type AnyNetwork,
  afterAnswers,
  type CompactNetwork,
  type Offer,
  type Plan,
  priceOrder,
  type StatedOffer,
  type StatedPlan,
} from "@oos/model";
import { recordOfAnswers } from "@oos/model/internal/answers";
import type { Steps } from "@oos/model/internal/budget";
import { currencyIn } from "@oos/model/internal/network";
import { checkOptions, GRAPH_RULES, RUN_RULES, type Rules, wholeNumber } from "@oos/model/internal/options";
import { precisionOf, repriced, totalsOf, wavesOf } from "@oos/model/internal/pricing";
import { checkPlan } from "./known-solution.js";
import { argumentsOf, type RunOptions } from "./options.js";
import { type Ending, Run } from "./run.js";
import { type Allocation, ascending, defaultShares, discounted, sharesAround } from "./stress/discounts.js";
import { type DiscountOutcome, type Simulated, simulate } from "./stress/simulate.js";
import { type StressedPlan, stressedPlanOf } from "./stress/stressed-plan.js";

/**
 * Errors are normal, with a standard deviation that is a share of the amount: 0.1 is 10%. A plan made under error
 * records its errors and its offer cost, and those are then the defaults. On a network with a posterior, they are 0.
 */
export interface StressOptions
  extends RunOptions,
    Pick<ErrorOptions, "sharedInfluenceError" | "influenceExponent" | "offerCost"> {
  /** In each agent's `inA` and `inB`, independently, unless it has a `valueSd`. Default 0.1. */
  readonly valueError?: number;
  /** In each Φ that each agent feels, independently. Default 0.1. */
  readonly influenceError?: number;
  /** One error for the whole market, in all that our product is worth: `inB`, Φ_BA and Φ_BB. Default 0. */
  readonly sharedError?: number;
  /** The discounts to try, from 0 to 1. Default: a range that suits the errors, with more around the best. */
  readonly discounts?: readonly number[];
  /** Default `risk`. */
  readonly allocation?: Allocation;
  /** For choosing the discount, and as many again for judging it. Default 1000. A limit may allow fewer. */
  readonly draws?: number;
}

export interface StressResult
  extends Pick<Plan, "currency">,
    Pick<ErrorOptions, "sharedInfluenceError" | "influenceExponent" | "offerCost"> {
  /** False if the amounts were rounded to keep sums within 2^53. */
  readonly exact: boolean;
  /** Present if rounding changed an amount: on the unrounded network, any plan can earn at most this much more. */
  readonly roundingError?: number;
  readonly valueError: number;
  readonly influenceError: number;
  readonly sharedError: number;
  readonly allocation: Allocation;
  /** The profit of the plan as given, if every number is right. */
  readonly plannedProfit: number;
  readonly stoppedBy: Ending;
  /** The draws behind `discounts`, and the others behind `recommended`. */
  readonly draws: number;
  readonly freshDraws: number;
  /** From the smallest discount up, all on the same draws. */
  readonly discounts: readonly DiscountOutcome[];
  /** The discount with the highest mean, measured again on draws that had no part in choosing it. */
  readonly recommended: DiscountOutcome;
  /** The same offers at the recommended discount. */
  readonly plan: Plan;
}

const MAX_DISCOUNTS = 101;

const RULES: Rules<StressOptions> = {
  ...RUN_RULES,
  ...GRAPH_RULES,
  ...ERROR_OPTION_RULES,
  allocation: [(value) => value === "risk" || value === "even", "Choose risk or even."],
  discounts: [
    (value) => Array.isArray(value) && value.length > 0 && value.length <= MAX_DISCOUNTS && value.every(isShare),
    `Give a list of 1 to ${MAX_DISCOUNTS} shares from 0 to 1: 0.1 is 10%.`,
  ],
  draws: wholeNumber(1, MAX_DRAWS),
};

// The part of the limits for the first range of discounts. The two that refine it need a sixth as much again.
const RANGE_SHARE = 0.7;
const STREAMS = { choosing: 1, judging: 2 };
const DEFAULT_ERRORS = { valueError: 0.1, influenceError: 0.1 };

type Tried = DiscountOutcome & Simulated;

/**
 * What a plan earns if the network's numbers are off, at a range of discounts.
 *
 * A discount is a share of all amounts that make up the prices, each counted as positive. With no incumbent and no
 * negative influence, that is the same share of the revenue. It keeps the plan's buyers and their order: to choose
 * those for the errors too, use `planCampaign`.
 *
 * @example
 * const { recommended, plan } = await stress(network, await solve(network), { valueError: 0.2 });
 */
export async function stress(input: AnyNetwork, plan: StatedPlan, options: StressOptions = {}): Promise<StressResult> {
  const [before] = argumentsOf("stress", input, options, RULES);
  const run = new Run("stress", options);
  checkPlan(before, plan);
  const answers = Array.isArray(plan.answers) ? plan.answers : undefined;
  const network = afterAnswers(before, answers ?? []);
  const inOrder = wavesOf(plan.offers).flatMap((wave) => wave.map((at) => plan.offers[at]));
  const { allocation = "risk" } = options;
  const { errors, offerCost } = errorsFor(network, plan, options);
  const stressed = stressedPlanOf(network, inOrder, errors, offerCost);
  const { chances, ...found } = await run.finish(findDiscount(stressed, { ...options, allocation }, run));
  const { prices, cost, unit } = stressed;
  const lowered = discounted(stressed, allocation, found.recommended.discount);
  let offers = withWaves(network, inOrder);
  // A price of a plan made under error may still be above its value, so its offers go on stating their chances.
  if (inOrder.some((offer) => "chance" in offer))
    offers = offers.map((offer, at) => ({ ...offer, chance: chances[at] }));
  return {
    ...precisionOf(unit),
    ...currencyIn(network),
    ...errors,
    ...(offerCost > 0 && { offerCost }),
    allocation,
    plannedProfit: totalsOf(prices, cost, unit).profit,
    stoppedBy: run.ending,
    ...found,
    plan: {
      ...repriced(offers, lowered, cost, unit),
      ...currencyIn(network),
      ...(answers && recordOfAnswers(answers, network.cost, offerCost)),
    },
  };
}

/** Each option that is not given comes from what the plan was made for, if it says. */
function errorsFor(
  network: CompactNetwork,
  plan: StatedPlan,
  options: StressOptions,
): { errors: Errors; offerCost: number } {
  const recorded: ErrorOptions = plan.errors ?? (posteriorOf(network) ? {} : DEFAULT_ERRORS);
  checkOptions("the plan's errors", recorded, ERROR_OPTION_RULES);
  const merged: ErrorOptions = {
    ...recorded,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
  return { errors: errorsIn(merged), offerCost: merged.offerCost ?? 0 };
}

/** The offers in the waves that they state, or else in the fewest that their order allows. */
function withWaves(network: CompactNetwork, stated: readonly StatedOffer[]): readonly Offer[] {
  const { offers } = priceOrder(
    network,
    stated.map(({ agent }) => agent),
  );
  if (stated.some(({ wave }) => wave === undefined)) return offers;
  return offers.map((offer, at) => ({ ...offer, wave: stated[at].wave as number }));
}

function* findDiscount(
  plan: StressedPlan,
  { seed = 1, draws: wanted = 1000, discounts: given, allocation }: StressOptions & Pick<StressResult, "allocation">,
  run: Run,
): Steps<Pick<StressResult, "draws" | "freshDraws" | "discounts" | "recommended"> & Pick<Simulated, "chances">> {
  const tried = function* (shares: number[], purpose: Purpose, isEnough: (draws: number) => boolean): Steps<Tried[]> {
    const lists = shares.map((share) => discounted(plan, allocation, share));
    const simulated = yield* simulate(plan, lists, { seed, stream: STREAMS[purpose], purpose, isEnough });
    return simulated.map((outcome, at) => ({ discount: shares[at], ...outcome }));
  };
  const range = ascending(given ?? defaultShares(plan, allocation));
  const outcomes = yield* tried(range, "choosing", (made) => {
    run.fraction = 0.85 * Math.max(made / wanted, run.elapsed / (RANGE_SHARE * run.seconds) || 0);
    return made >= wanted || (made >= MIN_DRAWS && run.isOver(RANGE_SHARE));
  });
  const [{ draws }] = outcomes;
  if (!given && run.ending !== "signal") {
    const between = sharesAround(range, outcomes.indexOf(bestOf(outcomes)));
    outcomes.push(...(yield* tried(between, "choosing", (made) => made >= draws)));
    outcomes.sort((one, other) => one.discount - other.discount);
  }
  const isEnough = (made: number): boolean => made >= wanted || (made >= draws && run.isOver());
  const [fresh] = yield* tried([bestOf(outcomes).discount], "judging", isEnough);
  const figures = ({ draws: _, chances: __, ...outcome }: Tried): DiscountOutcome => outcome;
  return {
    draws,
    freshDraws: fresh.draws,
    discounts: outcomes.map(figures),
    recommended: figures(fresh),
    chances: fresh.chances,
  };
}

/** Of equal means, the smallest discount. */
function bestOf(outcomes: readonly Tried[]): Tried {
  return outcomes.reduce((best, outcome) => (outcome.mean > best.mean ? outcome : best));
}
