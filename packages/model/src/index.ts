export { AGENT_COLUMNS, type AgentColumn, type AgentColumnName } from "./agent-columns.js";
export { type Answer, afterAnswers, profitOfAnswers } from "./answers.js";
export { type AssignOptions, assignPlan } from "./assign-plan.js";
export { DEFAULT_TIME_LIMIT } from "./budget.js";
export { type CanonicalForm, canonicalForm, type Gains, isSymmetric } from "./canonical.js";
export { compact } from "./compact.js";
export {
  type AnyNetwork,
  type CompactNetwork,
  type EdgeExtras,
  labelOf,
  type PhiColumns,
  TieKind,
} from "./compact-network.js";
export type { CompactOptions, EdgeWeightGetter, GraphOptions, NodeValueGetter } from "./compact-options.js";
export { currencyOf } from "./currency.js";
export { price, utility } from "./equations.js";
export { InputError, MethodError, OosError, type Place } from "./errors.js";
export { createNetwork, toGraph } from "./graph.js";
export type { LaunchRules } from "./launch-rules.js";
export type { DuplicateRule } from "./merge-edges.js";
export { fromUnits, type MoneyUnit, sumMoney, toUnits } from "./money.js";
export type { AgentAttributes, Network, NetworkAttributes, OtherAttributes, TieAttributes } from "./network.js";
export type { Offer, Plan, Solution, StatedOffer, StatedPlan } from "./plan.js";
export { priceOrder, profitByAgent } from "./pricing.js";
export { type PlanFault, type Verification, verifyPlan } from "./verify.js";
export { type WholeCampaign, type WholeCampaignOptions, wholeCampaignOf } from "./whole-campaign.js";
