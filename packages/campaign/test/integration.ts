// Expected profits without simulation: every pattern of answers is enumerated, and the shared error is integrated.
import { literalPrice, numberOf } from "@oos/testing";
import { normalCdf, normalDensity } from "../src/normal.js";

/** For each friend of an agent: the pairs of amounts in Equation 3, before and after the friend has bought. */
function tiesOf({ edges }, agent) {
  return edges.flatMap(({ source, target, undirected, table }) => {
    const friend = target === agent ? source : undirected && source === agent ? target : -1;
    const [before, after] = [
      [table.phiBA ?? 0, table.phiAA ?? 0],
      [table.phiBB ?? 0, table.phiAB ?? 0],
    ];
    return friend < 0 ? [] : [{ friend, before, after, gain: after[0] - after[1] - before[0] + before[1] }];
  });
}

/** @param rivals those asked in the same wave. They count where they do harm. */
function distributionOf(
  instance,
  agent,
  buyers,
  rivals,
  { valueError = 0, influenceError = 0, influenceExponent = 1 },
) {
  const { inA = 0, inB = 0, valueSd } = instance.agents[agent];
  const ties = tiesOf(instance, agent);
  const owns = ({ friend, gain }) =>
    buyers.has(friend) || instance.agents[friend].adopted || (gain < 0 && rivals.has(friend));
  const amounts = ties.map((tie) => (owns(tie) ? tie.after : tie.before));
  const own = valueSd ?? valueError * Math.hypot(inA, inB);
  const sd = Math.hypot(own, influenceError * Math.hypot(...amounts.flat()));
  const mean = literalPrice(instance, agent, new Set(ties.filter(owns).map(({ friend }) => friend)));
  const ours = amounts.reduce((sum, [amount]) => sum + amount, inB);
  if (influenceExponent === 1) return { mean, sd, ours };
  const gains = instance.agents
    .flatMap((_, each) => tiesOf(instance, each).map(({ gain }) => gain))
    .filter((gain) => gain > 0);
  const unit = gains.reduce((sum, gain) => sum + gain, 0) / gains.length || 1;
  const exposure = ties.filter(owns).reduce((sum, { gain }) => sum + Math.max(gain, 0), 0);
  const felt = (unit * ((1 + exposure / unit) ** influenceExponent - 1)) / (2 ** influenceExponent - 1);
  return { mean: mean - exposure + felt, sd, ours };
}

/** Each offer's chance, and the expected profit. The offers come wave by wave. */
export function integrate(instance, offers, errors) {
  const { sharedError = 0, offerCost = 0 } = errors;
  const step = 0.05;
  const points = sharedError > 0 ? Array.from({ length: 201 }, (_, at) => step * (at - 100)) : [0];
  const chances = offers.map(() => 0);
  const follow = (at, buyers, weights) => {
    if (at === offers.length || weights.every((weight) => weight < 1e-9)) return;
    const { agent, price, wave } = offers[at];
    const owners = new Set(buyers.filter((buyer) => buyer.wave < wave).map((buyer) => numberOf(buyer.agent)));
    const rivals = new Set(offers.filter((offer) => offer.wave === wave).map((offer) => numberOf(offer.agent)));
    const { mean, sd, ours } = distributionOf(instance, numberOf(agent), owners, rivals, errors);
    const accepting = weights.map((weight, point) => {
      const slack = mean + sharedError * points[point] * ours - price;
      return weight * (sd > 0 ? normalCdf(slack / sd) : +(slack >= 0));
    });
    chances[at] += accepting.reduce((sum, weight) => sum + weight);
    follow(at + 1, [...buyers, offers[at]], accepting);
    follow(
      at + 1,
      buyers,
      weights.map((weight, point) => weight - accepting[point]),
    );
  };
  follow(
    0,
    [],
    points.map((z) => (sharedError > 0 ? step * normalDensity(z) : 1)),
  );
  const profit = offers.reduce((sum, { price }, at) => sum + chances[at] * (price - instance.cost) - offerCost, 0);
  return { chances, profit };
}

/** The highest expected profit of any plan with these waves and listed prices. */
export function enumerateUnderError(instance, { waves, prices, maxOffers = Number.POSITIVE_INFINITY, ...errors }) {
  let plans = [[]];
  for (const agent of instance.agents.keys()) {
    const choices = Array.from({ length: waves }, (_, at) =>
      prices.map((price) => ({ agent: `a${agent}`, price, wave: at + 1 })),
    ).flat();
    plans = plans.flatMap((plan) => [
      plan,
      ...(plan.length < maxOffers ? choices.map((offer) => [...plan, offer]) : []),
    ]);
  }
  const inOrder = (plan) => plan.toSorted((one, other) => one.wave - other.wave);
  return Math.max(...plans.map((plan) => integrate(instance, inOrder(plan), errors).profit));
}
