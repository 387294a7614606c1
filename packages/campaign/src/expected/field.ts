/**
 * A mean field for the expected profit, Σ c(i) × markup(i), where c(i) is the chance of offer i.
 *
 * Forward: take the answers of i's earlier friends j as independent. Its value is then about normal, with
 *
 *     mean      m(i) = own + Σ c(j) × gain(j→i)
 *     variance  v(i) = own + Σ c(j) × (variance of that gain + overdispersion × (1 − c(j)) × gain²)
 *
 * and c(i) = Φ((m(i) − markup) / √v(i)). Refusals come in runs, which an overdispersion above 1 stands for.
 *
 * Backward: let S(k) be what a later offer k earns at its best price. By the chain rule, a sale to i adds
 *
 *     spillover(i) = Σ ∂S(k)/∂m × gain(i→k) + ∂S(k)/∂v × variance of that gain
 *
 * and doubt about that sale adds risk(i) × c(1 − c), with risk(i) = overdispersion × Σ ∂S(k)/∂v × gain². So
 *
 *     S(i) = max over prices of  c × (markup + spillover(i)) + risk(i) × c(1 − c)
 *
 * Harm within a wave counts in full, whatever the answer. Every sum is over i's ties, so i can be scored in all waves at
 * the cost of its degree. `AverageResponse` turns m and v into a value under a curve of influence and shared errors.
 *
 * @module
 */
import type { Steps } from "@oos/model/internal/budget";
import { chanceOf } from "../response/chance.js";
import { VARIANCE as OWN_VARIANCE } from "../response/value-model.js";
import type { Draft, Evaluator, PricingEvaluator } from "../search/evaluator.js";
import { hasFineStep, type Scales } from "../search/scales.js";
import { allowsEveryStep, NO_PRICE, withPrices } from "../terms.js";
import { CHANCE, Offers, SLOPE_DOWN, SLOPE_UP, SLOPE_VARIANCE, STEPS_PER_PRICE, STRIDE } from "./offers.js";
import { type ExpectedPlan, inWaveOrder, type UncertainPart } from "./part.js";

// The rows of `byWave` and of `harmByWave`, which have a column for each wave.
const [MEAN, VARIANCE, SPILLOVER, RISK] = [0, 1, 2, 3];
const [HARM_TAKEN, HARM_DONE] = [0, 1];
// The rest were chosen on the networks of the benchmark `under-error`.
// The first temperature is a share of the spread of an agent's scores, and the last a share of a typical gain.
const TEMPERATURES = { hot: 0.5, hotIfStiff: 1.2, cold: 0.08 };
const OVERDISPERSION = 1.7;
const TIE_CREDIT = { first: 0.3, until: 0.8 };
// As shares of each influence. With less error than the least, slopes at a price floor or list are too sharp to settle.
const BLUR = { first: 0.3, least: 0.25 };
// Agents without an offer are visited in one sweep of so many.
const OUTSIDER_PERIOD = 4;
const AGENTS_PER_PAUSE = 512;

export class Field extends Offers implements PricingEvaluator<ExpectedPlan> {
  readonly isExact = false;
  readonly temperatures: Evaluator["temperatures"];
  prices?: readonly number[];
  overdispersion = OVERDISPERSION;
  /** The part of the credit for ties that stays to the end of a run. It keeps communities that the field would drop. */
  lastingCredit = 0;
  /** For the upper sandwich set, a share of each agent's ties that is added to its spillover. */
  private tieCredit = 0;
  /** Counts the sweeps of a run, and is -1 after it. */
  private turn = -1;
  /** Whether prices have a floor or few levels. Runs are then hotter, and blurred. */
  private readonly isStiff: boolean;
  /** Whether an offer's slopes can change sharply with one friend, so that they must be renewed at once. */
  private readonly hasKinks: boolean;
  /** Of the agent that was scored last. */
  private readonly byWave: Float64Array;
  private readonly harmByWave: Float64Array;

  constructor(part: UncertainPart, scales: Scales) {
    super(part);
    const { terms } = part;
    this.byWave = new Float64Array(STRIDE * (terms.waves + 1));
    this.harmByWave = new Float64Array(STRIDE * (terms.waves + 1));
    this.isStiff = !allowsEveryStep({ ...terms, budget: Number.POSITIVE_INFINITY });
    this.hasKinks = this.isStiff || terms.maxPrice < Number.POSITIVE_INFINITY || !hasFineStep(part, scales);
    this.temperatures = {
      hot: this.typicalSlope * (this.isStiff ? TEMPERATURES.hotIfStiff : TEMPERATURES.hot) * scales.spread,
      cold: this.typicalSlope * TEMPERATURES.cold * scales.gain,
    };
  }

  toPlan(): ExpectedPlan {
    const { profit, prices, budgetCharge } = this;
    const [wave, markup, spillover] = [this.wave.slice(), this.markup.slice(), this.spillover.slice()];
    return { profit, wave, markup, spillover, prices, budgetCharge };
  }

  usePrices(prices: readonly number[] | undefined): void {
    this.prices = prices;
    this.pricer.terms = withPrices(this.part.terms, prices);
  }

  /** Starts as if everyone accepted. */
  *load({ wave, prices, budgetCharge = 0 }: Draft): Steps {
    this.budgetCharge = budgetCharge;
    this.usePrices(prices);
    this.reset(wave);
    yield* this.reprice();
  }

  /** Spillovers travel backward through the waves, and chances forward. */
  *reprice(): Steps {
    const order = inWaveOrder(this.wave, this.part.terms.waves);
    let steps = 0;
    for (let turn = 1 - order.length; turn < order.length; turn++) {
      const agent = order[Math.abs(turn)];
      steps += this.evaluate(agent) + this.place(agent, this.wave[agent]);
      if (turn % AGENTS_PER_PAUSE !== 0) continue;
      yield steps;
      steps = 0;
    }
    yield steps;
  }

  relax(progress: number, heat: number): void {
    this.turn = progress < 1 ? this.turn + 1 : -1;
    // Hot waves waste ties, so without a credit a community that pays only when well ordered would drop out early.
    const credit = this.lastingCredit + heat * TIE_CREDIT.first * Math.max(0, 1 - progress / TIE_CREDIT.until);
    this.tieCredit = this.typicalSlope * credit;
    const least = heat > 0 ? Math.max(0, BLUR.least ** 2 - this.part.relativeError ** 2) : 0;
    this.blur = this.isStiff ? (heat * BLUR.first * (1 - progress)) ** 2 + least : 0;
  }

  isSettled(agent: number): boolean {
    return this.turn >= 0 && this.wave[agent] === this.part.terms.waves && (agent + this.turn) % OUTSIDER_PERIOD > 0;
  }

  scoreWaves(agent: number, scores: Float64Array): number {
    const { byWave, hasHarm } = this;
    const { waves } = this.part.terms;
    let steps = this.evaluate(agent);
    for (let wave = 0; wave < waves; wave++) {
      const at = STRIDE * wave;
      const isAsBefore =
        wave > 0 &&
        byWave[at + MEAN] === byWave[at - STRIDE + MEAN] &&
        byWave[at + SPILLOVER] === byWave[at - STRIDE + SPILLOVER] &&
        !(hasHarm && this.harmByWave[at + HARM_DONE] !== this.harmByWave[at - STRIDE + HARM_DONE]);
      scores[wave] = isAsBefore ? scores[wave - 1] : this.scoreIn(agent, wave);
      if (!isAsBefore) steps += STEPS_PER_PRICE;
    }
    scores[waves] = this.offerCharge;
    return steps;
  }

  /** Puts the agent in a wave at its best price, or makes no offer if it has none there. */
  place(agent: number, wanted: number): number {
    const { byWave, pricer } = this;
    const { waves } = this.part.terms;
    const previous = this.wave[agent];
    const chanceBefore = this.chanceOf(agent);
    const score = wanted < waves ? this.scoreIn(agent, wanted) : NO_PRICE;
    const next = score === NO_PRICE ? waves : wanted;
    this.record(agent, next, pricer.markup, pricer.chance);
    if (next < waves) {
      const at = STRIDE * next;
      this.score[agent] = score;
      this.mean[agent] = byWave[at + MEAN];
      this.variance[agent] = byWave[at + VARIANCE];
      this.harm[agent] = this.harmByWave[at + HARM_TAKEN];
      this.spillover[agent] =
        byWave[at + SPILLOVER] + this.overdispersion * byWave[at + RISK] * (1 - 2 * (chanceBefore || 1));
      this.renewSlopes(agent);
    }
    const steps = next < waves ? 5 * STEPS_PER_PRICE : 0;
    // One offer can add a whole gain of harm, so a neighbour's slopes go stale as quickly as at a price floor.
    const isSudden = (this.hasKinks || this.hasHarm) && next !== previous;
    return isSudden ? steps + this.updateNeighbours(agent, previous, chanceBefore) : steps;
  }

  idealPrice(agent: number): number {
    const { pricer, response, part } = this;
    const { terms } = pricer;
    response.read(agent, this.mean[agent], this.variance[agent], this.harm[agent]);
    pricer.terms = part.terms;
    pricer.best(response.mean, response.sd, this.spillover[agent]);
    pricer.terms = terms;
    return pricer.markup + terms.cost;
  }

  scoreAtPrice(agent: number, price: number): number {
    if (price === NO_PRICE) return this.offerCharge + this.part.offerCost;
    const { response } = this;
    const markup = price - this.part.terms.cost;
    response.read(agent, this.mean[agent], this.variance[agent], this.harm[agent]);
    const chance = chanceOf(response.mean - markup, response.sd);
    return chance * (markup + this.spillover[agent]) + this.budgetCharge * Math.min(0, markup);
  }

  withdrawal(agent: number): { loss: number; freed: number } {
    return { loss: this.score[agent], freed: Math.max(0, -this.markup[agent]) };
  }

  withdraw(agent: number): void {
    this.place(agent, this.part.terms.waves);
  }

  linearise(agent: number, effects: Float64Array): number {
    const { start, neighbour, gainIn, varianceIn, offerCost } = this.part;
    const { wave, slopes } = this;
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const taken = gainIn[at];
      const weight = this.weightOf(taken, wave[neighbour[at]], wave[agent], this.chanceOf(neighbour[at]));
      const slope = taken < 0 ? this.harmSlopes[2 * agent] : slopes[STRIDE * agent + SLOPE_DOWN];
      const variance = varianceIn[at] + this.overdispersion * (1 - weight) * taken * taken;
      effects[at] = weight * (slope * taken + slopes[STRIDE * agent + SLOPE_VARIANCE] * variance);
    }
    const markup = this.markup[agent];
    const earned = this.chanceOf(agent) * (markup + this.tieCredit * this.halfOfGains[agent]);
    return earned + this.budgetCharge * Math.min(0, markup) - offerCost;
  }

  /** Works out the agent's value and spillover in each wave. Returns the steps taken. */
  private evaluate(agent: number): number {
    const { start, neighbour, gainIn, gainOut, varianceIn, varianceOut, terms, margin, model } = this.part;
    const { wave, slopes, byWave, harmByWave, overdispersion, blur, hasHarm } = this;
    const { waves } = terms;
    const current = wave[agent];
    // Each column first holds the change from the wave before.
    for (let at = 0; at < byWave.length; at++) byWave[at] = 0;
    if (hasHarm) harmByWave.fill(0);
    let spillover = this.tieCredit * this.halfOfGains[agent];
    let risk = 0;
    const last = start[agent + 1];
    for (let at = start[agent]; at < last; at++) {
      const other = neighbour[at];
      const its = wave[other];
      if (its === waves) continue;
      const row = STRIDE * other;
      const chance = slopes[row + CHANCE];
      const taken = gainIn[at];
      const column = STRIDE * its;
      byWave[column + STRIDE + MEAN] += chance * taken;
      byWave[column + STRIDE + VARIANCE] +=
        chance * (varianceIn[at] + (blur + overdispersion * (1 - chance)) * taken * taken);
      if (taken < 0) {
        addOnce(byWave, column + MEAN, taken);
        addOnce(byWave, column + VARIANCE, varianceIn[at]);
        addOnce(harmByWave, column + HARM_TAKEN, taken);
        harmByWave[column + STRIDE + HARM_TAKEN] += chance * taken;
      }
      const given = gainOut[at];
      // The slope towards the friend's value without this tie if it counts now, and with it if not.
      const slope =
        given < 0 ? this.harmSlopes[2 * other + +(current > its)] : slopes[row + SLOPE_UP + +(current < its)];
      const effectOfDoubt = slopes[row + SLOPE_VARIANCE] * given * given;
      const effect = slope * given + slopes[row + SLOPE_VARIANCE] * varianceOut[at] + blur * effectOfDoubt;
      spillover += effect;
      risk += effectOfDoubt;
      byWave[column + SPILLOVER] -= effect;
      byWave[column + RISK] -= effectOfDoubt;
      if (given < 0) addOnce(harmByWave, column + HARM_DONE, effect);
    }
    byWave[MEAN] += margin[agent];
    byWave[VARIANCE] += model.sums[OWN_VARIANCE].initial[agent];
    byWave[SPILLOVER] += spillover;
    byWave[RISK] += risk;
    for (let at = STRIDE; at < STRIDE * waves; at++) byWave[at] += byWave[at - STRIDE];
    if (hasHarm) for (let at = STRIDE; at < STRIDE * waves; at++) harmByWave[at] += harmByWave[at - STRIDE];
    return 2 * (last - start[agent] + waves);
  }

  /** Leaves the price and its chance in `pricer`. */
  private scoreIn(agent: number, wave: number): number {
    const { byWave, harmByWave, pricer, response } = this;
    const at = STRIDE * wave;
    const risk = this.overdispersion * byWave[at + RISK];
    // The price follows the tangent of c(1 − c) at the present chance.
    const tangent = 1 - 2 * (this.chanceOf(agent) || 1);
    response.read(agent, byWave[at + MEAN], byWave[at + VARIANCE], harmByWave[at + HARM_TAKEN]);
    const score = pricer.best(response.mean, response.sd, byWave[at + SPILLOVER] + risk * tangent);
    return (
      score + risk * pricer.chance * (1 - pricer.chance - tangent) + harmByWave[at + HARM_DONE] - this.part.offerCost
    );
  }

  /** How much of a gain counts towards a value in some wave, if it comes from an offer of this wave and chance. */
  private weightOf(gain: number, from: number, to: number, chance: number): number {
    return from < to ? chance : +(from === to && gain < 0);
  }

  private updateNeighbours(agent: number, previous: number, chanceBefore: number): number {
    const { start, neighbour, gainOut, varianceOut, terms } = this.part;
    const { wave } = this;
    const next = wave[agent];
    const chance = this.chanceOf(agent);
    let steps = 0;
    for (let at = start[agent], last = start[agent + 1]; at < last; at++) {
      const other = neighbour[at];
      const given = gainOut[at];
      if (wave[other] === terms.waves || !(this.hasKinks || given < 0)) continue;
      if (given >= 0 && previous < wave[other] === next < wave[other]) continue;
      const change =
        this.weightOf(given, next, wave[other], chance) - this.weightOf(given, previous, wave[other], chanceBefore);
      if (change === 0) continue;
      this.mean[other] += change * given;
      if (given < 0) this.harm[other] += change * given;
      this.variance[other] +=
        change * (varianceOut[at] + (this.blur + this.overdispersion * (1 - Math.abs(change))) * given ** 2);
      this.renewSlopes(other);
      steps += 4 * STEPS_PER_PRICE;
    }
    return steps + start[agent + 1] - start[agent];
  }
}

/** Adds an amount to one wave alone, in a table of the changes from each wave to the next. */
function addOnce(changes: Float64Array, at: number, amount: number): void {
  changes[at] += amount;
  changes[at + STRIDE] -= amount;
}
