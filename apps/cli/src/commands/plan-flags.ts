import type { ErrorOptions } from "@oos/campaign";
import type { LaunchRules, WholeCampaignOptions } from "@oos/model";
import type { CampaignFlags } from "./campaign-input.js";
import type { DecisionFlags } from "./decision-run.js";
import type { Trial } from "./rule-flags.js";

export interface PlanFlags extends DecisionFlags, CampaignFlags, LaunchRules, ErrorOptions, WholeCampaignOptions {
  readonly try?: Trial;
}
