import {
  type Answer,
  type AnyNetwork,
  afterAnswers,
  type GraphOptions,
  InputError,
  labelOf,
  type Offer,
  sumMoney,
} from "@oos/model";
import { recordOfAnswers, totalsOfAnswers } from "@oos/model/internal/answers";
import { checkFinite } from "@oos/model/internal/money";
import { asCompact, currencyIn } from "@oos/model/internal/network";
import {
  COST_HINT,
  checkOptions,
  GRAPH_RULES,
  mention,
  oneOf,
  RUN_RULES,
  type Rules,
  wholeNumber,
} from "@oos/model/internal/options";
import { Random } from "@oos/model/internal/random";
import { count } from "@oos/model/text";
import { CAMPAIGN_RULES } from "../options.js";
import { checkValueSd, type ErrorOptions, errorsIn } from "../response/errors.js";
import { type Asked, PilotDesign } from "./design.js";
import { outlooksOf, type PilotOutlook } from "./outlook.js";
import { guessedValue, pricesAround } from "./prices.js";

export interface PilotOptions extends GraphOptions, Pick<ErrorOptions, "influenceExponent" | "offerCost"> {
  /** How many to ask. Default: a quarter of those who may be asked, but no more than 500. */
  readonly size?: number;
  /** Default: four, around the network's mean value, or around the unit cost if it has no values. */
  readonly prices?: readonly number[];
  /** Default 3. */
  readonly waves?: number;
  readonly seed?: number;
  /** How far values are thought to spread around the network's, as a share. Default 0.3. */
  readonly valueError?: number;
  /** Those of an earlier pilot. Nobody is asked twice, and the waves go on from theirs. */
  readonly answers?: readonly Answer[];
  /** `false` saves the time of simulating the pilot. */
  readonly outlook?: boolean;
}

/** Offers to make at random, so that their answers can be fitted. */
export interface Pilot {
  /** Wave by wave. */
  readonly offers: readonly Offer[];
  readonly prices: readonly number[];
  readonly cost: number;
  readonly currency?: string;
  /** The most that the offers below cost can lose. */
  readonly budgetUsed: number;
  /** This pilot and some of other sizes. Present if the network has values, which are taken for guesses. */
  readonly outlook?: readonly PilotOutlook[];
  /** What may keep it from telling much, as sentences. */
  readonly notices: readonly string[];
  readonly answers?: readonly Answer[];
}

const { answers, valueError, influenceExponent, offerCost } = CAMPAIGN_RULES;
const PILOT_RULES: Rules<PilotOptions> = {
  ...GRAPH_RULES,
  size: wholeNumber(1),
  prices: [
    (value) => Array.isArray(value) && value.every(Number.isFinite) && new Set(value).size > 1,
    "Give two or more different prices. One price cannot tell what anyone would pay at another.",
  ],
  waves: wholeNumber(1, 100),
  seed: RUN_RULES.seed,
  outlook: oneOf([true, false]),
  answers,
  valueError,
  influenceExponent,
  offerCost,
};
const DEFAULT = { size: 500, share: 0.25, waves: 3, valueError: 0.3 };
// The outlook's other sizes, as multiples of the pilot's. A fit of more than `max` answers takes seconds.
const OUTLOOK = { multiples: [0.5, 2, 4], max: 10_000 };

/**
 * Draws whom to ask, in which wave and at which price. It asks friends in pairs and in a few close groups, so that some have
 * several owning friends in their turn. Waves and prices are random, which is what lets `fitAnswers` tell influence from value.
 *
 * @example
 * const { offers, outlook } = drawPilot(network, { size: 400, prices: [20, 30, 40, 50] });
 */
export function drawPilot(input: AnyNetwork, options: PilotOptions = {}): Pilot {
  checkOptions("drawPilot", options, PILOT_RULES, COST_HINT);
  const { answers, waves = DEFAULT.waves, seed = 1, valueError = DEFAULT.valueError, offerCost = 0 } = options;
  const network = afterAnswers(asCompact(input, options), answers ?? []);
  checkFinite(network);
  checkValueSd(network);
  const { cost, ids } = network;
  const random = new Random(seed);
  const design = new PilotDesign(network, random);
  const most = design.available.length;
  const { size = Math.min(DEFAULT.size, Math.ceil(DEFAULT.share * most)) } = options;
  if (most === 0) throw new InputError("There is nobody to ask.", "Add agents who have not been asked or excluded.");
  if (size > most) {
    throw new InputError(`Only ${count(most, "agent")} can be asked.`, `Give ${mention({ size: most })} or less.`);
  }
  const guess = guessedValue(network, design.available, valueError);
  if (!options.prices && !guess && cost <= 0) {
    const remedy = `Give ${mention("prices")}, or a guess of what it is worth to someone without owning friends as ${mention("value")}.`;
    throw new InputError("Nothing says which prices to try.", remedy);
  }
  const prices = options.prices
    ? [...new Set(options.prices)].sort((one, other) => one - other)
    : pricesAround(guess ?? { mean: cost, sd: valueError * cost });
  const draw = (asked: number): Asked[] => design.draw(asked, waves, prices);
  const asked = draw(size).sort((one, other) => one.wave - other.wave || one.price - other.price);
  const firstWave = totalsOfAnswers(answers ?? [], cost).lastWave + 1;
  const offers = asked.map(({ agent, wave, price }) => {
    const label = labelOf(network, agent);
    return { agent: ids[agent], price, wave: firstWave + wave, ...(label !== undefined && { label }) };
  });
  const others = OUTLOOK.multiples.map((multiple) => Math.ceil(multiple * size));
  const sizes = [...new Set([size, ...others.filter((other) => other <= Math.min(most, OUTLOOK.max))])];
  const settings = { errors: errorsIn({ ...options, valueError }), offerCost, random };
  const notices = [
    !options.prices &&
      !guess &&
      `No value is guessed, so the prices lie around the unit cost. Give ${mention("value")} or ${mention("prices")} if you know better.`,
    waves === 1 &&
      !network.adopted?.includes(1) &&
      "In one wave nobody has an owning friend, so the answers cannot show influence.",
  ];
  return {
    offers,
    prices,
    cost,
    ...currencyIn(network),
    budgetUsed: sumMoney(offers.flatMap(({ price }) => (price < cost ? [cost, -price] : []))),
    ...(guess &&
      options.outlook !== false && {
        outlook: outlooksOf(
          network,
          sizes.sort((one, other) => one - other),
          draw,
          settings,
        ),
      }),
    notices: notices.filter((notice) => notice !== false),
    ...(answers && { answers: recordOfAnswers(answers, cost).answers }),
  };
}
