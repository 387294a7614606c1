import type { AnswersTable, ReadReport } from "@oos/io";
import { readPlanFile } from "@oos/io/node";
import { type CompactNetwork, InputError, type StatedPlan } from "@oos/model";
import { type InputOptions, readInput } from "../input.js";

/** A network that states no cost takes the plan's. */
export async function readNetworkAndPlan(
  file: string,
  planFile: string,
  flags: InputOptions,
  { keepColumns = false } = {},
): Promise<{ network: CompactNetwork; report: ReadReport; plan: StatedPlan; table?: AnswersTable }> {
  if (planFile === "-" && [file, flags.agents].includes("-")) {
    throw new InputError("Only one file can come from standard input.", "Give the other by name.");
  }
  const { table, ...plan } = await readPlanFile(planFile, { keepColumns });
  const { network, report } = await readInput(file, flags);
  return {
    network: report.costStated || plan.cost === undefined ? network : { ...network, cost: plan.cost },
    report,
    plan,
    table,
  };
}
