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

// Ties are priced so many at a time.
const BATCH = 1 << 20;

/** What pricing needs to know of an order, by position in it. */
export interface Walk {
  /** What each sale earns, in whole units. */
  readonly profits: Float64Array;
  /** The last earlier position that shares a gain with each, or -1. */
  readonly lastTied: Int32Array;
}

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

export function walkTies(gains: Gains, order: Int32Array): Walk {
  const { margin } = gains;
  // Those who do not buy share one extra position at the end, which spares the walk a branch.
  const position = new Int32Array(margin.length).fill(order.length);
  const profits = new Float64Array(order.length + 1);
  const lastTied = new Int32Array(order.length + 1).fill(-1);
  for (let at = 0; at < order.length; at++) {
    position[order[at]] = at;
    profits[at] = margin[order[at]];
  }
  if (order.length > 0) creditLaterEnds(gains, position, profits, lastTied);
  return { profits: profits.subarray(0, order.length), lastTied };
}

/** Each pass reaches into as few of the agents' arrays as it can, so that they stay in the cache. */
function creditLaterEnds(gains: Gains, position: Int32Array, profits: Float64Array, lastTied: Int32Array): void {
  const { source, target, forward, backward } = gains;
  const [later, earlier] = [0, 1].map(() => new Int32Array(Math.min(BATCH, source.length)));
  for (let first = 0; first < source.length; first += BATCH) {
    const [there, back] = [forward, backward].map((column) => column.subarray(first, first + BATCH));
    positionsOf(source.subarray(first, first + BATCH), position, later);
    positionsOf(target.subarray(first, first + BATCH), position, earlier);
    credit(there, back, later, earlier, profits);
    raise(later, earlier, there.length, lastTied);
  }
}

function positionsOf(agents: Int32Array, position: Int32Array, found: Int32Array): void {
  for (let at = 0; at < agents.length; at++) found[at] = position[agents[at]];
}

/**
 * Takes the positions of the sources and the targets, and leaves those of the later and the earlier ends, or -1 for the
 * earlier end of a tie without gains. Which is later cannot be predicted, so it is chosen by a sign mask.
 */
function credit(
  forward: Float64Array,
  backward: Float64Array,
  ones: Int32Array,
  others: Int32Array,
  profits: Float64Array,
): void {
  for (let tie = 0; tie < forward.length; tie++) {
    const there = forward[tie];
    const back = backward[tie];
    const one = ones[tie];
    const other = others[tie];
    const sourceFirst = (one - other) >> 31;
    const later = one ^ ((one ^ other) & sourceFirst);
    profits[later] += there === back || sourceFirst ? there : back;
    ones[tie] = later;
    others[tie] = there === 0 && back === 0 ? -1 : one ^ other ^ later;
  }
}

function raise(places: Int32Array, amounts: Int32Array, count: number, highest: Int32Array): void {
  for (let at = 0; at < count; at++) {
    const rise = amounts[at] - highest[places[at]];
    highest[places[at]] = amounts[at] - (rise & (rise >> 31));
  }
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
