/**
 * Whom a pilot asks, in which wave and at which price. The wave is left to chance, and the price to chance and the wave,
 * so neither says anything of what a person would pay.
 *
 * A pilot's buyers are also the campaign's first owners, and a friend who is in the pilot cannot be sold to later. So
 * most are asked in pairs that keep apart, which show what one friend adds. A few close groups show what several add.
 *
 * @module
 */
import type { CompactNetwork } from "@oos/model";
import { type Adjacency, AT_BOTH, buildAdjacency } from "@oos/model/internal/graph";
import { isAvailable } from "@oos/model/internal/network";
import type { Random } from "@oos/model/internal/random";

// These were chosen on the markets of the benchmark `pilot-designs`, with other seeds. With everyone in groups of 8, the
// intervals were a third narrower, but campaigns in sparse networks earned less.
const GROUPS = { share: 0.15, size: 10 };
// A pair or a group starts from one of so many agents: the one with the smallest share of friends in the pilot.
const CANDIDATES = 3;
const MAX_TRIES = 100;
// The last wave's prices lie higher than the first's by this share of their range, since early buyers are the friends.
const PRICE_RISE = 0.25;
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
  private readonly isChosen: Uint8Array;
  private readonly chosenFriends: Int32Array;

  constructor(
    network: CompactNetwork,
    private readonly random: Random,
  ) {
    const { ids, source, target } = network;
    this.available = Int32Array.from(ids.keys()).filter((agent) => isAvailable(network, agent));
    const isOpen = (tie: number): boolean => isAvailable(network, source[tie]) && isAvailable(network, target[tie]);
    this.friends = buildAdjacency(ids.length, source, target, (tie) => (isOpen(tie) ? AT_BOTH : 0));
    this.isChosen = new Uint8Array(ids.length);
    this.chosenFriends = new Int32Array(ids.length);
  }

  /**
   * The waves are equally large, and friends are spread over them. Each price is asked equally often.
   *
   * @param prices ascending
   */
  draw(size: number, waves: number, prices: readonly number[]): Asked[] {
    const { random } = this;
    const members: number[][] = Array.from({ length: waves }, () => []);
    let turn = 0;
    for (const group of this.groups(size)) {
      random.shuffle(group);
      for (const agent of group) members[turn++ % waves].push(agent);
    }
    const ranked = members.flatMap((agents, wave) => {
      random.shuffle(agents);
      const rise = (PRICE_RISE * wave) / Math.max(1, waves - 1);
      return agents.map((agent, at) => ({ agent, wave, rank: (at + 0.5) / agents.length + rise }));
    });
    return ranked
      .sort((one, other) => one.rank - other.rank)
      .map(({ agent, wave }, at) => ({ agent, wave, price: prices[Math.floor(((at + 0.5) * prices.length) / size)] }));
  }

  private groups(size: number): number[][] {
    const { isChosen, chosenFriends } = this;
    isChosen.fill(0);
    chosenFriends.fill(0);
    const groups: number[][] = [];
    let left = size;
    const add = (founder: number): void => {
      const group = this.grow(founder, Math.min(size - left < GROUPS.share * size ? GROUPS.size : 2, left));
      groups.push(group);
      left -= group.length;
    };
    for (let founder = this.nextFounder(); left > 0 && founder !== undefined; founder = this.nextFounder())
      add(founder);
    if (left === 0) return groups;
    // Few ties are left to hit. Those without a friend come last, since they show no influence.
    const rest = this.available.filter((agent) => !isChosen[agent]);
    this.random.shuffle(rest);
    for (const hasFriends of [true, false])
      for (const agent of rest) if (left > 0 && !isChosen[agent] && this.degreeOf(agent) > 0 === hasFriends) add(agent);
    return groups;
  }

  /** The end of a random tie, so that the well connected are among those asked. */
  private nextFounder(): number | undefined {
    const { neighbour } = this.friends;
    const shareChosen = (agent: number): number => this.chosenFriends[agent] / this.degreeOf(agent);
    let best: number | undefined;
    for (let tries = 0, found = 0; found < CANDIDATES && tries < MAX_TRIES && neighbour.length > 0; tries++) {
      const agent = neighbour[this.random.below(neighbour.length)];
      if (this.isChosen[agent]) continue;
      found++;
      if (best === undefined || shareChosen(agent) < shareChosen(best)) best = agent;
    }
    return best;
  }

  /** Adds, one by one, whoever has the most friends in the group, and of those rather one with none in other groups. */
  private grow(founder: number, size: number): number[] {
    const { random, isChosen, chosenFriends } = this;
    const { start, neighbour } = this.friends;
    const group: number[] = [];
    const scores = new Map([[founder, 1]]);
    while (group.length < size && scores.size > 0) {
      const [next] = [...scores].reduce((best, other) => (other[1] > best[1] ? other : best));
      scores.delete(next);
      isChosen[next] = 1;
      group.push(next);
      const stride = Math.ceil(this.degreeOf(next) / MAX_FRIENDS);
      for (let at = start[next] + random.below(stride); at < start[next + 1]; at += stride) {
        const friend = neighbour[at];
        if (isChosen[friend]) continue;
        scores.set(friend, 1 + (scores.get(friend) ?? (random.fraction() + +(chosenFriends[friend] === 0)) / 2));
      }
    }
    for (const agent of group) for (let at = start[agent]; at < start[agent + 1]; at++) chosenFriends[neighbour[at]]++;
    return group;
  }

  private degreeOf(agent: number): number {
    return this.friends.start[agent + 1] - this.friends.start[agent];
  }
}
