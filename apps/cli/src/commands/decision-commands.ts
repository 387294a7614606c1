import { type Command, Option } from "commander";
import { withInput } from "../input.js";
import { defineCommand, positiveWholeNumber, repeated } from "../options.js";
import type { DecisionFlags } from "./decision-run.js";
import { share, withErrorFlags } from "./error-flags.js";
import { withSearchFlags } from "./plan-commands.js";
import type { StressFlags } from "./stress.js";

const EXAMPLE = "examples/ties.csv --agents examples/agents.csv";

export function decisionCommands(): Command[] {
  const sweep = defineCommand(
    "sweep",
    "Show profit and buyers at every unit cost, and where selling stops paying",
    `oos sweep ${EXAMPLE}`,
    `oos sweep ${EXAMPLE} --out curve.html --out curve.csv`,
  ).option("--out <file>", "write the chart (.html, .svg) or the segments (.csv); may be repeated", repeated);
  withInput(withSearchFlags(sweep, "for all searches together")).action(async (file: string, flags: DecisionFlags) =>
    (await import("./sweep.js")).sweepCommand(file, flags),
  );

  const compare = defineCommand(
    "compare",
    "Set the best plan beside a single price, myopic pricing and two ways of seeding",
    `oos compare ${EXAMPLE} --cost 10`,
    `oos compare ${EXAMPLE} --cost 10 --out rivals.html`,
  ).option("--out <file>", "write the chart (.html, .svg) or the table (.csv); may be repeated", repeated);
  withInput(withSearchFlags(compare, "for the best plan, and half for each way of seeding")).action(
    async (file: string, flags: DecisionFlags) => (await import("./compare.js")).compareCommand(file, flags),
  );

  const allocation = new Option(
    "--allocation <how>",
    "give more of the discount where values are less certain, or not",
  );
  const stress = defineCommand(
    "stress",
    "See what a plan earns if the numbers are off, and find the discount that protects it",
    `oos stress ${EXAMPLE} --cost 10`,
    `oos stress ${EXAMPLE} --cost 10 --value-error 20% --out safer.csv --out risk.html`,
  )
    .option(
      "--out <file>",
      "write the discounted plan (.json, .csv) or the chart (.html, .svg); may be repeated",
      repeated,
    )
    .option("--plan <file>", "test this plan instead of solving");
  withErrorFlags(stress, "what the plan was made for, or 10%")
    .option("--discounts <list>", "such as 0,5%,10% (default: a range that suits the errors)", (list) =>
      list.split(",").map(share),
    )
    .addOption(allocation.choices(["risk", "even"]).default("risk"))
    .option(
      "--draws <n>",
      "to choose the discount, and as many again to judge it (default: 1000)",
      positiveWholeNumber,
    );
  withInput(withSearchFlags(stress, "for the search, and again for the draws")).action(
    async (file: string, flags: StressFlags) => (await import("./stress.js")).stressCommand(file, flags),
  );
  return [sweep, compare, stress];
}
