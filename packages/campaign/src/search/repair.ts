import type { Steps } from "@oos/model/internal/budget";
import FlatQueue from "flatqueue";
import { stepsFor } from "../part.js";
import type { PricingEvaluator } from "./evaluator.js";

// Rounds in which the budget's charge rises, and all rounds. New prices can break a limit that withdrawals had met.
const ROUNDS = { byCharge: 8, all: 12 };
const OFFERS_PER_PAUSE = 1024;

/**
 * Turns the evaluator's plan into the nearest one that keeps the terms.
 *
 * @param adapt moves agents under a higher charge on the budget. To withdraw a subsidy can lose a whole community, so
 *   a plan whose prices are free to rise gets to adapt first.
 */
export function* repair(evaluator: PricingEvaluator, adapt?: (surcharge: number) => Steps): Steps {
  const { budget } = evaluator.part.terms;
  for (let round = 0, surcharge = 0; round <= ROUNDS.all; round++) {
    yield* evaluator.reprice();
    if (evaluator.keepsTerms) return;
    if (adapt && evaluator.spent > budget && round < ROUNDS.byCharge) {
      surcharge = 1.6 * surcharge + 0.03 * (1 + evaluator.budgetCharge);
      yield* adapt(surcharge);
    } else yield* withdrawUntilKept(evaluator);
    if (evaluator.spent > budget || round >= ROUNDS.byCharge)
      evaluator.budgetCharge = 1.1 * evaluator.budgetCharge + 0.02;
  }
}

/** Withdraws the offers that lose least for the relief that they bring. */
function* withdrawUntilKept(evaluator: PricingEvaluator): Steps {
  const { wave, part } = evaluator;
  const { waves, maxOffers, budget } = part.terms;
  const costOf = (agent: number): number => {
    const { loss = 0, freed } = evaluator.withdrawal(agent) ?? {};
    const relief =
      freed === undefined ? 0 : evaluator.offers > maxOffers ? 1 : Math.min(freed, evaluator.spent - budget);
    // Where a withdrawal relieves nothing, late waves go first.
    return relief > 0 ? loss / relief : Number.MAX_VALUE / (1 + wave[agent]);
  };
  while (!evaluator.keepsTerms) {
    const queue = new FlatQueue<number>();
    for (let agent = 0; agent < wave.length; agent++) {
      if (wave[agent] < waves) queue.push(agent, costOf(agent));
      if (agent % OFFERS_PER_PAUSE === 0) yield stepsFor(part, OFFERS_PER_PAUSE);
    }
    for (let turn = 1; queue.length > 0 && !evaluator.keepsTerms; turn++) {
      const queued = queue.peekValue() as number;
      const agent = queue.pop() as number;
      if (turn % OFFERS_PER_PAUSE === 0) yield stepsFor(part, OFFERS_PER_PAUSE);
      if (wave[agent] === waves) continue;
      const cost = costOf(agent);
      if (cost > queued) queue.push(agent, cost);
      else evaluator.withdraw(agent);
    }
  }
}
