// The model of an answer and its simulator, which the stress test and the rivals share. No promise of stability.

export { planWithWins } from "./plan.js";
export { expectedProfitBound } from "./response/bound.js";
export { normalDraw } from "./response/chance.js";
export { ERROR_OPTION_RULES, ERROR_RULES, errorsIn, isShare, isUncertain } from "./response/errors.js";
export { Pricer } from "./response/pricer.js";
export { drawsFrom, type Purpose, periodOf } from "./response/scenario.js";
export { givenBy, type Schedule, scheduleOf, valuesIn } from "./response/schedule.js";
export { Simulator, type Tally } from "./response/simulator.js";
export { MAX_DRAWS, MIN_DRAWS, meanOf, spreadOf } from "./response/statistics.js";
export { ADDITIVE, EXPOSURE, modelInUnits, SUMS, sumOver } from "./response/value-model.js";
export { HEURISTICS } from "./search/heuristics.js";
export { withoutRules } from "./terms.js";
