// Lays out the memory of the kernel in assembly/, and feeds it the ties a tile at a time.
import { KERNEL } from "#kernel";
import type { Gains } from "./canonical.js";
import { startKernel } from "./start-kernel.js";
import type { Walk } from "./walk.js";

/** For fewer ties, starting the kernel takes longer than it saves. */
export const KERNEL_TIES = 100_000;
// An engine switches to faster code only between calls, so no call is long.
const TILE = 4096;
// As in assembly/pairs.ts.
const [BLOCK_BYTES, BLOCK_ENTRIES] = [1024, 127];
// A bucket has at most about so many rows, and its table four times as many slots, which fit the cache.
const BUCKET_BITS = 13;
const MAX_AGENT_BITS = 24;

type Calls = Record<"place" | "credit" | "deal" | "searchBucket", (...numbers: number[]) => number>;

/** A kernel with a column of each length, every one aligned like a block. Undefined if it cannot run. */
function startWith(
  doubles: readonly number[],
  words: readonly number[],
): { calls: Calls; doubles: Float64Array[]; words: Int32Array[] } | undefined {
  const starts = [0];
  for (const bytes of [...doubles.map((length) => 8 * length), ...words.map((length) => 4 * length)])
    starts.push(starts[starts.length - 1] + BLOCK_BYTES * Math.ceil(bytes / BLOCK_BYTES));
  const kernel = startKernel<Calls>(KERNEL, starts[starts.length - 1]);
  return (
    kernel && {
      calls: kernel.calls,
      doubles: doubles.map((length, at) => new Float64Array(kernel.memory, starts[at], length)),
      words: words.map((length, at) => new Int32Array(kernel.memory, starts[doubles.length + at], length)),
    }
  );
}

/** Copies the tile that starts at an entry of a column, and returns its length. */
function copyTile(column: Int32Array | Float64Array, from: number, tile: Int32Array | Float64Array): number {
  // A network that was built by hand may have plain arrays.
  const part = ArrayBuffer.isView(column)
    ? column.subarray(from, from + TILE)
    : (column as number[]).slice(from, from + TILE);
  tile.set(part);
  return part.length;
}

export function walkInKernel(
  { margin, source, target, forward, backward }: Gains,
  order: Int32Array,
): Walk | undefined {
  const [agents, buyers] = [margin.length, order.length];
  const kernel = startWith([agents, buyers + 1, TILE, TILE], [buyers, agents, buyers + 1, TILE, TILE]);
  if (!kernel) return undefined;
  const [margins, profits, there, other] = kernel.doubles;
  const [ordered, positions, lastTied, sources, targets] = kernel.words;
  const back = backward === forward ? there : other;
  margins.set(margin);
  ordered.set(order);
  positions.fill(buyers);
  lastTied.fill(-1);
  const into = [positions.byteOffset, profits.byteOffset];
  for (let from = 0; from < buyers; from += TILE)
    kernel.calls.place(ordered.byteOffset, from, Math.min(buyers, from + TILE), margins.byteOffset, ...into);
  const tile = [sources, targets, there, back].map(({ byteOffset }) => byteOffset);
  for (let from = 0; from < source.length; from += TILE) {
    copyTile(target, from, targets);
    copyTile(forward, from, there);
    if (back !== there) copyTile(backward, from, back);
    kernel.calls.credit(copyTile(source, from, sources), ...tile, ...into, lastTied.byteOffset);
  }
  return { profits: profits.subarray(0, buyers), lastTied };
}

/** What `repeatsAmong` gives. Undefined if the kernel cannot run, or the agents do not suit its buckets. */
export function repeatsInKernel(source: Int32Array, target: Int32Array, agents: number): Int32Array | undefined {
  const rows = source.length;
  const agentBits = 32 - Math.clz32(agents - 1);
  if (agentBits > MAX_AGENT_BITS) return undefined;
  const bucketBits = Math.max(2 * agentBits - 32, 32 - Math.clz32(rows >> BUCKET_BITS));
  const buckets = 2 ** bucketBits;
  const tableBits = 34 - Math.clz32(Math.max(15, rows >> bucketBits));
  const blocks = buckets + Math.ceil(rows / BLOCK_ENTRIES);
  const kernel = startWith([2 ** tableBits], [(blocks * BLOCK_BYTES) / 4, buckets, rows, TILE, TILE]);
  if (!kernel) return undefined;
  const [table] = kernel.doubles;
  const [dealt, cursors, earlier, sources, targets] = kernel.words;
  const blockAt = (block: number): number => dealt.byteOffset + BLOCK_BYTES * block;
  for (let bucket = 0; bucket < buckets; bucket++) cursors[bucket] = blockAt(bucket);
  const layout = [sources.byteOffset, targets.byteOffset, agentBits, bucketBits, cursors.byteOffset];
  for (let from = 0, free = blockAt(buckets); from < rows; from += TILE) {
    copyTile(target, from, targets);
    free = kernel.calls.deal(copyTile(source, from, sources), from, ...layout, free);
  }
  // Random, so that no file is slow every time. What is found does not depend on it.
  const search = [table.byteOffset, tableBits, (Math.random() * 2 ** 32) | 1, earlier.byteOffset];
  let repeats = 0;
  for (let bucket = 0; bucket < buckets; bucket++) {
    table.fill(0);
    const found = kernel.calls.searchBucket(blockAt(bucket), cursors[bucket], ...search);
    if (found < 0) return undefined;
    repeats += found;
  }
  return repeats > 0 ? earlier : new Int32Array();
}
