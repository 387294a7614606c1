import type { Steps } from "@oos/model/internal/budget";
import { type Candidate, counts, marginsIn, type Part, valueDivisor } from "../part.js";
import { NO_PRICE, priceAbove, profitFor, type Terms, withPrices } from "../terms.js";
import type { Draft } from "./evaluator.js";

// The longest table of profit by margin. A longer one would not stay in the processor's cache.
const MAX_TABLE_SIZE = 2 ** 14;

/** Each agent's wave under the price rules, with the totals that the terms limit. It may break them. */
export class Assignment {
  readonly wave: Int32Array;
  /** Each buyer's value less the unit cost. */
  margin: Float64Array;
  /** The part's terms, narrowed to `prices` if tiers are chosen. */
  terms: Terms;
  prices?: readonly number[];
  profit = 0;
  spent = 0;
  offers = 0;
  /** How many buyers accept no allowed price. They add nothing to `profit` or `spent`. */
  unpriced = 0;
  /** By margin, from `tableStart` on: the profit, and that at the next price. Empty if the margins are too fine. */
  private readonly table: Float64Array;
  private readonly nextTable: Float64Array;
  private isTabled = false;
  private readonly tableStart: number;
  private readonly tableStep: number;
  private readonly entriesPerUnit: number;

  constructor(readonly part: Part) {
    const agents = part.margin.length;
    this.terms = part.terms;
    this.wave = new Int32Array(agents).fill(part.terms.waves);
    this.margin = part.margin.slice();
    const [lowest, highest] = marginRange(part);
    this.tableStart = lowest;
    this.tableStep = valueDivisor(part, part.terms) || 1;
    this.entriesPerUnit = 1 / this.tableStep;
    const size = (highest - lowest) / this.tableStep + 1;
    this.table = new Float64Array(size <= MAX_TABLE_SIZE ? size : 0);
    this.nextTable = this.table.slice();
  }

  get keepsTerms(): boolean {
    return this.unpriced === 0 && this.spent <= this.terms.budget && this.offers <= this.terms.maxOffers;
  }

  buys(agent: number): boolean {
    return this.wave[agent] < this.terms.waves;
  }

  *load({ wave, prices }: Draft): Steps {
    this.wave.set(wave);
    this.margin = marginsIn(this.part, wave);
    this.usePrices(prices);
    yield this.part.source.length;
  }

  usePrices(prices: readonly number[] | undefined): void {
    const { table, tableStart, tableStep } = this;
    if (this.prices !== prices || !this.isTabled) {
      this.prices = prices;
      this.terms = withPrices(this.part.terms, prices);
      for (let at = 0; at < table.length; at++) {
        table[at] = profitFor(this.terms, tableStart + at * tableStep);
        this.nextTable[at] = this.profitAbove(table[at]);
      }
      this.isTabled = true;
    }
    this.profit = this.spent = this.offers = this.unpriced = 0;
    for (let agent = 0; agent < this.wave.length; agent++) if (this.buys(agent)) this.tally(this.margin[agent], 1);
  }

  profitAt(margin: number): number {
    return this.table.length === 0 ? profitFor(this.terms, margin) : this.table[this.entryOf(margin)];
  }

  /** @param profit at this margin */
  nextProfitAt(margin: number, profit: number): number {
    return this.table.length === 0 ? this.profitAbove(profit) : this.nextTable[this.entryOf(margin)];
  }

  move(agent: number, next: number): void {
    const { start, neighbour, gainIn, gainOut } = this.part;
    const { wave, margin } = this;
    const { waves } = this.terms;
    const previous = wave[agent];
    let own = this.part.margin[agent];
    for (let at = start[agent], last = start[agent + 1]; at < last; at++) {
      const other = neighbour[at];
      const its = wave[other];
      if (its === waves) continue;
      if (counts(gainIn[at], its, next)) own += gainIn[at];
      const given = gainOut[at];
      const countsNext = counts(given, next, its);
      if (countsNext === counts(given, previous, its)) continue;
      this.tally(margin[other], -1);
      margin[other] += countsNext ? given : -given;
      this.tally(margin[other], 1);
    }
    if (previous < waves) this.tally(margin[agent], -1);
    if (next < waves) this.tally(own, 1);
    margin[agent] = own;
    wave[agent] = next;
  }

  toPlan(): Candidate {
    return { profit: this.profit, wave: this.wave.slice(), prices: this.prices };
  }

  private entryOf(margin: number): number {
    return ((margin - this.tableStart) * this.entriesPerUnit + 0.5) | 0;
  }

  private profitAbove(profit: number): number {
    return priceAbove(this.terms, profit + this.terms.cost) - this.terms.cost;
  }

  private tally(margin: number, sign: 1 | -1): void {
    const profit = this.profitAt(margin);
    this.offers += sign;
    if (profit === NO_PRICE) this.unpriced += sign;
    else {
      this.profit += sign * profit;
      this.spent += (sign * (Math.abs(profit) - profit)) / 2;
    }
  }
}

/** The lowest and the highest margin that any agent can have. */
function marginRange({ margin, start, gainIn }: Part): [lowest: number, highest: number] {
  let lowest = margin[0];
  let highest = margin[0];
  for (let agent = 0; agent < margin.length; agent++) {
    let low = margin[agent];
    let high = low;
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      if (gainIn[at] < 0) low += gainIn[at];
      else high += gainIn[at];
    }
    lowest = Math.min(lowest, low);
    highest = Math.max(highest, high);
  }
  return [lowest, highest];
}
