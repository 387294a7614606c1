// Reads what `pilot`, `fit` and `plan` work on: a network, its answers, and perhaps a fit of those.
import { applyFit, type Fit, type FitOptions, fitAnswers } from "@oos/campaign";
import { type AnswersTable, type ReadReport, reportAfterFit } from "@oos/io";
import { type CompactNetwork, InputError } from "@oos/model";
import { type InputOptions, readInput } from "../input.js";
import { notice } from "../output.js";
import { checkAnswersFlags, readAnswersFile } from "./answers-file.js";
import type { AnswersFlags } from "./answers-flags.js";

export interface CampaignFlags
  extends InputOptions,
    AnswersFlags,
    Pick<FitOptions, "by" | "using" | "community" | "influenceExponent"> {
  readonly fit?: boolean;
}

export interface CampaignInput {
  /** With the fit's numbers, if there is one. */
  readonly network: CompactNetwork;
  /** Its assumptions leave out those that a fit has replaced. */
  readonly report: ReadReport;
  readonly unlisted?: readonly string[];
  readonly table?: AnswersTable;
  readonly fit?: Fit;
  /** For reading the network. */
  readonly seconds: number;
}

export async function readCampaign(file: string, flags: CampaignFlags): Promise<CampaignInput> {
  checkAnswersFlags(file, flags);
  if (flags.fit) return readAndFit(file, flags);
  const idle = (["by", "using", "community"] as const).find((name) => flags[name] !== undefined);
  if (idle && flags.fit === undefined) notice(`--${idle} counts only in a fit, and there is no --fit.`);
  return readWithAnswers(file, flags, []);
}

async function readWithAnswers(
  file: string,
  flags: CampaignFlags,
  used: readonly (string | undefined)[],
): Promise<CampaignInput> {
  const read = await readInput(file, flags, used);
  if (flags.answers === undefined) return read;
  const table = await readAnswersFile(flags.answers, flags, read.network);
  const { currency } = table.report;
  if (!currency || flags.currency) return { ...read, table };
  return { ...read, table, network: { ...read.network, attributes: { ...read.network.attributes, currency } } };
}

async function readAndFit(file: string, flags: CampaignFlags): Promise<CampaignInput> {
  if (flags.answers === undefined)
    throw new InputError("A fit needs answers.", "Give them with --answers. To get some, run oos pilot.");
  // The values are what is being estimated, so no column of the agents table is taken for them.
  const guesses = flags.using?.find((name) => /^(?:value|inB)$/i.test(name));
  const valueColumn = flags.agents === undefined ? undefined : (guesses ?? "none");
  const { by, using, community, influenceExponent } = flags;
  const used = [by, community, ...(using ?? [])];
  const read = await readWithAnswers(file, { valueColumn, ...flags, keepColumns: true }, used);
  const { network } = read;
  const fit = fitAnswers(network, read.table?.answers ?? [], { by, using, community, influenceExponent });
  return { ...read, network: applyFit(network, fit), report: reportAfterFit(read.report), fit };
}
