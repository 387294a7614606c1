import { type Command, Option } from "commander";
import { withInput } from "../input.js";
import { defineCommand, nonNegativeNumber, positiveWholeNumber, repeated, wholeNumber } from "../options.js";
import { withAnswers } from "./answers-flags.js";
import { withPlanErrorFlags } from "./error-flags.js";
import { withFitFlags } from "./fit-flags.js";
import type { PlanFlags } from "./plan-flags.js";
import { trial, withRuleFlags } from "./rule-flags.js";
import type { SolveFlags } from "./solve.js";
import type { VerifyFlags } from "./verify.js";

const METHODS: readonly NonNullable<SolveFlags["method"]>[] = ["auto", "mincut", "lp", "exact", "heuristic", "approx"];

/** The flags of every command that may search for a plan. `spentOn` says what the time limit is for. */
export function withSearchFlags(command: Command, spentOn: string): Command {
  return withLimitFlags(command, spentOn).option("--max-offers <k>", "make at most this many offers", wholeNumber);
}

function withLimitFlags(command: Command, spentOn: string): Command {
  return command
    .option("--time-limit <seconds>", `${spentOn} (default: 10, or none under --work-limit)`, nonNegativeNumber)
    .option(
      "--work-limit <n>",
      "a limit that gives the same result on every run; 100000 is about a second",
      wholeNumber,
    )
    .option("--seed <n>", "for all that is random (default: 1)", wholeNumber)
    .option("--threads <n>", "(default: the cores, up to 4, or 1 under --work-limit)", positiveWholeNumber);
}

export function planCommands(): Command[] {
  const solve = defineCommand(
    "solve",
    "Find whom to approach, in what order and at what price, and prove how good that is",
    "oos solve examples/ties.csv --agents examples/agents.csv --cost 10",
    "oos solve examples/ties.csv --directed --cost 4 --time-limit 30 --out plan.csv",
    "oos solve examples/ties.csv --agents examples/agents.csv --cost 10 --out report.html",
  )
    .option("--out <file>", "write the plan (.json, .csv), or a report on it (.html); may be repeated", repeated)
    .addOption(new Option("--method <name>", "how to solve").choices(METHODS).default("auto"));
  withInput(withSearchFlags(solve, "for the search")).action(async (file: string, flags: SolveFlags) =>
    (await import("./solve.js")).solveCommand(file, flags),
  );

  const example = "oos plan examples/ties.csv --agents examples/agents.csv --cost 10";
  const plan = defineCommand(
    "plan",
    "Find the best launch that a firm can run: a few waves, a price list, a budget",
    `${example} --waves 3 --out plan.csv`,
    `${example} --waves 3 --answers plan.csv --out plan.csv`,
    "oos plan examples/referrals.csv --answers examples/pilot.csv --fit --cost 40 --time-limit 1 --save-settings shop.json",
    "oos plan --settings shop.json --out next.csv",
    `${example} --tiers 3 --min-price 0 --budget 20 --out report.html`,
    `${example} --value-error 20% --influence-error 20% --time-limit 1`,
    `${example} --try waves=2,4,8 --out waves.html`,
  )
    .option("--out <file>", "write the plan (.json, .csv), or a report on it (.html); may be repeated", repeated)
    .option(
      "--try <rule=list>",
      "show the profit at each value of one rule; --out then takes .html, .svg or .csv",
      trial,
    );
  withRuleFlags(withLimitFlags(plan, "for all searches together"), "Rules:", { waves: 6, priceStep: 0.01 });
  withAnswers(withPlanErrorFlags(plan)).addOption(
    new Option("--pilot-waves <k>", "the first k waves were a pilot: show their profit apart")
      .argParser(wholeNumber)
      .helpGroup("Answers:"),
  );
  plan
    .optionsGroup("Fitting first:")
    .option("--fit", "plan on a fresh fit of the answers, as oos fit makes it")
    .option("--no-fit", "plan on the network's own numbers, whatever the settings say");
  withFitFlags(plan).optionsGroup("Options:");
  withInput(plan).action(async (file: string, flags: PlanFlags) =>
    flags.try
      ? (await import("./plan-try.js")).tryCommand(file, flags, flags.try)
      : (await import("./plan.js")).planCommand(file, flags),
  );

  const verify = defineCommand(
    "verify",
    "Replay a plan, and check that every agent accepts its price and every rule is kept",
    "oos solve examples/ties.csv --cost 4 --out plan.json",
    "oos verify examples/ties.csv plan.json",
  );
  withInput(withRuleFlags(verify, "Rules to check, in place of the same ones in a JSON plan:"))
    .argument("[plan]", "a plan as JSON or CSV")
    .action(async (file: string, plan: string, flags: VerifyFlags) =>
      (await import("./verify.js")).verifyCommand(file, plan, flags),
    );
  return [solve, plan, verify];
}
