import { drawPilot, type PilotOptions } from "@oos/campaign";
import { assumptionsOf, TableError, unlistedNoticeOf, writePilot } from "@oos/io";
import { STANDARD_INPUT } from "../memory/standard-input.js";
import type { JsonOption } from "../options.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { guardOfPlan } from "./answers-file.js";
import { type CampaignFlags, type CampaignInput, readCampaign } from "./campaign-input.js";
import { describePilot } from "./pilot-text.js";

export interface PilotFlags
  extends CampaignFlags,
    JsonOption,
    Pick<PilotOptions, "size" | "prices" | "waves" | "seed" | "valueError" | "offerCost"> {
  readonly out?: readonly string[];
}

export async function pilotCommand(file: string, flags: PilotFlags): Promise<void> {
  const outputs = await outputsOf(flags, ["csv"], [file], { keepsAnswers: true });
  const { network, report, unlisted, table } = await readWithoutAsking(file, {
    keepColumns: true,
    ...flags,
  });
  const guard = guardOfPlan(flags, network, table);
  for (const { path } of outputs) await guard(path);
  const { size, prices, waves, seed, valueError, influenceExponent, offerCost } = flags;
  const options = { size, prices, waves, seed, valueError, influenceExponent, offerCost, answers: table?.answers };
  const pilot = drawPilot(network, options);
  for (const warning of [...pilot.notices, unlistedNoticeOf(pilot.offers, unlisted)]) if (warning) notice(warning);
  for (const { path } of outputs) await writeOutput(path, writePilot(pilot, network, table), guard);
  if (flags.json) return printJson(pilot);
  const paths = outputs.map(({ path }) => path);
  const assumptions = assumptionsOf(report);
  await printLines(
    describePilot(pilot, { agents: network.ids.length, costStated: report.costStated, assumptions, paths }),
  );
}

/** A pilot is for those who know no values, so it does not ask whether some column of amounts holds them. */
async function readWithoutAsking(file: string, flags: PilotFlags): Promise<CampaignInput> {
  try {
    return await readCampaign(file, flags);
  } catch (error) {
    const isOfValues =
      error instanceof TableError && error.choices.some(({ options }) => options.valueColumn === "none");
    if (!isOfValues || [file, flags.agents].some((path) => STANDARD_INPUT.includes(`${path}`))) throw error;
    return readCampaign(file, { ...flags, valueColumn: "none" });
  }
}
