import type { Progress, SolveOptions } from "@oos/general";
import { SEARCH_RULES } from "@oos/general/internal";
import type { Answer, GraphOptions, LaunchRules, Offer } from "@oos/model";
import { GRAPH_RULES, LAUNCH_RULES, type Rules } from "@oos/model/internal/options";
import { ERROR_OPTION_RULES, type ErrorOptions } from "./response/errors.js";
import type { CampaignResult } from "./result.js";

/** Under error, `profit` is an estimate of the expected profit, and there is no `upperBound` or `gap`. */
export interface CampaignProgress
  extends Pick<Progress, "seconds" | "profit">,
    Partial<Pick<Progress, "upperBound" | "gap">> {
  /** Prices the best plan so far. That takes a pass over the network, so it is done only on request. */
  readonly best: () => CampaignResult;
}

/** The rules, of which `waves` is 6 and `priceStep` 0.01 unless stated, and how long to search. */
export interface CampaignOptions
  extends LaunchRules,
    ErrorOptions,
    GraphOptions,
    Pick<SolveOptions, "timeLimit" | "workLimit" | "seed" | "threads" | "signal"> {
  /**
   * The offers made so far. Who accepted is an owner, who refused is not asked again, and what they have used counts
   * against the rules. The plan is then of the waves after the last answered one.
   */
  readonly answers?: readonly Answer[];
  /** A plan to improve on, such as one for other rules. Its waves are priced anew, and cut down to the rules. */
  readonly start?: { readonly offers: readonly Pick<Offer, "agent" | "wave">[] };
  /** Called about ten times a second during the search, and once with the result. */
  readonly onProgress?: (progress: CampaignProgress) => void;
}

const { target: _, ...RUN_RULES } = SEARCH_RULES;

export const CAMPAIGN_RULES: Rules<CampaignOptions> = {
  ...LAUNCH_RULES,
  ...ERROR_OPTION_RULES,
  ...RUN_RULES,
  ...GRAPH_RULES,
  answers: [Array.isArray, "Give a list of answers, each with its agent, wave, price and accepted."],
  start: [
    (value) => Array.isArray((value as CampaignOptions["start"] | null)?.offers),
    "Give a plan, with its offers.",
  ],
};
