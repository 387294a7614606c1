import { type Answer, afterAnswers, type CompactNetwork } from "@oos/model";
import { type AnswerTotals, recordOfAnswers, totalsOfAnswers } from "@oos/model/internal/answers";
import { type Errors, errorsIn } from "../response/errors.js";
import type { Campaign } from "../result.js";
import { soFarOf } from "./so-far.js";

/** A campaign that is under way, as a new one for a planner that knows nothing of answers. */
export interface Continuation {
  readonly network: CompactNetwork;
  /** To be taken off the rules. */
  readonly used: AnswerTotals;
  /** In money, after the cost of the offers. Absent without answers. */
  readonly profitSoFar?: number;
  /** Turns a plan for `network` into the rest of the campaign. */
  readonly continued: <Result extends Campaign>(plan: Result) => Result;
}

interface Options extends Partial<Errors> {
  readonly answers?: readonly Answer[];
  readonly offerCost?: number;
}

export function continuationOf(before: CompactNetwork, options: Options): Continuation {
  const { answers, offerCost = 0 } = options;
  if (!answers) return { network: before, used: totalsOfAnswers([], 0), continued: (plan) => plan };
  const network = afterAnswers(before, answers);
  const used = totalsOfAnswers(answers, before.cost);
  const past = {
    soFar: soFarOf(before, answers, errorsIn(options), offerCost),
    ...recordOfAnswers(answers, before.cost, offerCost),
  };
  const later = <Item extends { readonly wave: number }>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, wave: item.wave + used.lastWave }));
  return {
    network,
    used,
    profitSoFar: past.profitSoFar,
    continued: (plan) => ({ ...plan, waves: later(plan.waves), offers: later(plan.offers), ...past }),
  };
}
