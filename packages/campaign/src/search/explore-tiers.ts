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

// Short trials find the lowest tier. They are noisy, and favour a top tier that is too high, so a few long ones follow.
// A round has the sweeps and heat of a trial, the share of the budget for one, the share by which all have ended, and
// its shifts, as shares of the gap between two tiers. Measured on Twitch, GrQc and Enron.
const ROUNDS = [
  { sweeps: 32, heat: 0.5, maxShare: 0.015, until: 0.33, shifts: [0.3, 0.15, 0.07] },
  { sweeps: 256, heat: 1, maxShare: 0.08, until: 0.5, shifts: [0.25, 0.1] },
];
const FLOORS_UNTIL = 0.15;
// A long trial is made only where a short one had at least this many of its sweeps.
const MIN_SWEEPS = 16;
// The lowest tier decides who can start a launch. It is also tried above these shares of the prices without tiers.
const SHARES_BELOW = [0.1, 0.6];
// Distances above the lowest price, in typical margins. They lie so close that values do not gather at them.
const FINE_PRICES = Array.from({ length: 40 }, (_, at) => 2 ** (at / 4 - 2));

/** Adds tiers to the best plan with one price and above other lowest prices, and then shifts them by compass search. */
export function* exploreTiers<Plan extends Candidate>(driver: Driver<Plan>): Steps {
  const { part, evaluator, context } = driver;
  const { terms } = part;
  if (terms.tiers === Number.POSITIVE_INFINITY) return;
  const { budget, random } = context;
  const begin = budget.spent();
  let [round] = ROUNDS;
  let sweepsMade = 0;
  const isOver = (share = round.until): boolean => budget.spent() >= begin + (1 - begin) * share;
  const lasting = (length: number): Cooling => {
    const from = budget.spent();
    return {
      heat: round.heat,
      pacing: (sweeps) => {
        sweepsMade = Math.max(sweepsMade, sweeps);
        return Math.max(sweeps / round.sweeps, (budget.spent() - from) / round.maxShare) / length;
      },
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
    // A trial goes on from the best plan, so its extra sweeps favour whichever move comes first. That is the likelier one:
    // a fit puts the highest tier too high, and those between too low, since none can rise above its lowest buyer.
    const between = [...(best.prices ?? []).keys()].slice(1);
    const highest = between.splice(-1);
    const moves = [...highest, ...between, 0].flatMap((at) =>
      (between.includes(at) ? [share, -share] : [-share, share]).map((shift) => ({ at, shift })),
    );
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
  for (round of ROUNDS) {
    const isFirst = round === ROUNDS[0];
    if (!isFirst) {
      if (sweepsMade < MIN_SWEEPS) return;
      // The best tiers go first, to set the bar for trials of this length.
      tried.clear();
      best = { ...best, profit: 0 };
      yield* isBetter(best, "tier shift");
    }
    const hasTime = (): boolean => !isOver(FLOORS_UNTIL);
    if (single && (isFirst || hasTime())) yield* fitAbove(single.price, single.wave, "added tiers");
    if (isFirst || hasTime()) yield* fitAbove(NO_PRICE, everyone, "tier floor");
    for (const floor of new Set(floors))
      if (hasTime()) yield* fitAbove(floor, floor < atCost || best.profit <= 0 ? everyone : best.wave, "tier floor");
    for (const share of round.shifts) while (yield* shiftEach(share));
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
