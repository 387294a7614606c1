// Buyers' values gather at the tiers in force, so fitting seldom leaves them. Short runs try others.
import type { Steps } from "@oos/model/internal/budget";
import { type Candidate, emptyPlan, valueDivisor } from "../part.js";
import { NO_PRICE, priceAbove, priceNear } from "../terms.js";
import type { Cooling } from "./annealer.js";
import { bestCascade } from "./cascade.js";
import type { Driver } from "./driver.js";
import type { Draft, PricingEvaluator } from "./evaluator.js";
import type { Heuristic } from "./heuristics.js";
import { withSandwichSet } from "./starts.js";
import { ascending, fitTiers, shiftTier } from "./tiers.js";

// The sweeps and heat of a trial, and the share of the budget for one and for all. Measured on Twitch, GrQc and Enron.
const TRIALS = { sweeps: 32, maxSweeps: 512, heat: 0.5, maxShare: 0.015, share: 0.3, shareForFloors: 0.15 };
// The lowest tier decides who can start a launch. It is also tried above these shares of the prices without tiers.
const SHARES_BELOW = [0.1, 0.6];
// Distances above the lowest price, in typical margins. They lie so close that values do not gather at them.
const FINE_PRICES = Array.from({ length: 40 }, (_, at) => 2 ** (at / 4 - 2));
// As shares of the gap between two tiers.
const SHIFTS = [0.3, 0.15, 0.07];

/** Adds tiers to the best plan with one price and above other lowest prices, and then shifts them by compass search. */
export function* exploreTiers<Plan extends Candidate>(driver: Driver<Plan>): Steps {
  const { part, evaluator, context } = driver;
  const { terms } = part;
  if (terms.tiers === Number.POSITIVE_INFINITY) return;
  const { budget, random } = context;
  const begin = budget.spent();
  const isOver = (share = TRIALS.share): boolean => budget.spent() >= begin + (1 - begin) * share;
  let sweepsPerTrial = TRIALS.sweeps;
  const lasting = (length: number): Cooling => {
    const from = budget.spent();
    return {
      heat: sweepsPerTrial > TRIALS.sweeps ? 1 : TRIALS.heat,
      pacing: (sweeps) => Math.max(sweeps / sweepsPerTrial, (budget.spent() - from) / TRIALS.maxShare) / length,
    };
  };
  const divisor = evaluator.isExact ? valueDivisor(part, terms) || 1 : terms.step;
  const width = driver.objective.scales.spread + driver.objective.scales.margin;
  const highestOwnValue = part.margin.reduce((most, margin) => Math.max(most, margin)) + terms.cost;
  const tried = new Set<string>();
  let best: Candidate = context.incumbent;

  const isBetter = function* ({ wave, prices = [] }: Draft, name: Heuristic): Steps<boolean> {
    // Nobody can open a launch whose lowest price is above everyone's own value.
    const canOpen = Math.min(...prices, ...(terms.usedPrices ?? [])) <= highestOwnValue || !evaluator.isExact;
    if (prices.length === 0 || !canOpen || tried.has(`${prices}`) || isOver()) return false;
    const { plan } = yield* driver.run({ wave, prices }, lasting(1), name);
    tried.add(`${prices}`).add(`${plan.prices}`);
    if (plan.profit <= best.profit) return false;
    best = plan;
    return true;
  };
  const nearCost = priceNear(terms, terms.cost);
  const atCost = nearCost < terms.cost ? priceAbove(terms, nearCost) : nearCost;
  const floors = [atCost];
  /** Fits tiers to a short run in which almost any price from the floor up is allowed. */
  const fitAbove = function* (floor: number, wave: Int32Array, name: Heuristic): Steps {
    if (isOver()) return;
    const fine = FINE_PRICES.map((share) => priceNear(terms, floor + Math.ceil((share * width) / divisor) * divisor));
    yield* driver.cool({ wave, prices: floor === NO_PRICE ? undefined : ascending([floor, ...fine]) }, lasting(0.5));
    yield* evaluator.reprice();
    if (floor === NO_PRICE) floors.push(...idealPricesAt(evaluator, SHARES_BELOW));
    const tiers = yield* fitTiers(evaluator, terms.tiers, random);
    // A lower price that the answers have used is free, so the floor need not take a tier.
    const needsTier = floor > NO_PRICE && !terms.usedPrices?.some((used) => used <= floor);
    yield* isBetter(
      { wave: evaluator.wave.slice(), prices: needsTier ? ascending([floor, ...tiers.slice(1)]) : tiers },
      name,
    );
  };

  /** Moves each tier up and down, for as long as that gains. Returns whether any move did. */
  const shiftEach = function* (share: number): Steps<boolean> {
    const before = best;
    // A fit errs most in the highest tier, and upward, so the moves start there.
    const moves = (best.prices ?? []).flatMap((_, at) => [share, -share].map((shift) => ({ at, shift }))).reverse();
    for (const { at, shift } of moves) {
      for (let goesOn = true; goesOn && best.prices && at < best.prices.length && !isOver(); ) {
        goesOn = yield* isBetter(
          { wave: best.wave, prices: shiftTier(terms, best.prices, at, shift, divisor, width) },
          "tier shift",
        );
      }
    }
    return best !== before;
  };

  const single = yield* bestCascade(part);
  const everyone = yield* withSandwichSet(part, emptyPlan(part).wave);
  if (single) floors.unshift(priceNear(terms, Math.round((atCost + single.price) / 2 / divisor) * divisor));
  // Trials are noisy. If there is time, all are made again, hotter and longer, with the best tiers first to set the bar.
  for (; sweepsPerTrial <= TRIALS.maxSweeps; sweepsPerTrial *= 4) {
    if (tried.size > 0) {
      tried.clear();
      yield* isBetter(best, "tier shift");
    }
    if (single) yield* fitAbove(single.price, single.wave, "added tiers");
    yield* fitAbove(NO_PRICE, everyone, "tier floor");
    for (const floor of new Set(floors)) {
      if (!isOver(TRIALS.shareForFloors))
        yield* fitAbove(floor, floor < atCost || best.profit <= 0 ? everyone : best.wave, "tier floor");
    }
    for (const share of SHIFTS) while (yield* shiftEach(share));
  }
}

/** Quantiles of the prices that the offers would have without tiers. */
function idealPricesAt(evaluator: PricingEvaluator, shares: readonly number[]): number[] {
  const { wave, part } = evaluator;
  const ideals = Float64Array.from(wave, (its, agent) =>
    its < part.terms.waves ? evaluator.idealPrice(agent) : NO_PRICE,
  )
    .filter((price) => price > NO_PRICE)
    .sort();
  return shares.flatMap((share) => ideals[Math.floor(share * ideals.length)] ?? []);
}
