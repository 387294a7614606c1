// Drafts with fewer agents or edges than the file has.
import type { EdgeExtras } from "@oos/model";
import type { Draft, DraftEdges } from "./draft.js";
import { respelled, respellingNote, respellings } from "./ids.js";
import type { Findings } from "./report.js";

/** What some edges state, but for their ends. An edge may be picked several times. */
export function pickEdges(edges: DraftEdges, picked: Int32Array): Omit<DraftEdges, "source" | "target"> {
  const { direction, phi, lineOf } = edges;
  const extras = new Map<number, EdgeExtras>();
  for (let at = 0; edges.extras && at < picked.length; at++) {
    const extra = edges.extras.get(picked[at]);
    if (extra) extras.set(at, extra);
  }
  const columns = Object.entries(phi).map(([name, column]) => [name, pick(column, picked)]);
  return {
    direction: typeof direction === "number" ? direction : Uint8Array.from(picked, (edge) => direction[edge]),
    phi: Object.fromEntries(columns),
    lineOf: (edge) => lineOf(picked[edge]),
    ...(extras.size > 0 && { extras }),
  };
}

function pick(column: Float64Array, picked: Int32Array): Float64Array {
  const amounts = new Float64Array(picked.length);
  for (let at = 0; at < picked.length; at++) amounts[at] = column[picked[at]] ?? Number.NaN;
  return amounts;
}

/** The draft with some ids spelled otherwise, and without the agents whom `keeps` refuses, or their edges. */
export function renumbered(
  draft: Draft,
  spellings: ReadonlyMap<number, string>,
  keeps?: (agent: number) => unknown,
): Draft {
  const { agents, edges } = draft;
  const { index, numbers } = respelled(agents.index, spellings, keeps);
  const old = new Int32Array(index.size);
  for (let agent = numbers.length - 1; agent >= 0; agent--) if (numbers[agent] >= 0) old[numbers[agent]] = agent;
  const fields = Object.entries(agents.fields).map(([name, column]) => [name, pick(column, old)]);
  const attributes = agents.attributes.length > 0 ? Array.from(old, (agent) => agents.attributes[agent]) : [];
  const [source, target] = [edges.source, edges.target].map((ends) => ends.map((agent) => numbers[agent]));
  const kept = keeps && source.map((_, edge) => edge).filter((edge) => source[edge] >= 0 && target[edge] >= 0);
  return {
    ...draft,
    agents: { index, fields: Object.fromEntries(fields), attributes },
    edges: kept
      ? {
          ...pickEdges(edges, kept),
          source: kept.map((edge) => source[edge]),
          target: kept.map((edge) => target[edge]),
        }
      : { ...edges, source, target },
  };
}

/** Makes one agent of the spellings of each id in a list of ties. */
export function withOneIdEach(draft: Draft, { notes }: Findings): Draft {
  const { index } = draft.agents;
  const spellings = respellings(index);
  const [first] = spellings;
  if (!first) return draft;
  notes.push(respellingNote(spellings.size, index.textAt(first[0]), first[1]));
  return renumbered(draft, spellings);
}
