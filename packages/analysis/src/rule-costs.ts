import {
  type Campaign,
  type CampaignOptions,
  type CampaignResult,
  type ErrorOptions,
  type ExpectedCampaign,
  planCampaign,
} from "@oos/campaign";
import { ERROR_OPTION_RULES } from "@oos/campaign/internal";
import { type AnyNetwork, InputError, type LaunchRules } from "@oos/model";
import { Budget, shareOfLimits } from "@oos/model/internal/budget";
import { currencyIn } from "@oos/model/internal/network";
import { ANY_VALUE, LAUNCH_RULES, mention, oneOf, type Rules } from "@oos/model/internal/options";
import { networkOfGains, precisionOf } from "@oos/model/internal/pricing";
import { argumentsOf, SEARCH_RULES, type SearchOptions } from "./options.js";
import type { Ending } from "./run.js";

/** For each rule that can be tried, 1 if a higher value allows more plans, and -1 if a lower one does. */
const LOOSER = { waves: 1, tiers: 1, budget: 1, maxOffers: 1, maxPrice: 1, minPrice: -1 } as const;

export type TriedRule = keyof typeof LOOSER;

/** The other rules hold throughout. The limits are for all values together. */
export interface RuleCostsOptions extends LaunchRules, ErrorOptions, SearchOptions, Pick<CampaignOptions, "answers"> {
  readonly rule: TriedRule;
  readonly values: readonly number[];
}

/** Under error, `profit` is the expected profit and `buyers` the offers, and there is no `status` or `upperBound`. */
export interface RuleTrial
  extends Partial<Pick<CampaignResult, "status" | "upperBound">>,
    Pick<Campaign, "profit" | "budgetUsed"> {
  readonly value: number;
  /** Present under error. */
  readonly standardError?: number;
  readonly buyers: number;
  /** How many waves the plan uses. */
  readonly waves: number;
}

export interface RuleCosts
  extends Pick<Campaign, "exact" | "roundingError" | "cost" | "currency" | "ceiling">,
    Partial<Pick<ExpectedCampaign, "errors">> {
  readonly rule: TriedRule;
  /** The rules that held throughout. */
  readonly rules: LaunchRules;
  /** From the strictest value to the loosest. The profit never falls along them. */
  readonly trials: readonly RuleTrial[];
  readonly stoppedBy: Ending;
}

const RULES: Rules<RuleCostsOptions> = {
  ...LAUNCH_RULES,
  ...ERROR_OPTION_RULES,
  ...SEARCH_RULES,
  answers: ANY_VALUE,
  rule: oneOf(Object.keys(LOOSER)),
  values: [LAUNCH_RULES.prices[0], "Give a list of one or more numbers."],
};

const [NO_AMOUNTS, NO_ENDS] = [new Float64Array(), new Int32Array()];
const NO_AGENTS = networkOfGains(
  { margin: NO_AMOUNTS, source: NO_ENDS, target: NO_ENDS, forward: NO_AMOUNTS, backward: NO_AMOUNTS },
  [],
);

/**
 * What a launch rule costs: the best plan at each of several values of it.
 *
 * @example
 * const { trials } = await ruleCosts(network, { rule: "waves", values: [2, 4, 8], minPrice: 0 });
 */
export async function ruleCosts(input: AnyNetwork, options: RuleCostsOptions): Promise<RuleCosts> {
  const [network, { rule, values: given, onProgress, ...common }] = argumentsOf("ruleCosts", input, options, RULES);
  if (!rule || !given)
    throw new InputError("ruleCosts has nothing to try.", `Give ${mention("rule")} and ${mention("values")}.`);
  if (common[rule] !== undefined) {
    throw new InputError(`${mention(rule)} is both fixed and tried.`, "Leave out its fixed value.");
  }
  const values = [...new Set(given)].sort((one, other) => LOOSER[rule] * (one - other));
  const optionsAt = (value: number): CampaignOptions => ({ ...common, [rule]: value });
  // A plan for no agents takes no time, so a value that cannot be used is refused before any search.
  for (const value of values) await planCampaign(NO_AGENTS, { ...optionsAt(value), answers: undefined });

  const budget = new Budget(common);
  const plans: CampaignResult[] = [];
  const trials: RuleTrial[] = [];
  let best: CampaignResult | undefined;
  for (const [at, value] of values.entries()) {
    if (at > 0 && common.signal?.aborted) break;
    const plan = await planCampaign(network, {
      ...shareOfLimits(optionsAt(value), 1 / values.length),
      timeLimit: Math.max(0, budget.seconds - budget.elapsed) / (values.length - at),
      start: best,
      onProgress: () =>
        onProgress?.({ task: `${rule} ${value}`, seconds: budget.elapsed, fraction: at / values.length }),
    });
    // A plan that keeps a stricter rule keeps this one too.
    if (!best || aimOf(plan) >= aimOf(best)) best = plan;
    const { budgetUsed, offers, waves } = best;
    trials.push({
      value,
      profit: aimOf(best),
      ...(best.expectedProfit === undefined ? { upperBound: plan.upperBound } : { standardError: best.standardError }),
      buyers: offers.length,
      waves: waves.length,
      budgetUsed,
    });
    plans.push({ ...plan, offers: [] });
  }
  const { [rule]: _, ...rules } = plans[0].rules;
  const limited = plans.find(({ stoppedBy }) => stoppedBy !== "finished")?.stoppedBy as Ending | undefined;
  return {
    ...precisionOf(plans[0]),
    cost: plans[0].cost,
    ...currencyIn(network),
    ceiling: Math.min(...plans.map(({ ceiling }) => ceiling)),
    rule,
    rules,
    ...(plans[0].expectedProfit !== undefined && { errors: plans[0].errors }),
    trials: trials.map((trial, at) => {
      if (trial.upperBound === undefined) return trial;
      // The bound under a looser rule holds under this one too.
      const upperBound = Math.min(...trials.slice(at).map((looser) => looser.upperBound as number));
      return { ...trial, upperBound, status: upperBound === trial.profit ? "optimal" : "feasible" };
    }),
    stoppedBy: common.signal?.aborted ? "signal" : (limited ?? "finished"),
  };
}

function aimOf({ expectedProfit, profit }: CampaignResult): number {
  return expectedProfit ?? profit;
}
