import type { TriedRule } from "@oos/analysis";
import { readPrices } from "@oos/io";
import { InputError, type LaunchRules } from "@oos/model";
import { orList } from "@oos/model/text";
import { type Command, InvalidArgumentError } from "commander";
import { flagOf } from "../flag-name.js";
import { anyNumber, nonNegativeNumber, positiveWholeNumber, wholeNumber } from "../options.js";

type Flag = readonly [argument: string, description: string, parse: (text: string) => unknown];

function listOf(parse: (text: string) => number): (text: string) => number[] {
  return (text) => text.split(",").map((item) => parse(item));
}

export function priceList(text: string): number[] {
  try {
    return readPrices(text);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.remedy) : error;
  }
}

const FLAGS = {
  waves: ["<k>", "at most this many waves", positiveWholeNumber],
  priceStep: ["<amount>", "prices are multiples of this, rounded down", anyNumber],
  minPrice: ["<amount>", "the lowest price; 0 pays nobody", anyNumber],
  maxPrice: ["<amount>", "the highest price, such as a list price", anyNumber],
  prices: ["<list>", "only these prices, such as 0,9.99,19.99; replaces the step", priceList],
  tiers: ["<n>", "at most this many distinct prices", positiveWholeNumber],
  budget: ["<amount>", "the most that the offers below cost may lose in all", nonNegativeNumber],
  maxOffers: ["<k>", "make at most this many offers", wholeNumber],
} as const satisfies Record<keyof LaunchRules, Flag>;

const NAMES = Object.keys(FLAGS) as (keyof LaunchRules)[];
const TRIED: readonly TriedRule[] = ["waves", "tiers", "budget", "maxOffers", "minPrice", "maxPrice"];

/** Adds a flag for each launch rule. The defaults are only shown, since the library applies them. */
export function withRuleFlags(command: Command, heading: string, defaults: LaunchRules = {}): Command {
  for (const name of NAMES) {
    const [argument, description, parse]: Flag = FLAGS[name];
    const byDefault = name in defaults ? ` (default: ${defaults[name]})` : "";
    const option = command.createOption(`${flagOf(name)} ${argument}`, description + byDefault);
    command.addOption(option.argParser(parse).helpGroup(heading));
  }
  return command;
}

/** The rules that the flags state. */
export function rulesIn(flags: LaunchRules): LaunchRules {
  return Object.fromEntries(NAMES.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]));
}

export interface Trial {
  readonly rule: TriedRule;
  readonly values: readonly number[];
}

/** Reads "waves=2,4,8". */
export function trial(text: string): Trial {
  const [, name, list] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const rule = TRIED.find((tried) => flagOf(tried) === `--${name}` || tried === name);
  if (rule) return { rule, values: listOf(FLAGS[rule][2])(list) };
  const names = orList(TRIED.map((tried) => flagOf(tried).slice(2)));
  throw new InvalidArgumentError(`Give a rule and its values, such as waves=2,4,8. The rule may be ${names}.`);
}
