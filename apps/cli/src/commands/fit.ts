import type { Fit, Posterior } from "@oos/campaign";
import { assumptionsOf, withAssumptions, writeNetwork, writeNoticeOf } from "@oos/io";
import { WRITE_FORMATS } from "@oos/io/formats";
import { currencyOf } from "@oos/model";
import type { JsonOption } from "../options.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { type CampaignFlags, readCampaign } from "./campaign-input.js";
import { describeFit } from "./fit-text.js";

export interface FitFlags extends CampaignFlags, JsonOption {
  readonly out?: readonly string[];
}

export async function fitCommand(file: string, flags: FitFlags): Promise<void> {
  const outputs = await outputsOf(flags, WRITE_FORMATS, [file]);
  const { network, report, ...read } = await readCampaign(file, { ...flags, fit: true });
  const fit = read.fit as Fit;
  const { draws: _, ...posterior } = fit.posterior as Posterior;
  const fitted = withAssumptions(network, report);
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
    ...describeFit(fit, posterior, currencyOf(network)),
    ...assumptionsOf(report),
    ...outputs.map(({ path }) => `Wrote the network with these estimates to ${path}.`),
  ]);
}
