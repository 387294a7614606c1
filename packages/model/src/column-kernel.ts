import { KERNEL } from "#kernel";
import { type Kernel, startKernel } from "./start-kernel.js";

/** What assembly/index.ts exports. A name that ends in "At" is an address. */
interface Calls {
  survey(amountsAt: number, count: number): number;
  readonly magnitude: { readonly value: number };
  readonly losses: { readonly value: number };
  hasBrokenTie(sourcesAt: number, targetsAt: number, count: number, agents: number): number;
  fileRows(sourcesAt: number, targetsAt: number, count: number, bucketsAt: number, bucketBits: number): number;
  sift(fromAt: number, toAt: number, bucketBits: number, filterAt: number, shift: number, keptAt: number): number;
  listHits(
    sourcesAt: number,
    targetsAt: number,
    count: number,
    filterAt: number,
    shift: number,
    firstRow: number,
  ): number;
}

/** A shorter column is done with before the kernel has started. */
export const LONG_COLUMN = 20_000;
/** Columns pass through the kernel this many entries at a time, so that they stay in the cache. */
export const STRETCH = 4096;
export const TARGETS_AT = 4 * STRETCH;
/** From here on, the memory is free for other uses. */
export const EXTRA_AT = 8 * STRETCH + 64;

export interface ColumnKernel extends Kernel<Calls> {
  /** At address 0, in the same place as `sources` and `targets`. */
  readonly amounts: Float64Array;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

export function startColumnKernel(bytes: number): ColumnKernel | undefined {
  const kernel = startKernel<Calls>(KERNEL, bytes);
  if (!kernel) return undefined;
  const { calls, memory } = kernel;
  const [sources, targets] = [0, TARGETS_AT].map((at) => new Int32Array(memory, at, STRETCH));
  return { calls, memory, amounts: new Float64Array(memory, 0, STRETCH), sources, targets };
}

// A refusal is kept too, because one for want of memory is slow.
let shared: { kernel?: ColumnKernel } | undefined;

/** A kernel that keeps nothing between calls, if these columns are worth it. Hand-built ones may be plain arrays. */
export function kernelFor(...columns: ArrayLike<number>[]): ColumnKernel | undefined {
  if (!columns.every((column) => column.length >= LONG_COLUMN && ArrayBuffer.isView(column))) return undefined;
  shared ??= { kernel: startColumnKernel(EXTRA_AT) };
  return shared.kernel;
}

/** Copies in the stretch of ties that starts at `from`, and returns its length. */
export function loadTies(
  { sources, targets }: ColumnKernel,
  source: Int32Array,
  target: Int32Array,
  from: number,
): number {
  sources.set(source.subarray(from, from + STRETCH));
  targets.set(target.subarray(from, from + STRETCH));
  return Math.min(STRETCH, source.length - from);
}
