// A force-directed layout in two levels. Louvain's method (Blondel et al., 2008) finds the communities, a first
// simulation places them as discs that do not touch, and a second places the agents around their community's centre.
import type { CompactNetwork } from "@oos/model";
import type { Steps } from "@oos/model/internal/budget";
import { communitiesOf } from "@oos/model/internal/graph";
import { Random } from "@oos/model/internal/random";
import * as d3 from "d3-force";
import type { Point } from "./spacing.js";

// Up to this size a network reads best as one piece.
const MAX_UNGROUPED = 60;
// Smaller communities, such as agents with no ties, are drawn together as one.
const MIN_COMMUNITY = 4;
const TICKS = 150;
// A community's disc has this radius times the square root of its size, which leaves a gap around its agents.
const DISC_RADIUS = 19;
const DISC_GAP = 14;

type Node = Point & d3.SimulationNodeDatum;

export function* placeByCommunity(network: CompactNetwork): Steps<Point[]> {
  const links = Array.from(network.source, (source, tie) => ({ source, target: network.target[tie] }));
  if (network.ids.length <= MAX_UNGROUPED) {
    const simulation = d3
      .forceSimulation(network.ids.map(() => ({}) as Node))
      .force("ties", d3.forceLink(links).distance(40))
      .force("apart", d3.forceManyBody().strength(-160))
      .force("x", d3.forceX().strength(0.06))
      .force("y", d3.forceY().strength(0.14));
    return yield* settle(simulation);
  }
  const community = drawnCommunities(network);
  const centres = yield* placeCommunities(network, community);
  const centreOf = (_: unknown, agent: number): Point => centres[community[agent]];
  const random = new Random(1);
  const nodes = community.map((own) => ({
    x: centres[own].x + random.fraction() - 0.5,
    y: centres[own].y + random.fraction() - 0.5,
  }));
  const inside = links.filter(({ source, target }) => community[source] === community[target]);
  const simulation = d3
    .forceSimulation<Node>(nodes)
    .force("ties", d3.forceLink(inside).distance(30))
    .force("apart", d3.forceManyBody().strength(-85).distanceMax(160))
    .force("x", d3.forceX((node, agent) => centreOf(node, agent).x).strength(0.16))
    .force("y", d3.forceY((node, agent) => centreOf(node, agent).y).strength(0.16));
  return yield* settle(simulation);
}

/** Each agent's community, numbered from 0. */
function drawnCommunities(network: CompactNetwork): number[] {
  const { ids } = network;
  const found = communitiesOf(ids.length, network);
  const sizes = new Int32Array(ids.length);
  for (const agent of ids.keys()) sizes[found[agent]]++;
  const numbers = new Map<number, number>();
  return ids.map((_, agent) => {
    const own = sizes[found[agent]] < MIN_COMMUNITY ? -1 : found[agent];
    if (!numbers.has(own)) numbers.set(own, numbers.size);
    return numbers.get(own) as number;
  });
}

function placeCommunities({ source, target }: CompactNetwork, community: readonly number[]): Steps<Node[]> {
  const sizes: number[] = [];
  for (const own of community) sizes[own] = (sizes[own] ?? 0) + 1;
  const radius = sizes.map((size) => DISC_GAP + DISC_RADIUS * Math.sqrt(size));
  const crossing = new Map<number, { source: number; target: number; ties: number }>();
  for (let tie = 0; tie < source.length; tie++) {
    const ends = [community[source[tie]], community[target[tie]]];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    const key = low * sizes.length + high;
    if (low !== high) crossing.set(key, { source: low, target: high, ties: (crossing.get(key)?.ties ?? 0) + 1 });
  }
  const links = [...crossing.values()];
  const lengths = links.map((link) => radius[link.source] + radius[link.target]);
  const heaviest = Math.max(1, ...links.map(({ ties }) => ties));
  const pull = d3
    .forceLink<Node, (typeof links)[number]>(links)
    .distance((_, at) => lengths[at])
    .strength(({ ties }) => (0.2 * ties) / heaviest);
  const simulation = d3
    .forceSimulation(sizes.map(() => ({}) as Node))
    .force("ties", pull)
    .force("apart", d3.forceCollide<Node>((_, at) => radius[at]).iterations(4))
    // Pages are wider than they are tall.
    .force("x", d3.forceX().strength(0.01))
    .force("y", d3.forceY().strength(0.06));
  return settle(simulation);
}

function* settle(simulation: d3.Simulation<Node, undefined>): Steps<Node[]> {
  simulation.stop().alphaDecay(1 - simulation.alphaMin() ** (1 / TICKS));
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    yield simulation.nodes().length;
  }
  return simulation.nodes();
}
