import type { AnyNetwork, Solution } from "@oos/model";
import { shareOfLimits } from "@oos/model/internal/budget";
import { currencyIn } from "@oos/model/internal/network";
import type { Rules } from "@oos/model/internal/options";
import { precisionOf } from "@oos/model/internal/pricing";
import { checkKnownBound, checkKnownSolution, SOLUTION_RULE } from "./known-solution.js";
import { argumentsOf, SEARCH_RULES, type SearchOptions } from "./options.js";
import type { Ending } from "./run.js";
import { runStrategy, STRATEGIES, type StrategyOutcome, type StrategyPlan } from "./strategies.js";

/** The limits are for the best plan. Each of the two rivals that search gets up to half as much again. */
export interface CompareOptions extends SearchOptions {
  /** A result of `solve` for this network and these `maxOffers`, which saves solving again. */
  readonly solution?: Solution;
}

export interface Comparison extends Pick<Solution, "currency"> {
  readonly cost: number;
  /** False if the amounts were rounded to keep sums within 2^53. */
  readonly exact: boolean;
  /** Present if rounding changed an amount: on the unrounded network, any plan can earn at most this much more. */
  readonly roundingError?: number;
  /** No strategy, in this list or not, earns more. */
  readonly upperBound: number;
  readonly maxOffers?: number;
  /** In the order of `STRATEGIES`. */
  readonly strategies: readonly StrategyOutcome[];
}

export const COMPARE_RULES: Rules<CompareOptions> = { ...SEARCH_RULES, solution: SOLUTION_RULE };

/**
 * The best plan beside every rival strategy. `runStrategy` gives the offers of any one of them.
 *
 * @example
 * const { strategies } = await compare(network);
 */
export async function compare(input: AnyNetwork, options: CompareOptions = {}): Promise<Comparison> {
  const [network, { solution, ...search }] = argumentsOf("compare", input, options, COMPARE_RULES);
  if (solution) checkKnownSolution(network, solution, search.maxOffers);
  const best = solution ? asStrategy(solution) : await runStrategy(network, "optimal", search);
  const strategies = [outcomeOf(best)];
  const halved = shareOfLimits(search, 0.5);
  for (const name of STRATEGIES.slice(1)) strategies.push(outcomeOf(await runStrategy(network, name, halved)));
  if (solution) checkKnownBound(solution, Math.max(...strategies.map(({ profit }) => profit)));
  const { cost, upperBound = best.profit } = best;
  const capped = definedIn({ maxOffers: search.maxOffers });
  return { cost, ...currencyIn(network), ...precisionOf(best), upperBound, ...capped, strategies };
}

function asStrategy(solution: Solution & { readonly stoppedBy?: string }): StrategyPlan {
  const endings: Ending[] = ["time-limit", "work-limit", "signal"];
  const stoppedBy = endings.find((ending) => ending === solution.stoppedBy) ?? "finished";
  return { ...solution, name: "optimal", buyers: solution.offers.length, stoppedBy };
}

function outcomeOf(plan: StrategyPlan): StrategyOutcome {
  const { name, profit, buyers, stoppedBy, status, upperBound, price, seeds, spread } = plan;
  return { name, profit, buyers, stoppedBy, ...definedIn({ status, upperBound, price, seeds, spread }) };
}

function definedIn<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;
}
