// From gains and an order to a priced plan.
export { firstAsymmetricTie, formOf, networkOfGains } from "../canonical.js";
export { cashAfterSales, precisionOf, repriced, totalsOf } from "../ledger.js";
export { offerTo, planOf, profitOf, solutionOf } from "../pricing.js";
export { type Walk, walkTies } from "../walk.js";
export { wavesOf } from "../waves.js";
