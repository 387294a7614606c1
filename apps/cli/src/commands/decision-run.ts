import { basename } from "node:path";
import type { AnalysisProgress, Ending, SearchOptions } from "@oos/analysis";
import { assumptionsOf, type ReadReport } from "@oos/io";
import { formatPercent } from "@oos/model/text";
import type { Chart, PageTable } from "@oos/report";
import type { InputOptions } from "../input.js";
import { interruptible } from "../interrupt.js";
import type { JsonOption } from "../options.js";
import { type Guard, type Output, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { ProgressLine } from "../progress-line.js";
import { noticeRounding } from "./rounding-text.js";

export type SearchFlags = Omit<SearchOptions, "signal" | "onProgress">;

export interface DecisionFlags extends InputOptions, JsonOption, SearchFlags {
  readonly out?: readonly string[];
}

/** Runs an analysis with a progress line, and with a first Ctrl-C asking it to wrap up. */
export async function analyse<Result>(
  { timeLimit, workLimit, seed, threads, maxOffers }: SearchFlags,
  work: (options: SearchOptions) => Promise<Result>,
): Promise<Result> {
  const line = new ProgressLine();
  const began = performance.now();
  const onProgress = ({ task, fraction }: AnalysisProgress): void =>
    line.show(
      `${((performance.now() - began) / 1000).toFixed(1)} s  ${task}  ${formatPercent(Math.floor(100 * fraction) / 100)}`,
    );
  try {
    return await interruptible(async (signal) => {
      const result = await work({ timeLimit, workLimit, seed, threads, maxOffers, signal, onProgress });
      line.clear();
      if (signal.aborted) notice("Interrupted. This is what was found so far.");
      return result;
    });
  } finally {
    line.clear();
  }
}

/** One result in each of its forms. */
export interface Presentation<Format> {
  readonly json: { readonly exact: boolean; readonly roundingError?: number };
  /** How the network was read. */
  readonly report: ReadReport;
  readonly lines: readonly string[];
  readonly title: string;
  readonly notes?: readonly string[];
  readonly table: PageTable;
  chart(drawing: typeof import("@oos/report")): Promise<Chart>;
  data(format: Format): Iterable<string>;
  /** For a CSV that holds answers. */
  readonly guard?: Guard;
}

export async function present<Format extends string>(
  { json, report, lines, title, notes = [], table, chart, data, guard }: Presentation<Format>,
  outputs: readonly Output<Format | "html" | "svg">[],
  flags: JsonOption,
): Promise<void> {
  noticeRounding(json);
  const assumed = assumptionsOf(report);
  for (const { path, format } of outputs) {
    if (format !== "html" && format !== "svg") {
      await writeOutput(path, data(format), format === "csv" ? guard : undefined);
      continue;
    }
    const drawing = await import("@oos/report");
    const drawn = await chart(drawing);
    const text =
      format === "svg"
        ? drawing.chartSvg(drawn)
        : drawing.chartPage({ title, notes: [assumed.join(" "), ...notes], charts: [drawn], table });
    await writeOutput(path, [text]);
  }
  if (flags.json) await printJson(json);
  else
    await printLines([
      ...lines,
      "",
      ...assumed,
      ...(outputs.length > 0 ? ["", `Wrote ${outputs.map(({ path }) => path).join(" and ")}.`] : []),
    ]);
}

export function nameOfInput(file: string): string {
  return file === "-" ? "standard input" : basename(file);
}

/** A closing note if a limit cut the work short. */
export function limitNote(endings: readonly Ending[], gain: string): string[] {
  const limit = endings.find((ending) => ending === "time-limit" || ending === "work-limit");
  return limit ? ["", `The ${limit.replace("-", " ")} was reached. A higher --${limit} ${gain}.`] : [];
}
