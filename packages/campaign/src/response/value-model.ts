/**
 * All that `Response` needs to know of a network. An agent is asked once, and independent normal errors add up to one,
 * so its value depends on the owners only through four sums over its ties.
 *
 * @module
 */
import type { CanonicalForm, CompactNetwork, PhiColumns } from "@oos/model";
import { pick, type Subgraph } from "@oos/model/internal/graph";
import { shared } from "../part.js";
import { checkValueSd, type Errors } from "./errors.js";
import { centredOn } from "./fitted.js";
import { storedPosteriorOf } from "./posterior.js";
import { pickRows, type Scenarios } from "./scenario.js";

/** The value less the unit cost if influence adds up, as in Equation 3. */
export const ADDITIVE = 0;
/** Of the errors that are the agent's own. */
export const VARIANCE = 1;
/** The part of the value that our product supplies. */
export const OURS = 2;
/** The positive gains from owners. */
export const EXPOSURE = 3;
export const SUMS = 4;

/** Each agent's amount at the start, and what a sale adds to it along each tie, to the target and to the source. */
export interface Sum {
  readonly initial: Float64Array;
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

export interface ValueModel {
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** At `ADDITIVE`, `VARIANCE`, `OURS` and `EXPOSURE`. */
  readonly sums: readonly Sum[];
  /** Each agent's additive sum and variance without any tie. */
  readonly ownMargin: Float64Array;
  readonly ownVariance: Float64Array;
  /** The mean positive gain, which counts as one friend. */
  readonly friend: number;
  readonly scenarios: Scenarios;
}

/** From a pair of amounts: what our product offers, and what the incumbent offers in its place. */
type Term = (ours: number, theirs: number) => number;

/** One sum for each agent, of its own amount and a term for each friend. Adopters count as owners. */
export function sumOver(network: CompactNetwork, own: Float64Array, ofTie: Term): Sum {
  const { adopted } = network;
  const initial = own.slice();
  const changesOf = (
    { phiAA, phiAB, phiBA, phiBB }: PhiColumns,
    friends: Int32Array,
    agents: Int32Array,
  ): Float64Array =>
    phiBB.map((amount, tie) => {
      const before = ofTie(phiBA?.[tie] ?? 0, phiAA?.[tie] ?? 0);
      const after = ofTie(amount, phiAB?.[tie] ?? 0);
      initial[agents[tie]] += adopted?.[friends[tie]] ? after : before;
      return adopted?.[friends[tie]] ? 0 : after - before;
    });
  const forward = changesOf(network.forward, network.source, network.target);
  const backward = changesOf(network.backward, network.target, network.source);
  return { initial, forward, backward: !adopted && network.backward === network.forward ? forward : backward };
}

/** The sum of the positive gains, and their mean over all ties, whoever owns the product. */
function exposureIn(network: CompactNetwork, scale: number): { exposure: Sum; friend: number } {
  const zeros = new Float64Array(network.ids.length);
  const gains = sumOver({ ...network, adopted: undefined }, zeros, (ours, theirs) => scale * (ours - theirs));
  let [total, count] = [0, 0];
  const positive = (column: Float64Array): PhiColumns => {
    const phiBB = column.map((gain) => Math.max(gain, 0));
    for (const gain of phiBB) if (gain > 0) [total, count] = [total + gain, count + 1];
    return { phiBB };
  };
  const forward = positive(gains.forward);
  const backward = gains.backward === gains.forward ? forward : positive(gains.backward);
  return {
    exposure: sumOver({ ...network, forward, backward }, zeros, (gain) => gain),
    friend: total / count || scale,
  };
}

/**
 * @param scale the units in one unit of the network's money
 * @param exact the additive sum in whole units, which no rounding has raised. A posterior has a sum of its own.
 */
export function valueModelOf(given: CompactNetwork, errors: Errors, scale = 1, exact?: Sum): ValueModel {
  checkValueSd(given);
  const posterior = storedPosteriorOf(given);
  const centred = posterior && centredOn(given, posterior, scale);
  const network = centred?.network ?? given;
  const { inA, inB, valueSd, source, target, cost } = network;
  const varianceAt =
    (error: number): Term =>
    (ours, theirs) =>
      (scale * error * ours) ** 2 + (scale * error * theirs) ** 2;
  const ofValue = varianceAt(errors.valueError);
  const ownVariance = inB.map((ours, agent) =>
    valueSd && valueSd[agent] >= 0 ? (scale * valueSd[agent]) ** 2 : ofValue(ours, inA[agent]),
  );
  const ownMargin = inB.map((ours, agent) => scale * (ours - inA[agent] - cost));
  const { exposure, friend } = exposureIn(network, scale);
  const additive = (): Sum => sumOver(network, ownMargin, (ours, theirs) => scale * (ours - theirs));
  const sums = [
    exact && centred ? mapSum(additive(), (column) => column.map(Math.round)) : (exact ?? additive()),
    sumOver(network, ownVariance, varianceAt(errors.influenceError)),
    sumOver(
      network,
      inB.map((ours) => scale * ours),
      (ours) => scale * ours,
    ),
    exposure,
  ];
  return {
    source,
    target,
    sums,
    ownMargin,
    ownVariance,
    friend: centred ? scale * centred.friend : friend,
    scenarios: { errors, posterior: centred?.samples },
  };
}

/** The model in a form's whole units, or in units so many times finer. */
export function modelInUnits(form: CanonicalForm, errors: Errors, factor = 1): ValueModel {
  const exact = mapSum({ ...form, initial: form.margin }, (column) =>
    factor === 1 ? column : column.map((amount) => factor * amount),
  );
  return valueModelOf(form.network, errors, factor * 10 ** form.unit.decimals, exact);
}

function mapSum(sum: Sum, ofTies: (column: Float64Array) => Float64Array, ofAgents = ofTies): Sum {
  const forward = ofTies(sum.forward);
  return {
    initial: ofAgents(sum.initial),
    forward,
    backward: sum.backward === sum.forward ? forward : ofTies(sum.backward),
  };
}

/** The model of some agents and ties, in memory that threads share. */
export function submodelOf(whole: ValueModel, { agents, ties, source, target }: Subgraph): ValueModel {
  const ofAgents = (column: Float64Array): Float64Array => pick(column, agents);
  const { errors, posterior } = whole.scenarios;
  return {
    source: shared(source),
    target: shared(target),
    sums: whole.sums.map((sum) => mapSum(sum, (column) => shared(pick(column, ties)), ofAgents)),
    ownMargin: ofAgents(whole.ownMargin),
    ownVariance: ofAgents(whole.ownVariance),
    friend: whole.friend,
    scenarios: { errors, posterior: posterior && { ...posterior, design: pickRows(posterior.design, agents) } },
  };
}
