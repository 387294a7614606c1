import type { Answer, CompactNetwork } from "@oos/model";
import type { Errors } from "./errors.js";
import { SUMS, type ValueModel, valueModelOf } from "./value-model.js";

/** Offers that were made, as the model of an answer sees them. */
export interface Answered {
  /** In money, of the network before any of the answers. */
  readonly model: ValueModel;
  /** The agent of each answer, and its four sums when it was asked, side by side. */
  readonly agents: Int32Array;
  readonly sums: Float64Array;
}

/** Those who accepted in earlier waves count as owners. One who answered owns from then on, whatever `adopted` says. */
export function answeredIn(
  network: CompactNetwork,
  errors: Errors,
  answers: readonly Answer[],
  agents: Int32Array,
): Answered {
  const adopted = network.adopted?.slice();
  const rowOf = new Int32Array(network.ids.length).fill(-1);
  for (const [row, agent] of agents.entries()) {
    rowOf[agent] = row;
    if (adopted) adopted[agent] = 0;
  }
  const model = valueModelOf({ ...network, adopted }, errors);
  const sums = new Float64Array(SUMS * agents.length).map(
    (_, at) => model.sums[at % SUMS].initial[agents[(at / SUMS) | 0]],
  );
  const add = (from: number, to: number, side: "forward" | "backward", tie: number): void => {
    if (!answers[from].accepted || answers[from].wave >= answers[to].wave) return;
    for (let sum = 0; sum < SUMS; sum++) sums[SUMS * to + sum] += model.sums[sum][side][tie];
  };
  for (let tie = 0; tie < model.source.length; tie++) {
    const [one, other] = [rowOf[model.source[tie]], rowOf[model.target[tie]]];
    if (one < 0 || other < 0) continue;
    add(one, other, "forward", tie);
    add(other, one, "backward", tie);
  }
  return { model, agents, sums };
}
