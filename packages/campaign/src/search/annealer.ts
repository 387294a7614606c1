// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of each agent's wave.
import type { Pacing } from "@oos/general/internal";
import type { Steps } from "@oos/model/internal/budget";
import type { Random } from "@oos/model/internal/random";
import { NO_PRICE } from "../terms.js";
import type { Draft, Evaluator } from "./evaluator.js";
import { Multiplier } from "./multiplier.js";
import { DRAWS_PER_START, Sampler } from "./sampler.js";
import type { Scales } from "./scales.js";

// Reading the clock costs as much as a few hundred steps.
const STEPS_PER_PAUSE = 10_000;
const FITS_PER_RUN = 8;

export interface Cooling {
  readonly pacing: Pacing;
  /** 1 forgets the waves and keeps only who is asked. Less keeps more of them. */
  readonly heat: number;
}

export class Annealer {
  private readonly sampler: Sampler;
  private readonly cap: Multiplier;
  private readonly budget: Multiplier;
  private readonly isLimited: boolean;

  constructor(
    private readonly evaluator: Evaluator,
    { gain, margin }: Scales,
    random: Random,
  ) {
    const { waves, maxOffers, budget } = evaluator.part.terms;
    const agents = evaluator.wave.length;
    this.sampler = new Sampler(waves, agents, random);
    this.cap = new Multiplier(maxOffers, maxOffers < agents ? gain : 0);
    this.budget = new Multiplier(budget, 2 / Math.max(budget, margin));
    this.isLimited = maxOffers < agents || budget < Number.POSITIVE_INFINITY;
  }

  /**
   * Cools from a draft, and leaves the last plan in the evaluator. Returns the best plan on the way, if it was better.
   *
   * @param refit called a few times in the run, to fit the tiers again
   */
  *cool(from: Draft, { pacing, heat }: Cooling, refit?: () => Steps): Steps<Draft | undefined> {
    const { evaluator, cap, budget } = this;
    const agents = evaluator.wave.length;
    evaluator.offerCharge = 0;
    evaluator.relax(0, heat);
    yield* evaluator.load({ ...from, budgetCharge: budget.charge(0) });
    const cold = Math.min(1, 4 * heat) * evaluator.temperatures.cold;
    const hot = Math.max(heat * evaluator.temperatures.hot, 2 * cold);
    cap.begin(evaluator.offers);
    budget.begin(evaluator.spent);
    const best = { profit: 0, wave: new Int32Array(agents), prices: from.prices };
    for (let sweeps = 0, progress = 0, steps = 0, fits = 1; progress < 1; sweeps++) {
      for (let first = 0; first < agents && progress < 1; first += DRAWS_PER_START) {
        steps += this.visit(first, cold + (hot - cold) * (1 - progress), 0);
        if (steps < STEPS_PER_PAUSE && sweeps > 100) continue;
        yield steps;
        steps = 0;
        progress = Math.min(1, pacing(sweeps + Math.min(1, (first + DRAWS_PER_START) / agents)));
        cap.tighten(progress);
        budget.tighten(progress);
      }
      this.learn();
      evaluator.relax(progress, heat);
      if (evaluator.isExact && evaluator.profit > best.profit && evaluator.keepsTerms) {
        best.wave.set(evaluator.wave);
        [best.profit, best.prices] = [evaluator.profit, evaluator.prices];
      }
      if (!refit || progress * FITS_PER_RUN < fits) continue;
      fits = Math.ceil(progress * FITS_PER_RUN + 0.5);
      yield* refit();
    }
    return best.profit > 0 && (best.profit > evaluator.profit || !evaluator.keepsTerms) ? best : undefined;
  }

  /**
   * Offers every agent a move that loses nothing.
   *
   * @param surcharge added to the charge on the budget
   */
  *sweep(surcharge = 0): Steps {
    for (let first = 0; first < this.evaluator.wave.length; first += DRAWS_PER_START)
      yield this.visit(first, 0, surcharge);
    this.learn();
  }

  private learn(): void {
    this.cap.learn(this.evaluator.offers);
    this.budget.learn(this.evaluator.spent);
  }

  /** Offers a move to each of the next agents, and returns the steps taken. */
  private visit(from: number, temperature: number, surcharge: number): number {
    const { evaluator, sampler, isLimited } = this;
    const { wave } = evaluator;
    const { scores, noise } = sampler;
    const none = scores.length - 1;
    const to = Math.min(from + DRAWS_PER_START, wave.length);
    const offset = sampler.randomStart(to - from) - from;
    let steps = to - from;
    for (let agent = from; agent < to; agent++) {
      const allowance = temperature * noise[offset + agent];
      if (evaluator.isSettled(agent, allowance)) continue;
      const current = wave[agent];
      if (isLimited) {
        evaluator.offerCharge = this.cap.charge(evaluator.offers + (current === none ? 0.5 : -0.5));
        evaluator.budgetCharge = this.budget.charge(evaluator.spent) + surcharge;
      }
      steps += evaluator.scoreWaves(agent, scores);
      const next = sampler.choose(scores[current] === NO_PRICE ? none : current, allowance);
      steps += evaluator.place(agent, next, sampler.lead);
    }
    return steps;
  }
}
