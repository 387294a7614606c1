// The rival strategies, each with its prices tuned for the errors, to set beside `planCampaign`.
import type { Errors } from "@oos/campaign";
import { ERROR_RULES, EXPOSURE, errorsIn, givenBy, Pricer, withoutRules } from "@oos/campaign/internal";
import { type Method, solve } from "@oos/general";
import { type AnyNetwork, type CompactNetwork, fromUnits, type StatedOffer, type StatedPlan } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { finishPaced, shareOfLimits } from "@oos/model/internal/budget";
import { isAvailable } from "@oos/model/internal/network";
import { ANY_VALUE } from "@oos/model/internal/options";
import { argumentsOf, SEARCH_RULES, type SearchOptions } from "./options.js";
import { runStrategy, type StrategyName } from "./strategies.js";
import { simulate } from "./stress/simulate.js";
import { type StressedPlan, stressedPlanOf } from "./stress/stressed-plan.js";
import { stress } from "./stress.js";

/** The errors are 0 unless stated. */
export interface UnderErrorOptions extends SearchOptions, Partial<Errors> {
  /** For `optimal`, as in `solve`. */
  readonly method?: Method;
}

const TUNING = { stream: 3, draws: 400 };
// In standard deviations of a buyer's value: the discounts tried, and the rises in cost for which seeds are chosen.
const DISCOUNTS = [0, 0.5, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4];
const COST_RISES = [0, 0.75, 1.5];
const UNIFORM_PRICES = 40;

interface Tuned {
  readonly offers: readonly StatedOffer[];
  readonly mean: number;
}

const NO_OFFERS: Tuned = { offers: [], mean: 0 };

/**
 * A strategy's offers, tuned by simulation for some errors. They are fixed in advance and made one after another, with
 * no limit on waves. If none of its settings pays on average, there are none. `stress` tells what they earn.
 *
 * - `optimal`: the plan of `solve`, at the discount that `stress` recommends.
 * - `uniform`: the best single price, offered to everyone, the keenest first.
 * - The others keep their seeds free, and take the best number of standard deviations off the other prices. Whoever
 *   helps nobody, or was left out, is asked the price that earns most from it alone. The seeds and buyers are chosen
 *   for three unit costs, of which the higher ones leave room for discounts.
 *
 * @example
 * const plan = await runStrategyUnderError(network, "uniform", { valueError: 0.2 });
 * const { recommended } = await stress(network, plan, { valueError: 0.2, influenceError: 0, discounts: [0] });
 */
export async function runStrategyUnderError(
  input: AnyNetwork,
  name: StrategyName,
  options: UnderErrorOptions = {},
): Promise<StatedPlan> {
  const [network, checked] = argumentsOf("runStrategyUnderError", input, options, {
    ...SEARCH_RULES,
    ...ERROR_RULES,
    method: ANY_VALUE,
  });
  const { method, ...search }: SearchOptions & Pick<UnderErrorOptions, "method"> = Object.fromEntries(
    Object.entries(checked).filter(([name]) => !(name in ERROR_RULES)),
  );
  const errors = errorsIn(checked);
  const { seed = 1, maxOffers } = search;
  if (name === "optimal") {
    const limits = { seed, timeLimit: Number.POSITIVE_INFINITY, signal: search.signal };
    const { plan, recommended } = await stress(
      network,
      await solve(network, { ...search, method, onProgress: undefined }),
      { ...errors, ...limits },
    );
    return { offers: recommended.mean > 0 ? plan.offers : [] };
  }
  let best = NO_OFFERS;
  let risk = 0;
  for (const rise of name === "uniform" ? [0] : COST_RISES) {
    const dearer = { ...network, cost: network.cost + Math.round(100 * rise * risk) / 100 };
    const found = await runStrategy(
      dearer,
      name === "uniform" ? "myopic" : name,
      shareOfLimits(search, 1 / COST_RISES.length),
    );
    const offers = withEveryone(network, found.offers).slice(0, maxOffers);
    const plan = stressedPlanOf(network, offers, errors);
    risk ||= fromUnits(Math.round(sumOf(plan.risks) / offers.length || 0), plan.unit);
    const settings = name === "uniform" ? uniformPrices(plan) : discountedPrices(plan, found.seeds ?? 0);
    const tuned = await bestOf(plan, offers, settings, seed);
    if (tuned.mean > best.mean) best = tuned;
  }
  return { offers: best.offers };
}

/** The same agents one at a time, and then all others in one wave. Their prices and chances come later. */
function withEveryone(network: CompactNetwork, first: readonly StatedOffer[]): StatedOffer[] {
  const listed = new Set(first.map(({ agent }) => agent));
  const others = network.ids.filter((id, agent) => isAvailable(network, agent) && !listed.has(id));
  return [...listed, ...others].map((agent, at) => ({
    agent,
    price: 0,
    wave: 1 + Math.min(at, first.length),
    chance: 1,
  }));
}

function valuesOf({ margins, cost }: StressedPlan): Float64Array {
  return margins.map((margin) => margin + cost);
}

function uniformPrices(plan: StressedPlan): Float64Array[] {
  const { cost, risks, prices } = plan;
  const highest = valuesOf(plan).reduce((top, value, at) => Math.max(top, value + risks[at]), cost);
  // Closer together near the cost, where cascades are long and a small rise loses many buyers.
  const priceAt = (step: number): number => Math.ceil(cost + (highest - cost) * (step / UNIFORM_PRICES) ** 2);
  return Array.from({ length: UNIFORM_PRICES }, (_, step) => prices.map(() => priceAt(step + 1)));
}

function discountedPrices(plan: StressedPlan, seeds: number): Float64Array[] {
  const { schedule, cost, risks } = plan;
  const pricer = new Pricer(withoutRules(cost));
  const priceFor = (value: number, at: number, discount: number): number => {
    if (at >= seeds && givenBy(schedule, at, EXPOSURE) === 0) {
      pricer.best(value - cost, risks[at], 0);
      return cost + Math.max(pricer.markup, 0);
    }
    const price = Math.floor(value - discount * risks[at]);
    return at < seeds ? Math.min(price, 0) : price;
  };
  return DISCOUNTS.map((discount) => valuesOf(plan).map((value, at) => priceFor(value, at, discount)));
}

async function bestOf(
  plan: StressedPlan,
  offers: readonly StatedOffer[],
  settings: readonly Float64Array[],
  seed: number,
): Promise<Tuned> {
  const isEnough = (draws: number): boolean => draws >= TUNING.draws;
  const outcomes = await finishPaced(
    simulate(plan, settings, { seed, stream: TUNING.stream, purpose: "choosing", isEnough }),
  );
  const best = outcomes.reduce((top, { mean }, at) => (mean > outcomes[top].mean ? at : top), 0);
  const { mean, chances } = outcomes[best];
  return {
    mean,
    offers: offers.map((offer, at) => ({
      ...offer,
      price: fromUnits(settings[best][at], plan.unit),
      chance: chances[at],
    })),
  };
}
