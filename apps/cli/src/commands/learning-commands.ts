import type { Command } from "commander";
import { withInput } from "../input.js";
import { anyNumber, defineCommand, nonNegativeNumber, positiveWholeNumber, repeated, wholeNumber } from "../options.js";
import { withAnswers } from "./answers-flags.js";
import { EXPONENT_HELP, share } from "./error-flags.js";
import type { FitFlags } from "./fit.js";
import { withFitFlags } from "./fit-flags.js";
import type { PilotFlags } from "./pilot.js";
import { priceList } from "./rule-flags.js";

export function learningCommands(): Command[] {
  const pilot = defineCommand(
    "pilot",
    "Draw whom to ask first, in which wave and at which price, to learn values and influence",
    "oos pilot examples/referrals.csv --size 150 --prices 25,35,45,55 --out pilot.csv",
    "oos pilot examples/referrals.csv --agents examples/customers.csv --influence 8 --cost 40 --out pilot.csv --save-settings shop.json",
  )
    .option("--size <n>", "how many to ask (default: a quarter of the agents, up to 500)", positiveWholeNumber)
    .option("--prices <list>", "the prices to try (default: four around the guessed value)", priceList)
    .option("--waves <k>", "in how many waves (default: 3)", positiveWholeNumber)
    .option("--seed <n>", "for the draw (default: 1)", wholeNumber)
    .option("--out <file>", "write the offers as a .csv, which comes back as the answers", repeated)
    .optionsGroup("Guesses, beside --value and --influence:")
    .option("--value-error <share>", "how far values spread around the guess (default: 30%)", share)
    .option("--influence-exponent <g>", `${EXPONENT_HELP} (default: 1)`, anyNumber)
    .option("--offer-cost <amount>", "what each offer costs, accepted or not (default: 0)", nonNegativeNumber)
    .optionsGroup("Options:");
  withInput(withAnswers(pilot)).action(async (file: string, flags: PilotFlags) =>
    (await import("./pilot.js")).pilotCommand(file, flags),
  );

  const fit = defineCommand(
    "fit",
    "Learn values and influence from answers, and how sure they are",
    "oos fit examples/referrals.csv --answers examples/pilot.csv",
    "oos fit examples/referrals.csv --answers examples/pilot.csv --agents examples/customers.csv --by Segment --out fitted.json",
  );
  withFitFlags(fit)
    .option("--influence-exponent <g>", `${EXPONENT_HELP} (default: learned)`, anyNumber)
    .option("--out <file>", "write the network with the estimates, for oos plan; may be repeated", repeated);
  withInput(withAnswers(fit)).action(async (file: string, flags: FitFlags) =>
    (await import("./fit.js")).fitCommand(file, flags),
  );
  return [pilot, fit];
}
