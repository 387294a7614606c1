import { Budget, Pace } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import FlatQueue from "flatqueue";
import type { Scored, SearchContext, Solver, Task } from "./context.js";
import type { Improvement, SearchState } from "./state.js";

/** What one thread is to do. */
export interface ThreadSettings {
  readonly thread: number;
  readonly seed: number;
  /** The most of its work that goes to proofs, from 0 to 1. The rest goes to search. */
  readonly maxProofShare: number;
  readonly mustProve: boolean;
  readonly workLimit?: number;
  readonly deadline: number;
}

// The work that one part gets before the next is chosen.
const WORK_PER_TURN = 100_000;

/** The search and the proof of one part on one thread, which take turns by the work that they have done. */
class Job<Part, Solution extends Scored> implements SearchContext<Part, Solution> {
  proofShare = 1;
  readonly part: Part;
  readonly budget: Budget;
  readonly random: Random;
  readonly mustProve: boolean;
  private readonly search: Task;
  private proof: Task | undefined;
  /** Positive while the search is owed work. */
  private balance = 0;

  constructor(
    private readonly scheduler: Scheduler<Part, Solution>,
    private readonly index: number,
  ) {
    const { solver, state, settings, budget } = scheduler;
    this.part = state.parts[index].part;
    this.budget = budget;
    this.random = new Random(settings.seed, 1024 * index + settings.thread);
    this.mustProve = settings.mustProve;
    this.search = solver.search(this);
    this.proof = settings.maxProofShare > 0 ? solver.prove(this) : undefined;
  }

  get incumbent(): Solution {
    return this.scheduler.state.parts[this.index].incumbent;
  }

  get dualBound(): number {
    return this.scheduler.state.parts[this.index].dualBound;
  }

  submitSolution(incumbent: Solution): void {
    this.scheduler.submit({ index: this.index, incumbent });
  }

  submitBound(dualBound: number): void {
    this.scheduler.submit({ index: this.index, dualBound });
  }

  /** One step of whichever task is behind. Returns its work, or a promise to wait for. */
  step(): number | Promise<unknown> {
    const share = this.proof ? Math.min(this.scheduler.settings.maxProofShare, this.proofShare) : 0;
    const proving = this.proof && this.balance <= 0 ? this.proof : undefined;
    const step = (proving ?? this.search).next();
    if (step.done && proving) this.proof = undefined;
    else if (step.done) this.scheduler.submit({ index: this.index, hasEnded: true });
    const outcome = step.value ?? 0;
    if (typeof outcome === "number") this.balance += proving ? outcome * (1 - share) : -outcome * share;
    return outcome;
  }

  close(): void {
    this.search.return();
    this.proof?.return();
  }
}

/** Shares one thread among all open parts. It goes by work and not by the clock, so a run can be repeated. */
export class Scheduler<Part, Solution extends Scored> {
  readonly budget: Budget;

  constructor(
    readonly solver: Solver<Part, Solution>,
    readonly state: SearchState<Part, Solution>,
    readonly settings: ThreadSettings,
    private readonly onImprovement?: (improvement: Improvement<Solution>) => void,
  ) {
    this.budget = new Budget(settings, settings.deadline);
  }

  submit(improvement: Improvement<Solution>): void {
    if (this.state.accept(improvement)) this.onImprovement?.(improvement);
  }

  /** Runs until every part is proven, the budget is spent, or `shouldStop` says so. */
  async run(shouldStop: () => boolean): Promise<void> {
    const { solver, state, budget } = this;
    const jobs = new Map<number, Job<Part, Solution>>();
    const open = [...state.parts.keys()].filter((index) => state.isOpen(index));
    const meanSize = open.reduce((sum, index) => sum + solver.sizeOf(state.parts[index].part), 0) / open.length;
    // The part that has had the least work for its weight goes next. Half of the weight is equal, and half by size.
    const queue = new FlatQueue<number>();
    for (const index of open) queue.push(index, 0);
    const pace = new Pace();
    try {
      while (queue.length > 0 && !budget.exhausted() && !shouldStop()) {
        const served = queue.peekValue() as number;
        const index = queue.pop() as number;
        const job = jobs.get(index) ?? new Job(this, index);
        jobs.set(index, job);
        const before = budget.work;
        while (budget.work < before + WORK_PER_TURN && state.isOpen(index)) {
          const outcome = job.step();
          if (typeof outcome === "number") budget.work += outcome + 1;
          else await outcome;
        }
        if (state.isOpen(index)) {
          queue.push(index, served + (budget.work - before) / (meanSize + solver.sizeOf(job.part)));
        } else {
          job.close();
          jobs.delete(index);
        }
        if (pace.isDue()) await pace.pause();
      }
    } finally {
      for (const job of jobs.values()) job.close();
    }
  }
}
