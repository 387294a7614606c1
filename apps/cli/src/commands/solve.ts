import { type SolveOptions, type SolveResult, solve } from "@oos/general";
import { assumptionsOf, unlistedNoticeOf, writePlan } from "@oos/io";
import type { CompactNetwork } from "@oos/model";
import { describeFriendsCountedOn } from "@oos/model/text";
import { withFlags } from "../flag-words.js";
import { type InputOptions, readInput } from "../input.js";
import { interruptible } from "../interrupt.js";
import type { JsonOption } from "../options.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printChunks, printLines } from "../output.js";
import { ProgressLine } from "../progress-line.js";
import { noticeRounding } from "./rounding-text.js";
import { describeProgress, describeResult, noticeAdditive } from "./solve-text.js";

type SearchFlags = Pick<SolveOptions, "method" | "timeLimit" | "workLimit" | "seed" | "threads" | "maxOffers">;

export interface SolveFlags extends InputOptions, JsonOption, SearchFlags {
  readonly out?: readonly string[];
}

export async function solveCommand(file: string, flags: SolveFlags): Promise<void> {
  const outputs = await outputsOf(flags, ["json", "csv", "html"], [file]);
  const { network, report, unlisted, seconds: read } = await readInput(file, flags);
  const started = performance.now();
  const solved = await solveWithProgress(network, flags);
  const [readSeconds, solveSeconds] = [read, (performance.now() - started) / 1000].map(
    (seconds) => +seconds.toFixed(4),
  );
  const result = { ...solved, seconds: { read: readSeconds, solve: solveSeconds } };
  noticeRounding(result);
  if (result.threadFallback) notice(`The search ran on one thread. ${result.threadFallback}`);
  if (result.stoppedBy === "signal") notice("Interrupted. This is the best plan so far.");
  const outsiders = unlistedNoticeOf(result.offers, unlisted);
  if (outsiders) notice(outsiders);
  noticeAdditive(network);
  const assumptions = assumptionsOf(report);
  // Plans first, so that a fault or Ctrl-C during the report cannot lose them.
  for (const { path, format } of outputs) if (format !== "html") await writeOutput(path, writePlan(result, format));
  let page: string | undefined;
  for (const { path } of outputs.filter(({ format }) => format === "html")) {
    page ??= await (await import("./report.js")).reportOn(
      { network, solution: result, assumptions: [...assumptions, ...(outsiders ? [withFlags(outsiders)] : [])] },
      file,
      flags,
    );
    await writeOutput(path, [page]);
  }
  if (flags.json) await printChunks(writePlan(result, "json"));
  else
    await printLines(
      describeResult(result, network, [...assumptions, ...describeFriendsCountedOn(network, result)], outputs),
    );
}

async function solveWithProgress(network: CompactNetwork, flags: SearchFlags): Promise<SolveResult> {
  const { method, timeLimit, workLimit, seed, threads, maxOffers } = flags;
  const line = new ProgressLine();
  const run = (signal?: AbortSignal): Promise<SolveResult> =>
    solve(network, {
      method,
      timeLimit,
      workLimit,
      seed,
      threads,
      maxOffers,
      signal,
      onProgress: (progress) => line.show(describeProgress(progress)),
    });
  try {
    // An LP solver has no plan so far to give, so there Ctrl-C just ends the process.
    return await (method === "lp" ? run() : interruptible(run));
  } finally {
    line.clear();
  }
}
