import { type CompactNetwork, InputError } from "@oos/model";
import { type Rule, type Rules, wholeNumber } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { MAX_DRAWS, MIN_DRAWS } from "./statistics.js";

/** How far off a network's numbers may be. Each is the standard deviation of a normal error, as a share: 0.1 is 10%. */
export interface Errors {
  /** In each agent's `inA` and `inB`, independently. An agent's `valueSd` replaces it for that agent. */
  readonly valueError: number;
  /** In each Φ that each agent feels, independently. */
  readonly influenceError: number;
  /** One error for the whole market, in all that our product is worth: `inB`, Φ_BA and Φ_BB. */
  readonly sharedError: number;
  /** One error for the whole market, in all influence. */
  readonly sharedInfluenceError?: number;
  /** How influence adds up: x owning friends count as ((1 + x)^γ − 1) / (2^γ − 1) first ones. Default 1, a plain sum. */
  readonly influenceExponent?: number;
}

export const isShare = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1;
const SHARE: Rule = [isShare, "Give a share from 0 to 1: 0.1 is 10%."];

export const ERROR_RULES: Rules<Errors> = {
  valueError: SHARE,
  influenceError: SHARE,
  sharedError: SHARE,
  sharedInfluenceError: SHARE,
  influenceExponent: [
    (value) => typeof value === "number" && Math.abs(value) <= 2,
    "Give a number from -2 to 2. At 1 friends add up, at 0 each doubling adds the same, and below 0 they level off.",
  ],
};

/** What a campaign takes to plan under error. All errors are 0 unless stated. */
export interface ErrorOptions extends Partial<Errors> {
  /** What each offer costs, whether or not it is accepted. Default 0. */
  readonly offerCost?: number;
  /** The fresh draws behind the figures. Default: 1,000 to 20,000 by the network's size, or fewer if time is short. */
  readonly draws?: number;
}

export const ERROR_OPTION_RULES: Rules<ErrorOptions> = {
  ...ERROR_RULES,
  offerCost: [(value) => Number.isFinite(value) && (value as number) >= 0, "Give an amount, 0 or more."],
  draws: wholeNumber(MIN_DRAWS, MAX_DRAWS),
};

/** The errors among some options. Those not stated are 0, or absent where they may be. */
export function errorsIn(options: Partial<Errors>): Errors {
  const { valueError = 0, influenceError = 0, sharedError = 0, sharedInfluenceError, influenceExponent } = options;
  return {
    valueError,
    influenceError,
    sharedError,
    ...(sharedInfluenceError !== undefined && { sharedInfluenceError }),
    ...(influenceExponent !== undefined && { influenceExponent }),
  };
}

/** Whether any number has an error. */
export function isUncertain(network: CompactNetwork, errors: Errors): boolean {
  checkValueSd(network);
  const { valueError, influenceError, sharedError, sharedInfluenceError = 0, influenceExponent = 1 } = errors;
  return (
    valueError + influenceError + sharedError + sharedInfluenceError > 0 ||
    influenceExponent !== 1 ||
    network.valueSd?.some((sd) => sd > 0) === true
  );
}

/** A network may hold any `valueSd` while nothing reads it. To pass over one here would understate the risk. */
export function checkValueSd({ ids, valueSd, agentAttributes }: CompactNetwork): void {
  if (!valueSd && !agentAttributes) return;
  for (let agent = 0; agent < ids.length; agent++) {
    const sd = valueSd?.[agent] ?? Number.NaN;
    const stated = Number.isNaN(sd) ? agentAttributes?.[agent]?.valueSd : sd;
    if (stated === undefined || stated === null || (Number.isFinite(sd) && sd >= 0)) continue;
    const shown =
      typeof stated === "number" ? stated : quote(typeof stated === "string" ? stated : JSON.stringify(stated));
    throw new InputError(
      `Agent ${quote(ids[agent])} has valueSd = ${shown}.`,
      "Give the standard deviation of its value as a number, 0 or more, or leave it out.",
      { agent: ids[agent] },
    );
  }
}
