import type { Command } from "commander";
import { withInput } from "../input.js";
import { anyNumber, defineCommand, repeated } from "../options.js";
import { withAnswers } from "./answers-flags.js";
import { EXPONENT_HELP } from "./error-flags.js";
import type { FitFlags } from "./fit.js";

export function fitCommands(): Command[] {
  const fit = defineCommand(
    "fit",
    "Learn values and influence from answers, and how sure they are",
    "oos fit examples/referrals.csv --answers examples/pilot.csv",
    "oos fit examples/referrals.csv --answers examples/pilot.csv --agents examples/customers.csv --by Segment --out fitted.json",
  )
    .option("--by <column>", "estimate a value for each segment in this column of the agents table")
    .option("--using <columns>", "further columns that predict value, such as Spend,Region", (text) =>
      text.split(",").map((name) => name.trim()),
    )
    .option("--community <column>", "who shares a taste (default: the communities that the ties show)")
    .option("--influence-exponent <g>", `${EXPONENT_HELP} (default: learned)`, anyNumber)
    .option("--out <file>", "write the network with the estimates, for oos plan; may be repeated", repeated);
  withInput(withAnswers(fit, { required: true })).action(async (file: string, flags: FitFlags) =>
    (await import("./fit.js")).fitCommand(file, flags),
  );
  return [fit];
}
