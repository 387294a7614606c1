/**
 * Runs a search and a proof side by side, on workers or on the calling thread, for any problem of largest profit. All
 * threads share each part's incumbent solution and dual bound. Nothing in this folder knows what a part is.
 *
 * @module
 */
import type { Budget } from "@oos/model/internal/budget";
import { printable } from "@oos/model/text";
import { progressOf, type SearchOptions } from "../options.js";
import type { StopReason } from "../result.js";
import type { Scored, Solver } from "./context.js";
import { Scheduler, type ThreadSettings } from "./scheduler.js";
import { type PartState, SearchState } from "./state.js";
import { runOnWorkers, type Threads } from "./workers.js";

const MAX_DEFAULT_THREADS = 4;
const SINGLE_THREAD_PROOF_SHARE = 0.6;

export interface SearchSetup<Part, Solution extends Scored> {
  readonly solver: Solver<Part, Solution>;
  /** Each part with a first solution and a first bound, which is infinite if none is sought. The search improves these objects in place. */
  readonly parts: readonly PartState<Part, Solution>[];
  /** A bound on the sum over the parts that is known by other means. */
  readonly ceiling?: number;
  /** Made from the options when the caller's work began. Its deadline and signal stop the search. */
  readonly budget: Budget;
  /** Workers that serve the same solver, where the platform has any. */
  readonly loadThreads: () => Promise<Threads | undefined>;
  /** From a sum over the parts to the amount of money that `onProgress` gets and `target` is compared with. */
  readonly inMoney: (units: number) => number;
  /** "never" only searches, and "always" sets the context's `mustProve`. */
  readonly proof?: "never" | "auto" | "always";
}

export interface SearchOutcome {
  /** The sum over the parts, or the ceiling if that is lower. */
  readonly dualBound: number;
  readonly stoppedBy: StopReason;
  /** Why the search ran on the calling thread, if it was meant to run on workers. */
  readonly threadFallback?: string;
}

/** Searches until every part is proven, or something stops it. The final call of `onProgress` is left to the caller. */
export async function runSearch<Part, Solution extends Scored>(
  setup: SearchSetup<Part, Solution>,
  options: SearchOptions,
): Promise<SearchOutcome> {
  const { budget, inMoney, ceiling = Number.POSITIVE_INFINITY } = setup;
  const { target, onProgress } = options;
  const state = new SearchState(setup.parts);
  const dualBound = (): number => Math.min(state.dualBound, ceiling);
  const stopReason = (): StopReason | undefined => {
    const { profit } = state;
    if (profit >= dualBound() || state.hasEnded) return "finished";
    if (target !== undefined && (inMoney(profit) >= target || inMoney(dualBound()) < target)) return "target";
    return budget.interrupted();
  };
  const shouldStop = (): boolean => {
    if (onProgress && budget.isProgressDue()) {
      onProgress(progressOf(budget.elapsed, inMoney(state.profit), inMoney(dualBound())));
    }
    return stopReason() !== undefined;
  };
  const threadFallback = stopReason() ? undefined : await runOnThreads(setup, options, state, shouldStop);
  // Each thread counts its own work, so the work limit is the one reason that cannot be seen from here.
  const stoppedBy = stopReason() ?? "work-limit";
  return { dualBound: dualBound(), stoppedBy, ...(threadFallback && { threadFallback }) };
}

/** Returns the reason, if it had to do without workers. */
async function runOnThreads<Part, Solution extends Scored>(
  { solver, budget, loadThreads, proof }: SearchSetup<Part, Solution>,
  { seed = 1, workLimit, threads: asked }: SearchOptions,
  state: SearchState<Part, Solution>,
  shouldStop: () => boolean,
): Promise<string | undefined> {
  const threads = asked === 1 ? undefined : await loadThreads();
  const count = asked ?? (threads && workLimit === undefined ? Math.min(threads.cores, MAX_DEFAULT_THREADS) : 1);
  // Of several threads, the first proves and the others search.
  const settingsOf = (thread: number, among: number): ThreadSettings => ({
    thread,
    seed,
    maxProofShare: proof === "never" || thread > 0 ? 0 : among > 1 ? 1 : SINGLE_THREAD_PROOF_SHARE,
    mustProve: proof === "always",
    workLimit: workLimit && workLimit / among,
    deadline: budget.deadline,
  });
  let fallback = count > 1 ? "Worker threads need Node." : undefined;
  if (threads && count > 1) {
    const settings = Array.from({ length: count }, (_, thread) => settingsOf(thread, count));
    const error = await runOnWorkers(threads, state, settings, shouldStop);
    if (!error) return undefined;
    fallback = `Worker threads could not start: ${printable(String(error.message).split("\n")[0])}`;
  }
  await new Scheduler(solver, state, settingsOf(0, 1)).run(shouldStop);
  return fallback;
}
