import type { Answer, CompactNetwork } from "@oos/model";
import { Random } from "@oos/model/internal/random";
import { normalCdf } from "../normal.js";
import { answeredIn } from "../response/answered.js";
import type { Errors } from "../response/errors.js";
import { Response } from "../response/response.js";
import { drawsFrom, periodOf } from "../response/scenario.js";
import { uniformFor } from "../response/simulator.js";
import { spreadOf } from "../response/statistics.js";
import { OURS, SUMS } from "../response/value-model.js";

/** What the network's numbers say of each offer that was made, given the real earlier sales. */
export interface Prediction {
  readonly accepted: readonly boolean[];
  readonly chances: Float64Array;
  /** The agent's mean value above the price. */
  readonly slack: Float64Array;
  /** The standard deviation of the agent's own error, above 0. */
  readonly sd: Float64Array;
  /** What one standard deviation of all that the market shares adds to the value. */
  readonly shared: Float64Array;
  /** The 5th and 95th percentiles of the sales among some of the offers. */
  rangeOf(rows: readonly number[]): [low: number, high: number];
}

// Sums of doubles are off by less than this share, and a price that equals its value must count as accepted.
const ROUNDING = 1e-10;
// Draws and samples fall from the most to the fewest as the answers grow.
const DRAWS = { max: 256, min: 40, timesAnswers: 2e6 };

export function predict(
  network: CompactNetwork,
  answers: readonly Answer[],
  agents: Int32Array,
  errors: Errors,
): Prediction {
  const { model, sums } = answeredIn(network, errors, answers, agents);
  const response = new Response(model);
  const draws = Math.min(Math.max(Math.round(DRAWS.timesAnswers / answers.length), DRAWS.min), DRAWS.max);
  const samples = model.scenarios.posterior ? Math.min(periodOf(model.scenarios), draws) : 1;
  const [chances, slack, squares, variance, stated] = Array.from({ length: 5 }, () => new Float64Array(answers.length));
  const valueIn = (at: number): { mean: number; sd: number } => {
    const row = SUMS * at;
    response.read(agents[at], sums[row], sums[row + 1], sums[row + 2], sums[row + 3]);
    return { mean: response.mean + network.cost, sd: response.sd };
  };
  const noiseIn = (at: number, mean: number): number =>
    ROUNDING * (1 + Math.abs(mean) + Math.abs(network.cost) + Math.abs(sums[SUMS * at + OURS]));
  const valuesAt = (turn: number, shared: number, influence: number): { mean: number; sd: number }[] => {
    response.use({ key: turn, shared, influence, turn, purpose: "judging" });
    return answers.map((_, at) => valueIn(at));
  };
  // The stated errors are linear in their draws, so one standard deviation of each tells all.
  const [centre, higher, stronger] = [valuesAt(0, 0, 0), valuesAt(0, 1, 0), valuesAt(0, 0, 1)];
  for (const [at, { mean }] of centre.entries())
    stated[at] = Math.hypot(higher[at].mean - mean, stronger[at].mean - mean);
  for (let turn = 0; turn < samples; turn++) {
    for (const [at, { mean, sd }] of (turn === 0 ? centre : valuesAt(turn, 0, 0)).entries()) {
      const noise = noiseIn(at, mean);
      const [above, own] = [mean - answers[at].price + 10 * noise, Math.max(sd, noise)];
      chances[at] += normalCdf(above / Math.hypot(own, stated[at])) / samples;
      slack[at] += above / samples;
      squares[at] += above ** 2 / samples;
      variance[at] += own ** 2 / samples;
    }
  }
  const rangeOf = (rows: readonly number[]): [number, number] => {
    const nextDraw = drawsFrom(new Random(1), "judging", draws);
    const { p5, p95 } = spreadOf(
      Array.from({ length: draws }, nextDraw).map((draw) => {
        response.use(draw);
        return rows.filter((at) => {
          const { mean, sd } = valueIn(at);
          return (
            uniformFor(draw.key, at) <
            normalCdf((mean - answers[at].price + 10 * noiseIn(at, mean)) / Math.max(sd, noiseIn(at, mean)))
          );
        }).length;
      }),
    );
    return [p5, p95];
  };
  const sharedOf = (size: number, at: number): number =>
    (higher[at].mean < centre[at].mean ? -1 : 1) * Math.sqrt(size ** 2 + Math.max(0, squares[at] - slack[at] ** 2));
  return {
    accepted: answers.map(({ accepted }) => accepted),
    chances,
    slack,
    sd: variance.map(Math.sqrt),
    shared: stated.map(sharedOf),
    rangeOf,
  };
}
