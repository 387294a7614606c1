/**
 * The most valuable set of agents, as a minimum cut. A flow is a split of each tie's weight between its two ends, and
 * an agent's load is its margin plus its shares. No set earns more than the sum of the positive loads, and some set
 * earns that much once no positive agent can pass load to a negative one. The manual's Algorithms page has the proof.
 *
 * Load balancing gives a starting flow. Push-relabel (Goldberg and Tarjan, "A new approach to the maximum-flow
 * problem", 1988) then makes it a maximum flow, on the few ties between agents whose load is near 0.
 *
 * @module
 */
import { countUp } from "@oos/model/internal/arrays";
import { finish, type Steps } from "@oos/model/internal/budget";
import { pick, type Subgraph, subgraphOf } from "@oos/model/internal/graph";
import { balancedFlow, hasSign } from "./balance.js";
import { type Cut, type CutProblem, type Flow, typicalWeight } from "./problem.js";
import { PushRelabel, type ResidualGraph } from "./push-relabel.js";

// A load counts as near 0 within this fraction of a typical tie's weight, or the second after fine balancing. With less,
// a million agents mostly need a second round, which reads every tie again.
const FIRST_WIDTH = 0.4;
const FINE_FIRST_WIDTH = 0.02;

/**
 * The smallest most valuable set of agents, with the flow that proves it.
 *
 * @example
 * const { margin, source, target, forward } = canonicalForm(network);
 * minimumCut({ margin, source, target, weight: forward }).chosen;
 */
export function minimumCut(problem: CutProblem): Cut {
  const cut = finish(cutSteps(problem));
  return { ...cut, share: cut.share.slice() };
}

/**
 * The cut's `share` may be a view of a much larger memory, so copy it before keeping it.
 *
 * @param start finely balanced shares to begin from, each between 0 and its weight. They are overwritten.
 */
export function* cutSteps(problem: CutProblem, start?: Float64Array): Steps<Cut> {
  const flow = start ? wholeFlow(problem, start) : yield* balancedFlow(problem);
  if (!hasSign(flow.load, 1)) return { ...positiveAgents(flow.load), ...flow };
  const fraction = start ? FINE_FIRST_WIDTH : FIRST_WIDTH;
  const firstWidth = hasSign(flow.load, -1) ? Math.max(2, fraction * typicalWeight(problem.weight)) : 0;
  for (let round = 0; ; round++) {
    // An agent who crossed 0 gets its ties in the next round anyway, so the width grows only from the fourth round on.
    const width = firstWidth * 2 ** Math.floor((round * round) / 6);
    const subgraph = usefulSubgraph(problem, flow, width);
    const residualGraph = residualGraphOf(problem, flow, subgraph);
    yield problem.weight.length;
    const method = new PushRelabel(residualGraph);
    yield* method.run();
    const crossed = copyBack(residualGraph, subgraph, flow, width);
    if (crossed && subgraph.ties.length < problem.weight.length) continue;
    const { value, chosen } = positiveAgents(flow.load);
    for (const agent of method.reachableAtZero()) chosen[subgraph.agents[agent]] = 1;
    return { value, chosen, ...flow };
  }
}

function wholeFlow({ margin, source, target, weight }: CutProblem, share: Float64Array): Flow {
  const load = margin.slice();
  for (let tie = 0; tie < share.length; tie++) {
    share[tie] = Math.floor(share[tie]);
    load[source[tie]] += share[tie];
    load[target[tie]] += weight[tie] - share[tie];
  }
  return { share, load };
}

/** The ties that can carry flow, assuming that a load above `width` only gives and a load below `-width` only takes. */
function usefulSubgraph(problem: CutProblem, { share, load }: Flow, width: number): Subgraph {
  const { source, target } = problem;
  const ties = usefulTies(problem, share, rolesOf(load, width));
  if (ties.length <= share.length / 2) return subgraphOf(problem, ties);
  // With most ties in it anyway, the assumption saves less than a second round would cost.
  return { agents: countUp(load.length), ties: countUp(share.length), source, target };
}

/** Two bits an agent, so that all stay in the cache: the lower is set if it may give, and the higher if it may take. */
function rolesOf(load: Float64Array, width: number): Int32Array {
  const roles = new Int32Array((load.length + 15) >> 4);
  for (let agent = 0; agent < load.length; agent++)
    roles[agent >> 4] |= (+(load[agent] >= -width) | (+(load[agent] <= width) << 1)) << (agent << 1);
  return roles;
}

/** One end may give and has a share, while the other may take. Only the whole test is predictable enough to branch on. */
function usefulTies({ source, target, weight }: CutProblem, share: Float64Array, roles: Int32Array): Int32Array {
  const found = new Int32Array(share.length);
  let count = 0;
  for (let tie = 0; tie < share.length; tie++) {
    const one = roles[source[tie] >> 4] >> (source[tie] << 1);
    const other = roles[target[tie] >> 4] >> (target[tie] << 1);
    const isUseful = (one & (other >> 1) & +(share[tie] > 0)) | (other & (one >> 1) & +(share[tie] < weight[tie]));
    if (isUseful) found[count++] = tie;
  }
  return found.subarray(0, count);
}

function residualGraphOf({ weight }: CutProblem, { share, load }: Flow, subgraph: Subgraph): ResidualGraph {
  const { agents, ties, source, target } = subgraph;
  const residual = new Float64Array(2 * ties.length);
  for (let at = 0; at < ties.length; at++) {
    residual[2 * at] = share[ties[at]];
    residual[2 * at + 1] = weight[ties[at]] - share[ties[at]];
  }
  return { source, target, residual, load: pick(load, agents) };
}

/** Returns whether an agent who was assumed only to give, or only to take, has reached 0 or crossed it. */
function copyBack({ residual, load }: ResidualGraph, { agents, ties }: Subgraph, flow: Flow, width: number): boolean {
  for (let at = 0; at < ties.length; at++) flow.share[ties[at]] = residual[2 * at];
  let crossed = false;
  for (let at = 0; at < agents.length; at++) {
    const before = flow.load[agents[at]];
    flow.load[agents[at]] = load[at];
    if (before > width ? load[at] <= 0 : before < -width && load[at] >= 0) crossed = true;
  }
  return crossed;
}

function positiveAgents(load: Float64Array): Pick<Cut, "value" | "chosen"> {
  const chosen = new Uint8Array(load.length);
  let value = 0;
  for (let agent = 0; agent < load.length; agent++) {
    chosen[agent] = +(load[agent] > 0);
    value += chosen[agent] * Math.abs(load[agent]);
  }
  return { value, chosen };
}
