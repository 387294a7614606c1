/**
 * Numbers and messages for people, as the CLI, the report and the playground write them.
 *
 * @module
 */
export { describeCoarseStep, describeOverspend, describeUnlikelyOffers } from "./describe-campaign.js";
export { describeErrors } from "./describe-errors.js";
export { describeAdditive, describeCurve, describeFriendsCountedOn } from "./describe-influence.js";
export { describeRules } from "./describe-rules.js";
export { count, formatNumber, formatPercent, type NumberStyle, orList, type PercentStyle } from "./format.js";
export { type OptionValue, printable, quote, respellOptions } from "./messages.js";
