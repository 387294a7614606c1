export type { Answer, LaunchRules } from "@oos/model";
export type { Outcome, SoFar } from "./answers/so-far.js";
export type { ExpectedCampaign, ExpectedOffer, ExpectedWave } from "./expected/result.js";
export { applyFit } from "./fit/apply-fit.js";
export { type Estimate, type Fit, type FitOptions, fitAnswers, type SegmentValue } from "./fit/fit.js";
export type { CampaignOptions, CampaignProgress } from "./options.js";
export { planCampaign } from "./plan.js";
export type { ErrorOptions, Errors } from "./response/errors.js";
export type { BoundedCampaign, Campaign, CampaignOffer, CampaignResult, WaveTotals } from "./result.js";
