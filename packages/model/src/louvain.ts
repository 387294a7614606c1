// Louvain's method for communities (Blondel et al., 2008), on typed arrays. On 100,000 agents, graphology's takes
// about six times as long and 500 MB.
import { buildAdjacency } from "./adjacency.js";
import { Random } from "./random.js";

interface Ties {
  readonly source: Int32Array;
  readonly target: Int32Array;
}

// Later sweeps move few.
const MAX_SWEEPS = 12;

/**
 * Each agent's community, numbered from 0. All ties count alike, whatever their weight and direction.
 *
 * @param resolution above 1 gives smaller communities
 */
export function communitiesOf(agents: number, { source, target }: Ties, resolution = 1): Int32Array {
  const random = new Random(1);
  const penalty = resolution / (2 * source.length || 1);
  let community = Int32Array.from({ length: agents }, (_, agent) => agent);
  let degree = new Float64Array(agents);
  for (let tie = 0; tie < source.length; tie++) {
    degree[source[tie]]++;
    degree[target[tie]]++;
  }
  // Each level merges the nodes of the one before. Ties between two merged nodes stay apart, so that none needs a weight.
  for (let ties: Ties = { source, target }; ; ) {
    const { group, groups } = moveNodes(ties, degree, penalty, random);
    if (groups === degree.length) return community;
    community = community.map((node) => group[node]);
    const merged = new Float64Array(groups);
    for (let node = 0; node < degree.length; node++) merged[group[node]] += degree[node];
    degree = merged;
    const [from, to] = [ties.source.map((node) => group[node]), ties.target.map((node) => group[node])];
    const crosses = (_: number, tie: number): boolean => from[tie] !== to[tie];
    ties = { source: from.filter(crosses), target: to.filter(crosses) };
  }
}

/** Moves each node to the neighbouring group that raises the modularity most. */
function moveNodes(
  ties: Ties,
  degree: Float64Array,
  penalty: number,
  random: Random,
): { group: Int32Array; groups: number } {
  const { start, neighbour } = buildAdjacency(degree.length, ties.source, ties.target);
  const group = Int32Array.from(degree.keys());
  const order = group.slice();
  random.shuffle(order);
  const [total, links] = [degree.slice(), new Int32Array(degree.length)];
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < MAX_SWEEPS; sweep++) {
    hasMoved = false;
    for (const node of order) {
      const own = group[node];
      const cost = penalty * degree[node];
      total[own] -= degree[node];
      for (let at = start[node]; at < start[node + 1]; at++) links[group[neighbour[at]]]++;
      let [best, most] = [own, links[own] - cost * total[own]];
      for (let at = start[node]; at < start[node + 1]; at++) {
        const other = group[neighbour[at]];
        if (links[other] === 0) continue;
        const gain = links[other] - cost * total[other];
        if (gain > most) {
          best = other;
          most = gain;
        }
        links[other] = 0;
      }
      total[best] += degree[node];
      group[node] = best;
      hasMoved ||= best !== own;
    }
  }
  const numbers = new Int32Array(degree.length).fill(-1);
  let groups = 0;
  for (const own of group) if (numbers[own] < 0) numbers[own] = groups++;
  return { group: group.map((own) => numbers[own]), groups };
}
