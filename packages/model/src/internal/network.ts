// Looking things up in a compact network.
export { agentEntry } from "../agent-columns.js";
export { asCompact, isGraph } from "../compact.js";
export { endsOf, indexAgents, isAvailable, labelOf, mapPhi } from "../compact-network.js";
export { currencyIn, isCurrencyName } from "../currency.js";
export { withGraphOptions } from "../graph-options.js";
export { PHI_NAMES, type PhiName } from "../network.js";
export { posteriorIn } from "../posterior.js";
