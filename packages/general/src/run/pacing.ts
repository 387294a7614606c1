import type { Budget } from "@oos/model/internal/budget";

const GROWTH = 4;
// No run goes into this last fraction of the budget, which is for polishing and reporting its result.
const RESERVE = 0.02;

/** How far a run has come after so many of its iterations, from 0 to 1. */
export type Pacing = (iterations: number) => number;

export interface RunLengths {
  /** The iterations of the first run. */
  readonly first: number;
  /** Past this many iterations, a restart does more good than a longer run. */
  readonly longest: number;
  /** Once a run takes this fraction of the budget, the next is stretched over all that remains. */
  readonly stretchAfter: number;
}

/** Restarts for a search that cools down as it goes. Short runs give good plans early, and each is longer than the last. */
export function* runsWithin(
  budget: Pick<Budget, "spent">,
  { first, longest, stretchAfter }: RunLengths,
): Generator<Pacing> {
  for (let length = first; ; length = Math.min(length * GROWTH, longest)) {
    const begin = budget.spent();
    const end = Math.max(1 - RESERVE, (1 + begin) / 2);
    const iterations = length;
    yield (done) => Math.max(done / iterations, (budget.spent() - begin) / (end - begin));
    if (budget.spent() - begin >= stretchAfter) length = longest;
  }
}
