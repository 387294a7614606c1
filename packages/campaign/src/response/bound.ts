import { type CompactNetwork, fromUnits } from "@oos/model";
import { finish } from "@oos/model/internal/budget";
import { formOf } from "@oos/model/internal/pricing";
import { Random } from "@oos/model/internal/random";
import { upperSandwich } from "../ceiling.js";
import { normalDensity } from "../normal.js";
import type { Errors } from "./errors.js";
import { bendOf } from "./response.js";
import { drawsFrom, periodOf, scenarioOf, shiftIn } from "./scenario.js";
import { ADDITIVE, EXPOSURE, modelInUnits, OURS, VARIANCE, type ValueModel } from "./value-model.js";

/**
 * No plan has a higher expected profit than this, which is in money and far from tight. A buyer pays at most its additive
 * value plus what its errors add. The upper sandwich bounds the first, and the positive part of a normal error has mean σ·φ(0).
 */
export function expectedProfitBound(network: CompactNetwork, errors: Errors): number {
  const form = formOf(network);
  const model = modelInUnits(form, errors);
  const [ties, variance, ours, exposure] = [ADDITIVE, VARIANCE, OURS, EXPOSURE].map((sum) => largestOf(model, sum));
  const { ownMargin, friend, scenarios } = model;
  const { posterior } = scenarios;
  const count = posterior ? periodOf(scenarios) : 1;
  const nextDraw = drawsFrom(new Random(1), "judging");
  let units = 0;
  for (let made = 0; made < count; made++) {
    const { influence, exponent, spread, effects } = scenarioOf(scenarios, { ...nextDraw(), influence: 0 });
    const size = Math.abs(influence) * (1 + (errors.sharedInfluenceError ?? 0));
    for (let agent = 0; agent < ties.length; agent++) {
      // Below one friend a concave curve lies above the sum, and a convex one does so beyond it.
      const bend = exponent === 1 ? 0 : friend + Math.abs(bendOf(exposure[agent], friend, exponent));
      const stretch = exponent === 1 ? 1 : 3 + bend / friend;
      const own = Math.max(spread, size * stretch) * Math.sqrt(variance[agent]);
      const felt = Math.abs(influence) * (ties[agent] + bend);
      const sd = own + errors.sharedError * (ours[agent] + bend) + (errors.sharedInfluenceError ?? 0) * felt;
      const shift = posterior && effects ? shiftIn(posterior.design, effects, agent) : 0;
      const mean = posterior || bend > 0 ? Math.max(0, ownMargin[agent] + shift + felt) : 0;
      units += (mean + normalDensity(0) * sd) / count;
    }
  }
  if (!posterior && (errors.influenceExponent ?? 1) === 1) units += finish(upperSandwich(form)).value;
  return fromUnits(Math.ceil(units), form.unit) + (form.unit.roundingError ?? 0);
}

/** At least the size of each agent's sum, whoever owns the product. The additive sum is taken without its own margin. */
function largestOf({ source, target, sums, ownMargin }: ValueModel, sum: number): Float64Array {
  const { initial, forward, backward } = sums[sum];
  const sizes = initial.map((amount, agent) => Math.abs(amount - (sum === ADDITIVE ? ownMargin[agent] : 0)));
  for (let tie = 0; tie < source.length; tie++) {
    sizes[target[tie]] += Math.abs(forward[tie]);
    sizes[source[tie]] += Math.abs(backward[tie]);
  }
  return sizes;
}
