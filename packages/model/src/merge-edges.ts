import { raisesProfit } from "./amounts.js";
import { type CompactNetwork, type EdgeExtras, mapPhi, type PhiColumns, TieKind } from "./compact-network.js";
import { countUp, findPairs, SELF_LOOP } from "./find-pairs.js";
import { sumMoney } from "./money.js";
import { PHI_NAMES } from "./network.js";

/** What to do with a tie that is stated twice. Without a rule, equal edges count once and unequal ones are an error. */
export type DuplicateRule = "sum" | "max" | "first";
export const DUPLICATE_RULES: readonly DuplicateRule[] = ["sum", "max", "first"];

/** Edges as they were stated, a row each. They may repeat, and may be self-loops. */
export interface EdgeRows {
  /** How many agents there are. */
  readonly agents: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** 1 where only the source influences the target, 0 where the edge is undirected. */
  readonly directed: Uint8Array;
  readonly phi: PhiColumns;
  /** By row. */
  readonly extras?: ReadonlyMap<number, EdgeExtras>;
}

export interface MergeOptions {
  readonly duplicates?: DuplicateRule;
  /** The error for two rows that give one tie different numbers. */
  readonly conflict: (earlierRow: number, laterRow: number) => Error;
}

export type Ties = Pick<CompactNetwork, "source" | "target" | "kind" | "forward" | "backward" | "edgeExtras">;

export interface MergedEdges {
  readonly ties: Ties;
  readonly selfLoops: number;
  /** Rows that stated again what an earlier row had stated. */
  readonly repeats: number;
}

/** Gathers the rows of each pair of agents into one tie, in order of first appearance. May share the rows' arrays. */
export function mergeEdges(rows: EdgeRows, options: MergeOptions): MergedEdges {
  const { pairs, selfLoops, ...found } = findPairs(rows.source, rows.target, rows.agents);
  const undirected = !rows.directed.includes(1);
  if (!found.firstRow && !rows.extras?.size && (undirected || !rows.directed.includes(0))) {
    const { source, target, phi } = rows;
    const backward = undirected ? phi : mapPhi(phi, () => new Float64Array(pairs));
    // The codes for direction are those of an undirected and a one-way tie.
    return { ties: { source, target, kind: rows.directed, forward: phi, backward }, selfLoops, repeats: 0 };
  }
  const firstRow = found.firstRow ?? countUp(pairs);
  const merger = new Merger(rows, pairs, undirected, options);
  // Each entry turns from a first row into a tie's number, which is all that later rows need from it.
  const tieOf = firstRow;
  for (let row = 0; row < firstRow.length; row++) {
    if (firstRow[row] === SELF_LOOP) continue;
    tieOf[row] = firstRow[row] === row ? merger.open(row) : tieOf[firstRow[row]];
    merger.add(tieOf[row], row);
  }
  return { ties: merger.ties(), selfLoops, repeats: merger.repeats };
}

/** Fills the ties' columns. A slot is one direction of a tie: twice its number, plus 1 for backward. */
class Merger {
  repeats = 0;
  private opened = 0;
  private readonly columns: Omit<Ties, "edgeExtras">;
  /** The first row to state each slot, or -1. */
  private readonly statedBy: Int32Array;
  private readonly stated: Float64Array[];
  /** For each column, the way to round a sum so that it never favours the firm. */
  private readonly rounding: ("down" | "up")[];
  private readonly merged: [forward: Float64Array[], backward: Float64Array[]];
  private readonly extras = new Map<number, EdgeExtras>();

  constructor(
    private readonly rows: EdgeRows,
    pairs: number,
    private readonly undirected: boolean,
    private readonly options: MergeOptions,
  ) {
    const forward = mapPhi(rows.phi, () => new Float64Array(pairs));
    const backward = undirected ? forward : mapPhi(rows.phi, () => new Float64Array(pairs));
    const present = (phi: PhiColumns): Float64Array[] =>
      PHI_NAMES.map((name) => phi[name]).filter((column) => !!column);
    const [source, target] = [new Int32Array(pairs), new Int32Array(pairs)];
    this.columns = { source, target, kind: new Uint8Array(pairs), forward, backward };
    this.statedBy = new Int32Array(2 * pairs).fill(-1);
    this.stated = present(rows.phi);
    this.rounding = PHI_NAMES.filter((name) => rows.phi[name]).map((name) => (raisesProfit(name) ? "down" : "up"));
    this.merged = [present(forward), present(backward)];
  }

  open(row: number): number {
    this.columns.source[this.opened] = this.rows.source[row];
    this.columns.target[this.opened] = this.rows.target[row];
    return this.opened++;
  }

  add(tie: number, row: number): void {
    const { rows, statedBy } = this;
    const directed = rows.directed[row] === 1;
    const slot = directed && rows.source[row] !== this.columns.source[tie] ? 2 * tie + 1 : 2 * tie;
    if (statedBy[slot] >= 0 || (!directed && statedBy[slot + 1] >= 0)) this.repeats++;
    this.state(slot, row);
    if (!directed && !this.undirected) this.state(slot + 1, row);
    if (directed || this.columns.kind[tie] !== TieKind.undirected) {
      this.columns.kind[tie] = statedBy[2 * tie + 1] >= 0 ? TieKind.bothWays : TieKind.oneWay;
    }
    const extras = rows.extras?.get(row);
    if (extras && !this.extras.has(slot)) this.extras.set(slot, extras);
  }

  ties(): Ties {
    return this.extras.size > 0 ? { ...this.columns, edgeExtras: this.extras } : this.columns;
  }

  private state(slot: number, row: number): void {
    const tie = slot >> 1;
    const earlier = this.statedBy[slot];
    const rule = this.options.duplicates;
    if (earlier < 0) this.statedBy[slot] = row;
    for (let at = 0; at < this.stated.length; at++) {
      const column = this.merged[slot & 1][at];
      const amount = this.stated[at][row];
      if (earlier < 0) column[tie] = amount;
      else if (rule === "sum") column[tie] = sumMoney([column[tie], amount], this.rounding[at]);
      else if (rule === "max") column[tie] = Math.max(column[tie], amount);
      else if (rule === undefined && column[tie] !== amount) throw this.options.conflict(earlier, row);
    }
  }
}
