import type { Answer, CompactNetwork } from "@oos/model";
import { answeredAgents, totalsOfAnswers } from "@oos/model/internal/answers";
import { mention } from "@oos/model/internal/options";
import { count, formatNumber, quote } from "@oos/model/text";
import { type Errors, isUncertain } from "../response/errors.js";
import { type ScoredWave, storedPosteriorOf } from "../response/posterior.js";
import { sumOver } from "../response/value-model.js";
import { misfitOf } from "./plausibility.js";
import { type Prediction, predict } from "./predict.js";

/** What some offers came to, beside what the network's numbers expected of them given the real earlier sales. */
export interface Outcome {
  readonly offers: number;
  readonly sales: number;
  readonly expectedSales: number;
  readonly profit: number;
  readonly expectedProfit: number;
}

/** The offers that have been answered. */
export interface SoFar extends Outcome {
  /** What the sales below cost have taken of the budget. */
  readonly budgetUsed: number;
  /** Under error, each has the range of sales that was forecast without its own answers, where that is known. */
  readonly waves: readonly (Outcome & Pick<ScoredWave, "wave" | "forecast">)[];
  /** Present if the answers are implausible under the stated errors, or if the network's fit has not seen them all. */
  readonly warning?: string;
}

/** @param network as it was before the answers */
export function soFarOf(network: CompactNetwork, answers: readonly Answer[], errors: Errors, offerCost: number): SoFar {
  const { cost } = network;
  const agents = answeredAgents(network, answers);
  const prediction = predict(network, answers, agents, errors);
  const { slack, chances } = prediction;
  const outcomeOf = (rows: readonly number[]): Outcome => {
    const own = rows.map((at) => answers[at]);
    const expected = (amount: (at: number) => number): number =>
      Number(rows.reduce((sum, at) => sum + amount(at), 0).toFixed(6)) + 0;
    return {
      offers: own.length,
      sales: own.filter(({ accepted }) => accepted).length,
      expectedSales: expected((at) => chances[at]),
      profit: totalsOfAnswers(own, cost, offerCost).profit,
      expectedProfit: expected((at) => chances[at] * (answers[at].price - cost) - offerCost),
    };
  };
  const byWave = new Map<number, number[]>();
  for (const [at, { wave }] of answers.entries()) if (!byWave.get(wave)?.push(at)) byWave.set(wave, [at]);
  const whole = outcomeOf([...answers.keys()]);
  const isCertain = !isUncertain(network, errors);
  const fitted = storedPosteriorOf(network)?.waves;
  const unseen: number[] = [];
  const waves = [...byWave]
    .sort(([one], [other]) => one - other)
    .map(([wave, rows]) => {
      const outcome = outcomeOf(rows);
      const inFit = fitted?.find((seen) => seen.wave === wave);
      if (fitted && (inFit?.offers !== outcome.offers || inFit.sales !== outcome.sales)) unseen.push(wave);
      // A file with `valueSd` and no posterior may have been fitted to these very answers.
      const forecast = inFit || isCertain || (!fitted && network.valueSd) ? inFit?.forecast : prediction.rangeOf(rows);
      return { wave, ...outcome, ...(forecast && !(inFit && unseen.includes(wave)) && { forecast }) };
    });
  const warning = fitted
    ? warningOfUnseen(unseen)
    : isCertain
      ? warningWithoutError(answers, withOwnWave(network, answers, agents, slack))
      : warningUnderError(prediction, whole, network.valueSd !== undefined);
  return {
    ...whole,
    budgetUsed: totalsOfAnswers(answers, cost).budgetUsed,
    waves,
    ...(warning && { warning }),
  };
}

/** Each slack if the buyers of the agent's own wave answered in the order that best explains its answer. */
function withOwnWave(
  network: CompactNetwork,
  answers: readonly Answer[],
  agents: Int32Array,
  slack: Float64Array,
): Float64Array {
  const { source, target } = network;
  const { forward, backward } = sumOver(
    { ...network, adopted: undefined },
    network.inB,
    (ours, theirs) => ours - theirs,
  );
  const rowOf = new Int32Array(network.ids.length).fill(-1);
  for (const [at, agent] of agents.entries()) rowOf[agent] = at;
  const explained = slack.slice();
  const add = (at: number, friend: Answer, gain: number): void => {
    if (friend.accepted && gain > 0 === answers[at].accepted) explained[at] += gain;
  };
  for (let tie = 0; tie < source.length; tie++) {
    const [from, to] = [rowOf[source[tie]], rowOf[target[tie]]];
    if (from < 0 || to < 0 || answers[from].wave !== answers[to].wave) continue;
    add(to, answers[from], forward[tie]);
    add(from, answers[to], backward[tie]);
  }
  return explained;
}

function warningWithoutError(answers: readonly Answer[], slack: Float64Array): string | undefined {
  const odd = answers.filter(({ accepted }, at) => accepted !== slack[at] >= 0);
  if (odd.length === 0) return undefined;
  const { agent, price, accepted } = odd[0];
  const example = `${quote(agent)} ${accepted ? `accepted ${price}, above` : `refused ${price}, within`} its value`;
  return `${count(odd.length, "answer is", "answers are")} implausible if the numbers have no error: ${example}. This plan takes them as exact all the same. State how far off they may be, as with ${mention({ valueError: 0.2 })}.`;
}

function warningUnderError(
  prediction: Prediction,
  { offers, sales, expectedSales }: Outcome,
  hasValueSd: boolean,
): string | undefined {
  const misfit = misfitOf(prediction);
  if (misfit === undefined) return undefined;
  const tally = `${sales} of ${count(offers, "offer")} were accepted, against ${formatNumber(expectedSales, { digits: 3 })} expected`;
  const finding = {
    "fewer sales": `${tally}, so the values or the influence are probably too high`,
    "more sales": `${tally}, so the values or the influence are probably too low`,
    surprises: "too many went against the odds, so the errors are probably larger than stated",
  }[misfit];
  const remedy = hasValueSd
    ? "Fit again with all the answers, or correct the values and their valueSd,"
    : "Correct the numbers or state larger errors";
  return `The answers are implausible under the stated errors: ${finding}. ${remedy} before the next wave.`;
}

function warningOfUnseen(waves: readonly number[]): string | undefined {
  if (waves.length === 0) return undefined;
  return `The fit has not seen all answers of ${waves.length > 1 ? "waves" : "wave"} ${waves.join(", ")}. Fit again with them before the next wave, for a better plan and a truer forecast.`;
}
