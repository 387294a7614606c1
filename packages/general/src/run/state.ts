import type { Scored } from "./context.js";

/** A part with the best solution and the lowest upper bound known for it. */
export interface PartState<Part, Solution> {
  readonly part: Part;
  incumbent: Solution;
  dualBound: number;
}

/** A better solution or bound for the part at an index, or the end of its search, as one thread tells it to the others. */
export type Improvement<Solution> = { readonly index: number } & (
  | { readonly incumbent: Solution }
  | { readonly dualBound: number }
  | { readonly hasEnded: true }
);

/** One thread's view of all parts, which only ever improves. */
export class SearchState<Part, Solution extends Scored> {
  /** The sums over all parts. */
  profit = 0;
  dualBound = 0;
  private readonly ended = new Set<number>();

  constructor(readonly parts: readonly PartState<Part, Solution>[]) {
    for (const { incumbent, dualBound } of parts) {
      this.profit += incumbent.profit;
      this.dualBound += dualBound;
    }
  }

  isOpen(index: number): boolean {
    return this.parts[index].incumbent.profit < this.parts[index].dualBound && !this.ended.has(index);
  }

  /** Whether searches have ended by themselves, and left no part open. */
  get hasEnded(): boolean {
    return this.ended.size > 0 && !this.parts.some((_, index) => this.isOpen(index));
  }

  /** False, with nothing changed, if something as good is known already. */
  accept(improvement: Improvement<Solution>): boolean {
    const known = this.parts[improvement.index];
    if ("incumbent" in improvement) {
      if (!(improvement.incumbent.profit > known.incumbent.profit)) return false;
      this.profit += improvement.incumbent.profit - known.incumbent.profit;
      known.incumbent = improvement.incumbent;
    } else if ("hasEnded" in improvement) {
      if (this.ended.has(improvement.index)) return false;
      this.ended.add(improvement.index);
    } else {
      if (!(improvement.dualBound < known.dualBound)) return false;
      this.dualBound += improvement.dualBound - known.dualBound;
      known.dualBound = improvement.dualBound;
    }
    return true;
  }
}
