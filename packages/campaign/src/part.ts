import type { Gains } from "@oos/model";
import { amountsByEntry, buildAdjacency, pick, type Subgraph } from "@oos/model/internal/graph";
import type { Wins } from "./search/heuristics.js";
import type { Terms } from "./terms.js";

/** Some agents who can be planned apart from the rest. It is plain data, so that it can be sent to a thread. */
export interface Part extends Gains {
  /** With no more waves than agents. */
  readonly terms: Terms;
  /** An agent's entries run from `start[agent]` up to `start[agent + 1]`. */
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  /** For each entry, what the agent gains from the neighbour's purchase, and the neighbour from the agent's. */
  readonly gainIn: Float64Array;
  readonly gainOut: Float64Array;
  /** 1 for the agents of the upper sandwich set: those worth an offer if every tie had its better gain. */
  readonly sandwich: Uint8Array;
}

/** A plan for a part that keeps its terms. */
export interface Candidate {
  readonly profit: number;
  /** Each agent's wave, from 0. Those who get no offer have `terms.waves`, as if they came after all others. */
  readonly wave: Int32Array;
  /** The tiers that it chose, where their number is limited. */
  readonly prices?: readonly number[];
  readonly wins?: Wins;
}

// Below this, a copy for each thread costs too little to matter.
const MIN_SHARED_BYTES = 2 ** 22;

export function gainsOf(whole: Gains, { agents, ties, source, target }: Subgraph): Gains {
  const forward = pick(whole.forward, ties);
  const backward = whole.backward === whole.forward ? forward : pick(whole.backward, ties);
  return { margin: pick(whole.margin, agents), source, target, forward, backward };
}

export function partOf(gains: Gains, terms: Terms, sandwich: Uint8Array): Part {
  const { margin, source, target, forward, backward } = gains;
  const adjacency = buildAdjacency(margin.length, source, target);
  const gainIn = shared(amountsByEntry(adjacency, backward, forward));
  const sharedForward = shared(forward);
  return {
    terms: { ...terms, waves: Math.max(1, Math.min(terms.waves, terms.maxOffers, margin.length)) },
    margin,
    source: shared(source),
    target: shared(target),
    forward: sharedForward,
    backward: backward === forward ? sharedForward : shared(backward),
    start: adjacency.start,
    neighbour: shared(adjacency.neighbour),
    gainIn,
    gainOut: backward === forward ? gainIn : shared(amountsByEntry(adjacency, forward, backward)),
    sandwich,
  };
}

/** A long column in memory that threads share, where the platform has that. */
export function shared<Column extends Float64Array | Int32Array>(column: Column): Column {
  if (column.byteLength < MIN_SHARED_BYTES || typeof SharedArrayBuffer === "undefined") return column;
  if (column.buffer instanceof SharedArrayBuffer) return column;
  const copy = new (column.constructor as new (buffer: SharedArrayBuffer) => Column)(
    new SharedArrayBuffer(column.byteLength),
  );
  copy.set(column);
  return copy;
}

export function emptyPlan({ margin, terms }: Part): Candidate {
  return { profit: 0, wave: new Int32Array(margin.length).fill(terms.waves) };
}

export function sizeOf({ margin, source }: Gains): number {
  return margin.length + source.length;
}

/** About the steps that it takes to score so many agents in every wave. */
export function stepsFor({ margin, neighbour, terms }: Part, agents: number): number {
  return 2 * Math.min(agents, margin.length) * (neighbour.length / margin.length + terms.waves);
}

/** Whether a neighbour's gain counts towards an agent's value. A loss counts within the agent's own wave too. */
export function counts(gain: number, neighbourWave: number, agentWave: number): boolean {
  return gain < 0 ? neighbourWave <= agentWave : neighbourWave < agentWave;
}

/** Each agent's value less the unit cost, in its wave. The entries of those without an offer mean nothing. */
export function marginsIn({ margin, source, target, forward, backward }: Gains, wave: Int32Array): Float64Array {
  const margins = margin.slice();
  for (let tie = 0; tie < source.length; tie++) {
    const one = wave[source[tie]];
    const other = wave[target[tie]];
    if (counts(forward[tie], one, other)) margins[target[tie]] += forward[tie];
    if (counts(backward[tie], other, one)) margins[source[tie]] += backward[tie];
  }
  return margins;
}

/** The greatest common divisor of some columns of whole numbers, or 0 if all are 0. */
export function commonDivisor(...columns: ArrayLike<number>[]): number {
  let divisor = 0;
  for (const column of columns) {
    for (let at = 0; at < column.length && divisor !== 1; at++) {
      let rest = Math.abs(column[at]);
      while (divisor > 0 && rest % divisor > 0) [divisor, rest] = [rest % divisor, divisor];
      divisor ||= rest;
    }
  }
  return divisor;
}

/** A number that divides every value that any agent can have. */
export function valueDivisor({ margin, forward, backward }: Gains, { cost }: Terms): number {
  return commonDivisor(
    margin.map((amount) => amount + cost),
    forward,
    backward,
  );
}

/** A number that divides the profit of a best plan, so that a bound can be rounded down to a multiple of it. */
export function profitDivisor(gains: Gains, terms: Terms): number {
  const { prices, step, maxPrice, cost } = terms;
  if (prices) return commonDivisor(prices.map((price) => price - cost)) || 1;
  const ofValues = valueDivisor(gains, terms);
  return commonDivisor([cost, ofValues % step === 0 ? ofValues : step, Number.isFinite(maxPrice) ? maxPrice : 0]) || 1;
}
