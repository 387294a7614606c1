import type { ErrorOptions } from "@oos/campaign";
import { type Command, InvalidArgumentError } from "commander";
import { anyNumber, nonNegativeNumber, positiveWholeNumber } from "../options.js";

/** "10%" or "0.1". A bare 10 is refused, since it could mean either. */
export function share(text: string): number {
  const remedy = "Give a share from 0 to 100%, such as 10% or 0.1.";
  const digits = /^\s*(\d+\.?\d*|\.\d+)\s*(%?)\s*$/.exec(text);
  const value = digits ? Number(`${digits[1]}e${digits[2] ? -2 : 0}`) : Number.NaN;
  if (!(value <= 1)) throw new InvalidArgumentError(remedy);
  return value;
}

export const EXPONENT_HELP = "how friends add up: 1 is a plain sum, 0.5 a square root, and below 0 they level off";

/** @param byDefault the error in values and in influence. It is only shown, since the library applies it. */
export function withErrorFlags(command: Command, byDefault: string): Command {
  return command
    .option(
      "--value-error <share>",
      `typical error in the values of each agent without a valueSd (default: ${byDefault})`,
      share,
    )
    .option("--influence-error <share>", `typical error in each influence (default: ${byDefault})`, share)
    .option("--shared-error <share>", "typical error in the product's worth to everyone at once (default: 0)", share)
    .option("--shared-influence-error <share>", "typical error in all influence at once (default: 0)", share)
    .option("--influence-exponent <g>", `${EXPONENT_HELP} (default: 1, or as fitted)`, anyNumber)
    .option("--offer-cost <amount>", "what each offer costs, accepted or not (default: 0)", nonNegativeNumber);
}

/** The flags with which `oos plan` aims for the expected profit. */
export function withPlanErrorFlags(command: Command): Command {
  return withErrorFlags(command.optionsGroup("Errors (with any, the aim is the expected profit):"), "0")
    .option(
      "--draws <n>",
      "fresh draws behind the figures (default: up to 20000, by size and time)",
      positiveWholeNumber,
    )
    .optionsGroup("Options:");
}

export function errorOptionsIn(flags: ErrorOptions): ErrorOptions {
  const { valueError, influenceError, sharedError, sharedInfluenceError, influenceExponent, offerCost, draws } = flags;
  return { valueError, influenceError, sharedError, sharedInfluenceError, influenceExponent, offerCost, draws };
}
