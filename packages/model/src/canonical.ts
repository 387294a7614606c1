import { type AnyNetwork, type CompactNetwork, isAvailable, type PhiColumns, TieKind } from "./compact-network.js";
import type { GraphOptions } from "./compact-options.js";
import { withGraphOptions } from "./graph-options.js";
import type { MoneyUnit } from "./money.js";
import { inWholeUnits, type UnitOptions } from "./whole-units.js";

/**
 * All that a solver sees of a network, in whole units of money. An order earns each buyer's margin, plus, for each tie
 * between two buyers, `forward` if its source buys first and `backward` if its target does.
 */
export interface Gains {
  readonly margin: Float64Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly forward: Float64Array;
  /** May be the same array as `forward`. */
  readonly backward: Float64Array;
}

/** Lemma 1, rearranged. Agents and ties are numbered as in `network`. */
export interface CanonicalForm extends Gains {
  readonly network: CompactNetwork;
  readonly unit: MoneyUnit;
  /** The unit cost, in whole units of money. */
  readonly cost: number;
}

/**
 * Reduces a network to one margin per agent and one gain per direction of each tie.
 *
 * Agents who have adopted or are excluded get a negative margin and no gains, so no good plan sells to them. An
 * adopter's influence is added to the margins of its neighbours.
 *
 * Amounts with too many digits are rounded so that no price exceeds its value. To keep more digits, agents who could
 * never be in a plan with a profit may be marked as excluded in the form's `network`.
 *
 * @throws InputError naming an amount so large that rounding would change the others materially
 */
export function canonicalForm(input: AnyNetwork, options: GraphOptions): CanonicalForm;
/** Without options, so that `networks.map(canonicalForm)` compiles. */
export function canonicalForm(input: AnyNetwork): CanonicalForm;
export function canonicalForm(input: AnyNetwork, options?: GraphOptions): CanonicalForm {
  return formOf(withGraphOptions("canonicalForm", input, options));
}

/** `canonicalForm`, with a say in the unit of money. */
export function formOf(given: CompactNetwork, options?: UnitOptions): CanonicalForm {
  const { unit, amounts } = inWholeUnits(given, options);
  const { source, target, cost, inA, inB, excluded } = amounts;
  const network = excluded === given.excluded ? given : { ...given, excluded };
  const margin = marginsOf(inA, inB, cost);
  const forward = gainsOf(amounts.forward);
  const backward = amounts.backward === amounts.forward ? forward : gainsOf(amounts.backward);
  addIncumbentPull(margin, target, amounts.forward);
  addIncumbentPull(margin, source, amounts.backward);
  const form = { network, unit, cost, margin, source, target, forward, backward };
  return network.adopted || network.excluded ? withoutUnavailable(form) : form;
}

function marginsOf(inA: Float64Array, inB: Float64Array, cost: number): Float64Array {
  const margin = new Float64Array(inA.length);
  for (let agent = 0; agent < margin.length; agent++) margin[agent] = inB[agent] - inA[agent] - cost;
  return margin;
}

function gainsOf({ phiAA, phiAB, phiBA, phiBB }: PhiColumns): Float64Array {
  if (!phiAA && !phiAB && !phiBA) return phiBB;
  return phiBB.map((amount, tie) => amount - (phiAB?.[tie] ?? 0) - (phiBA?.[tie] ?? 0) + (phiAA?.[tie] ?? 0));
}

/** What each friend who is still with the incumbent adds to the margin of the agent who feels the tie. */
function addIncumbentPull(margin: Float64Array, influenced: Int32Array, { phiAA, phiBA }: PhiColumns): void {
  if (!phiAA && !phiBA) return;
  for (let tie = 0; tie < influenced.length; tie++)
    margin[influenced[tie]] += (phiBA?.[tie] ?? 0) - (phiAA?.[tie] ?? 0);
}

function withoutUnavailable(form: CanonicalForm): CanonicalForm {
  const { network, margin, source, target } = form;
  const forward = form.forward.slice();
  const backward = form.backward === form.forward ? forward : form.backward.slice();
  for (let tie = 0; tie < source.length; tie++) {
    if (isAvailable(network, source[tie]) && isAvailable(network, target[tie])) continue;
    if (network.adopted?.[source[tie]]) margin[target[tie]] += forward[tie];
    if (network.adopted?.[target[tie]]) margin[source[tie]] += backward[tie];
    forward[tie] = backward[tie] = 0;
  }
  for (let agent = 0; agent < margin.length; agent++) if (!isAvailable(network, agent)) margin[agent] = -1;
  return { ...form, forward, backward };
}

/** The first tie whose gain is negative or differs by direction, or -1 if a minimum cut solves the instance. */
export function firstAsymmetricTie({ forward, backward }: Gains): number {
  for (let tie = 0; tie < forward.length; tie++) if (forward[tie] < 0 || forward[tie] !== backward[tie]) return tie;
  return -1;
}

/** Whether every tie gains the same in both directions, and none loses. A minimum cut then finds the best plan. */
export function isSymmetric(network: AnyNetwork, options: GraphOptions): boolean;
/** Without options, so that `networks.map(isSymmetric)` compiles. */
export function isSymmetric(network: AnyNetwork): boolean;
export function isSymmetric(network: AnyNetwork, options?: GraphOptions): boolean {
  return firstAsymmetricTie(formOf(withGraphOptions("isSymmetric", network, options), { anyRounding: true })) < 0;
}

/** A network that has these margins and gains at a cost of 0, for handing a derived problem to a solver. */
export function networkOfGains(
  { margin, source, target, forward, backward }: Gains,
  ids: readonly string[],
): CompactNetwork {
  const table = { phiBB: forward };
  return {
    cost: 0,
    ids,
    inA: new Float64Array(margin.length),
    inB: margin,
    source,
    target,
    kind: new Uint8Array(source.length).fill(TieKind.bothWays),
    forward: table,
    backward: backward === forward ? table : { phiBB: backward },
  };
}
