import { type CompactNetwork, InputError } from "@oos/model";
import { agentEntry, labelOf } from "@oos/model/internal/network";
import { DIRECTION_ASSUMED, isDirectionAssumed } from "../assumptions.js";
import { csvCell, csvRow } from "../table/guard.js";
import { usedAgentColumns } from "./agents.js";
import { directionOf, edgesOf, usedPhi } from "./edges.js";

/**
 * A plain list of ties where that says everything. Otherwise one row of type "network" holds the cost, and a row of
 * type "agent" describes each agent.
 */
export function* csvText(network: CompactNetwork): Generator<string> {
  const { ids, inB } = network;
  if (ids.includes("")) {
    throw new InputError("An agent's id is empty, which CSV cannot show.", "Rename the agent, or write JSON.", {
      agent: "",
    });
  }
  const names = usedPhi(network);
  const labelled = ids.some((_, agent) => labelOf(network, agent) !== undefined);
  const columns = usedAgentColumns(network);
  const whole = network.cost !== 0 || columns.length > 1 || labelled || inB.some(Boolean) || !tiesNameEveryone(network);
  const typed = whole || directionOf(network) !== "undirected";
  const tieColumns = ["source", "target", ...(names.length > 1 ? names : ["weight"]), ...(typed ? ["type"] : [])];
  const assumed = isDirectionAssumed(network);
  const ofNetwork = { cost: network.cost, ...(assumed && { [DIRECTION_ASSUMED]: true }) };
  const ofAgents = [...columns.map(({ name }) => name), ...(labelled ? ["label"] : [])];
  const agentColumns = whole ? [...ofAgents, ...Object.keys(ofNetwork)] : [];
  yield csvRow([...tieColumns, ...agentColumns]);
  const cells = ids.map(csvCell);
  if (whole) {
    const noTie = ",".repeat(2 + names.length);
    yield `${noTie}network${",".repeat(ofAgents.length + 1)}${csvRow(Object.values(ofNetwork))}`;
    const blanks = Object.keys(ofNetwork).map(() => "");
    for (let agent = 0; agent < ids.length; agent++) {
      const entries = columns.map((column) => agentEntry(network, column, agent));
      yield `${cells[agent]}${noTie}agent,${csvRow([...entries, ...(labelled ? [labelOf(network, agent)] : []), ...blanks])}`;
    }
  }
  const padding = `${",".repeat(agentColumns.length)}\n`;
  const endings = typed ? [`,${assumed && !whole ? "" : "undirected"}${padding}`, `,directed${padding}`] : [padding];
  for (const { tie, source, target, directed, phi } of edgesOf(network)) {
    let row = `${cells[source]},${cells[target]}`;
    for (const name of names) row += `,${phi[name]?.[tie] ?? 0}`;
    yield row + endings[+directed];
  }
}

function tiesNameEveryone({ ids, source, target }: CompactNetwork): boolean {
  const named = new Uint8Array(ids.length);
  for (let tie = 0; tie < source.length; tie++) named[source[tie]] = named[target[tie]] = 1;
  return ids.length > 0 && !named.includes(0);
}
