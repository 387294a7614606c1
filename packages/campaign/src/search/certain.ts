// The search for the highest profit, where every number is known.
import type { Pacing } from "@oos/general/internal";
import type { Steps } from "@oos/model/internal/budget";
import { type Candidate, type Part, valueDivisor } from "../part.js";
import { allowsEveryStep } from "../terms.js";
import { type Context, Driver, type Objective, type Outcome } from "./driver.js";
import { exploreTiers } from "./explore-tiers.js";
import { LinearEvaluator } from "./linear.js";
import { PricedEvaluator } from "./priced.js";
import { hasFineStep, scalesOf } from "./scales.js";
import { withSandwichSet } from "./starts.js";

// A run starts at a multiple of the spread, and ends at a multiple of a light gain. Measured on `campaigns` and `maxcut`.
const LINEAR_HEAT = { hot: 0.4, cold: 0.12 };
const PRICED_HEAT = { hot: 0.7, cold: 0.1 };
// Its most sweeps, and its largest share of the budget. Measured on Facebook with two prices, in 1 to 10 s.
const MIDDLE_RUN = { sweeps: 256, share: 0.15 };
const MAX_TABLE_ENTRIES = 2 ** 25;
const MAX_DESCENTS = 6;
const STEPS_PER_PAUSE = 10_000;

export function* searchCertain(part: Part, context: Context<Candidate>): Steps {
  const driver = new Driver(certainObjective(part), context);
  yield* exploreTiers(driver);
  if (!allowsEveryStep(part.terms)) {
    // After a short run a dense community still loses, and a cut drops it. So everyone gets one run of middle length.
    const { budget, incumbent } = context;
    const begin = budget.spent();
    const pacing: Pacing = (sweeps) =>
      Math.max(sweeps / MIDDLE_RUN.sweeps, (budget.spent() - begin) / MIDDLE_RUN.share);
    const wave = yield* withSandwichSet(part, incumbent.wave);
    yield* driver.run({ wave, prices: incumbent.prices }, { pacing, heat: 1 }, "restart with everyone");
  }
  yield* driver.restarts();
}

export function certainObjective(part: Part): Objective<Candidate> {
  const { terms } = part;
  const scales = scalesOf(part);
  const isLinear =
    allowsEveryStep(terms) &&
    terms.maxPrice === Number.POSITIVE_INFINITY &&
    (valueDivisor(part, terms) % terms.step === 0 || hasFineStep(part, scales));
  const { hot, cold } = isLinear ? LINEAR_HEAT : PRICED_HEAT;
  const temperatures = { hot: hot * scales.spread, cold: cold * scales.lightGain };
  const evaluator = new PricedEvaluator(part, temperatures, scales.gain / 2);
  const hasTable = isLinear && part.margin.length * terms.waves <= MAX_TABLE_ENTRIES;
  return {
    evaluator,
    scales,
    forCooling: hasTable ? () => new LinearEvaluator(part, temperatures) : undefined,
    maxSweepsPerAgent: 100,
    *finish(outcome, driver): Steps<Outcome<Candidate>> {
      driver.submit(outcome);
      yield* driver.resume(outcome.plan);
      for (;;) {
        yield* descend(evaluator);
        const plan = evaluator.toPlan();
        yield* driver.refit();
        if (evaluator.keepsTerms && evaluator.profit > plan.profit) continue;
        const hasWon = outcome.plan.profit === driver.context.incumbent.profit;
        return { plan, by: [...(hasWon ? [] : outcome.by), "descent"] };
      }
    },
  };
}

/** Moves single agents while that earns more within the terms, and withdraws offers that add nothing. */
function* descend(evaluator: PricedEvaluator): Steps {
  const { wave, terms, part } = evaluator;
  const scores = new Float64Array(terms.waves + 1);
  const isDue = new Uint8Array(wave.length).fill(1);
  evaluator.makeStrict();
  for (let pass = 0, steps = 0; pass < MAX_DESCENTS && isDue.includes(1); pass++) {
    for (let agent = 0; agent < wave.length; agent++) {
      if (steps > STEPS_PER_PAUSE) {
        yield steps;
        steps = 0;
      }
      if (!isDue[agent]) continue;
      isDue[agent] = 0;
      const current = wave[agent];
      steps += evaluator.scoreWaves(agent, scores);
      let best = scores[current] > 0 ? current : terms.waves;
      for (let other = 0; other < terms.waves; other++) if (scores[other] > scores[best]) best = other;
      if (best === current) continue;
      const { profit } = evaluator;
      evaluator.move(agent, best);
      if (!evaluator.keepsTerms || evaluator.profit < profit) evaluator.move(agent, current);
      else for (let at = part.start[agent]; at < part.start[agent + 1]; at++) isDue[part.neighbour[at]] = 1;
    }
  }
}
