import { type Adjacency, buildAdjacency } from "./adjacency.js";
import { checkFinite } from "./amounts.js";
import { type AnyNetwork, type CompactNetwork, indexAgents } from "./compact-network.js";
import type { GraphOptions } from "./compact-options.js";
import { withGraphOptions } from "./graph-options.js";
import { sumMoney } from "./money.js";
import { agentNumber } from "./pricing.js";

type State = "A" | "B";

/**
 * The paper's state vector and Equations 1–3, read literally on the unrounded numbers. It uses neither margins, gains
 * nor units of money, so it can check the solvers, which do. Sums come as their terms, for `sumMoney` to add exactly.
 */
export class StateVector {
  private readonly adjacency: Adjacency;
  private readonly switched: Uint8Array;

  constructor(private readonly network: CompactNetwork) {
    checkFinite(network);
    this.adjacency = buildAdjacency(network.ids.length, network.source, network.target);
    this.switched = network.adopted?.slice() ?? new Uint8Array(network.ids.length);
  }

  switchAgent(agent: number): void {
    this.switched[agent] = 1;
  }

  stateOf(agent: number): State {
    return this.switched[agent] ? "B" : "A";
  }

  /** Equations 1 and 2, with the agent in `state` and everyone else as they are. */
  utilityTerms(agent: number, state: State): number[] {
    const { start, neighbour } = this.adjacency;
    const terms = [(state === "A" ? this.network.inA : this.network.inB)[agent]];
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const amount = this.phi(at, state, this.stateOf(neighbour[at]));
      if (amount !== 0) terms.push(amount);
    }
    return terms;
  }

  /**
   * Equation 3.
   *
   * @param maySwitch tells the friends who may or may not switch first. Each counts in the state that is worth less.
   */
  valueTerms(agent: number, maySwitch?: (friend: number) => boolean): number[] {
    const { start, neighbour } = this.adjacency;
    const terms = this.utilityTerms(agent, "B");
    for (const term of this.utilityTerms(agent, "A")) terms.push(-term);
    for (let at = start[agent]; maySwitch && at < start[agent + 1]; at++) {
      if (!maySwitch(neighbour[at])) continue;
      const change = [this.phi(at, "B", "B"), -this.phi(at, "A", "B"), -this.phi(at, "B", "A"), this.phi(at, "A", "A")];
      if (sumMoney(change) < 0) terms.push(...change);
    }
    return terms;
  }

  private phi(entry: number, own: State, friend: State): number {
    const end = this.adjacency.end[entry];
    const { phiAA, phiAB, phiBA, phiBB } = end & 1 ? this.network.forward : this.network.backward;
    const column = own === "A" ? (friend === "A" ? phiAA : phiAB) : friend === "A" ? phiBA : phiBB;
    return column?.[end >> 1] ?? 0;
  }
}

/** Equations 1 and 2: an agent's utility while `owners` and the adopters have our product and the rest do not. */
export function utility(
  network: AnyNetwork,
  agent: string,
  owners: Iterable<string> = [],
  options?: GraphOptions,
): number {
  const [states, number] = statesWith(withGraphOptions("utility", network, options), agent, owners);
  return sumMoney(states.utilityTerms(number, states.stateOf(number)));
}

/** Equation 3: the most that an agent will pay once `owners` and the adopters have our product. */
export function price(
  network: AnyNetwork,
  agent: string,
  owners: Iterable<string> = [],
  options?: GraphOptions,
): number {
  const [states, number] = statesWith(withGraphOptions("price", network, options), agent, owners);
  return sumMoney(states.valueTerms(number), "down");
}

function statesWith(network: CompactNetwork, agent: string, owners: Iterable<string>): [StateVector, number] {
  const index = indexAgents(network);
  const states = new StateVector(network);
  for (const owner of owners) states.switchAgent(agentNumber(index, owner));
  return [states, agentNumber(index, agent)];
}
