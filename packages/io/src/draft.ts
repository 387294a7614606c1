import { AGENT_COLUMNS, type AgentColumnName, type EdgeExtras, type OtherAttributes } from "@oos/model";
import type { PhiName } from "@oos/model/internal/network";
import { LineMap, resized, trimmed } from "./columns.js";
import { LIMITS, tooMany } from "./limits.js";
import type { TextIndex } from "./text-index.js";

/** What a file says of an edge's direction. The first two are also the model's codes. */
export const Direction = { undirected: 0, directed: 1, unstated: 2 } as const;
export type Direction = (typeof Direction)[keyof typeof Direction];

export const AGENT_FIELDS = AGENT_COLUMNS.map(({ name }) => name);
export type AgentField = AgentColumnName;

/** In every column NaN means "not stated". Flags are 0 or 1, and a column may stop short of the last agent. */
export interface DraftAgents {
  readonly index: TextIndex;
  readonly fields: Partial<Record<AgentField, Float64Array>>;
  /** Uninterpreted attributes, by agent. */
  readonly attributes: (OtherAttributes | undefined)[];
  /** Once an agents table has joined: 1 for each agent whom it lists, and its spelling of the ids where that differs. */
  table?: { readonly listed: Uint8Array; readonly spellings: ReadonlyMap<number, string> };
}

export interface DraftEdges {
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** For all edges, or for each. */
  readonly direction: Direction | Uint8Array;
  /** NaN means "not stated". */
  readonly phi: Partial<Record<PhiName, Float64Array>>;
  readonly lineOf: (edge: number) => number;
  readonly extras?: ReadonlyMap<number, EdgeExtras>;
}

/** A network as its file states it, before any option is applied. Every format's reader gives one. */
export interface Draft {
  readonly agents: DraftAgents;
  readonly edges: DraftEdges;
  /** In an instance file a missing number is 0, whatever the options say. */
  readonly native?: boolean;
  /** Whether two opposite edges with the same numbers stand for one undirected tie. */
  readonly mixed?: boolean;
  /** Whether its ids give way to the agents table's spelling of them. Those of a graph file never do. */
  readonly takesSpellings?: boolean;
  readonly cost?: number;
  readonly attributes?: OtherAttributes;
}

/** The ends, directions and lines of edges, gathered one by one. */
export class EdgeList {
  length = 0;
  private source = new Int32Array(64);
  private target = new Int32Array(64);
  private direction = new Uint8Array(64);
  private readonly lines = new LineMap();

  /** Returns the edge's number. */
  add(source: number, target: number, direction: Direction, line: number): number {
    const edge = this.length++;
    if (edge >= LIMITS.edges) throw tooMany(LIMITS.edges, "tie", line);
    if (edge === this.source.length) {
      this.source = resized(this.source, 2 * edge);
      this.target = resized(this.target, 2 * edge);
      this.direction = resized(this.direction, 2 * edge);
    }
    this.source[edge] = source;
    this.target[edge] = target;
    this.direction[edge] = direction;
    this.lines.note(edge, line);
    return edge;
  }

  take(): Omit<DraftEdges, "phi" | "direction"> & { direction: Uint8Array } {
    const { length, lines } = this;
    return {
      source: trimmed(this.source, length),
      target: trimmed(this.target, length),
      direction: trimmed(this.direction, length),
      lineOf: (edge) => lines.lineOf(edge),
    };
  }
}
