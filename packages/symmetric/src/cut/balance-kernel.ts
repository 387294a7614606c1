import type { Steps } from "@oos/model/internal/budget";
import { startKernel } from "@oos/model/internal/kernel";
import { KERNEL } from "#kernel";
import type { CutProblem } from "./problem.js";

/** Ties are taken in tiles of this many, each cut into equal lanes. A pass takes a tie of each lane in turn. */
export const TILE = 1 << 14;
export const LANES = 4;
/** Each margin, and half the sum of each agent's ties, must be smaller than this to fit the kernel's 32 bits. */
export const KERNEL_LIMIT = 2 ** 26;
const TIE_BYTES = 16;

/** A flow that starts with half of every tie at each end, and is balanced a tile at a time. */
export interface Balancer {
  readonly load: Int32Array | Float64Array;
  /** Returns how many ties changed by `least` or more. */
  balanceTile(firstTie: number, least: number): number;
  /** Ends the balancing. The result may be a view of the kernel's memory. */
  shares(): Float64Array;
}

/** What assembly/balance.ts exports. A name that ends in "At" is an address. */
interface Calls {
  packLane(slotAt: number, sourcesAt: number, targetsAt: number, weightsAt: number, ties: number): number;
  balance(tileAt: number, groups: number, least: number): number;
  readShares(tileAt: number, groups: number, sharesAt: number): void;
}

/** The length of each lane in the tile that starts at this tie. The last lanes of the last tile may fall short of it. */
export function laneLength(ties: number, firstTie: number): number {
  return Math.ceil(Math.min(TILE, ties - firstTie) / LANES);
}

/** A balancer in WebAssembly. Undefined if the amounts are too large, or the kernel cannot run. */
export function* kernelBalancer({ margin, source, target, weight }: CutProblem): Steps<Balancer | undefined> {
  if (![source, target, weight].every(ArrayBuffer.isView)) return undefined;
  const ties = weight.length;
  // The memory holds the loads, then buffers for one tile's columns, then the packed ties.
  const buffersAt = 64 * Math.ceil(margin.length / 16);
  const tileAt = (firstTie: number): number => buffersAt + TIE_BYTES * (TILE + firstTie);
  const kernel = startKernel<Calls>(KERNEL, tileAt(ties + LANES));
  if (!kernel) return undefined;
  const { calls, memory } = kernel;
  const load = new Int32Array(memory, 0, margin.length);
  const amounts = new Float64Array(memory, buffersAt, TILE);
  const sources = new Int32Array(memory, buffersAt + 8 * TILE, TILE);
  const targets = new Int32Array(memory, buffersAt + 12 * TILE, TILE);
  // A slot that no tie fills stays a tie of weight 0 from agent 0 to itself, which a pass leaves alone.
  for (let from = 0; from < ties; from += TILE) {
    const length = laneLength(ties, from);
    for (let lane = 0, start = from; lane < LANES && start < ties; lane++, start += length) {
      const end = Math.min(ties, start + length);
      sources.set(source.subarray(start, end));
      targets.set(target.subarray(start, end));
      amounts.set(weight.subarray(start, end));
      const slotAt = tileAt(from) + 4 * lane;
      if (!calls.packLane(slotAt, sources.byteOffset, targets.byteOffset, buffersAt, end - start)) return undefined;
    }
    yield 0;
  }
  if (!addMargins(margin, load)) return undefined;
  return {
    load,
    balanceTile: (firstTie, least) => calls.balance(tileAt(firstTie), laneLength(ties, firstTie), least),
    shares() {
      // The shares overwrite the buffers and the tiles already read, which spares a large allocation.
      for (let from = 0; from < ties; from += TILE) {
        calls.readShares(tileAt(from), laneLength(ties, from), buffersAt + 8 * from);
      }
      return new Float64Array(memory, buffersAt, ties);
    },
  };
}

/** False if a margin does not fit. */
function addMargins(margin: Float64Array, load: Int32Array): boolean {
  for (let agent = 0; agent < margin.length; agent++) {
    if (!Number.isInteger(margin[agent]) || Math.abs(margin[agent]) >= KERNEL_LIMIT) return false;
    load[agent] += margin[agent];
  }
  return true;
}
