import { type Answer, type AnyNetwork, type GraphOptions, InputError } from "@oos/model";
import { asCompact } from "@oos/model/internal/network";
import { checkOptions, GRAPH_RULES, type Rule, type Rules } from "@oos/model/internal/options";
import { Random } from "@oos/model/internal/random";
import { ERROR_RULES } from "../response/errors.js";
import type { Posterior } from "../response/posterior.js";
import { outliersOf, scoredWaves } from "./checks.js";
import { withGuesses, withGuessesNamed } from "./guesses.js";
import { checkLearnable, exposureVaries, priceDoesNotMatter } from "./identification.js";
import { drawsOf, inMoney, summaryOf } from "./in-money.js";
import { Mixture } from "./mixture.js";
import { influenceWarning, noticesOn, outlierNotice } from "./notices.js";
import { observationsOf } from "./observations.js";
import { type Estimate, nearestAdditive, plainFitOf } from "./plain.js";
import { AnswerModel, PRICE_SLOPE } from "./regression.js";

export interface FitOptions extends GraphOptions {
  /** The agents' attribute that names their segments. Default: all are in one, called "all". */
  readonly by?: string;
  /** Further attributes that predict an agent's value: a slope for a number, and a level for each word. "value" is `inB`, as a guess. */
  readonly using?: readonly string[];
  /** The attribute that says who shares a taste. Default: the communities that the ties show. */
  readonly community?: string;
  /** How further friends add up, if that is known: 1 is a plain sum. Default: it is learned. */
  readonly influenceExponent?: number;
}

/** What the product is worth to a segment's average agent before any friend owns it. */
export interface SegmentValue extends Estimate {
  /** How many of the segment answered, and how many of those accepted. */
  readonly answers: number;
  readonly accepted: number;
}

/** The keys beside `posterior` are the additive model, as the solvers need it, with no shared tastes. */
export interface Fit {
  readonly values: Readonly<Record<string, SegmentValue>>;
  /** What an owning friend adds to an agent's value, for each unit of their tie's weight. */
  readonly influence: Estimate;
  /** The standard deviation of values within a segment. */
  readonly valueSd: Estimate;
  /** The attribute that the segments come from. */
  readonly by?: string;
  /** Present if influence cannot be told from zero, or is negative. */
  readonly warning?: string;
  /** What plans are made on. `fitAnswers` always gives one. */
  readonly posterior?: Posterior;
}

const isText = (value: unknown): boolean => typeof value === "string";
const NAME: Rule = [isText, "Give the name of a column or an attribute."];
const FIT_RULES: Rules<FitOptions> = {
  ...GRAPH_RULES,
  by: NAME,
  using: [(value) => Array.isArray(value) && value.every(isText), "Give a list of names of columns or attributes."],
  community: NAME,
  influenceExponent: ERROR_RULES.influenceExponent,
};
const SAMPLES = 512;
// In standard errors. Answers that the additive probit cannot fit must show the price's effect this clearly.
const MIN_SLOPE = 2.5;

/**
 * Learns from answers what each segment's value is, how much owning friends add, how values spread and what taste a
 * community shares, and how sure each of those is.
 *
 * @throws InputError with the remedy, if the answers cannot tell what anyone would pay
 * @example
 * const fit = fitAnswers(network, answers, { by: "segment" });
 * const plan = await planCampaign(applyFit(network, fit), { answers });
 */
export function fitAnswers(input: AnyNetwork, answers: readonly Answer[], options: FitOptions = {}): Fit {
  checkOptions("fitAnswers", options, FIT_RULES);
  if (!Array.isArray(answers))
    throw new InputError("The answers are no list.", "Give a list, such as the one in what readAnswers returns.");
  const { by, influenceExponent } = options;
  const given = asCompact(input, options);
  const using = withGuessesNamed(given, options.using);
  const network = withGuesses(given, using);
  const data = observationsOf(network, answers, by);
  checkLearnable(data);
  const plain = plainFitOf(data);
  const model = new AnswerModel(network, data, { ...options, using });
  const mixture = new Mixture(model, model, influenceExponent);
  const mistyped = outlierNotice(outliersOf(model, mixture).map((at) => answers[at]));
  if (!plain) checkPriceMatters(mixture, mistyped);

  const random = new Random(1);
  const samples = inMoney(model, mixture.samples(SAMPLES, random, true));
  const nearest = nearestAdditive(data, samples);
  const { influence, valueSd } = plain ?? nearest;
  const tallies = data.segments.map((_, at) => ({
    ...(plain?.values[at] ?? nearest.values[at]),
    answers: 0,
    accepted: 0,
  }));
  for (const [at, of] of data.segment.entries()) {
    tallies[of].answers++;
    if (data.sign[at] > 0) tallies[of].accepted++;
  }
  const values = Object.fromEntries(data.segments.map((name, at) => [name, tallies[at]]));
  const summary = summaryOf(model, samples, mixture.halfStep);
  const notices = [...(mistyped ? [mistyped] : []), ...noticesOn({ values, influence }, summary, exposureVaries(data))];
  if (model.groupsAreSegments)
    notices.push("With so many segments, no taste is fitted beside them, so friends' likeness may pass for influence.");
  const waves = scoredWaves(model, answers, random, influenceExponent);
  const warning = influenceWarning(influence);
  const additive = {
    values: tallies.map(({ estimate }) => estimate),
    influence: influence.estimate,
    valueSd: valueSd.estimate,
  };
  return {
    values,
    influence,
    valueSd,
    ...(by !== undefined && { by }),
    ...(warning && { warning }),
    posterior: { ...summary, waves, notices, draws: { ...drawsOf(network, model, samples), additive } },
  };
}

/** Money is measured by the slope on the price, so it must be clear. */
function checkPriceMatters(mixture: Mixture, mistyped: string | undefined): void {
  const laplace = mixture.likeliest();
  const { fixed } = laplace.mode;
  const reach = MIN_SLOPE * Math.sqrt(laplace.varianceOf(fixed.map((_, at) => +(at === PRICE_SLOPE))));
  if (fixed[PRICE_SLOPE] <= reach) throw priceDoesNotMatter(fixed[PRICE_SLOPE] < -reach, mistyped);
}
