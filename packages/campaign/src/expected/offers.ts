import { type AverageResponse, averageResponseOf } from "../response/average-response.js";
import { Pricer } from "../response/pricer.js";
import { EXPOSURE, VARIANCE } from "../response/value-model.js";
import type { UncertainPart } from "./part.js";

// What friends read of an offer is kept side by side: its chance, and how its score changes with each unit more of mean
// value, each unit less, and each unit of variance.
export const CHANCE = 0;
export const SLOPE_UP = 1;
export const SLOPE_DOWN = 2;
export const SLOPE_VARIANCE = 3;
export const STRIDE = 4;
export const STEPS_PER_PRICE = 8;
// The slope in the variance is measured over at least this share of a squared gain.
const MIN_DOUBT = 0.04;

/** What the mean field holds of each offer: its price and chance, its buyer's value, and the slopes of its score. */
export class Offers {
  readonly wave: Int32Array;
  offers = 0;
  spent = 0;
  offerCharge = 0;
  /** A further error in each influence, as a variance. Between listed prices it gives the search a slope to follow. */
  blur = 0;
  protected readonly markup: Float64Array;
  /** The three amounts that `AverageResponse` reads. */
  protected readonly mean: Float64Array;
  protected readonly variance: Float64Array;
  protected readonly harm: Float64Array;
  protected readonly spillover: Float64Array;
  protected readonly score: Float64Array;
  protected readonly slopes: Float64Array;
  /** Two for each offer: the slopes with less harm and with more. Harm does not pass through the curve of influence. */
  protected readonly harmSlopes: Float64Array;
  protected readonly hasHarm: boolean;
  protected readonly pricer: Pricer;
  protected readonly response: AverageResponse;
  protected readonly halfOfGains: Float64Array;
  /** What a unit of gain adds to the value of an agent half of whose friends own the product, on average over the ties. */
  protected readonly typicalSlope: number;
  /** Of each agent: the typical size of its gains, and the variance that such a gain brings. */
  private readonly typicalGain: Float64Array;
  private readonly typicalVariance: Float64Array;

  constructor(readonly part: UncertainPart) {
    const { start, gainIn, gainOut, varianceIn, terms, model } = part;
    const agents = part.margin.length;
    const column = (): Float64Array => new Float64Array(agents);
    this.wave = new Int32Array(agents).fill(terms.waves);
    [this.markup, this.mean, this.variance, this.harm, this.spillover, this.score] = Array.from({ length: 6 }, column);
    [this.typicalGain, this.typicalVariance, this.halfOfGains] = Array.from({ length: 3 }, column);
    this.slopes = new Float64Array(STRIDE * agents);
    this.hasHarm = gainIn.some((gain) => gain < 0);
    this.harmSlopes = new Float64Array(this.hasHarm ? 2 * agents : 0);
    this.pricer = new Pricer(terms);
    this.response = averageResponseOf(model);
    let slopes = 0;
    for (let agent = 0; agent < agents; agent++) {
      let [sizes, squares, variances] = [0, 0, 0];
      for (let at = start[agent]; at < start[agent + 1]; at++) {
        sizes += Math.abs(gainIn[at]);
        squares += gainIn[at] ** 2;
        variances += Math.abs(varianceIn[at] * gainIn[at]);
        this.halfOfGains[agent] += (part.sandwich[agent] * Math.max(gainIn[at], gainOut[at], 0)) / 2;
      }
      this.typicalGain[agent] = squares / sizes || 1;
      this.typicalVariance[agent] = variances / sizes || 0;
      const exposure = model.sums[EXPOSURE].initial[agent] + sizes / 2;
      slopes += Math.abs(this.response.slopeAt(exposure)) * (start[agent + 1] - start[agent]);
    }
    this.typicalSlope = slopes / gainIn.length || 1;
  }

  get budgetCharge(): number {
    return this.pricer.budgetCharge;
  }

  set budgetCharge(charge: number) {
    this.pricer.budgetCharge = charge;
  }

  get keepsTerms(): boolean {
    return this.spent <= this.part.terms.budget && this.offers <= this.part.terms.maxOffers;
  }

  /** An estimate of the expected profit. */
  get profit(): number {
    return this.markup.reduce(
      (sum, markup, agent) => sum + this.chanceOf(agent) * markup,
      -this.offers * this.part.offerCost,
    );
  }

  chanceOf(agent: number): number {
    return this.slopes[STRIDE * agent + CHANCE];
  }

  /** Makes these offers at cost, each sure to be accepted and to pay for all that it gains. */
  protected reset(wave: Int32Array): void {
    this.wave.set(wave);
    this.markup.fill(0);
    this.slopes.fill(0);
    this.harmSlopes.fill(1);
    this.offers = this.spent = 0;
    for (let agent = 0; agent < wave.length; agent++) {
      if (wave[agent] === this.part.terms.waves) continue;
      this.slopes.fill(this.typicalSlope, STRIDE * agent + SLOPE_UP, STRIDE * agent + SLOPE_VARIANCE);
      this.slopes[STRIDE * agent + CHANCE] = 1;
      this.offers++;
    }
  }

  protected record(agent: number, wave: number, markup: number, chance: number): void {
    const { waves } = this.part.terms;
    const isMade = wave < waves;
    this.offers += +isMade - +(this.wave[agent] < waves);
    this.spent += Math.max(0, isMade ? -markup : 0) - Math.max(0, -this.markup[agent]);
    this.wave[agent] = wave;
    this.markup[agent] = isMade ? markup : 0;
    this.slopes[STRIDE * agent + CHANCE] = isMade ? chance : 0;
  }

  /** Secants over one typical friend. A tangent would miss a price that jumps, and the first friend's risk. */
  protected renewSlopes(agent: number): void {
    const { slopes, harmSlopes, part } = this;
    const mean = this.mean[agent];
    const variance = this.variance[agent];
    const harm = this.harm[agent];
    const gain = this.typicalGain[agent];
    const brought = this.typicalVariance[agent] + this.blur * gain * gain;
    const doubt = Math.max(brought, MIN_DOUBT * gain * gain);
    const now = this.earnings(agent, mean, variance, harm);
    const perVariance = (this.earnings(agent, mean, variance + doubt, harm) - now) / doubt;
    const ofVariance = perVariance * brought;
    // Nobody can lose more friends than all of them.
    const alone = part.margin[agent] + harm;
    const withFewer =
      mean - gain < alone
        ? this.earnings(agent, alone, harm < 0 ? variance : part.model.sums[VARIANCE].initial[agent], harm)
        : this.earnings(agent, mean - gain, variance - brought, harm);
    const row = STRIDE * agent;
    slopes[row + SLOPE_VARIANCE] = perVariance;
    slopes[row + SLOPE_UP] = (this.earnings(agent, mean + gain, variance + brought, harm) - now - ofVariance) / gain;
    slopes[row + SLOPE_DOWN] = (now - withFewer - ofVariance) / gain;
    if (!this.hasHarm) return;
    harmSlopes[2 * agent] = (this.earnings(agent, mean + gain, variance, harm + gain) - now) / gain;
    harmSlopes[2 * agent + 1] = (now - this.earnings(agent, mean - gain, variance, harm - gain)) / gain;
  }

  /** An offer that no longer pays can be withdrawn, so this is never below its charges. */
  private earnings(agent: number, mean: number, variance: number, harm: number): number {
    const { response } = this;
    response.read(agent, mean, variance, harm);
    return Math.max(
      this.pricer.best(response.mean, response.sd, this.spillover[agent]),
      this.part.offerCost + this.offerCharge,
    );
  }
}
