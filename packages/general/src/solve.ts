import { type AnyNetwork, type CanonicalForm, MethodError, type Solution } from "@oos/model";
import { Budget, finishPaced } from "@oos/model/internal/budget";
import { asCompact } from "@oos/model/internal/network";
import { COST_HINT, checkOptions, mention } from "@oos/model/internal/options";
import { firstAsymmetricTie, formOf, solutionOf } from "@oos/model/internal/pricing";
import { count } from "@oos/model/text";
import { assertSymmetric, solveByCut } from "@oos/symmetric/internal";
import { approximate } from "./approx.js";
import { progressOf, SOLVE_RULES, type SolveOptions } from "./options.js";
import type { SolveResult } from "./result.js";

/**
 * The best plan that can be found for any network, with a proven bound on what any plan earns.
 *
 * @example
 * const { status, profit, upperBound, offers } = await solve(network, { timeLimit: 5 });
 */
export async function solve(network: AnyNetwork, options: SolveOptions = {}): Promise<SolveResult> {
  checkOptions("solve", options, SOLVE_RULES, COST_HINT);
  const budget = new Budget(options);
  const result = await solveForm(formOf(asCompact(network, options)), options, budget);
  options.onProgress?.(progressOf(budget.elapsed, result.profit, result.upperBound));
  return options.maxOffers === undefined ? result : { ...result, maxOffers: options.maxOffers };
}

async function solveForm(form: CanonicalForm, options: SolveOptions, budget: Budget): Promise<SolveResult> {
  const { method = "auto", maxOffers = Number.POSITIVE_INFINITY } = options;
  const direct = await solveDirectly(form, method);
  if (direct && direct.offers.length <= maxOffers) return { ...direct, stoppedBy: "finished" };
  if (direct && method !== "auto") {
    throw new MethodError(
      `The method ${method} cannot limit the number of offers, and its plan has ${count(direct.offers.length, "offer")}.`,
      `Use ${mention({ method: "auto" })}, or leave out ${mention("maxOffers")}.`,
    );
  }
  const { solveGeneral } = await import("./solve-general.js");
  return solveGeneral(form, options, budget);
}

/** The methods that need no search. */
async function solveDirectly(form: CanonicalForm, method: SolveOptions["method"]): Promise<Solution | undefined> {
  if (method === "approx") {
    const { order, bound } = await finishPaced(approximate(form));
    return solutionOf(form, order, bound, method);
  }
  if (method === "lp") return (await import("@oos/symmetric")).solveSymmetricLp(form.network);
  if (method === "mincut") assertSymmetric(form);
  else if (method !== "auto" || firstAsymmetricTie(form) >= 0) return undefined;
  return (await finishPaced(solveByCut(form))).solution;
}
