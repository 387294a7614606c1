import type { ErrorOptions } from "@oos/campaign";
import type { LaunchRules } from "@oos/model";
import type { AnswersFlags } from "./answers-flags.js";
import type { DecisionFlags } from "./decision-run.js";
import type { Trial } from "./rule-flags.js";

export interface PlanFlags extends DecisionFlags, AnswersFlags, LaunchRules, ErrorOptions {
  readonly try?: Trial;
}
