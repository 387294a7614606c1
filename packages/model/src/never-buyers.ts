import { type CompactNetwork, isAvailable } from "./compact-network.js";
import { sumOf } from "./sums.js";

// Added to each term in proportion to its size, to outweigh the errors of floating point.
const SAFETY = 1e-9;

const atLeast = (ours: number, theirs: number): number =>
  ours - theirs + SAFETY * Math.abs(ours) + SAFETY * Math.abs(theirs);

/**
 * The network without the values of agents who never buy, so that a mark such as `inA` 1e18 does not set the unit of
 * money for everyone. Besides those who have adopted or are excluded, that is any agent whose best possible sale loses
 * more than all other sales together could earn. No plan with a profit includes one, so they become excluded.
 *
 * @param buyers agents to leave as they are, because they are to be priced
 */
export function withoutNeverBuyers(network: CompactNetwork, buyers: ArrayLike<number> = []): CompactNetwork {
  if (allMayBuy(network)) return network;
  const best = bestSales(network);
  const earnings = best.reduce(
    (sum, profit, agent) => sum + (isAvailable(network, agent) && profit > 0 ? profit : 0),
    0,
  );
  const never = Uint8Array.from(best, (profit, agent) => +(!isAvailable(network, agent) || profit < -2 * earnings));
  for (let at = 0; at < buyers.length; at++) never[buyers[at]] = 0;
  if (!never.includes(1)) return network;
  const cleared = (values: Float64Array): Float64Array => values.map((value, agent) => (never[agent] ? 0 : value));
  const excluded = never.map((flag, agent) => (network.adopted?.[agent] ? 0 : flag));
  return { ...network, inA: cleared(network.inA), inB: cleared(network.inB), excluded };
}

/**
 * A quick test, which reads each column in order. Without an incumbent's ties no friend lowers a best sale, and the best
 * sales together earn at least all margins and weights.
 */
function allMayBuy({ cost, inA, inB, forward, backward, adopted, excluded }: CompactNetwork): boolean {
  if (adopted || excluded || [forward, backward].some((table) => table.phiAA || table.phiAB || table.phiBA))
    return false;
  let total = sumOf(forward.phiBB) + sumOf(backward.phiBB);
  let lowest = 0;
  for (let agent = 0; agent < inB.length; agent++) {
    total += inB[agent] - inA[agent] - cost;
    lowest = Math.min(lowest, inB[agent] - inA[agent] - cost);
  }
  return lowest >= -total;
}

/** At least what a sale to each agent earns when every friend is in the state that suits us best. */
function bestSales({ cost, inA, inB, source, target, forward, backward }: CompactNetwork): Float64Array {
  const best = new Float64Array(inB.length);
  for (let agent = 0; agent < best.length; agent++) best[agent] = atLeast(inB[agent], inA[agent]) + atLeast(0, cost);
  for (const [{ phiAA, phiAB, phiBA, phiBB }, influenced] of [
    [forward, target],
    [backward, source],
  ] as const) {
    for (let tie = 0; tie < influenced.length; tie++) {
      const before = atLeast(phiBA?.[tie] ?? 0, phiAA?.[tie] ?? 0);
      best[influenced[tie]] += Math.max(before, atLeast(phiBB[tie], phiAB?.[tie] ?? 0));
    }
  }
  return best;
}
