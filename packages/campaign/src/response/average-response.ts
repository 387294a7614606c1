import { Random } from "@oos/model/internal/random";
import { bendOf } from "./response.js";
import { drawsFrom, periodOf, scenarioOf, shiftIn } from "./scenario.js";
import { ADDITIVE, EXPOSURE, OURS, type ValueModel } from "./value-model.js";

// The table of the curve is evenly spaced in the root of the number of friends, and ends at 65,536 of them.
const POINTS_PER_ROOT = 16;
const POINTS = 4096;
// For the curve, and at the least for each agent's shift.
const MAX_SCENARIOS = 256;
const MIN_SCENARIOS = 32;

const MADE = new WeakMap<ValueModel, AverageResponse>();

/** Made once for each model, since that takes a pass over its scenarios. */
export function averageResponseOf(model: ValueModel): AverageResponse {
  const response = MADE.get(model) ?? new AverageResponse(model);
  MADE.set(model, response);
  return response;
}

/** The normal distribution with the mean and variance that `Response` has over all scenarios. */
export class AverageResponse {
  /** Of the agent that was read last. The mean is less the unit cost. */
  mean = 0;
  sd = 0;
  /** Whether the mean is the additive sum, with no posterior and no curve. */
  readonly isAdditive: boolean;
  /** The variance of each agent's value before any tie counts. */
  private readonly baseVariance: Float64Array;
  /** Of the factor on influence. */
  private readonly factor = { mean: 1, variance: 0 };
  /** At each point of the table: the mean of what the exposure adds, its slope, and its variance. */
  private readonly table: Float64Array;

  constructor(private readonly model: ValueModel) {
    const { errors, posterior } = model.scenarios;
    this.isAdditive = !posterior && (errors.influenceExponent ?? 1) === 1;
    this.baseVariance = model.ownVariance;
    this.table = new Float64Array(this.isAdditive ? 0 : 3 * (POINTS + 2));
    if (this.isAdditive) return;
    const { friend, ownVariance } = model;
    const count = Math.min(periodOf(model.scenarios), MAX_SCENARIOS);
    const forShifts = Math.min(count, Math.max(MIN_SCENARIOS, Math.floor(2e6 / ownVariance.length)));
    const nextDraw = drawsFrom(new Random(1), "choosing");
    const byExponent = new Map<number, [sum: number, squares: number]>();
    this.baseVariance = new Float64Array(ownVariance.length);
    this.factor.mean = 0;
    for (let made = 0, buffer: Float64Array | undefined; made < count; made++) {
      // The stated error in influence is added when a value is read.
      const { influence, exponent, spread, effects } = scenarioOf(
        model.scenarios,
        { ...nextDraw(), influence: 0 },
        buffer,
      );
      const [sum, squares] = byExponent.get(exponent) ?? [0, 0];
      byExponent.set(exponent, [sum + influence / count, squares + influence ** 2 / count]);
      this.factor.mean += influence / count;
      this.factor.variance += influence ** 2 / count;
      buffer = effects;
      for (let agent = 0; made < forShifts && agent < ownVariance.length; agent++) {
        const shift = posterior && effects ? shiftIn(posterior.design, effects, agent) : 0;
        this.baseVariance[agent] += (spread ** 2 * ownVariance[agent] + shift ** 2) / forShifts;
      }
    }
    this.factor.variance = Math.max(0, this.factor.variance - this.factor.mean ** 2);
    for (let point = 0; point < POINTS + 2; point++) {
      const exposure = friend * (point / POINTS_PER_ROOT) ** 2;
      let [mean, further, squared] = [0, 0, 0];
      for (const [exponent, [sum, squares]] of byExponent) {
        const felt = (amount: number): number => amount + bendOf(amount, friend, exponent);
        mean += sum * felt(exposure);
        further += sum * (felt(exposure + friend / 2) - felt(exposure));
        squared += squares * felt(exposure) ** 2;
      }
      this.table.set([mean, further / (friend / 2), Math.max(0, squared - mean ** 2)], 3 * point);
    }
  }

  /** What a little more exposure adds to the mean, for each unit. */
  slopeAt(exposure: number): number {
    return this.isAdditive ? 1 : this.table[3 * Math.round(this.positionOf(exposure)) + 1];
  }

  /**
   * @param additive the agent's additive sum
   * @param variance of that sum, from the agent's own errors and from whatever is not known of the owners
   * @param harm the part of that sum which negative gains have added since the start
   */
  read(agent: number, additive: number, variance: number, harm: number): void {
    const { sums, ownMargin, ownVariance, scenarios } = this.model;
    const { sharedError, sharedInfluenceError = 0 } = scenarios.errors;
    let mean = additive;
    let total = variance;
    if (!this.isAdditive) {
      const { table, factor } = this;
      const exposure = sums[EXPOSURE].initial[agent] + additive - sums[ADDITIVE].initial[agent] - harm;
      const others = additive - ownMargin[agent] - exposure;
      const ofTies = Math.max(variance - ownVariance[agent], 0);
      const position = this.positionOf(exposure);
      const at = 3 * (position | 0);
      const rest = position - (position | 0);
      const slope = table[at + 1] + rest * (table[at + 4] - table[at + 1]);
      // A concave curve is worth less at an uncertain exposure (Jensen). The table's slopes give its curvature.
      const width = (this.model.friend * (2 * (position | 0) + 1)) / POINTS_PER_ROOT ** 2;
      const jensen = ((table[at + 4] - table[at + 1]) / width / 2) * Math.min(ofTies, exposure * this.model.friend);
      mean = ownMargin[agent] + table[at] + rest * (table[at + 3] - table[at]) + jensen + factor.mean * others;
      total =
        this.baseVariance[agent] +
        slope * slope * ofTies +
        table[at + 2] +
        rest * (table[at + 5] - table[at + 2]) +
        factor.variance * others * others;
    }
    // What friends add to the value is taken to come from our product.
    if (sharedError > 0)
      total += (sharedError * (sums[OURS].initial[agent] + mean - sums[ADDITIVE].initial[agent])) ** 2;
    if (sharedInfluenceError > 0) total += (sharedInfluenceError * (mean - ownMargin[agent])) ** 2;
    this.mean = mean;
    this.sd = total > 0 ? Math.sqrt(total) : 0;
  }

  private positionOf(exposure: number): number {
    return exposure > 0 ? Math.min(POINTS_PER_ROOT * Math.sqrt(exposure / this.model.friend), POINTS) : 0;
  }
}
