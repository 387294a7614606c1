import { type CompactNetwork, InputError, TieKind } from "@oos/model";
import { PHI_NAMES } from "@oos/model/internal/network";
import { mention } from "@oos/model/internal/options";
import {
  DEFAULT_INFLUENCE,
  DEFAULT_VALUE,
  fillAgentColumns,
  fillPhiColumns,
  mergeEdges,
  type Ties,
  tieName,
} from "@oos/model/internal/storage";
import { count } from "@oos/model/text";
import { type Assumptions, type DefaultTaken, isDirectionAssumed } from "./assumptions.js";
import { Direction, type Draft, type DraftEdges } from "./draft.js";
import { checkRoomForAgents } from "./memory.js";
import type { ReadOptions } from "./options.js";
import type { FileReport, Findings, ReadReport } from "./report.js";
import { noteSimilarIds } from "./similar-ids.js";

type Counts = Omit<ReadReport, keyof FileReport | "format" | "agentsTable">;

/** Applies the options to what a file stated, and merges its edges into ties. Uses up the draft's arrays. */
export function finishDraft(
  draft: Draft,
  options: ReadOptions,
  findings: Findings,
): { network: CompactNetwork; counts: Counts } {
  const { agents, edges, native } = draft;
  checkRoomForAgents(agents.index.size);
  const ids = agents.index.texts;
  const { directed, directionFrom, direction: stated, ...forced } = directionsOf(edges, options, findings);
  const [source, target] = options.reverse ? [edges.target, edges.source] : [edges.source, edges.target];
  const { value = DEFAULT_VALUE, influence = DEFAULT_INFLUENCE } = native ? { value: 0, influence: 0 } : options;
  const values = fillAgentColumns(agents.fields, ids.length, value);
  const phi = fillPhiColumns(edges.phi, edges, influence);
  const { ties, selfLoops, repeats } = mergeEdges(
    { agents: ids.length, source, target, directed, phi: phi.columns, extras: edges.extras },
    { duplicates: options.duplicates, conflict: (earlier, later) => conflict(ids, edges, earlier, later) },
  );
  const joined = draft.mixed && directionFrom === "file" && joinOppositeEdges(ties);
  const direction = joined ? "mixed" : stated;
  const taken = (amount: number, option: number | undefined, count: number, of: number): DefaultTaken => ({
    amount,
    given: option !== undefined,
    count,
    of,
  });
  const listed = source.length - selfLoops;
  const assumed: Assumptions = {
    directionFrom:
      directionFrom === "file" && direction !== "directed" && isDirectionAssumed(draft) ? "default" : directionFrom,
    ...(!native && values.defaulted > 0 && { value: taken(value, options.value, values.defaulted, ids.length) }),
    ...(!native && phi.defaulted > 0 && { influence: taken(influence, options.influence, phi.defaulted, listed) }),
    ...(options.duplicates === "sum" && repeats > 0 && { summed: true }),
  };
  noteDefaults(assumed, native, options, findings);
  noteSimilarIds(agents.index, findings);
  const cost = options.cost ?? draft.cost;
  const { attributes } = agents;
  const network: CompactNetwork = {
    cost: cost ?? 0,
    ids,
    ...values.columns,
    ...(attributes.some(Boolean) && { agentAttributes: ids.map((_, agent) => attributes[agent]) }),
    ...ties,
    ...(draft.attributes && { attributes: draft.attributes }),
  };
  const [reversed, costStated] = [options.reverse === true, cost !== undefined];
  return {
    network,
    counts: { direction, reversed, ...forced, costStated, edges: source.length, selfLoops, repeats, assumed },
  };
}

function noteDefaults(
  { influence }: Assumptions,
  native: boolean | undefined,
  options: ReadOptions,
  { notes, columns }: Findings,
): void {
  if (native && (options.value !== undefined || options.influence !== undefined)) {
    notes.push(
      `left out ${mention("value")} and ${mention("influence")}, because in an instance file a missing number is 0`,
    );
  } else if (influence && (influence.count < influence.of || columns.phiBB)) {
    notes.push(`gave influence ${influence.amount} to ${count(influence.count, "tie")} with no weight`);
  } else if (!influence && options.influence !== undefined) {
    notes.push(`left out ${mention("influence")}, because every tie has a weight`);
  }
}

function directionsOf(
  { source, direction: stated }: DraftEdges,
  options: ReadOptions,
  findings: Findings,
): { directed: Uint8Array } & Pick<ReadReport, "direction" | "forcedDirections"> & Pick<Assumptions, "directionFrom"> {
  const edges = source.length;
  const tally = [0, 0, 0];
  if (typeof stated === "number") tally[stated] = edges;
  else for (let edge = 0; edge < edges; edge++) tally[stated[edge]]++;
  const forced = options.directed || options.reverse;
  if (forced && tally[Direction.undirected] > 0) {
    findings.notes.push(
      `gave a direction to ${count(tally[Direction.undirected], "tie")} that the file calls undirected`,
    );
  }
  const directed = new Uint8Array(edges);
  const directionFrom = forced || options.undirected ? "option" : tally[Direction.unstated] > 0 ? "default" : "file";
  if (options.undirected || (!forced && tally[Direction.directed] === 0)) {
    return { directed, direction: "undirected", directionFrom };
  }
  if (forced || typeof stated === "number" || tally[Direction.directed] === edges) {
    const forcedDirections = tally[Direction.undirected];
    return {
      directed: directed.fill(1),
      direction: "directed",
      directionFrom,
      ...(forcedDirections > 0 && { forcedDirections }),
    };
  }
  return { directed: stated.map((code) => (code === Direction.directed ? 1 : 0)), direction: "mixed", directionFrom };
}

/** Marks as undirected each tie that has an edge each way with the same numbers. Returns whether there was one. */
function joinOppositeEdges({ kind, forward, backward }: Ties): boolean {
  const names = PHI_NAMES.filter((name) => forward[name]);
  for (let tie = 0; tie < kind.length; tie++) {
    if (kind[tie] !== TieKind.bothWays || names.some((name) => forward[name]?.[tie] !== backward[name]?.[tie]))
      continue;
    kind[tie] = TieKind.undirected;
  }
  return kind.includes(TieKind.undirected);
}

function conflict(ids: readonly string[], edges: DraftEdges, earlier: number, later: number): InputError {
  const tie = [ids[edges.source[later]], ids[edges.target[later]]] as const;
  const [first, line] = [edges.lineOf(earlier), edges.lineOf(later)];
  const where = first === line ? "twice" : `on line ${first} and on line ${line}`;
  return new InputError(
    `${tieName(...tie)} is listed ${where}, with different numbers.`,
    `Merge repeats with ${mention({ duplicates: "sum" })}, max or first, or pass ${mention({ directed: true })} if each direction has its own number.`,
    { line, tie },
  );
}
