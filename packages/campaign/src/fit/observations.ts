import { type Answer, type CompactNetwork, InputError } from "@oos/model";
import { answeredAgents } from "@oos/model/internal/answers";
import { checkFinite } from "@oos/model/internal/money";
import { mention } from "@oos/model/internal/options";
import { orList, quote } from "@oos/model/text";
import { answeredIn } from "../response/answered.js";
import { errorsIn } from "../response/errors.js";
import { ADDITIVE, SUMS } from "../response/value-model.js";

/** The answers as a regression sees them, an entry each. */
export interface Observations {
  /** The name of each segment. */
  readonly segments: readonly string[];
  readonly segment: Int32Array;
  /** 1 for an acceptance, -1 for a refusal. */
  readonly sign: Int8Array;
  readonly price: Float64Array;
  /** What the agent's ties added to its value when it was asked, going by the network's weights. */
  readonly exposure: Float64Array;
}

const EVERYONE = "all";
const BLANK = "(blank)";

/** Each agent's segment by name. */
export function segmentsOf(network: CompactNetwork, by: string | undefined): string[] {
  if (by === undefined) return network.ids.map(() => EVERYONE);
  const column = columnNamed(network, by);
  return network.ids.map((_, agent) => {
    const attributes = network.agentAttributes?.[agent] ?? {};
    return (Object.hasOwn(attributes, column) && String(attributes[column] ?? "").trim()) || BLANK;
  });
}

function columnNamed({ agentAttributes = [] }: CompactNetwork, by: string): string {
  const names = new Set<string>();
  for (const attributes of agentAttributes) for (const name of Object.keys(attributes ?? {})) names.add(name);
  const found = names.has(by) ? by : [...names].find((name) => name.toLowerCase() === by.toLowerCase());
  if (found !== undefined) return found;
  const remedy =
    names.size > 0
      ? `Give ${mention("by")} one of ${orList([...names].slice(0, 20).map(quote))}.`
      : `Give it in a table of ${mention("agents")}, read with ${mention({ keepColumns: true })}, or as a node attribute.`;
  throw new InputError(`The agents have no column ${quote(by)}.`, remedy);
}

export function observationsOf(network: CompactNetwork, answers: readonly Answer[], by?: string): Observations {
  checkFinite(network);
  const agents = answeredAgents(network, answers);
  const segmentOf = segmentsOf(network, by);
  const segments = [...new Set(segmentOf)].sort();
  const numbers = new Map(segments.map((name, number) => [name, number]));
  return {
    segments,
    segment: agents.map((agent) => numbers.get(segmentOf[agent]) as number),
    sign: Int8Array.from(answers, ({ accepted }) => (accepted ? 1 : -1)),
    price: Float64Array.from(answers, ({ price }) => price),
    exposure: exposures(network, answers, agents),
  };
}

/** The ties' part of Equation 3, with the adopters and the buyers of earlier waves as owners. */
function exposures(network: CompactNetwork, answers: readonly Answer[], agents: Int32Array): Float64Array {
  const zeros = new Float64Array(network.ids.length);
  const tiesOnly = { ...network, inA: zeros, inB: zeros, valueSd: undefined, agentAttributes: undefined };
  const { sums } = answeredIn({ ...tiesOnly, cost: 0 }, errorsIn({}), answers, agents);
  return sums.filter((_, at) => at % SUMS === ADDITIVE);
}
