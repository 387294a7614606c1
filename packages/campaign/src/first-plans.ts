import type { PartState } from "@oos/general/internal";
import type { Budget, Steps } from "@oos/model/internal/budget";
import type { Random } from "@oos/model/internal/random";
import { MAX_EXACT_AGENTS, solveExactly } from "./exact/exact.js";
import { type Candidate, emptyPlan, type Part, profitDivisor } from "./part.js";
import { certainObjective } from "./search/certain.js";
import { contextOf, Driver, type Hints } from "./search/driver.js";
import { limitsTotals } from "./terms.js";

export type State = PartState<Part, Candidate>;

// The share of the limits after which small parts are left to the search.
const EXACT_SHARE = 0.7;

/** A first plan and bound for a part, by a few passes and one cut. */
export function* firstPlan(part: Part, hints: Hints, random: Random): Steps<State> {
  const context = contextOf(emptyPlan(part), random);
  yield* new Driver(certainObjective(part), context).start(hints);
  const divisor = profitDivisor(part, part.terms);
  return { part, incumbent: context.incumbent, dualBound: Math.floor(sandwichValue(part) / divisor) * divisor };
}

function sandwichValue({ margin, source, target, forward, backward, sandwich }: Part): number {
  let value = margin.reduce((sum, amount, agent) => sum + sandwich[agent] * amount, 0);
  for (let tie = 0; tie < source.length; tie++) {
    if (sandwich[source[tie]] && sandwich[target[tie]]) value += Math.max(forward[tie], backward[tie], 0);
  }
  return value;
}

/** Solves the small parts one after another, the smallest first, so that only one holds its tables at a time. */
export function* solveSmallParts(states: readonly State[], budget: Budget): Steps {
  const sizeOf = ({ part }: State): number => part.margin.length;
  const small = states.filter((state) => sizeOf(state) <= MAX_EXACT_AGENTS && !limitsTotals(state.part.terms));
  for (const state of small.sort((one, other) => sizeOf(one) - sizeOf(other))) {
    if (state.incumbent.profit === state.dualBound) continue;
    const submitSolution = (plan: Candidate): void => {
      state.incumbent = plan;
    };
    for (const steps of solveExactly(state.part, { incumbent: state.incumbent, submitSolution })) {
      if (budget.exhausted(EXACT_SHARE)) return;
      yield steps;
    }
    state.dualBound = state.incumbent.profit;
  }
}
