import { type Kernel, type Steps, startKernel, type Walk } from "@oos/model/internal";
import { KERNEL } from "#kernel";
import type { CutProblem } from "./problem.js";
import { LANES, laneLength, type Split, TILE } from "./split.js";

/** assembly/ties.ts. A name that ends in "At" is an address. */
interface Calls {
  packLane(slotAt: number, sourcesAt: number, targetsAt: number, weightsAt: number, ties: number): number;
  addMargins(statedAt: number, marginsAt: number, from: number, to: number): number;
  level(tileAt: number, groups: number): number;
  select(
    tileAt: number,
    groups: number,
    firstTie: number,
    keysAt: number,
    givesAbove: number,
    takesAbove: number,
    takesBelow: number,
    marksAt: number,
    foundAt: number,
  ): number;
  place(orderAt: number, from: number, to: number, marginsAt: number, positionsAt: number, profitsAt: number): void;
  credit(
    tileAt: number,
    groups: number,
    positionsAt: number,
    profitsAt: number,
    lastTiedAt: number,
    notesAt: number,
  ): void;
}

// The memory holds these columns, each with an entry an agent and one to spare, then room to work in, then the ties.
const COLUMNS = ["load", "margin", "order", "position", "profits", "lastTied"] as const;
const TIE_BYTES = 16;
const TIE_WORDS = 4;
const WORKSPACE_BYTES = TIE_BYTES * TILE;
// No load comes near this.
const FAR = 2 ** 30;
// In words from a tie's slot in its group.
const SOURCE_HOLDS = 2 * LANES;
const TARGET_HOLDS = 3 * LANES;

/** A split in 32-bit integers in a WebAssembly kernel. It gives just what `PlainSplit` does, several times as fast. */
export class PackedSplit implements Split {
  readonly narrow = true;
  readonly load: Int32Array;
  private readonly calls: Calls;
  private readonly memory: ArrayBuffer;
  private readonly columns: Record<(typeof COLUMNS)[number], Int32Array>;
  private readonly workspaceAt: number;
  private readonly groups: Int32Array;
  private readonly ties: number;

  /** Half of every tie at each end. Undefined if the amounts are too large, or the kernel cannot run. */
  static *of(problem: CutProblem): Steps<PackedSplit | undefined> {
    const bytes = COLUMNS.length * columnBytes(problem) + WORKSPACE_BYTES + TIE_BYTES * (problem.weight.length + LANES);
    const kernel = startKernel<Calls>(KERNEL, bytes);
    const split = kernel && new PackedSplit(kernel, problem);
    return split && (yield* split.packTies(problem)) && split.addMargins(problem.margin) ? split : undefined;
  }

  private constructor({ calls, memory }: Kernel<Calls>, problem: CutProblem) {
    const agents = problem.margin.length;
    const columns = COLUMNS.map((name, at) => [name, new Int32Array(memory, at * columnBytes(problem), agents + 1)]);
    this.calls = calls;
    this.memory = memory;
    this.columns = Object.fromEntries(columns);
    this.load = this.columns.load.subarray(0, agents);
    this.workspaceAt = COLUMNS.length * columnBytes(problem);
    this.groups = new Int32Array(memory, this.workspaceAt + WORKSPACE_BYTES);
    this.ties = problem.weight.length;
  }

  *level(): Steps<number> {
    let changed = 0;
    for (let from = 0; from < this.ties; from += TILE) {
      changed += this.calls.level(this.tileAt(from), laneLength(this.ties, from));
      yield LANES * laneLength(this.ties, from);
    }
    return changed;
  }

  tiesAcross(width: number): Int32Array {
    const beyond = Math.min(FAR, Math.floor(width) + 1);
    return this.select(this.load, -beyond, -FAR, beyond);
  }

  tiesAmong(agents: Int32Array): Int32Array {
    const isAmong = this.columns.position.fill(0);
    for (let at = 0; at < agents.length; at++) isAmong[agents[at]] = 1;
    return this.select(isAmong, 0, 0, FAR);
  }

  shareOf(tie: number): number {
    return this.groups[this.slotOf(tie) + SOURCE_HOLDS];
  }

  setShare(tie: number, share: number): void {
    const slot = this.slotOf(tie);
    this.groups[slot + TARGET_HOLDS] += this.groups[slot + SOURCE_HOLDS] - share;
    this.groups[slot + SOURCE_HOLDS] = share;
  }

  shares(): Float64Array {
    const shares = new Float64Array(this.ties);
    for (let tie = 0; tie < shares.length; tie++) shares[tie] = this.shareOf(tie);
    return shares;
  }

  walk(buyers: Int32Array): Walk {
    const { order, margin, position, profits, lastTied } = this.columns;
    const into = [position.byteOffset, profits.byteOffset] as const;
    order.set(buyers);
    // Those who do not buy share one extra position at the end.
    position.fill(buyers.length);
    lastTied.fill(-1, 0, buyers.length);
    for (let from = 0; from < buyers.length; from += TILE) {
      this.calls.place(order.byteOffset, from, Math.min(buyers.length, from + TILE), margin.byteOffset, ...into);
    }
    for (let from = 0; from < this.ties; from += TILE) {
      this.calls.credit(this.tileAt(from), laneLength(this.ties, from), ...into, lastTied.byteOffset, this.workspaceAt);
    }
    return { profits: profits.subarray(0, buyers.length), lastTied };
  }

  private select(
    keys: Int32Array,
    ...bounds: [givesAbove: number, takesAbove: number, takesBelow: number]
  ): Int32Array {
    const found = new Int32Array(this.memory, this.workspaceAt + TILE, TILE);
    // Memory that is never written costs nothing, so there is room for every tie.
    const all = new Int32Array(this.ties);
    let size = 0;
    for (let from = 0; from < this.ties; from += TILE) {
      const tile = [this.tileAt(from), laneLength(this.ties, from), from] as const;
      const count = this.calls.select(...tile, keys.byteOffset, ...bounds, this.workspaceAt, found.byteOffset);
      all.set(found.subarray(0, count), size);
      size += count;
    }
    return all.subarray(0, size);
  }

  /** A slot that no tie fills stays a tie of no weight from agent 0 to itself, which no pass can tell from none. */
  private *packTies({ source, target, weight }: CutProblem): Steps<boolean> {
    const sources = new Int32Array(this.memory, this.workspaceAt, TILE);
    const targets = new Int32Array(this.memory, this.workspaceAt + 4 * TILE, TILE);
    const weights = new Float64Array(this.memory, this.workspaceAt + 8 * TILE, TILE);
    for (let from = 0; from < this.ties; from += TILE) {
      const stride = laneLength(this.ties, from);
      for (let lane = 0, start = from; lane < LANES && start < this.ties; lane++, start += stride) {
        const end = Math.min(this.ties, start + stride);
        sources.set(source.subarray(start, end));
        targets.set(target.subarray(start, end));
        weights.set(weight.subarray(start, end));
        const slotAt = this.tileAt(from) + 4 * lane;
        if (!this.calls.packLane(slotAt, sources.byteOffset, targets.byteOffset, weights.byteOffset, end - start))
          return false;
      }
      yield 0;
    }
    return true;
  }

  private addMargins(margin: Float64Array): boolean {
    const stated = new Float64Array(this.memory, this.workspaceAt, TILE);
    for (let from = 0; from < margin.length; from += TILE) {
      const to = Math.min(margin.length, from + TILE);
      stated.set(margin.subarray(from, to));
      if (!this.calls.addMargins(this.workspaceAt, this.columns.margin.byteOffset, from, to)) return false;
    }
    return true;
  }

  private tileAt(firstTie: number): number {
    return this.groups.byteOffset + TIE_BYTES * firstTie;
  }

  /** Where a tie's source is in `groups`. */
  private slotOf(tie: number): number {
    const first = tie & -TILE;
    const stride = laneLength(this.ties, first);
    const lane = ((tie - first) / stride) | 0;
    return TIE_WORDS * (first + LANES * (tie - first - lane * stride)) + lane;
  }
}

function columnBytes({ margin }: CutProblem): number {
  return 64 * Math.ceil((margin.length + 1) / 16);
}
