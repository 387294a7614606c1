import type { Steps } from "@oos/model/internal/budget";
import { counts, type Part } from "../part.js";
import { NO_PRICE, priceFor, profitFor } from "../terms.js";
import { Assignment } from "./assignment.js";
import type { Evaluator, PricingEvaluator } from "./evaluator.js";

// These were measured on the price lists of the benchmark `campaigns`, and on Enron and GrQc with a price floor.
// Each sweep, the penalty of a buyer below the floor grows and all others shrink.
const PENALTY = { growth: 1.3, decay: 0.997, max: 1e6 };
// At the start of a run, the ramp up to each price spans this share of the gap below it. It narrows evenly to nothing.
const FIRST_RAMP = 0.8;
// Each sweep leaves this much of an agent's lead, as its neighbours may have moved.
const LEAD_FADING = 0.85;

/** For any terms. A move changes what the neighbours pay by amounts that no table can hold. */
export class PricedEvaluator extends Assignment implements PricingEvaluator {
  readonly isExact = true;
  offerCharge = 0;
  budgetCharge = 0;
  /**
   * In scores, a buyer just short of a price earns that price less this much for each unit that it lacks. Without such a
   * ramp, no friend of a buyer who only just pays could move.
   */
  private steepness = Number.POSITIVE_INFINITY;
  /** In scores, what each unit by which a buyer falls short of the lowest price costs. */
  private readonly penalty: Float64Array;
  /** Each agent's lead over its best other wave when it was last scored. */
  private readonly lead: Float64Array;
  /** The highest margin that each agent can get, and what it would then earn. No ramp leads above that. */
  private readonly highest: Float64Array;
  private readonly reach: Float64Array;
  private readonly ownGains: Float64Array;

  /** @param shortfall added to every shortfall, so that even the smallest one is felt */
  constructor(
    part: Part,
    readonly temperatures: Evaluator["temperatures"],
    private readonly shortfall: number,
  ) {
    super(part);
    this.penalty = new Float64Array(part.margin.length).fill(1);
    this.lead = new Float64Array(part.margin.length);
    this.reach = new Float64Array(part.margin.length);
    this.highest = part.margin.map((own, agent) => {
      let gains = 0;
      for (let at = part.start[agent]; at < part.start[agent + 1]; at++) gains += Math.max(0, part.gainIn[at]);
      return own + gains;
    });
    this.ownGains = new Float64Array(part.terms.waves + 1);
  }

  override usePrices(prices: readonly number[] | undefined): void {
    super.usePrices(prices);
    for (let agent = 0; agent < this.reach.length; agent++)
      this.reach[agent] = profitFor(this.terms, this.highest[agent]);
  }

  relax(progress: number): void {
    const { penalty, margin, terms, lead } = this;
    this.steepness = 1 / (FIRST_RAMP * (1 - progress));
    if (progress === 0) {
      penalty.fill(1);
      lead.fill(0);
    } else if (terms.minPrice > NO_PRICE) {
      for (let agent = 0; agent < penalty.length; agent++) {
        const isShort = margin[agent] + terms.cost < terms.minPrice && this.buys(agent);
        penalty[agent] = Math.max(
          1,
          Math.min(PENALTY.max, penalty[agent] * (isShort ? PENALTY.growth : PENALTY.decay)),
        );
        if (isShort) lead[agent] = 0;
      }
    }
  }

  /** From now on scores are profits, and a move that leaves a neighbour without a price is never the best. */
  makeStrict(): void {
    this.offerCharge = this.budgetCharge = 0;
    this.steepness = Number.POSITIVE_INFINITY;
    this.penalty.fill(PENALTY.max);
  }

  isSettled(agent: number, allowance: number): boolean {
    this.lead[agent] *= LEAD_FADING;
    return this.lead[agent] > allowance;
  }

  scoreWaves(agent: number, scores: Float64Array): number {
    const { start, neighbour, gainIn, gainOut } = this.part;
    const { wave, margin, ownGains } = this;
    const { waves } = this.terms;
    const current = wave[agent];
    for (let at = 0; at <= waves; at++) scores[at] = ownGains[at] = 0;
    // Both arrays first hold the change from each wave to the next.
    let toOthers = 0;
    for (let at = start[agent], last = start[agent + 1]; at < last; at++) {
      const other = neighbour[at];
      const its = wave[other];
      if (its === waves) continue;
      const taken = gainIn[at];
      const given = gainOut[at];
      ownGains[taken > 0 ? its + 1 : its] += taken;
      if (given === 0) continue;
      const until = given < 0 ? its + 1 : its;
      const without = margin[other] - given * +(current < until);
      const effect = this.scoreAt(other, without + given) - this.scoreAt(other, without);
      toOthers += effect;
      scores[until] += effect;
    }
    let own = this.part.margin[agent];
    for (let at = 0; at < waves; at++) {
      own += ownGains[at];
      toOthers -= scores[at];
      scores[at] = this.scoreAt(agent, own) + toOthers;
    }
    scores[waves] = this.offerCharge;
    return 2 * (start[agent + 1] - start[agent] + waves);
  }

  place(agent: number, next: number, lead: number): number {
    const stays = next === this.wave[agent];
    this.lead[agent] = stays ? lead : 0;
    if (stays) return 0;
    this.move(agent, next);
    return this.part.start[agent + 1] - this.part.start[agent];
  }

  *reprice(): Steps {
    for (let agent = 0; agent < this.wave.length && this.unpriced > 0; agent++) {
      if (this.isUnpriced(agent)) this.withdraw(agent, true);
    }
    yield this.wave.length;
  }

  idealPrice(agent: number): number {
    return this.isUnpriced(agent) ? NO_PRICE : priceFor(this.part.terms, this.margin[agent] + this.terms.cost);
  }

  /** No buyer may go without, for what its friends would then lose is not known. */
  scoreAtPrice(agent: number, price: number): number {
    const markup = price - this.terms.cost;
    return price === NO_PRICE || markup > this.margin[agent] ? NO_PRICE : this.charged(markup);
  }

  withdrawal(agent: number): { loss: number; freed: number } | undefined {
    const { profit, spent } = this;
    const wave = this.wave[agent];
    this.move(agent, this.terms.waves);
    const outcome = this.unpriced > 0 ? undefined : { loss: profit - this.profit, freed: spent - this.spent };
    this.move(agent, wave);
    return outcome;
  }

  /**
   * An offer that this leaves without a price waits for a wave in which it has one, or else is withdrawn too.
   *
   * @param mayWait whether the same goes for this offer
   */
  withdraw(first: number, mayWait = false): void {
    const { start, neighbour } = this.part;
    const suspects = [first];
    for (let agent = suspects.pop(); agent !== undefined; agent = suspects.pop()) {
      if (agent === first ? !this.buys(agent) : !this.isUnpriced(agent)) continue;
      this.move(agent, agent === first && !mayWait ? this.terms.waves : this.nextWaveWithPrice(agent));
      for (let at = start[agent]; at < start[agent + 1] && this.unpriced > 0; at++) suspects.push(neighbour[at]);
    }
  }

  /** Exact where all pay their values. Otherwise what an agent pays beyond its own value is spread over its gains. */
  linearise(agent: number, effects: Float64Array): number {
    const { start, neighbour, gainIn, margin: own } = this.part;
    const { terms, wave } = this;
    const earning = (margin: number): number =>
      Math.min(margin, Math.max(profitFor(terms, margin), terms.minPrice - terms.cost));
    const gains = this.margin[agent] - own[agent];
    const profit = earning(this.margin[agent]);
    const share = gains === 0 ? 1 : Math.min(1, (profit - earning(own[agent])) / gains);
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      effects[at] = counts(gainIn[at], wave[neighbour[at]], wave[agent]) ? share * gainIn[at] : 0;
    }
    return profit;
  }

  private nextWaveWithPrice(agent: number): number {
    const { start, neighbour, gainIn } = this.part;
    const { wave, ownGains } = this;
    ownGains.fill(0);
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const its = wave[neighbour[at]];
      if (its < this.terms.waves) ownGains[gainIn[at] > 0 ? its + 1 : its] += gainIn[at];
    }
    let next = 0;
    for (let margin = this.part.margin[agent]; next < this.terms.waves; next++) {
      margin += ownGains[next];
      if (next > wave[agent] && this.profitAt(margin) > NO_PRICE) break;
    }
    return next;
  }

  private isUnpriced(agent: number): boolean {
    return this.buys(agent) && this.profitAt(this.margin[agent]) === NO_PRICE;
  }

  private charged(markup: number): number {
    return markup + (this.budgetCharge * (markup - Math.abs(markup))) / 2;
  }

  /** What a buyer with this margin scores: its profit, less charges and penalties. */
  private scoreAt(agent: number, margin: number): number {
    const profit = this.profitAt(margin);
    if (profit >= this.reach[agent] && profit > NO_PRICE) return this.charged(profit);
    if (profit > NO_PRICE) {
      const next = this.nextProfitAt(margin, profit);
      return this.charged(Math.max(profit, next - this.steepness * (next - margin)));
    }
    const { cost, minPrice } = this.terms;
    const missing = minPrice - cost - margin + this.shortfall;
    return this.charged(minPrice - cost) - (1 + this.budgetCharge) * this.penalty[agent] * missing;
  }
}
