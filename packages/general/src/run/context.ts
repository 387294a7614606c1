import type { Budget } from "@oos/model/internal/budget";
import type { Random } from "@oos/model/internal/random";

/** A solution of one part, with its profit in whole units. Structured cloning carries it between threads. */
export interface Scored {
  readonly profit: number;
}

/** What a search or a proof sees of the run. A part is a subproblem that can be solved alone. */
export interface SearchContext<Part, Solution extends Scored> {
  readonly part: Part;
  /** This thread's limits. */
  readonly budget: Budget;
  readonly random: Random;
  /** The best solution and the lowest upper bound that any thread has reported for the part. */
  readonly incumbent: Solution;
  readonly dualBound: number;
  /** Whether the caller wants a proof even where it looks out of reach. */
  readonly mustProve: boolean;
  /** Both ignore what is no improvement. A submitted solution is kept, so it must not change afterwards. */
  submitSolution(solution: Solution): void;
  submitBound(bound: number): void;
  /** The most of its thread that the proof should get, from 0 to 1. A proof lowers it when it makes slow progress. */
  proofShare: number;
}

/** A search or a proof. Every few milliseconds it yields the basic steps just taken, or a promise to wait for. */
export type Task = Generator<number | Promise<unknown>, void, void>;

/** The methods for one kind of problem. Their tasks are stopped from outside, so they need not watch the limits. */
export interface Solver<Part, Solution extends Scored> {
  /** Larger parts get more of the work. */
  sizeOf(part: Part): number;
  /** Improves the incumbent solution. If it ends, the part is closed on every thread, with nothing proven. */
  search(context: SearchContext<Part, Solution>): Task;
  /** Lowers the dual bound. If it ends, the search gets its share of the thread. */
  prove(context: SearchContext<Part, Solution>): Task;
}
