import type { SearchContext, Solver, Task } from "@oos/general/internal";
import { proveBounds } from "./bound/bounds.js";
import { MAX_EXACT_AGENTS, solveExactly } from "./exact/exact.js";
import type { ExpectedPlan, UncertainPart } from "./expected/part.js";
import { searchUnderError } from "./expected/search.js";
import { type Candidate, type Part, sizeOf } from "./part.js";
import { searchCertain } from "./search/certain.js";
import { limitsTotals } from "./terms.js";

/** What each thread runs. */
export const campaignSolver: Solver<Part, Candidate> = {
  sizeOf,
  search: (context) =>
    isUnderError(context) ? searchUnderError(context.part, context) : searchCertain(context.part, context),
  prove,
};

function isUnderError(context: SearchContext<Part, Candidate>): context is SearchContext<UncertainPart, ExpectedPlan> {
  return "model" in context.part;
}

function* prove(context: SearchContext<Part, Candidate>): Task {
  const { part } = context;
  yield* proveBounds(part, context.random, (bound) => context.submitBound(bound));
  // Other small parts were solved before the search. Under these limits, the exact method needs a good plan to prune by.
  if (part.margin.length > MAX_EXACT_AGENTS || !limitsTotals(part.terms)) return;
  yield* solveExactly(part, context);
  context.submitBound(context.incumbent.profit);
}
