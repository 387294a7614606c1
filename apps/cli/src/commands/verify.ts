import { assumptionsOf } from "@oos/io";
import {
  afterAnswers,
  type CompactNetwork,
  currencyOf,
  InputError,
  isSymmetric,
  type LaunchRules,
  profitOfAnswers,
  type StatedPlan,
  sumMoney,
  type Verification,
  verifyPlan,
} from "@oos/model";
import { count, describeRules } from "@oos/model/text";
import { checkCertificate, solveSymmetric } from "@oos/symmetric";
import { ExitStatus } from "../failure.js";
import type { InputOptions } from "../input.js";
import type { JsonOption } from "../options.js";
import { printJson, printLines } from "../output.js";
import { moneyOf } from "./money-text.js";
import { readNetworkAndPlan } from "./plan-file.js";
import { rulesIn } from "./rule-flags.js";

const FAULTS_SHOWN = 10;

export interface VerifyFlags extends InputOptions, JsonOption, LaunchRules {}

export async function verifyCommand(file: string, planFile: string, flags: VerifyFlags): Promise<void> {
  const { network, report, plan: stated } = await readNetworkAndPlan(file, planFile, flags);
  const rules = { ...stated.rules, ...(flags.priceStep !== undefined && { prices: undefined }), ...rulesIn(flags) };
  const plan = Object.keys(rules).length > 0 ? { ...stated, rules } : stated;
  const verification = verifyPlan(network, plan);
  const optimum =
    verification.valid && verification.aboveValue === undefined
      ? provenOptimum(afterAnswers(network, plan.answers ?? []))
      : undefined;
  // Set first, so that it holds even if the reader of our output goes away.
  if (!verification.valid) process.exitCode = ExitStatus.failed;
  if (flags.json) await printJson({ ...verification, cost: network.cost, optimum, rules: plan.rules });
  else await printLines([...describe(verification, plan, network, optimum), "", ...assumptionsOf(report)]);
}

/** The best profit without a limit on offers, where a checked certificate can give it at once. */
function provenOptimum(network: CompactNetwork): number | undefined {
  if (!isSymmetric(network)) return undefined;
  try {
    const best = solveSymmetric(network);
    if (!checkCertificate(network, best)) throw new Error("the cut's certificate does not hold");
    return best.upperBound;
  } catch (error) {
    // A plan can be replayed on amounts that lie too far apart to be solved.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function describe(
  { valid, profit, forgone, aboveValue, roundingError = 0, faults }: Verification,
  { offers, maxOffers, rules, answers }: StatedPlan,
  network: CompactNetwork,
  optimum?: number,
): string[] {
  if (!valid) {
    const unshown = faults.length - FAULTS_SHOWN;
    const more = unshown > 0 ? [`… and ${count(unshown, "more fault")}.`] : [];
    return ["The plan is not valid.", ...faults.slice(0, FAULTS_SHOWN).map((fault) => fault.message), ...more];
  }
  const [{ cost }, currency] = [network, currencyOf(network)];
  const { exact } = moneyOf({ currency });
  const accepted = aboveValue === undefined ? " accepted" : ", if all are accepted";
  const lines = [
    `The plan is valid: ${count(offers.length, "offer")}${accepted}, for a profit of ${exact(profit)} at a unit cost of ${exact(cost)}.`,
  ];
  if (answers) {
    const whole = sumMoney([profitOfAnswers(answers, cost), profit]);
    lines.push(
      `That is still to come. With the sales of its ${count(answers.length, "answer")}, the whole campaign earns ${exact(whole)}.`,
    );
  }
  if (rules) lines.push(`It keeps its rules: ${describeRules({ ...rules, currency })}.`);
  if (aboveValue !== undefined) {
    return [
      ...lines,
      `It was made under error, so any offer may be refused, and ${count(aboveValue, "price is", "prices are")} above the stated value.`,
      "Its chances and expected profit were not checked. To simulate it, run oos stress with --plan and --discounts 0.",
    ];
  }
  if (forgone > roundingError) lines.push(`The same buyers would have paid ${exact(forgone)} more.`);
  if (optimum === undefined) lines.push("Whether another plan earns more was not checked.");
  else if (optimum <= profit) {
    lines.push(roundingError > 0 ? `No plan earns over ${exact(roundingError)} more.` : "No plan earns more.");
  } else {
    const without = rules ? " without rules" : maxOffers === undefined ? "" : " without a cap on offers";
    lines.push(`The best plan${without} earns ${exact(optimum)}.`);
  }
  return lines;
}
