// How one reading of a table is chosen among several. Each gets points for its features, and only a clear winner is
// read without a question.

/** The points of a reading that needs no confirmation, if it also leads every other by `MARGIN`. */
export const CLEAR = 6;
const MARGIN = 3;

export interface Feature<Reading> {
  readonly points: number;
  /** How far a reading has the feature, from 0 to 1. */
  readonly of: (reading: Reading) => number | boolean | undefined;
}

export interface Verdict<Reading> {
  /** The readings that have points and come near the best, the best first. Equal ones keep their order. */
  readonly likely: readonly Reading[];
  readonly winner?: Reading;
}

export function judge<Reading>(readings: readonly Reading[], features: readonly Feature<Reading>[]): Verdict<Reading> {
  const ranked = readings
    .map((reading) => ({
      reading,
      points: features.reduce((sum, { points, of }) => sum + points * Number(of(reading) ?? 0), 0),
    }))
    .sort((one, other) => other.points - one.points);
  const likely = ranked.filter(({ points }) => points > Math.max(0, ranked[0].points - MARGIN));
  const isClear = likely.length === 1 && likely[0].points >= CLEAR;
  return { likely: likely.map(({ reading }) => reading), winner: isClear ? likely[0].reading : undefined };
}
