import { applyFit, type FitOptions, fitAnswers, type Posterior } from "@oos/campaign";
import { assumptionsOf, withAssumptions, writeNetwork, writeNoticeOf } from "@oos/io";
import { WRITE_FORMATS } from "@oos/io/formats";
import type { CompactNetwork } from "@oos/model";
import { type InputOptions, readInput } from "../input.js";
import type { JsonOption } from "../options.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { checkAnswersFlags, readAnswersFile } from "./answers-file.js";
import type { AnswersFlags } from "./answers-flags.js";
import { describeFit } from "./fit-text.js";

const GUESSES = "guessedValue";

export interface FitFlags
  extends InputOptions,
    AnswersFlags,
    JsonOption,
    Pick<FitOptions, "by" | "using" | "community" | "influenceExponent"> {
  readonly answers: string;
  readonly out?: readonly string[];
}

export async function fitCommand(file: string, flags: FitFlags): Promise<void> {
  const outputs = await outputsOf(flags, WRITE_FORMATS, [file]);
  checkAnswersFlags(file, flags);
  // The values are what is being estimated, so no column of the agents table is taken for them.
  const guesses = flags.using?.find((name) => /^(?:value|inB)$/i.test(name));
  const valueColumn = flags.agents === undefined ? undefined : (guesses ?? "none");
  const { by, community, influenceExponent } = flags;
  const used = [by, community, ...(flags.using ?? [])];
  const { network: given, report } = await readInput(file, { valueColumn, ...flags, keepColumns: true }, used);
  const network = guesses ? withGuesses(given) : given;
  const { answers } = await readAnswersFile(flags.answers, flags, network);
  const using = flags.using?.map((name) => (name === guesses ? GUESSES : name));
  const fit = fitAnswers(network, answers, { by, using, community, influenceExponent });
  const { draws: _, ...posterior } = fit.posterior as Posterior;
  const fitted = outputs.length > 0 ? withAssumptions(applyFit(network, fit), report) : network;
  for (const { path, format } of outputs) {
    await writeOutput(path, writeNetwork(fitted, format));
    const lost = writeNoticeOf(fitted, format);
    if (lost) notice(lost);
  }
  if (flags.json) {
    for (const message of posterior.notices) notice(message);
    return printJson({ ...fit, posterior });
  }
  await printLines([
    ...describeFit(fit, posterior),
    ...assumptionsOf({ ...report, assumed: { ...report.assumed, value: undefined } }),
    ...outputs.map(({ path }) => `Wrote the network with these estimates to ${path}.`),
  ]);
}

/** A column of guessed values was read as the values, which the fit replaces. So it is kept under another name. */
function withGuesses(network: CompactNetwork): CompactNetwork {
  const agentAttributes = Array.from(network.inB, (value, agent) => ({
    ...network.agentAttributes?.[agent],
    [GUESSES]: value,
  }));
  return { ...network, agentAttributes };
}
