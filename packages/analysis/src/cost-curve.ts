import { type AnyNetwork, canonicalForm, fromUnits, type MoneyUnit, type Plan } from "@oos/model";
import { currencyIn } from "@oos/model/internal/network";
import { firstAsymmetricTie, precisionOf } from "@oos/model/internal/pricing";
import { COMPARE_RULES, type CompareOptions } from "./compare.js";
import { type Corner, cornersOf } from "./curve/dual-bound.js";
import { layersOf } from "./curve/layers.js";
import { envelopeOf, linesOf, type Segment } from "./curve/lines.js";
import { decimalOf, fractionOf, ZERO } from "./curve/ratio.js";
import { CurveSearch, withRoomToScale } from "./curve/search.js";
import { checkKnownSolution } from "./known-solution.js";
import { argumentsOf } from "./options.js";
import { type Ending, Run } from "./run.js";

/** The limits are for all solves together. A symmetric network needs none, and always gets its exact curve. */
export type CostCurveOptions = CompareOptions;

/** From `fromCost` to `toCost` one plan is the best, and earns `revenue − cost × buyers`. */
export interface CostSegment {
  readonly fromCost: number;
  readonly toCost: number;
  readonly buyers: number;
  /** The sum of the plan's prices, negative ones included. */
  readonly revenue: number;
  /** The two costs exactly, in lowest terms, such as "7812/101" or "30". */
  readonly fromCostFraction: string;
  readonly toCostFraction: string;
}

export interface BoundPoint {
  readonly cost: number;
  readonly upperBound: number;
}

export interface CostCurve extends Pick<Plan, "currency"> {
  /** "optimal" if the segments are proven best at every cost. Otherwise they are the best plans found. */
  readonly status: "optimal" | "feasible";
  /** False if the amounts were rounded to keep sums within 2^53. */
  readonly exact: boolean;
  /** Present if rounding changed an amount: on the unrounded network, any plan can earn at most this much more. */
  readonly roundingError?: number;
  /** "mincut" for parametric cuts, "search" for solves at chosen costs. */
  readonly method: "mincut" | "search";
  readonly stoppedBy: Ending;
  readonly maxOffers?: number;
  /** Where the last segment ends. Below it some plan makes a profit. It is 0 if none does at any cost. */
  readonly breakEvenCost: number;
  readonly breakEvenCostFraction: string;
  /** From this cost up it is proven that no plan makes a profit. Equal to `breakEvenCost` on an optimal curve. */
  readonly breakEvenBound: number;
  /** From cost 0 up, with ever fewer buyers. */
  readonly segments: readonly CostSegment[];
  /** Unless the curve is optimal: no plan lies above the straight lines between these points. */
  readonly bound?: readonly BoundPoint[];
}

/**
 * Profit and buyers against the unit cost. The network's own cost plays no part.
 *
 * @example
 * const { breakEvenCost, segments } = await costCurve(network);
 */
export async function costCurve(input: AnyNetwork, options: CostCurveOptions = {}): Promise<CostCurve> {
  const [network] = argumentsOf("costCurve", input, options, COMPARE_RULES);
  const run = new Run("curve", options);
  const { solution, maxOffers } = options;
  if (solution) checkKnownSolution(network, solution, maxOffers);
  const free = { ...network, cost: 0 };
  const finest = canonicalForm(free);
  const needsSearch = firstAsymmetricTie(finest) >= 0 || (maxOffers ?? Number.POSITIVE_INFINITY) < network.ids.length;
  const form = needsSearch ? withRoomToScale(free, finest) : finest;
  const { margin, source, target, forward, backward, unit } = form;
  const symmetric = firstAsymmetricTie(form) < 0;
  const weight = symmetric ? forward : forward.map((gain, tie) => Math.max(gain, backward[tie], 0));
  const { layers, exact } = await run.finish(
    layersOf({ margin, source, target, weight }, (share) => {
      if (symmetric) run.fraction = share;
    }),
  );
  const common = { ...precisionOf(unit), ...currencyIn(network), ...(maxOffers !== undefined && { maxOffers }) };
  const best = envelopeOf(linesOf(layers));
  if (symmetric && exact && (maxOffers === undefined || (best[0]?.buyers ?? 0) <= maxOffers)) {
    return { status: "optimal", method: "mincut", stoppedBy: "finished", ...common, ...describe(best, unit) };
  }
  run.work = 0;
  // Hidden breakpoints lie within one unit of their layer's, so a shift by one unit of cost covers them.
  const dualBound = cornersOf(best).map(([cost, bound]): Corner => [exact ? cost : cost + 1, bound]);
  const search = new CurveSearch(form, layers, [[0, dualBound[0][1]], ...dualBound], options, run);
  await search.search(solution);
  const found = describe(search.envelope, unit);
  if (search.isProven) return { status: "optimal", method: "search", stoppedBy: "finished", ...common, ...found };
  const bound = search.dualBound.map(([cost, upperBound]) => ({
    cost: fromUnits(cost, unit),
    upperBound: fromUnits(upperBound, unit),
  }));
  const breakEvenBound = bound[bound.length - 1].cost;
  return { status: "feasible", method: "search", stoppedBy: run.ending, ...common, ...found, breakEvenBound, bound };
}

function describe(
  envelope: readonly Segment[],
  unit: MoneyUnit,
): Pick<CostCurve, "breakEvenCost" | "breakEvenCostFraction" | "breakEvenBound" | "segments"> {
  const breakpoints = [ZERO, ...envelope.map(({ to }) => to)];
  const decimals = breakpoints.map((cost) => decimalOf(cost, unit));
  const fractions = breakpoints.map((cost) => fractionOf(cost, unit));
  const last = envelope.length;
  return {
    breakEvenCost: decimals[last],
    breakEvenCostFraction: fractions[last],
    breakEvenBound: decimals[last],
    segments: envelope.map(({ buyers, revenue }, at) => ({
      fromCost: decimals[at],
      toCost: decimals[at + 1],
      buyers,
      revenue: fromUnits(revenue, unit),
      fromCostFraction: fractions[at],
      toCostFraction: fractions[at + 1],
    })),
  };
}
