import { type AnswerTotals, afterAnswers, totalsOfAnswers } from "./answers.js";
import { checkOptions } from "./check-options.js";
import { type AnyNetwork, indexAgents } from "./compact-network.js";
import type { GraphOptions } from "./compact-options.js";
import { StateVector } from "./equations.js";
import { withGraphOptions } from "./graph-options.js";
import { LAUNCH_RULES } from "./launch-rules.js";
import { precisionOf } from "./ledger.js";
import { quote, show } from "./messages.js";
import { fromUnits, type MoneyUnit, sumMoney } from "./money.js";
import type { StatedOffer, StatedPlan } from "./plan.js";
import { MATERIAL } from "./rounding.js";
import { brokenRules } from "./verify-rules.js";
import { wavesOf } from "./waves.js";
import { inWholeUnits } from "./whole-units.js";

/** One reason why a plan would not work as stated. */
export interface PlanFault {
  readonly message: string;
  /** The offer at fault, counted from 1. Absent where the fault is in the plan's totals. */
  readonly position?: number;
  readonly agent?: string;
}

export interface Verification {
  /** Every offer is accepted, its rules are kept, and the totals that the plan states agree with its offers. */
  readonly valid: boolean;
  /** What the accepted offers earn. */
  readonly profit: number;
  /** How much more the same buyers would have paid in the same order. */
  readonly forgone: number;
  /** Present if an offer states a `chance`: how many such offers ask more than the agent's value. That is no fault. */
  readonly aboveValue?: number;
  /** False if solvers round this network's amounts to keep sums within 2^53. The replay itself never rounds them. */
  readonly exact: boolean;
  /** As in a solver's result for this network. */
  readonly roundingError?: number;
  readonly faults: readonly PlanFault[];
}

/**
 * Replays a plan against Equation 3. An agent accepts any price up to its value at that moment. One who refuses keeps
 * the incumbent, which may lose later sales too. This checks that a plan works, not that it is the best.
 *
 * Offers that state one wave are answered in any order, so each price must hold without the help of the others in
 * that wave, and with all the harm that they can do.
 *
 * An offer that states a `chance` counts as accepted at any price. Its agent, the rules and the totals are still checked.
 *
 * @example
 * verifyPlan(network, { offers: [{ agent: "ann", price: 5 }] }).valid;
 */
export function verifyPlan(input: AnyNetwork, plan: StatedPlan, options?: GraphOptions): Verification {
  const answers = Array.isArray(plan.answers) ? plan.answers : [];
  const network = afterAnswers(withGraphOptions("verifyPlan", input, options), answers);
  const index = indexAgents(network);
  const states = new StateVector(network);
  const agents = plan.offers.map(({ agent }) => index.get(agent) ?? -1);
  const { unit } = inWholeUnits(network, { buyers: agents.filter((agent) => agent >= 0), anyRounding: true });
  const cost = costToCharge(plan, network.cost, unit);
  const used = totalsOfAnswers(answers, network.cost);
  const answered = new Set(answers.map(({ agent }) => agent));
  const faults: PlanFault[] = [];
  const cashFlows: number[] = [];
  const discounts: number[] = [];
  let aboveValue: number | undefined;

  /** Why the offer fails, if it does. `asked` holds the agents of its wave, and `buyers` those of them who accept. */
  const answer = (
    { agent: id, price, wave, chance }: StatedOffer,
    asked: Set<number>,
    buyers: Set<number>,
  ): string | undefined => {
    const agent = index.get(id);
    if (agent === undefined) return "is not in the network";
    if (states.stateOf(agent) === "B" || buyers.has(agent)) return "has the product already";
    if (network.excluded?.[agent]) return answered.has(id) ? "has refused already" : "is excluded from offers";
    if (used.offers > 0 && wave !== undefined && wave <= used.lastWave) return `is in wave ${wave}, which is over`;
    if (!Number.isFinite(price)) return `is asked ${show(price)}, which is not a finite number`;
    if (wave !== undefined && !Number.isFinite(wave)) return `is in wave ${show(wave)}, which is not a finite number`;
    // To nearest, because a price that is right to 20 digits arrives as the nearest double too.
    const mayRefuse = typeof chance === "number";
    const value = sumMoney(
      states.valueTerms(agent, asked.size > 1 && !mayRefuse ? (friend) => asked.has(friend) : undefined),
    );
    if (mayRefuse) aboveValue = (aboveValue ?? 0) + +(price > value);
    else if (price > value)
      return `is asked ${price} but will pay at most ${value}${asked.size > 1 ? ` in wave ${wave}` : ""}`;
    buyers.add(agent);
    cashFlows.push(price, -cost);
    if (price < value) discounts.push(value, -price);
    return undefined;
  };
  for (const wave of wavesOf(plan.offers)) {
    const asked = new Set(wave.map((at) => agents[at]).filter((agent) => agent >= 0 && states.stateOf(agent) === "A"));
    const buyers = new Set<number>();
    for (const at of wave) {
      const { agent } = plan.offers[at];
      const fault = answer(plan.offers[at], asked, buyers);
      if (fault) faults.push({ message: `Offer ${at + 1}: ${quote(`${agent}`)} ${fault}.`, position: at + 1, agent });
    }
    for (const buyer of buyers) states.switchAgent(buyer);
  }

  const profit = sumMoney(cashFlows);
  // After a refusal the totals are bound to differ, and saying so would bury the cause.
  const message = faults.length === 0 ? faultInTotals(plan, cost, profit) : undefined;
  const found = [...faults, ...(message ? [{ message }] : []), ...ruleFaults(plan, cost, used)];
  return {
    valid: found.length === 0,
    profit,
    forgone: sumMoney(discounts),
    ...(aboveValue !== undefined && { aboveValue }),
    ...precisionOf(unit),
    faults: found,
  };
}

function ruleFaults({ rules, offers }: StatedPlan, cost: number, used: AnswerTotals): PlanFault[] {
  if (typeof rules !== "object" || rules === null) return [];
  checkOptions("A plan's rules", rules, LAUNCH_RULES, { allowOthers: true });
  return offers.every(({ price }) => Number.isFinite(price)) ? brokenRules(rules, offers, { cost, used }) : [];
}

/** A solver's plan states the cost as it was rounded, and its totals follow from that. */
function costToCharge({ cost: stated }: StatedPlan, cost: number, unit: MoneyUnit): number {
  const leeway = unit.exact ? 0 : Math.min(fromUnits(1, unit), MATERIAL * Math.max(1, Math.abs(cost)));
  return stated !== undefined && Math.abs(stated - cost) <= leeway ? stated : cost;
}

function faultInTotals(plan: StatedPlan, cost: number, profit: number): string | undefined {
  if (plan.cost !== undefined && plan.cost !== cost) {
    return `The plan was made for a unit cost of ${plan.cost}, and the network's is ${cost}.`;
  }
  if (plan.profit !== undefined && plan.profit !== profit) {
    return `The plan states a profit of ${plan.profit}, and its offers earn ${profit}.`;
  }
  if (plan.maxOffers !== undefined && plan.offers.length > plan.maxOffers) {
    return `The plan makes ${plan.offers.length} offers, and states a cap of ${plan.maxOffers}.`;
  }
  if (plan.upperBound === undefined) return undefined;
  if (plan.upperBound < profit) return `The plan states a bound of ${plan.upperBound}, below its profit of ${profit}.`;
  if (plan.status === "optimal" && plan.upperBound !== profit) {
    return `The plan is called optimal, but earns ${profit} against a bound of ${plan.upperBound}.`;
  }
  return undefined;
}
