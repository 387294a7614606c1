import type { Steps } from "@oos/model/internal/budget";
import { chanceOf } from "./chance.js";
import { Response } from "./response.js";
import type { Draw } from "./scenario.js";
import type { Schedule } from "./schedule.js";
import { ADDITIVE, EXPOSURE, OURS, SUMS, VARIANCE } from "./value-model.js";

/** Uniform in [0, 1), by the finaliser of MurmurHash3. An agent accepts if this is below its chance. */
export function uniformFor(key: number, agent: number): number {
  let bits = key + Math.imul(agent, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

// What rounding leaves of a variance after all its terms are taken away again is below this share of it.
const NEGLIGIBLE = 1e-12;
/** One offer's answer takes about as long as this many looks at a tie. */
export const STEPS_PER_ANSWER = 6;
const STEPS_PER_PAUSE = 10_000;

/** What one list of prices came to, draw by draw, after the cost of the offers. */
export interface Tally {
  readonly profits: number[];
  /** The sum of chance times markup. It has the same mean as the profit, and less noise (Rao–Blackwell). */
  readonly expectedProfits: number[];
  /** Sums over the draws: of the sales, and of each offer's chance. */
  sales: number;
  readonly chances: Float64Array;
}

export interface Simulation {
  /** Lists of each offer's price less the unit cost. All are played on the same draws. */
  readonly markups: readonly Float64Array[];
  readonly offerCost: number;
  readonly nextDraw: () => Draw;
  /** Asked after each draw. */
  readonly isEnough: (draws: number, tallies: readonly Tally[]) => boolean;
  /** Called after each play, to read more of it. Returns the steps taken. */
  readonly observe?: () => number;
}

/** Plays a plan in one draw after another. The firm keeps to its waves and prices, whoever refuses. */
export class Simulator {
  readonly response: Response;
  /** The rest describes the last play. These are each offer's four sums when it was made. */
  private readonly sums: Float64Array;
  /** Each offer's chance, given the scenario and the answers of earlier waves. */
  readonly chance: Float64Array;
  readonly accepted: Uint8Array;
  /** Of each buyer's value less the unit cost, given the same. */
  readonly mean: Float64Array;
  readonly sd: Float64Array;
  key = 0;

  constructor(readonly schedule: Schedule) {
    this.response = new Response(schedule.model);
    this.sums = new Float64Array(schedule.planned.length);
    [this.chance, this.mean, this.sd] = [0, 1, 2].map(() => new Float64Array(schedule.agents.length));
    this.accepted = new Uint8Array(schedule.agents.length);
  }

  *run({ markups, offerCost, nextDraw, isEnough, observe }: Simulation): Steps<Tally[]> {
    const offers = this.chance.length;
    const tallies = markups.map(
      (): Tally => ({ profits: [], expectedProfits: [], sales: 0, chances: new Float64Array(offers) }),
    );
    for (let draws = 1, steps = 0; ; draws++) {
      const draw = nextDraw();
      this.key = draw.key;
      this.response.use(draw);
      for (let list = 0; list < markups.length; list++) {
        steps += this.play(markups[list], offerCost * offers, tallies[list]) + (observe?.() ?? 0);
        if (steps < STEPS_PER_PAUSE) continue;
        yield steps;
        steps = 0;
      }
      if (!isEnough(draws, tallies)) continue;
      yield steps;
      return tallies;
    }
  }

  /** Leaves an offer's value in `response`, as it was in the last play or with changes to the four sums. */
  read(offer: number, changes?: Float64Array): void {
    const { sums, schedule } = this;
    const at = SUMS * offer;
    const variance = sums[at + VARIANCE] + (changes ? changes[at + VARIANCE] : 0);
    this.response.read(
      schedule.agents[offer],
      sums[at + ADDITIVE] + (changes ? changes[at + ADDITIVE] : 0),
      variance > NEGLIGIBLE * schedule.planned[at + VARIANCE] ? variance : 0,
      sums[at + OURS] + (changes ? changes[at + OURS] : 0),
      sums[at + EXPOSURE] + (changes ? changes[at + EXPOSURE] : 0),
    );
  }

  /** Starts from every offer being accepted, so that only a refusal costs its ties. Returns the steps taken. */
  private play(markups: Float64Array, outlay: number, tally: Tally): number {
    const { agents, planned, start, later, gains } = this.schedule;
    const { sums, chance, mean, sd, accepted, response, key } = this;
    const { chances } = tally;
    sums.set(planned);
    let profit = 0 - outlay;
    let expectedProfit = profit;
    let sales = 0;
    let steps = STEPS_PER_ANSWER * (agents.length + 4);
    for (let offer = 0; offer < agents.length; offer++) {
      this.read(offer);
      const its = chanceOf(response.mean - markups[offer], response.sd);
      mean[offer] = response.mean;
      sd[offer] = response.sd;
      chance[offer] = its;
      chances[offer] += its;
      expectedProfit += its * markups[offer];
      accepted[offer] = +(uniformFor(key, agents[offer]) < its);
      if (accepted[offer]) {
        profit += markups[offer];
        sales++;
        continue;
      }
      for (let entry = start[offer], end = start[offer + 1]; entry < end; entry++) {
        const to = SUMS * later[entry];
        const from = SUMS * entry;
        sums[to + ADDITIVE] -= gains[from + ADDITIVE];
        sums[to + VARIANCE] -= gains[from + VARIANCE];
        sums[to + OURS] -= gains[from + OURS];
        sums[to + EXPOSURE] -= gains[from + EXPOSURE];
      }
      steps += start[offer + 1] - start[offer];
    }
    tally.profits.push(profit);
    tally.expectedProfits.push(expectedProfit);
    tally.sales += sales;
    return steps;
  }
}
