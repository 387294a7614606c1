import type { AnyNetwork, CanonicalForm, GraphOptions, Solution } from "@oos/model";
import { finish, type Steps } from "@oos/model/internal/budget";
import { solutionOf } from "@oos/model/internal/pricing";
import type { Certificate } from "./certificate.js";
import { cutSteps } from "./cut/minimum-cut.js";
import { type Cut, type CutProblem, gainsOf } from "./cut/problem.js";
import { orderSteps } from "./order/low-outlay.js";
import { strongestFirst, type WalkedOrder } from "./order/strongest-first.js";
import { assertSymmetric, checkedForm } from "./symmetry.js";

// With more ties than this, the greedy order takes longer than the cut, so the quick one is tried first.
const QUICK_ORDER_TIES = 250_000;

export interface SymmetricSolution extends Solution {
  readonly certificate: Certificate;
}

/**
 * The best plan for a network whose ties gain the same in both directions. Of all best plans it has the fewest buyers,
 * and it orders them to keep the deepest outlay small.
 *
 * @throws MethodError naming a tie that is one-sided or negative
 * @example
 * const { profit, offers } = solveSymmetric(network);
 */
export function solveSymmetric(network: AnyNetwork, options?: GraphOptions): SymmetricSolution;
/** Without options, so that `networks.map(solveSymmetric)` compiles. */
export function solveSymmetric(network: AnyNetwork): SymmetricSolution;
export function solveSymmetric(network: AnyNetwork, options?: GraphOptions): SymmetricSolution {
  const form = checkedForm("solveSymmetric", network, options);
  assertSymmetric(form);
  const { solution, cut } = finish(solveByCut(form));
  return { ...solution, certificate: { shares: cut.share.slice() } };
}

/** For a form that is known to be symmetric. */
export function* solveByCut(form: CanonicalForm): Steps<{ solution: Solution; cut: Cut }> {
  const problem = { margin: form.margin, source: form.source, target: form.target, weight: form.forward };
  const cut = yield* cutSteps(problem);
  const { order, walk } = yield* orderBuyers(problem, cut);
  return { solution: solutionOf(form, order, cut.value, "mincut", walk), cut };
}

function* orderBuyers(problem: CutProblem, cut: Cut): Steps<WalkedOrder> {
  if (cut.value === 0) return { order: new Int32Array() };
  const quick = problem.weight.length > QUICK_ORDER_TIES && (yield* strongestFirst(problem, cut));
  return quick || { order: yield* orderSteps(gainsOf(problem), cut.chosen) };
}
