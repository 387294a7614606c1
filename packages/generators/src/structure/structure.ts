import { type CompactNetwork, TieKind } from "@oos/model";
import { mergeEdges } from "@oos/model/internal/storage";

/** A network before it has utilities. */
export type Structure = Omit<CompactNetwork, "cost" | "inA" | "inB" | "forward" | "backward">;

/** Agents "0", "1" and so on, joined by ties that are known to be distinct. */
export function structureOf(
  agents: number,
  source: Int32Array,
  target: Int32Array,
  kind: number = TieKind.undirected,
): Structure {
  const ids = new Array<string>(agents);
  for (let agent = 0; agent < agents; agent++) ids[agent] = `${agent}`;
  return { ids, source, target, kind: new Uint8Array(source.length).fill(kind) };
}

/** The same from undirected pairs that may repeat or be self-loops. */
export function structureOfDraws(agents: number, source: Int32Array, target: Int32Array): Structure {
  const rows = {
    agents,
    source,
    target,
    directed: new Uint8Array(source.length),
    phi: { phiBB: new Float64Array(source.length) },
  };
  const { ties } = mergeEdges(rows, { conflict: () => new Error("Ties without numbers cannot disagree") });
  return structureOf(agents, ties.source, ties.target);
}

/** Pairs of agents, in typed arrays that grow. */
export class PairList {
  private one = new Int32Array(64);
  private other = new Int32Array(64);
  private length = 0;

  add(one: number, other: number): void {
    if (this.length === this.one.length) {
      this.one = doubled(this.one);
      this.other = doubled(this.other);
    }
    this.one[this.length] = one;
    this.other[this.length++] = other;
  }

  toStructure(agents: number): Structure {
    return structureOfDraws(agents, this.one.subarray(0, this.length), this.other.subarray(0, this.length));
  }
}

function doubled(column: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * column.length);
  larger.set(column);
  return larger;
}
