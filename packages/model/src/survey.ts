import { kernelFor, STRETCH } from "./column-kernel.js";

/** What one pass through a column of amounts finds. */
export interface Survey {
  /** False if there are infinities or NaN too. */
  readonly whole: boolean;
  /** The sum of the absolute values. */
  readonly magnitude: number;
  /** The same, of the negative amounts alone. */
  readonly losses: number;
}

/** Surveys each column once, however often it is asked about. */
export class Surveys {
  private readonly known = new Map<Float64Array, Survey>();

  of(column: Float64Array): Survey {
    const survey = this.known.get(column) ?? quickSurvey(column) ?? plainSurvey(column);
    this.known.set(column, survey);
    return survey;
  }
}

/** Of a long column whose sums are exact, since the kernel adds in another order. */
export function quickSurvey(column: Float64Array): Survey | undefined {
  const kernel = kernelFor(column);
  if (!kernel) return undefined;
  const { calls, amounts } = kernel;
  let magnitude = 0;
  let losses = 0;
  for (let from = 0; from < column.length; from += STRETCH) {
    amounts.set(column.subarray(from, from + STRETCH));
    if (!calls.survey(0, Math.min(STRETCH, column.length - from))) return undefined;
    magnitude += calls.magnitude.value;
    losses += calls.losses.value;
  }
  return magnitude <= Number.MAX_SAFE_INTEGER ? { whole: true, magnitude, losses } : undefined;
}

function plainSurvey(column: Float64Array): Survey {
  let fractions = 0;
  let magnitude = 0;
  let twiceLosses = 0;
  for (let at = 0; at < column.length; at++) {
    const amount = column[at];
    fractions += amount - Math.floor(amount);
    magnitude += Math.abs(amount);
    twiceLosses += Math.abs(amount) - amount;
  }
  return { whole: fractions === 0, magnitude, losses: twiceLosses / 2 };
}
