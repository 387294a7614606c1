import type { CompactNetwork } from "./compact-network.js";
import { count, formatNumber } from "./format.js";
import { indexAgents } from "./internal/network.js";
import type { StatedOffer } from "./plan.js";
import { posteriorIn } from "./posterior.js";

interface Curve {
  readonly curve: readonly {
    readonly friends: number;
    readonly estimate: number;
    readonly interval: readonly number[];
  }[];
  readonly mostFriends: number;
  readonly currency?: string;
}

// From so many owning friends on, it matters whether they add up.
const MANY_FRIENDS = 4;

/** What one, three and ten owning friends add by a fit's posterior, and how many its answers covered. */
export function describeCurve({ curve, mostFriends, currency }: Curve): string[] {
  const [one, three, ten] = [1, 3, 10].map((wanted) => {
    const { estimate = 0, interval = [] } = curve.find(({ friends }) => friends === wanted) ?? {};
    const [middle, ...ends] = [estimate, ...interval].map((amount) => formatNumber(amount, { digits: 2, currency }));
    return `${middle} (${ends.join(" to ")})`;
  });
  return [
    `One owning friend adds ${one}, three add ${three}, and ten add ${ten}.`,
    `The answers covered up to ${count(mostFriends, "owning friend")}. Beyond that, the curve is a guess.`,
  ];
}

/** For the results that hold of the additive model alone: a sentence, if the network has a posterior too. */
export function describeAdditive(network: Pick<CompactNetwork, "attributes">): string | undefined {
  const sentence =
    "This takes the fit's additive estimates as exact, and so does any proof. For a forecast that allows for what the fit leaves open, use oos plan.";
  return posteriorIn(network) && sentence;
}

/** A sentence on the most owning friends that any offer of a plan counts on, if they are many. */
export function describeFriendsCountedOn(
  network: CompactNetwork,
  {
    offers,
    errors,
  }: { readonly offers: readonly StatedOffer[]; readonly errors?: { readonly influenceExponent?: number } },
): string[] {
  const { source, target, forward, backward, adopted } = network;
  const index = indexAgents(network);
  const turn = Float64Array.from(network.ids, (_, agent) => (adopted?.[agent] ? -1 : Number.NaN));
  for (const [at, { agent, wave = at }] of offers.entries()) turn[index.get(agent) ?? -1] = wave;
  const friends = new Int32Array(turn.length);
  for (let tie = 0; tie < source.length; tie++) {
    if (turn[source[tie]] < turn[target[tie]] && forward.phiBB[tie] !== 0) friends[target[tie]]++;
    if (turn[target[tie]] < turn[source[tie]] && backward.phiBB[tie] !== 0) friends[source[tie]]++;
  }
  const most = friends.reduce((highest, own) => Math.max(highest, own), 0);
  if (most < MANY_FRIENDS) return [];
  const counted = `The plan counts on up to ${count(most, "owning friend")} for one offer`;
  const { influenceExponent = 1 } = errors ?? {};
  const mostFriends = errors && posteriorIn(network)?.mostFriends;
  if (mostFriends !== undefined) return [`${counted}, and the fit's answers covered up to ${mostFriends}.`];
  return influenceExponent < 1 ? [] : [`${counted}, each adding in full. In most markets, further friends add less.`];
}
