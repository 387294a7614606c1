// Simulated customers, whose true numbers no fit or plan is told. They answer without the planner's simulator.
import { drawPilot } from "@oos/campaign";
import { normalDraw } from "@oos/campaign/internal";
import type { Answer, CompactNetwork, StatedOffer } from "@oos/model";
import { type Adjacency, buildAdjacency } from "@oos/model/internal/graph";
import { indexAgents } from "@oos/model/internal/network";
import { Random } from "@oos/model/internal/random";

export interface Truth {
  /** What so many owning friends add. */
  readonly added: (friends: number) => number;
  /** The standard deviation of a taste that friends share. */
  readonly taste: number;
}

export const COST = 40;
export const SPREAD = 7;
export const SEGMENTS: Readonly<Record<string, number>> = { casual: 26, keen: 37, regular: 31 };
export const PILOT_PRICES = [24, 33, 42, 51];

interface Kind extends Truth {
  readonly name: string;
  readonly network: { kind: "small-world" | "communities"; degree: number };
  /** The first friend's influence and the exponent, where the truth is of the family that is fitted. */
  readonly known?: readonly [influence: number, exponent: number];
}

const SPARSE = { kind: "small-world", degree: 6 } as const;
const HUBS = { kind: "communities", degree: 12 } as const;
export const KINDS: readonly Kind[] = [
  { name: "Friends add up", network: SPARSE, added: (friends) => 4 * friends, taste: 0, known: [4, 1] },
  {
    name: "Further friends add less",
    network: SPARSE,
    added: (friends) => 8 * Math.log2(1 + friends),
    taste: 0,
    known: [8, 0],
  },
  {
    name: "The same, with hubs and like friends",
    network: HUBS,
    added: (friends) => 8 * Math.log2(1 + friends),
    taste: 3,
    known: [8, 0],
  },
  { name: "Friends are only alike", network: SPARSE, added: () => 0, taste: 7, known: [0, 1] },
  { name: "Only three friends count", network: HUBS, added: (friends) => 6 * Math.min(friends, 3), taste: 0 },
];

export class Market {
  /** All that the firm knows: who is friends with whom, and each one's segment. */
  readonly network: CompactNetwork;
  /** Each customer's value before friends and before what is personal. */
  readonly means: Float64Array;
  private readonly friends: Adjacency;
  private readonly random: Random;
  private readonly index: ReadonlyMap<string, number>;

  constructor(
    shape: CompactNetwork,
    private readonly truth: Truth,
    seed: number,
  ) {
    const { ids, source, target } = shape;
    const random = new Random(seed);
    const names = Object.keys(SEGMENTS);
    const agentAttributes = ids.map(() => ({ segment: names[random.below(names.length)] }));
    const ones = { phiBB: new Float64Array(source.length).fill(1) };
    this.network = {
      ...shape,
      cost: COST,
      inB: shape.inB.map(() => 0),
      forward: ones,
      backward: ones,
      agentAttributes,
    };
    this.friends = buildAdjacency(ids.length, source, target);
    this.index = indexAgents(shape);
    this.random = random;
    // Noise that is averaged twice with the friends' gives tastes that follow the ties, and no community's borders.
    let tastes = Float64Array.from(ids, () => normalDraw(random));
    for (let round = 0; round < 2; round++) {
      const before = tastes;
      tastes = before.map(
        (own, agent) =>
          this.friendsOf(agent).reduce((sum, friend) => sum + before[friend], own) / (1 + this.friendsOf(agent).length),
      );
    }
    const sd = Math.sqrt(tastes.reduce((sum, taste) => sum + taste ** 2 / ids.length, 0));
    this.means = tastes.map((taste, agent) => SEGMENTS[agentAttributes[agent].segment] + (truth.taste * taste) / sd);
  }

  /** The answers to a pilot as `drawPilot` draws it. */
  pilot(size: number, waves: number): Answer[] {
    const options = { size, waves, prices: PILOT_PRICES, seed: this.random.below(2 ** 30) };
    return this.respond(drawPilot(this.network, options).offers, []);
  }

  /** The answers to a pilot that a spreadsheet could draw: both ends of random ties, or anyone. */
  plainPilot(size: number, waves: number, asFriends: boolean): Answer[] {
    const { random } = this;
    const { ids, source, target } = this.network;
    const chosen = new Set<number>();
    while (chosen.size < size) {
      const tie = random.below(source.length);
      if (asFriends) chosen.add(source[tie]).add(target[tie]);
      else chosen.add(random.below(ids.length));
    }
    const offers = Array.from(chosen, (agent) => ({
      agent: ids[agent],
      wave: 1 + random.below(waves),
      price: PILOT_PRICES[random.below(PILOT_PRICES.length)],
    }));
    return this.respond(offers, []);
  }

  /** Answers offers wave by wave, with a fresh draw of what is personal to each customer. */
  respond(offers: readonly (StatedOffer & { wave: number })[], earlier: readonly Answer[]): Answer[] {
    const boughtIn = new Float64Array(this.means.length).fill(Number.POSITIVE_INFINITY);
    for (const { agent, wave, accepted } of earlier) if (accepted) boughtIn[this.index.get(agent) as number] = wave;
    return offers
      .toSorted((one, other) => one.wave - other.wave)
      .map(({ agent, wave, price }) => {
        const at = this.index.get(agent) as number;
        const owners = this.friendsOf(at).filter((friend) => boughtIn[friend] < wave).length;
        const accepted = this.means[at] + this.truth.added(owners) + SPREAD * normalDraw(this.random) >= price;
        if (accepted) boughtIn[at] = wave;
        return { agent, wave, price, accepted };
      });
  }

  private friendsOf(agent: number): Int32Array {
    return this.friends.neighbour.subarray(this.friends.start[agent], this.friends.start[agent + 1]);
  }
}
