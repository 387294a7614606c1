// The paper's additive model, by maximum likelihood. An agent accepts if
//
//   value(segment) + influence × exposure + valueSd × N(0, 1) ≥ price
//
// which is a probit whose slope on the price is −1 / valueSd (Cameron and James, 1987). Standard errors come from the
// observed information, by the delta method.
import type { Belief } from "../response/posterior.js";
import { influenceCurve } from "../response/response.js";
import { isIdentified } from "./identification.js";
import type { InMoney } from "./in-money.js";
import type { Observations } from "./observations.js";
import { fitProbit, varianceOf } from "./probit.js";

export interface Estimate extends Belief {
  readonly standardError: number;
  /** The 95% confidence interval. */
  readonly interval: readonly [low: number, high: number];
}

export interface Plain {
  /** By segment. */
  readonly values: readonly (Estimate | undefined)[];
  readonly influence: Estimate;
  readonly valueSd: Estimate;
}

// A 95% interval reaches this many standard errors to each side.
const REACH = 1.959964;
// With less, a value's standard error is over five times the spread. One answer at an even chance gives 0.64.
const MIN_INFORMATION = 0.04;

function estimateOf(estimate: number, standardError: number): Estimate {
  return { estimate, standardError, interval: [estimate - REACH * standardError, estimate + REACH * standardError] };
}

/** Undefined if the answers do not settle it. A segment with no answers has no value. */
export function plainFitOf(all: Observations): Plain | undefined {
  const asked = [...new Set(all.segment)].sort((one, other) => one - other);
  const numbers = new Map(asked.map((segment, at) => [segment, at]));
  const data = {
    ...all,
    segments: asked.map((at) => all.segments[at]),
    segment: all.segment.map((own) => numbers.get(own) as number),
  };
  const probit = isIdentified(data) && fitProbit(data);
  if (!probit) return undefined;
  const { intercepts, slopes, information } = probit;
  const { weight, meanExposure, meanPrice } = information;
  // Every estimate is divided by the slope on the price. If that may be 0, no interval of them is bounded (Fieller).
  if (slopes[1] > -REACH * Math.sqrt(varianceOf(information, [0, 1])) || weight.some((own) => own < MIN_INFORMATION))
    return undefined;
  const sd = -1 / slopes[1];
  const withVariance = (estimate: number, variance: number): Estimate => estimateOf(estimate, sd * Math.sqrt(variance));
  const values = all.segments.map((_, segment) => {
    const of = numbers.get(segment);
    if (of === undefined) return undefined;
    const value = sd * intercepts[of];
    return withVariance(value, 1 / weight[of] + varianceOf(information, [-meanExposure[of], value - meanPrice[of]]));
  });
  const influence = sd * slopes[0];
  return {
    values,
    influence: withVariance(influence, varianceOf(information, [1, influence])),
    valueSd: withVariance(sd, varianceOf(information, [0, sd])),
  };
}

/** The additive model that is nearest to a posterior: by least squares, over the owning friends that the answers had. */
export function nearestAdditive(
  { gains, friend }: Observations,
  samples: readonly InMoney[],
): Plain & { values: Estimate[] } {
  const over = (amountOf: (sample: InMoney) => number): Estimate => {
    const amounts = samples.map(amountOf);
    const mean = amounts.reduce((sum, amount) => sum + amount / amounts.length, 0);
    return estimateOf(mean, Math.sqrt(amounts.reduce((sum, amount) => sum + (amount - mean) ** 2 / amounts.length, 0)));
  };
  const friends = gains.filter((gain) => gain > 0).map((gain) => gain / friend);
  const squares = friends.reduce((sum, count) => sum + count ** 2, 0);
  const slopeAt = (exponent: number): number =>
    friends.reduce((sum, count) => sum + count * influenceCurve(count, exponent), 0) / squares || 1;
  const slopes = new Map(
    Array.from(new Set(samples.map(({ exponent }) => exponent)), (exponent) => [exponent, slopeAt(exponent)]),
  );
  return {
    values: Array.from(samples[0].values, (_, at) => over(({ values }) => values[at])),
    influence: over(({ influence, exponent }) => influence * (slopes.get(exponent) as number)),
    valueSd: over(({ valueSd, tasteSd }) => Math.hypot(valueSd, tasteSd)),
  };
}
