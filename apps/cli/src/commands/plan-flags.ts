import type { ErrorOptions } from "@oos/campaign";
import type { LaunchRules, WholeCampaignOptions } from "@oos/model";
import type { AnswersFlags } from "./answers-flags.js";
import type { DecisionFlags } from "./decision-run.js";
import type { Trial } from "./rule-flags.js";

export interface PlanFlags extends DecisionFlags, AnswersFlags, LaunchRules, ErrorOptions, WholeCampaignOptions {
  readonly try?: Trial;
}
