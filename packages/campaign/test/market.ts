// Customers whose true numbers no fit or plan is told.
import { Random } from "@oos/model/internal/random";
import { normal, ring } from "./pilot.js";

/** A ring with ties of weight 1. Each run of 20 neighbours is a village, with a taste of its own. */
export function market(size, seed, { influence = 6, exponent = 0.3, taste = 0, perSpend = 0 } = {}) {
  const random = new Random(seed, 7);
  const plain = ring(size);
  const ones = { phiBB: plain.forward.phiBB.map(() => 1) };
  const agentAttributes = plain.agentAttributes.map((own, agent) => ({
    ...own,
    village: `v${Math.floor(agent / 20)}`,
    spend: random.below(100),
  }));
  const network = { ...plain, cost: 30, forward: ones, backward: ones, agentAttributes };
  const tastes = Array.from({ length: size / 20 }, () => taste * normal(random));
  const means = agentAttributes.map(
    ({ segment, spend }, agent) =>
      (segment === "keen" ? 32 : 22) + tastes[Math.floor(agent / 20)] + perSpend * (spend - 50),
  );
  const added = (friends) => (influence * ((1 + friends) ** exponent - 1)) / (2 ** exponent - 1);
  /** Answers offers wave by wave, with a fresh draw of what is personal. */
  const respond = (offers, earlier = []) => {
    const boughtIn = new Map(
      earlier.filter(({ accepted }) => accepted).map(({ agent, wave }) => [Number(agent.slice(1)), wave]),
    );
    return offers
      .toSorted((one, other) => one.wave - other.wave)
      .map(({ agent, wave, price }) => {
        const at = Number(agent.slice(1));
        const friends = [-3, -2, -1, 1, 2, 3].filter((step) => boughtIn.get((at + step + size) % size) < wave).length;
        const accepted = means[at] + added(friends) + 6 * normal(random) >= price;
        if (accepted) boughtIn.set(at, wave);
        return { agent, wave, price, accepted };
      });
  };
  /** Asks a share of every village, in random waves and at random prices. */
  const pilot = (share = 1, waves = 3) =>
    respond(
      network.ids
        .filter((_, agent) => agent % 20 < 20 * share)
        .map((agent) => ({ agent, wave: 1 + random.below(waves), price: 18 + 8 * random.below(4) })),
    );
  return { network, respond, pilot };
}
