import { type CampaignResult, planCampaign } from "@oos/campaign";
import { type AnyNetwork, afterAnswers, type LaunchRules, sumMoney } from "@oos/model";
import { shareOfLimits } from "@oos/model/internal/budget";
import type { Rules } from "@oos/model/internal/options";
import { checkPlan } from "./known-solution.js";
import { argumentsOf, SEARCH_RULES, type SearchOptions } from "./options.js";
import { Run } from "./run.js";
import { type StressResult, stress } from "./stress.js";

/** The limits are for the whole review. */
export type ReviewOptions = Omit<SearchOptions, "maxOffers">;

/** The campaign planned again, with one rule loosened. */
export interface Relaxation {
  readonly rule: keyof LaunchRules;
  /** What the rule was loosened to. Absent if it was dropped. */
  readonly value?: number;
  /** The expected one, for a campaign under error. Never below the campaign's own. */
  readonly profit: number;
  /** What the rule costs. Under error, a gain within the noise of the draws counts as 0. */
  readonly gain: number;
  /** Whether both plans are proven best. */
  readonly proven: boolean;
}

export interface CampaignReview {
  /** The costliest rule first. After an abort, only those that were finished. */
  readonly relaxations: readonly Relaxation[];
  /** For a campaign planned on exact numbers: what its prices earn under the default errors of `stress`. */
  readonly stress?: Omit<StressResult, "plan">;
}

const { maxOffers: _, ...RULES } = SEARCH_RULES satisfies Rules<SearchOptions>;
const SDS_FROM_P5_TO_P95 = 3.29;
const CENT = 0.01;
const STRESS_SHARE = 0.1;

/**
 * What each of a campaign's rules costs, and what errors would do to it if it allows for none. The number of waves is
 * doubled, and any other rule is dropped.
 *
 * @param network as it was given to `planCampaign`
 * @example
 * const { relaxations } = await reviewCampaign(network, await planCampaign(network, { tiers: 3 }));
 */
export async function reviewCampaign(
  network: AnyNetwork,
  campaign: CampaignResult,
  options: ReviewOptions = {},
): Promise<CampaignReview> {
  const [compact, { onProgress: _, ...search }] = argumentsOf("reviewCampaign", network, options, RULES);
  const run = new Run("rules", options);
  checkPlan(compact, campaign);
  const { rules, answers, offers } = campaign;
  const errors = campaign.expectedProfit === undefined ? undefined : campaign.errors;
  const own = campaign.expectedProfit ?? campaign.profit;
  const tried = looserRules(rules);
  const relaxations: Relaxation[] = [];
  for (const [at, { rule, value }] of tried.entries()) {
    run.fraction = at / tried.length;
    const looser = await planCampaign(compact, {
      ...shareOfLimits(search, (1 - STRESS_SHARE) / tried.length),
      ...rules,
      ...errors,
      [rule]: value,
      answers,
      start: campaign,
      onProgress: () => run.report(),
    });
    if (search.signal?.aborted) break;
    const rise = sumMoney([looser.expectedProfit ?? looser.profit, -own]);
    const gain = rise > 2 * Math.hypot(noiseOf(looser), noiseOf(campaign)) ? rise : 0;
    const proven = campaign.status === "optimal" && looser.status === "optimal";
    relaxations.push({ rule, ...(value !== undefined && { value }), profit: sumMoney([own, gain]), gain, proven });
  }
  relaxations.sort((one, other) => other.gain - one.gain);
  if (errors || offers.length === 0) return { relaxations };
  const { threads: __, ...limits } = shareOfLimits(search, STRESS_SHARE);
  const remaining = afterAnswers(compact, answers ?? []);
  const { plan: ___, ...figures } = await stress(remaining, { offers }, { ...limits, discounts: [0] });
  return { relaxations, stress: figures };
}

function looserRules(rules: LaunchRules): Pick<Relaxation, "rule" | "value">[] {
  const stated = (Object.keys(rules) as (keyof LaunchRules)[]).filter((rule) => rules[rule] !== undefined);
  // Without a step of their own prices are in cents, so that step cannot be dropped.
  return stated
    .filter((rule) => rule !== "priceStep" || (rules.priceStep ?? 0) > CENT)
    .map((rule) => (rule === "waves" ? { rule, value: 2 * (rules.waves ?? 0) } : { rule }));
}

/** All plans are judged on the same samples of a posterior, so the part of the standard error that those cause cancels. */
function noiseOf(campaign: CampaignResult): number {
  if (campaign.expectedProfit === undefined) return 0;
  const { standardError, p5, p95, draws } = campaign;
  return Math.min(standardError, (p95 - p5) / SDS_FROM_P5_TO_P95 / Math.sqrt(draws) || standardError);
}
