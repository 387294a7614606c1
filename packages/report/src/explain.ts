import {
  type AnyNetwork,
  type CompactNetwork,
  fromUnits,
  type GraphOptions,
  InputError,
  type StatedOffer,
  type StatedPlan,
  sumMoney,
} from "@oos/model";
import { buildAdjacency } from "@oos/model/internal/graph";
import { inWholeUnits } from "@oos/model/internal/money";
import { indexAgents, isAvailable, labelOf, withGraphOptions } from "@oos/model/internal/network";
import { show } from "@oos/model/internal/options";
import { COLORS } from "./colors.js";

/** An agent's part in a plan. A `subsidised` agent buys below the unit cost, and a `paying` one at or above it. */
export type Role = "subsidised" | "paying" | "skipped" | "adopted" | "excluded";

/** The colour of each role, in every chart. */
export const ROLE_COLORS: Readonly<Record<Role, string>> = {
  subsidised: COLORS.orange,
  paying: COLORS.blue,
  skipped: COLORS.grey,
  adopted: COLORS.green,
  excluded: COLORS.purple,
};

export interface FriendShare {
  readonly agent: string;
  readonly label?: string;
  readonly amount: number;
}

/** `ownValue + incumbent + earlierFriends + otherFriends = value`, which is Equation 3. */
export interface PriceExplanation {
  readonly agent: string;
  readonly label?: string;
  readonly role: Role;
  /** Counted from 1. Absent, like `price`, for an agent without an offer. */
  readonly position?: number;
  readonly price?: number;
  /** The most that the agent would pay: at its turn, or after the last offer if it gets none. */
  readonly value: number;
  /** `inB`. */
  readonly ownValue: number;
  /** Minus what the agent gives up by switching: `inA`, and what the incumbent is worth among its friends. */
  readonly incumbent: number;
  /** What the product gains from the friends who own it by then. */
  readonly earlierFriends: number;
  /** What the product gains from the friends who do not (Φ_BA). */
  readonly otherFriends: number;
  /** The parts of `earlierFriends` that are not 0, the largest first, whatever their sign. */
  readonly friends: readonly FriendShare[];
}

function numberOf(index: ReadonlyMap<string, number>, agent: string): number {
  const number = index.get(agent);
  if (number !== undefined) return number;
  throw new InputError(`${show(agent)} is not an agent of this network.`, "Give the network that the plan is for.", {
    agent,
  });
}

/** Each agent's place among the offers, or -1. */
export function placesOf(network: CompactNetwork, plan: StatedPlan, index = indexAgents(network)): Int32Array {
  const places = new Int32Array(network.ids.length).fill(-1);
  for (const [at, { agent }] of plan.offers.entries()) places[numberOf(index, agent)] = at;
  return places;
}

function roleOf(network: CompactNetwork, plan: StatedPlan, agent: number, place: number): Role {
  if (place >= 0) return plan.offers[place].price < (plan.cost ?? network.cost) ? "subsidised" : "paying";
  if (network.adopted?.[agent]) return "adopted";
  return network.excluded?.[agent] ? "excluded" : "skipped";
}

/** Every agent's role, in the network's order of agents. */
export function agentRoles(input: AnyNetwork, plan: StatedPlan, options?: GraphOptions): Role[] {
  const network = withGraphOptions("agentRoles", input, options);
  return Array.from(placesOf(network, plan), (place, agent) => roleOf(network, plan, agent, place));
}

/**
 * A function that says why an agent has its price. Making it reads the whole network; calling it, one agent's ties.
 *
 * @example
 * const { ownValue, incumbent, earlierFriends } = priceExplainer(network, plan)("ann");
 */
export function priceExplainer(
  input: AnyNetwork,
  plan: StatedPlan,
  options?: GraphOptions,
): (agent: string) => PriceExplanation {
  const network = withGraphOptions("priceExplainer", input, options);
  const { start, neighbour, end } = buildAdjacency(network.ids.length, network.source, network.target);
  const index = indexAgents(network);
  const places = placesOf(network, plan, index);
  const buyers = plan.offers.map(({ agent }) => numberOf(index, agent));
  const { unit, amounts } = inWholeUnits(network, { buyers, anyRounding: true });
  const offers: readonly StatedOffer[] = plan.offers;
  // Under launch rules, a price allows for the worst order within its wave.
  const isFirst = (friend: number, place: number, gain: number): boolean =>
    plan.rules && offers[place].wave !== undefined && offers[friend].wave === offers[place].wave
      ? gain < 0
      : friend < place;
  const named = (agent: number): { agent: string; label?: string } => {
    const label = labelOf(network, agent);
    return label === undefined ? { agent: network.ids[agent] } : { agent: network.ids[agent], label };
  };
  return (id) => {
    const agent = numberOf(index, id);
    const place = places[agent];
    const friends: FriendShare[] = [];
    let [givenUp, earlier, others] = [0, 0, 0];
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const { phiAA, phiAB, phiBA, phiBB } = end[at] & 1 ? amounts.forward : amounts.backward;
      const [friend, tie] = [neighbour[at], end[at] >> 1];
      const gain = phiBB[tie] - (phiAB?.[tie] ?? 0) - (phiBA?.[tie] ?? 0) + (phiAA?.[tie] ?? 0);
      const owns =
        network.adopted?.[friend] || (places[friend] >= 0 && (place < 0 || isFirst(places[friend], place, gain)));
      givenUp += (owns ? phiAB : phiAA)?.[tie] ?? 0;
      if (!owns) others += phiBA?.[tie] ?? 0;
      else if (phiBB[tie] !== 0) {
        earlier += phiBB[tie];
        friends.push({ ...named(friend), amount: fromUnits(phiBB[tie], unit) });
      }
    }
    // Whole units leave out the values of those who never buy, which may be huge.
    const own = (name: "inA" | "inB"): number =>
      isAvailable(amounts, agent) ? fromUnits(amounts[name][agent], unit) : network[name][agent];
    return {
      ...named(agent),
      role: roleOf(network, plan, agent, place),
      ...(place >= 0 && { position: place + 1, price: plan.offers[place].price }),
      value: sumMoney([own("inB"), -own("inA"), fromUnits(earlier + others - givenUp, unit)]),
      ownValue: own("inB"),
      incumbent: sumMoney([-own("inA"), fromUnits(-givenUp, unit)]),
      earlierFriends: fromUnits(earlier, unit),
      otherFriends: fromUnits(others, unit),
      friends: friends.sort((one, other) => Math.abs(other.amount) - Math.abs(one.amount)),
    };
  };
}
