import { extname } from "node:path";
import {
  type Estimate,
  type Summary,
  type SummaryOptions,
  summarize,
  summaryChart,
  summaryCsv,
} from "@oos/experiments";
import { readRowsFile } from "@oos/experiments/node";
import { isStandardOutput } from "@oos/io/node";
import { InputError } from "@oos/model";
import { count } from "@oos/model/text";
import type { JsonOption } from "../options.js";
import { writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { table } from "../table.js";

export interface SummaryFlags extends JsonOption, SummaryOptions {
  readonly out?: string;
  readonly x?: string;
}

type Format = "csv" | "svg" | "html";

export async function summary(file: string, { out, x, json, ...options }: SummaryFlags): Promise<void> {
  const format = out === undefined ? undefined : formatOf(out);
  const printsCsv = out !== undefined && isStandardOutput(out);
  if (printsCsv && json) throw new InputError("--json and --out - both ask for standard output.", "Drop one of them.");
  if (x !== undefined && format !== "svg" && format !== "html") {
    throw new InputError("--x is for a chart.", "Add --out with an .svg or .html file.");
  }
  const { rows, torn, repeats } = await readRowsFile(file);
  if (rows.length === 0) throw new InputError("There are no rows.", "Run the experiment first.", { file });
  const failed = rows.filter((row) => row.status === "failed").length;
  const omitted = [
    failed > 0 && count(failed, "failed run"),
    repeats > 0 && count(repeats, "repeated row"),
    torn && "an unfinished last line",
  ].filter(Boolean);
  if (omitted.length > 0) notice(`Left out ${omitted.join(" and ")}.`);
  const result = summarize(rows, options);
  if (out !== undefined && format) await writeOutput(out, await render(result, format, x));
  if (printsCsv) return;
  await (json ? printJson(result) : printLines([...describe(result), ...(out ? [`Wrote ${out}.`] : [])]));
}

function formatOf(out: string): Format {
  const extension = isStandardOutput(out) ? "csv" : extname(out).slice(1).toLowerCase();
  if (extension === "csv" || extension === "svg" || extension === "html") return extension;
  throw new InputError("A summary cannot be written under this name.", "End it in .csv, .svg or .html.", { file: out });
}

async function render(result: Summary, format: Format, x?: string): Promise<string> {
  if (format === "csv") return summaryCsv(result);
  const [chart, { chartPage, chartSvg }] = await Promise.all([summaryChart(result, { x }), import("@oos/report")]);
  if (format === "svg") return chartSvg(chart);
  return chartPage({ title: "Experiment summary", notes: [legendOf(result)], charts: [chart], table: cellsOf(result) });
}

function describe(result: Summary): string[] {
  const { columns, rows } = cellsOf(result);
  const isText = (name: string): boolean => result.groups.some((group) => typeof group.parameters[name] === "string");
  const alignment = result.axes.map((name) => (isText(name) ? "l" : "r")).join("");
  return [...table([columns, ...rows], alignment.padEnd(columns.length, "r")), "", legendOf(result)];
}

function legendOf({ baseline }: Summary): string {
  const gain = baseline === undefined ? "" : ` The gain is over ${baseline}, on the same networks.`;
  return `Means ± their 95% intervals.${gain}`;
}

function cellsOf({ axes, groups, measure, baseline }: Summary): { columns: string[]; rows: string[][] } {
  const paired = baseline !== undefined;
  const means = columnsOf(groups);
  const gains = columnsOf(groups.map((group) => group.gain));
  return {
    columns: [...axes, "runs", "proven", measure, "±", ...(paired ? ["gain", "±"] : [])],
    rows: groups.map(({ parameters, count: runs, optimal }, at) => [
      ...axes.map((name) => `${parameters[name] ?? ""}`),
      ...[`${runs}`, `${optimal}`, ...means[at], ...(paired ? gains[at] : [])],
    ]),
  };
}

/** Each mean and half its interval. The smallest mean gets three digits, unless the largest would pass six. */
function columnsOf(estimates: readonly (Estimate | undefined)[]): [mean: string, halfWidth: string][] {
  const powers = estimates.flatMap((one) => (one?.mean ? [Math.floor(Math.log10(Math.abs(one.mean)))] : []));
  powers.sort((one, other) => one - other);
  const decimals = Math.max(1, Math.min(12, 2 - (powers[0] ?? 1), 5 - (powers.at(-1) ?? 1)));
  return estimates.map((estimate) => {
    const { mean = null, high = null } = estimate ?? {};
    return [mean?.toFixed(decimals) ?? "", mean === null || high === null ? "" : (high - mean).toFixed(decimals)];
  });
}
