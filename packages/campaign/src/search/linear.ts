import type { Steps } from "@oos/model/internal/budget";
import type { Part } from "../part.js";
import type { Draft, Evaluator } from "./evaluator.js";

/**
 * For agents who pay their values. Profit is then a sum over ties, so each agent's score in every wave can be kept in a
 * table: a proposal costs the number of waves, and only an accepted move costs the degree.
 */
export class LinearEvaluator implements Evaluator {
  readonly wave: Int32Array;
  readonly isExact = true;
  readonly spent = 0;
  profit = 0;
  offers = 0;
  offerCharge = 0;
  budgetCharge = 0;
  private readonly waves: number;
  private readonly isCapped: boolean;
  /**
   * A row for each agent. Its first entry is the agent's lead over its best other wave, or 0 if a neighbour has moved
   * since. Entry `1 + wave` is how much more that wave scores than the one before. The last is written and never read.
   */
  private readonly table: Float64Array;

  constructor(
    readonly part: Part,
    readonly temperatures: Evaluator["temperatures"],
  ) {
    this.waves = part.terms.waves;
    this.isCapped = part.terms.maxOffers < part.margin.length;
    this.wave = new Int32Array(part.margin.length);
    this.table = new Float64Array(part.margin.length * (this.waves + 2));
  }

  get keepsTerms(): boolean {
    return this.offers <= this.part.terms.maxOffers;
  }

  *load({ wave }: Draft): Steps {
    const { table, waves } = this;
    const { margin, neighbour } = this.part;
    table.fill(0);
    this.wave.fill(waves);
    this.profit = this.offers = 0;
    for (let agent = 0; agent < wave.length; agent++) table[agent * (waves + 2) + 1] = margin[agent];
    for (let agent = 0; agent < wave.length; agent++) this.place(agent, wave[agent], 0);
    yield neighbour.length;
  }

  relax(): void {}

  isSettled(agent: number, allowance: number): boolean {
    return this.table[agent * (this.waves + 2)] > allowance;
  }

  scoreWaves(agent: number, scores: Float64Array): number {
    const { table, waves } = this;
    const first = agent * (waves + 2) + 1;
    for (let at = 0, score = 0; at < waves; at++) {
      score += table[first + at];
      scores[at] = score;
    }
    scores[waves] = this.offerCharge;
    return waves;
  }

  place(agent: number, next: number, lead: number): number {
    const { table, waves } = this;
    const row = agent * (waves + 2);
    const previous = this.wave[agent];
    // The charge for an offer changes without a neighbour moving, so under a cap no lead is kept.
    table[row] = next === previous && !this.isCapped ? lead : 0;
    if (next === previous) return 0;
    const from = previous < waves ? previous : -1;
    const to = next < waves ? next : -1;
    for (let at = from + 1; at <= to; at++) this.profit += table[row + 1 + at];
    for (let at = to + 1; at <= from; at++) this.profit -= table[row + 1 + at];
    return this.move(agent, next);
  }

  private move(agent: number, next: number): number {
    const { start, neighbour, gainIn, gainOut } = this.part;
    const { table, waves } = this;
    const previous = this.wave[agent];
    const leaves = previous === waves ? 0 : 1;
    const enters = next === waves ? 0 : 1;
    const from = 1 + leaves * previous;
    const to = 1 + enters * next;
    const last = start[agent + 1];
    for (let at = start[agent]; at < last; at++) {
      const row = neighbour[at] * (waves + 2);
      const given = gainOut[at];
      const taken = gainIn[at];
      // The neighbour gets `given` from some wave on, and gives `taken` up to some wave.
      const getsFrom = row + (given > 0 ? 1 : 0);
      const givesUntil = row + (taken < 0 ? 1 : 0);
      table[row] = 0;
      if (leaves !== enters) table[row + 1] += (enters - leaves) * taken;
      if (leaves) {
        table[getsFrom + from] -= given;
        table[givesUntil + from] += taken;
      }
      if (enters) {
        table[getsFrom + to] += given;
        table[givesUntil + to] -= taken;
      }
    }
    this.wave[agent] = next;
    this.offers += enters - leaves;
    return last - start[agent];
  }
}
