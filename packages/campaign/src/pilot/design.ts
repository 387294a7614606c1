// Whom a pilot asks, in which wave and at which price. Nothing here depends on what anyone is thought to pay.
import type { CompactNetwork } from "@oos/model";
import { type Adjacency, AT_BOTH, buildAdjacency } from "@oos/model/internal/graph";
import { isAvailable } from "@oos/model/internal/network";
import type { Random } from "@oos/model/internal/random";

// Measured by the benchmark `pilot-designs`: larger groups show more of the curve, but say less of tastes.
const GROUP_SIZE = 8;
// Of a hub's friends, so many are looked at when a group grows.
const MAX_FRIENDS = 200;

export interface Asked {
  readonly agent: number;
  /** From 0. */
  readonly wave: number;
  readonly price: number;
}

export class PilotDesign {
  /** Those who may be asked. */
  readonly available: Int32Array;
  private readonly friends: Adjacency;

  constructor(network: CompactNetwork) {
    const { ids, source, target } = network;
    this.available = Int32Array.from(ids.keys()).filter((agent) => isAvailable(network, agent));
    const isOpen = (tie: number): boolean => isAvailable(network, source[tie]) && isAvailable(network, target[tie]);
    this.friends = buildAdjacency(ids.length, source, target, (tie) => (isOpen(tie) ? AT_BOTH : 0));
  }

  /** Each group has the waves in turn, and each wave the prices, both in a random order (block randomisation). */
  draw(size: number, waves: number, prices: readonly number[], random: Random): Asked[] {
    const nextWave = blocksOf([...Array(waves).keys()], random);
    const nextPrice = Array.from({ length: waves }, () => blocksOf(prices, random));
    return this.groups(size, random).flatMap((group) => {
      random.shuffle(group);
      return group.map((agent) => {
        const wave = nextWave();
        return { agent, wave, price: nextPrice[wave]() };
      });
    });
  }

  /** Groups of friends from all over the network. Those without a friend come last, since they show no influence. */
  private groups(size: number, random: Random): number[][] {
    const { start } = this.friends;
    const isChosen = new Uint8Array(start.length);
    const founders = this.available.slice();
    random.shuffle(founders);
    const groups: number[][] = [];
    let left = size;
    for (const needsFriend of [true, false]) {
      for (const founder of founders) {
        if (left === 0) return groups;
        if (isChosen[founder] || (needsFriend && start[founder] === start[founder + 1])) continue;
        const group = this.grow(founder, Math.min(GROUP_SIZE, left), isChosen, random);
        groups.push(group);
        left -= group.length;
      }
    }
    return groups;
  }

  /** Adds, one by one, whoever has the most friends in the group. So some are asked after several of their friends. */
  private grow(founder: number, size: number, isChosen: Uint8Array, random: Random): number[] {
    const { start, neighbour } = this.friends;
    const group: number[] = [];
    // The fraction breaks ties at random.
    const friendsInside = new Map([[founder, 1]]);
    while (group.length < size && friendsInside.size > 0) {
      const [next] = [...friendsInside].reduce((best, other) => (other[1] > best[1] ? other : best));
      friendsInside.delete(next);
      isChosen[next] = 1;
      group.push(next);
      const stride = Math.ceil((start[next + 1] - start[next]) / MAX_FRIENDS);
      for (let at = start[next] + random.below(stride); at < start[next + 1]; at += stride) {
        const friend = neighbour[at];
        if (!isChosen[friend]) friendsInside.set(friend, (friendsInside.get(friend) ?? random.fraction()) + 1);
      }
    }
    return group;
  }
}

/** Gives every item once, in a random order, and then again. */
function blocksOf(items: readonly number[], random: Random): () => number {
  let block: number[] = [];
  return () => {
    if (block.length === 0) {
      block = [...items];
      random.shuffle(block);
    }
    return block.pop() as number;
  };
}
