import { applyFit, type Estimate, type Fit, fitAnswers } from "@oos/campaign";
import { assumptionsOf, withAssumptions, writeNetwork, writeNoticeOf } from "@oos/io";
import { WRITE_FORMATS } from "@oos/io/formats";
import { count, formatNumber } from "@oos/model/text";
import { type InputOptions, readInput } from "../input.js";
import type { JsonOption } from "../options.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { table } from "../table.js";
import { checkAnswersFlags, readAnswersFile } from "./answers-file.js";
import type { AnswersFlags } from "./answers-flags.js";

export interface FitFlags extends InputOptions, AnswersFlags, JsonOption {
  readonly answers: string;
  readonly by?: string;
  readonly out?: readonly string[];
}

export async function fitCommand(file: string, flags: FitFlags): Promise<void> {
  const outputs = await outputsOf(flags, WRITE_FORMATS, [file]);
  checkAnswersFlags(file, flags);
  // The values are what is being estimated, so no column of the agents table is taken for them.
  const valueColumn = flags.agents === undefined ? undefined : "none";
  const { network, report } = await readInput(file, { valueColumn, ...flags, keepColumns: true }, flags.by);
  const { answers } = await readAnswersFile(flags.answers, flags);
  const fit = fitAnswers(network, answers, { by: flags.by });
  const fitted = outputs.length > 0 ? withAssumptions(applyFit(network, fit), report) : network;
  for (const { path, format } of outputs) {
    await writeOutput(path, writeNetwork(fitted, format));
    const lost = writeNoticeOf(fitted, format);
    if (lost) notice(lost);
  }
  if (flags.json) {
    if (fit.warning) notice(fit.warning);
    return printJson(fit);
  }
  await printLines([
    ...describe(fit),
    ...assumptionsOf({ ...report, assumed: { ...report.assumed, value: undefined } }),
    ...outputs.map(({ path }) => `Wrote the network with these estimates to ${path}.`),
  ]);
}

function describe({ values, influence, valueSd, by, warning }: Fit): string[] {
  const segments = Object.entries(values);
  const total = (key: "answers" | "accepted"): number => segments.reduce((sum, [, value]) => sum + value[key], 0);
  const rows = [
    ["", "Estimate", "Standard error", "95% interval", "Accepted"],
    ...segments.map(([name, value]) => [
      by === undefined ? "Value" : `Value: ${name}`,
      ...cellsOf(value),
      `${value.accepted} of ${value.answers}`,
    ]),
    ["Influence", ...cellsOf(influence)],
    ["Spread (valueSd)", ...cellsOf(valueSd)],
  ];
  return [
    `Fitted to ${count(total("answers"), "answer")}, of which ${formatNumber(total("accepted"), { typeset: true })} accepted.`,
    "",
    ...table(rows, "lrrrr"),
    "",
    warning ?? `An owning friend adds ${cellsOf(influence)[0]} to an agent's value, for each unit of the tie's weight.`,
  ];
}

/** Shows the digits that the standard error leaves worth reading: down to its second. */
function cellsOf({ estimate, standardError, interval }: Estimate): string[] {
  const decimals = Math.min(Math.max(0, 1 - Math.floor(Math.log10(standardError))), 20);
  const show = (amount: number): string => amount.toFixed(decimals);
  return [show(estimate), show(standardError), interval.map(show).join(" to ")];
}
