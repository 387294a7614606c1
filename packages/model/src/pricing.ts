import { type CanonicalForm, formOf, type Gains } from "./canonical.js";
import { type AnyNetwork, type CompactNetwork, indexAgents, isAvailable, labelOf } from "./compact-network.js";
import type { GraphOptions } from "./compact-options.js";
import { currencyIn } from "./currency.js";
import { InputError } from "./errors.js";
import { withGraphOptions } from "./graph-options.js";
import { totalsOf } from "./ledger.js";
import { quote, show } from "./messages.js";
import { fromUnits } from "./money.js";
import type { Offer, Plan, Solution } from "./plan.js";
import { sumOf } from "./sums.js";
import { type Walk, walkTies } from "./walk.js";

/**
 * The plan that approaches these agents in this order, each at the highest price that it accepts.
 *
 * @example
 * priceOrder(network, ["ann", "bob"]).profit;
 */
export function priceOrder(network: AnyNetwork, order: Iterable<string>, options?: GraphOptions): Plan {
  return planOf(...formFor(withGraphOptions("priceOrder", network, options), order));
}

/** Lemma 1: the profit from every agent under an order, which is 0 for those who get no offer. */
export function profitByAgent(
  network: AnyNetwork,
  order: Iterable<string>,
  options?: GraphOptions,
): Map<string, number> {
  const [form, buyers] = formFor(withGraphOptions("profitByAgent", network, options), order);
  const { profits } = walkTies(form, buyers);
  const { ids } = form.network;
  const byAgent = new Map(ids.map((id) => [id, 0]));
  for (const [at, agent] of buyers.entries()) byAgent.set(ids[agent], fromUnits(profits[at], form.unit));
  return byAgent;
}

/** What an order of agents' numbers earns, in whole units. */
export function profitOf(gains: Gains, order: Int32Array): number {
  return sumOf(walkTies(gains, order).profits);
}

/** Prices an order of agents' numbers. Each wave runs up to the first buyer who shares a gain with one of its own. */
export function planOf(form: CanonicalForm, order: Int32Array, walk = walkTies(form, order)): Plan {
  const { network, unit, cost } = form;
  const { profits, lastTied } = walk;
  const prices = new Float64Array(order.length);
  const offers: Offer[] = new Array(order.length);
  for (let at = 0, wave = 1, waveStart = 0; at < order.length; at++) {
    if (lastTied[at] >= waveStart) {
      wave++;
      waveStart = at;
    }
    prices[at] = profits[at] + cost;
    offers[at] = offerTo(network, order[at], fromUnits(prices[at], unit), wave);
  }
  return { ...totalsOf(prices, cost, unit), ...currencyIn(network), offers };
}

export function offerTo(network: CompactNetwork, number: number, price: number, wave: number): Offer {
  const agent = network.ids[number];
  const label = labelOf(network, number);
  return label === undefined ? { agent, price, wave } : { agent, label, price, wave };
}

/** Prices a solver's order and sets it beside the bound that the solver proved, in whole units. */
export function solutionOf(
  form: CanonicalForm,
  order: Int32Array,
  bound: number,
  method: string,
  walk?: Walk,
): Solution {
  const { profit, exact, ...rest } = planOf(form, order, walk);
  const upperBound = fromUnits(bound, form.unit);
  if (!(upperBound >= profit))
    throw new Error(`${method} gave the bound ${upperBound} for a plan that earns ${profit}`);
  return { status: upperBound === profit ? "optimal" : "feasible", profit, upperBound, exact, method, ...rest };
}

/** The number of the agent with this id. */
export function agentNumber(index: ReadonlyMap<string, number>, id: string): number {
  const agent = index.get(id);
  if (agent !== undefined) return agent;
  throw new InputError(`${show(id)} is not an agent of this network.`, "Ids are text; give it exactly as written.", {
    agent: id,
  });
}

function formFor(network: CompactNetwork, order: Iterable<string>): [CanonicalForm, buyers: Int32Array] {
  const buyers = numberOrder(network, order);
  return [formOf(network, { buyers }), buyers];
}

function numberOrder(network: CompactNetwork, order: Iterable<string>): Int32Array {
  const index = indexAgents(network);
  const seen = new Set<string>();
  return Int32Array.from(order, (id) => {
    const agent = agentNumber(index, id);
    const place = { agent: id };
    if (seen.has(id)) throw new InputError(`Agent ${quote(id)} is in the order twice.`, "List it once.", place);
    if (!isAvailable(network, agent)) {
      throw new InputError(`Agent ${quote(id)} has adopted or is excluded.`, "Leave it out of the order.", place);
    }
    seen.add(id);
    return agent;
  });
}
