import type { Answer, CompactNetwork } from "@oos/model";
import { answeredAgents } from "@oos/model/internal/answers";
import { checkFinite } from "@oos/model/internal/money";
import { answeredIn } from "../response/answered.js";
import { wordsIn } from "../response/columns.js";
import { errorsIn } from "../response/errors.js";
import { ADDITIVE, EXPOSURE, SUMS } from "../response/value-model.js";

/** The answers as a regression sees them, an entry each. */
export interface Observations {
  /** The name of each segment, and the segment of every agent of the network. */
  readonly segments: readonly string[];
  readonly segmentOf: Int32Array;
  readonly agents: Int32Array;
  readonly segment: Int32Array;
  /** 1 for an acceptance, -1 for a refusal. */
  readonly sign: Int8Array;
  readonly price: Float64Array;
  /** What the agent's ties added to its value when it was asked, going by the network's weights. */
  readonly exposure: Float64Array;
  /** The part of that which came from positive gains, and the mean of such a gain. */
  readonly gains: Float64Array;
  readonly friend: number;
}

export function observationsOf(network: CompactNetwork, answers: readonly Answer[], by?: string): Observations {
  checkFinite(network);
  const agents = answeredAgents(network, answers);
  const words = wordsIn(network, by);
  const segments = [...new Set(words)].sort();
  const numbers = new Map(segments.map((name, number) => [name, number]));
  const segmentOf = Int32Array.from(words, (word) => numbers.get(word) as number);
  const zeros = new Float64Array(network.ids.length);
  const tiesOnly = {
    ...network,
    cost: 0,
    inA: zeros,
    inB: zeros,
    valueSd: undefined,
    agentAttributes: undefined,
    attributes: undefined,
  };
  const { sums, model } = answeredIn(tiesOnly, errorsIn({}), answers, agents);
  return {
    segments,
    segmentOf,
    agents,
    segment: agents.map((agent) => segmentOf[agent]),
    sign: Int8Array.from(answers, ({ accepted }) => (accepted ? 1 : -1)),
    price: Float64Array.from(answers, ({ price }) => price),
    exposure: sums.filter((_, at) => at % SUMS === ADDITIVE),
    gains: sums.filter((_, at) => at % SUMS === EXPOSURE),
    friend: model.friend,
  };
}
