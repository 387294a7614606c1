/** What one pass through a column of amounts finds. */
export interface Survey {
  /** False if there are infinities or NaN too. */
  whole: boolean;
  /** The sum of the absolute values. */
  magnitude: number;
  /** The same, of the negative amounts alone. */
  losses: number;
}

// Short calls get the loop compiled sooner than one long one does.
const STRETCH = 4096;

/** Surveys each column once, however often it is asked about. */
export class Surveys {
  private readonly known = new Map<Float64Array, Survey>();

  of(column: Float64Array): Survey {
    const survey = this.known.get(column) ?? surveyOf(column);
    this.known.set(column, survey);
    return survey;
  }
}

function surveyOf(column: Float64Array): Survey {
  const survey = { whole: true, magnitude: 0, losses: 0 };
  for (let from = 0; from < column.length; from += STRETCH) {
    addStretch(column, from, Math.min(column.length, from + STRETCH), survey);
  }
  return survey;
}

function addStretch(column: Float64Array, from: number, to: number, survey: Survey): void {
  let fractions = 0;
  let magnitude = 0;
  let twiceLosses = 0;
  for (let at = from; at < to; at++) {
    const amount = column[at];
    fractions += amount - Math.floor(amount);
    magnitude += Math.abs(amount);
    twiceLosses += Math.abs(amount) - amount;
  }
  survey.whole &&= fractions === 0;
  survey.magnitude += magnitude;
  survey.losses += twiceLosses / 2;
}
