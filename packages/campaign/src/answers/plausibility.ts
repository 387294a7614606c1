// Whether answers could have come from the stated errors. Three sums are tested: the sales, the refusals, and the
// answers that went against the odds, each weighted by those odds. The last finds errors that are stated too small even
// where the surprises cancel. Chernoff's bound gives each sum's tail, which holds for few answers as for many.
import { logNormalCdf, normalCdf } from "../normal.js";
import type { Prediction } from "./predict.js";

export type Misfit = "fewer sales" | "more sales" | "surprises";

// The bound is several times the true tail, so false alarms are far rarer than this.
const MAX_TAIL = 0.005;
// In standard deviations. The market's error lies further out once in a thousand campaigns.
const MAX_SHARED_ERROR = 3.3;
const TILTS = Array.from({ length: 27 }, (_, step) => 2 ** (step / 2 - 9));

/** How the answers are implausible, if they are. */
export function misfitOf(prediction: Prediction): Misfit | undefined {
  const { accepted } = prediction;
  const scores = scoresAt(prediction, likeliestSharedError(prediction));
  const [logYes, logNo] = [scores.map(logNormalCdf), scores.map((score) => logNormalCdf(-score))];
  const isExtreme = (weightOfSale: (at: number) => number): boolean => {
    const weights = scores.map((_, at) => weightOfSale(at));
    return TILTS.some((tilt) => {
      // log E[exp(tilt × (sum − observed sum))], a term for each answer.
      const logBound = weights.reduce((sum, weight, at) => {
        const [same, other, change] = accepted[at] ? [logYes, logNo, -weight] : [logNo, logYes, weight];
        return sum + logAddExp(same[at], other[at] + tilt * change);
      }, 0);
      return logBound < Math.log(MAX_TAIL);
    });
  };
  if (isExtreme(() => -1)) return "fewer sales";
  if (isExtreme(() => 1)) return "more sales";
  return isExtreme((at) => logNo[at] - logYes[at]) ? "surprises" : undefined;
}

/** For each offer, the number whose Φ is its chance once the market's error is known. */
function scoresAt({ slack, sd, shared }: Prediction, sharedError: number): Float64Array {
  return slack.map((amount, at) => (amount + sharedError * shared[at]) / sd[at]);
}

/** The market's error at which the expected sales meet the actual ones, or come nearest. */
function likeliestSharedError(prediction: Prediction): number {
  const { shared, accepted } = prediction;
  if (!shared.some(Boolean)) return 0;
  let [low, high] = [-MAX_SHARED_ERROR, MAX_SHARED_ERROR];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    const excess = scoresAt(prediction, middle).reduce(
      (sum, score, at) => sum + Math.sign(shared[at]) * (normalCdf(score) - +accepted[at]),
      0,
    );
    if (excess > 0) high = middle;
    else low = middle;
  }
  return low;
}

function logAddExp(one: number, other: number): number {
  return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
}
