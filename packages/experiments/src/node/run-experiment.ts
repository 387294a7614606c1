import { availableParallelism, hostname } from "node:os";
import { resolve } from "node:path";
import { noticeOf } from "@oos/io";
import { InputError } from "@oos/model";
import { ANY_VALUE, checkOptions, FUNCTION, mention, type Rules } from "@oos/model/internal/options";
import { count } from "@oos/model/text";
import { readFileOf, readingOf } from "../networks.js";
import { parseAddress } from "../queue/address.js";
import type { Row } from "../rows.js";
import { type FileContents, hashOf, pathsIn, planRuns, type Run } from "../runs.js";
import { checkSpec } from "../spec/check.js";
import type { ExperimentSpec } from "../spec/spec.js";
import { inSpecWords } from "../spec/words.js";
import { readBytes } from "./files.js";
import { SHARED_RULES } from "./options.js";
import { runOnThreads, shared } from "./pool.js";
import { type ExperimentProgress, ProgressTracker } from "./progress.js";
import { RowsFile } from "./rows-file.js";
import type { Work } from "./work.js";

export interface ExperimentOptions {
  /** A JSON Lines file for the rows. Runs that have finished in it are not done again. */
  readonly out?: string;
  /** The folder that the spec's paths start from. Default: the current one. */
  readonly folder?: string;
  /** Default: the cores. */
  readonly threads?: number;
  /** A `redis://` or `rediss://` address. The runs then go to the workers of that queue. */
  readonly queue?: string;
  /** For the queue, if its address holds none. */
  readonly password?: string;
  /** Ends the experiment early. The promise still resolves, with the rows so far. */
  readonly signal?: AbortSignal;
  /** Called at the start, after each run and once a second. */
  readonly onProgress?: (progress: ExperimentProgress) => void;
  /** Called with each new row, once it is stored. */
  readonly onRow?: (row: Row) => void;
  /** Told of what was skipped in a file, and of trouble with the queue. */
  readonly onNotice?: (message: string) => void;
}

export interface ExperimentResult extends Omit<ExperimentProgress, "secondsLeft"> {
  /** In the order of the grid, kept and failed ones included. */
  readonly rows: readonly Row[];
}

const RULES: Rules<ExperimentOptions> = { ...SHARED_RULES, out: ANY_VALUE, folder: ANY_VALUE, onProgress: FUNCTION };

/**
 * Does every run of a spec that has not finished yet, on worker threads or through a queue.
 *
 * @example
 * const { rows } = await runExperiment({ generate: { kind: "small-world" }, seeds: 5 }, { out: "rows.jsonl" });
 */
export async function runExperiment(spec: ExperimentSpec, options: ExperimentOptions = {}): Promise<ExperimentResult> {
  checkOptions("runExperiment", options, RULES, { allowOthers: true });
  const { out, folder = ".", onNotice: notice = () => {} } = options;
  const execute = executorFor(options);
  const files = new Map<string, Uint8Array>();
  for (const path of pathsIn(checkSpec(spec))) files.set(path, shared(await readBytes(resolve(folder, path))));
  const runs = planRuns(spec, files);
  const file = out === undefined ? undefined : await RowsFile.open(out);
  try {
    const tracker = new ProgressTracker(runs, file?.found.rows ?? []);
    const pending = tracker.pending();
    await tryFiles(pending, files, notice);
    for (const message of file ? describeResumption(file, tracker) : []) notice(message);
    await drive(tracker, file, options, (work) => execute({ ...work, runs: pending, files, notice }, file?.realPath));
    const { secondsLeft: _, ...counts } = tracker.progress();
    return { ...counts, rows: tracker.rows() };
  } finally {
    file?.close();
  }
}

/** Checks the options before any work is done. */
function executorFor({ queue, password, threads }: ExperimentOptions): (work: Work, out?: string) => Promise<void> {
  if (queue === undefined) return (work) => runOnThreads(work, threads ?? availableParallelism());
  if (threads !== undefined) {
    throw new InputError(
      "With a queue, the runs use the workers' threads.",
      `Set ${mention("threads")} on each worker.`,
    );
  }
  const address = parseAddress(queue, password);
  return async (work, out = crypto.randomUUID()) => {
    const { runOnQueue } = await import("../queue/coordinator.js");
    // A restarted experiment finds its own jobs again, and two experiments never take each other's results.
    await runOnQueue(work, address, hashOf({ host: hostname(), out }));
  };
}

async function drive(
  tracker: ProgressTracker,
  file: RowsFile | undefined,
  { signal, onProgress, onRow }: ExperimentOptions,
  execute: (work: Pick<Work, "begin" | "record" | "signal">) => Promise<void>,
): Promise<void> {
  const save = async (): Promise<void> => file?.replace([...tracker.others, ...tracker.rows()]);
  const report = (): void => onProgress?.(tracker.progress());
  const record = (row: Row): void => {
    file?.append(row);
    tracker.add(row);
    onRow?.(row);
    report();
  };
  report();
  if (tracker.pending().length > 0 && !signal?.aborted) {
    const ticker = setInterval(report, 1000);
    // Failed rows go before their runs are tried again, so that the file never holds an id twice.
    await execute({ begin: save, record, signal }).finally(() => clearInterval(ticker));
  }
  await save();
}

/** A file that cannot be read is one error before the start, and not a failed row for each of its runs. */
async function tryFiles(runs: readonly Run[], files: FileContents, notice: Work["notice"]): Promise<void> {
  const fileRuns = runs.filter(({ parameters }) => parameters.file !== undefined);
  const readings = new Map(fileRuns.map(({ parameters }) => [readingOf(parameters), parameters]));
  const told = new Set<string>();
  for (const parameters of readings.values()) {
    const { report } = await readFileOf(parameters, files).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(inSpecWords(error.problem), inSpecWords(error.remedy), error.place);
    });
    const message = noticeOf(report);
    if (message === undefined || told.has(message)) continue;
    told.add(message);
    for (const line of message.split("\n")) notice(inSpecWords(line));
  }
}

function describeResumption({ found }: RowsFile, { others }: ProgressTracker): string[] {
  return [
    found.torn && "The last line of the rows was cut short. Its run is done again.",
    found.repeats > 0 && `Dropped ${count(found.repeats, "row")} whose run has another row in the file.`,
    others.length > 0 &&
      `Kept ${count(others.length, "row")} that this spec does not ask for. A summary of the file takes in every row.`,
  ].filter((message) => message !== false);
}
