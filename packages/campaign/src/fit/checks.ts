// How well the model predicts answers that it was not told.
import type { Answer } from "@oos/model";
import type { Random } from "@oos/model/internal/random";
import { normalCdf } from "../normal.js";
import { tabledCdf } from "../response/chance.js";
import type { ScoredWave } from "../response/posterior.js";
import { shiftIn } from "../response/scenario.js";
import { spreadOf } from "../response/statistics.js";
import { Mixture } from "./mixture.js";
import type { AnswerModel } from "./regression.js";

// Each forecast takes a coarser fit of its own, so only the last waves get one.
const SCORING = { waves: 8, zooms: 1, draws: 200 };
// So many of the least likely answers are left out together, lest one mistake hide another.
const SUSPECTS = { min: 3, max: 20, share: 0.02 };
// The chance that a fit with no mistake in it names an answer.
const FALSE_ALARM = 0.005;

/** Each wave's sales, beside what a fit of the earlier waves alone forecasts for its offers. */
export function scoredWaves(
  model: AnswerModel,
  answers: readonly Answer[],
  random: Random,
  exponent?: number,
): ScoredWave[] {
  const rowsOf = new Map<number, number[]>();
  for (const [row, at] of model.answer.entries())
    if (!rowsOf.get(answers[at].wave)?.push(row)) rowsOf.set(answers[at].wave, [row]);
  return [...rowsOf]
    .sort(([one], [other]) => one - other)
    .map(([wave, rows], turn) => {
      const tally = { wave, offers: rows.length, sales: rows.filter((row) => model.sign[row] > 0).length };
      if (turn < Math.max(1, rowsOf.size - SCORING.waves)) return tally;
      const earlier = new Mixture(
        model,
        model.only((at) => answers[at].wave < wave),
        exponent,
        SCORING.zooms,
      );
      const samples = earlier.samples(SCORING.draws, random, false).sort((one, other) => one.exponent - other.exponent);
      const { p5, p95 } = spreadOf(
        samples.map(({ exponent, fixed, groups }) => {
          model.useExponent(exponent);
          let sales = 0;
          for (const row of rows)
            sales += +(random.fraction() < tabledCdf(shiftIn(model.design, fixed, row) + groups[model.rowGroup[row]]));
          return sales;
        }),
      );
      return { ...tally, forecast: [p5, p95] };
    });
}

/** The answers that a fit without them finds all but impossible, the least likely first. */
export function outliersOf(model: AnswerModel, mixture: Mixture): number[] {
  const { design, sign, answer, rowGroup, data } = model;
  const { mode } = mixture.likeliest();
  const signedIndex = ({ fixed, groups }: typeof mode, row: number): number =>
    sign[row] * (shiftIn(design, fixed, row) + groups[rowGroup[row]]);
  const lowest = (count: number, keyOf: (row: number) => number): number[] => {
    const keys = Float64Array.from(sign, (_, row) => keyOf(row));
    return [...sign.keys()].sort((one, other) => keys[one] - keys[other]).slice(0, count);
  };
  const count = Math.min(Math.max(SUSPECTS.share * sign.length, SUSPECTS.min), SUSPECTS.max);
  // A price far from the rest can pull the fit to itself, and then it looks likely.
  const suspects = new Set([
    ...lowest(count, (row) => signedIndex(mode, row)),
    ...lowest(SUSPECTS.min, (row) => sign[row] * (model.price.centre - data.price[answer[row]])),
  ]);
  const left = new Set(Array.from(suspects, (row) => answer[row]));
  const without = mixture.likeliest(model.only((at) => !left.has(at)));
  const chances = Array.from(suspects, (row) => {
    const weights = new Float64Array(mode.fixed.length);
    for (let at = row * design.width; at < (row + 1) * design.width; at++)
      weights[design.effect[at]] = design.weight[at];
    return { row, chance: normalCdf(signedIndex(without.mode, row) / Math.sqrt(1 + without.varianceOf(weights))) };
  });
  return chances
    .filter(({ chance }) => chance < FALSE_ALARM / sign.length)
    .sort((one, other) => one.chance - other.chance)
    .map(({ row }) => answer[row]);
}
