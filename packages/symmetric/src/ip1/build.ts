import { type AnyNetwork, type CanonicalForm, fromUnits, type GraphOptions, toUnits } from "@oos/model";
import { isAvailable } from "@oos/model/internal/network";
import { assertSymmetric, checkedForm } from "../symmetry.js";
import type { SparseMatrix } from "../unimodular/input.js";
import { namesOf } from "./names.js";

/**
 * The paper's IP-1: maximise `objective` · z subject to `matrix` · z ≤ 0, with every variable 0 or 1.
 *
 * The variables are x for each agent, then γ for each tie, then λ for each tie. The rows are constraint 11 for each tie's
 * source and target, then constraint 12 likewise.
 */
export interface Ip1 {
  readonly agents: number;
  readonly ties: number;
  readonly objective: Float64Array;
  readonly matrix: SparseMatrix;
  /** False if the inputs were rounded to keep sums within 2^53. */
  readonly exact: boolean;
  /** Such as `x(ann)` or `gamma(ann,bob)`. Names are made on demand, because millions of them would be a burden. */
  variableName(column: number): string;
  /** Such as `c11(ann,bob)`, the constraint on that tie which holds `x(ann)`. */
  constraintName(row: number): string;
}

/**
 * IP-1 of a symmetric network. Ties that meet the terms of the paper's Section 4 have the coefficients printed there.
 * A tie that is symmetric only in canonical form has its gain on γ, nothing on λ, and the rest on its ends' x.
 *
 * @throws MethodError naming a tie that is one-sided or negative
 * @example
 * const { objective, matrix } = buildIp1(network);
 */
export function buildIp1(network: AnyNetwork, options?: GraphOptions): Ip1;
/** Without options, so that `networks.map(buildIp1)` compiles. */
export function buildIp1(network: AnyNetwork): Ip1;
export function buildIp1(network: AnyNetwork, options?: GraphOptions): Ip1 {
  const form = checkedForm("buildIp1", network, options);
  assertSymmetric(form, "IP-1", "Use solve, which takes any network.");
  return {
    agents: form.margin.length,
    ties: form.source.length,
    objective: objectiveOf(form).map((units) => fromUnits(units, form.unit)),
    matrix: constraintsOf(form),
    exact: form.unit.exact,
    ...namesOf(form.network),
  };
}

/** In whole units of money. As λ = x + x′ − γ at an optimum, any part of a tie's gain can be moved onto λ. */
export function objectiveOf(form: CanonicalForm): Float64Array {
  const { margin, source, target, forward: gain } = form;
  const [agents, ties] = [margin.length, source.length];
  const objective = new Float64Array(agents + 2 * ties);
  objective.set(margin);
  for (let tie = 0; tie < ties; tie++) {
    const phiAA = printedPhiAA(form, tie);
    objective[source[tie]] += phiAA;
    objective[target[tie]] += phiAA;
    objective[agents + tie] = gain[tie] - phiAA;
    objective[agents + ties + tie] = 0 - phiAA;
  }
  return objective;
}

/** Φ_AA of a tie that meets the terms of Section 4, and 0 for any other. */
function printedPhiAA({ network, unit, source, target }: CanonicalForm, tie: number): number {
  const { forward, backward } = network;
  const phiAA = forward.phiAA?.[tie] ?? 0;
  if (phiAA <= 0 || phiAA !== backward.phiAA?.[tie] || forward.phiBB[tie] < 0) return 0;
  if (forward.phiAB?.[tie] || forward.phiBA?.[tie] || backward.phiAB?.[tie] || backward.phiBA?.[tie]) return 0;
  return isAvailable(network, source[tie]) && isAvailable(network, target[tie]) ? toUnits(phiAA, unit) : 0;
}

export function constraintsOf({ margin, source, target }: CanonicalForm): SparseMatrix {
  const [agents, ties] = [margin.length, source.length];
  const rows = 4 * ties;
  const start = new Int32Array(rows + 1);
  const column = new Int32Array(2 * rows);
  const value = new Int8Array(2 * rows);
  for (let row = 0; row < rows; row++) {
    // Constraint 11 is γ − x ≤ 0, and constraint 12 is x − λ ≤ 0.
    const sign = row < 2 * ties ? 1 : -1;
    column[2 * row] = (row & 1 ? target : source)[(row >> 1) % ties];
    value[2 * row] = -sign;
    column[2 * row + 1] = agents + (row >> 1);
    value[2 * row + 1] = sign;
    start[row + 1] = 2 * row + 2;
  }
  return { rows, columns: agents + 2 * ties, start, column, value };
}
