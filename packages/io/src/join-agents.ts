import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count, quote } from "@oos/model/text";
import { resized } from "./columns.js";
import { AGENT_FIELDS, type DraftAgents } from "./draft.js";
import { finderOf, respelled, respellingNote, respellings } from "./ids.js";
import type { ReadOptions } from "./options.js";
import { type AgentsReport, type Findings, listOf } from "./report.js";
import { roundedIn } from "./similar-ids.js";
import type { AgentRows } from "./table/agent-table.js";
import { isMissing } from "./table/names.js";
import { ambiguity } from "./table/preview.js";

const UNKNOWN = -1;
const SHARED_LABEL = -2;

/** Lays an agents table over the network's agents. What the table states wins, and its other agents join. */
export function joinAgents(
  agents: DraftAgents,
  written: AgentRows,
  options: ReadOptions,
  findings: Findings,
): AgentsReport {
  const { index, fields, attributes } = agents;
  const known = index.size;
  const { rows, agentOf, spellings } = matchSpellings(agents, written, options, findings);
  const matched = countMatches(agentOf);
  if (rows.id.length === 0) throw new InputError("The agents table has no rows.", "Check that it is complete.");
  if (matched === 0 && known > 0) {
    throw new InputError(
      `The agents table matches none of the network's ids: it has ${listOf(rows.ids.texts)}, and the network has ${listOf(index.texts)}.`,
      `Write the ids alike in both files, or name the right column with ${mention("idColumn")}.`,
    );
  }
  for (let id = agentOf.indexOf(UNKNOWN); id >= 0; id = agentOf.indexOf(UNKNOWN, id + 1)) {
    const text = rows.ids.textAt(id);
    if (isMissing(text)) findings.notes.push(`skipped the rows with ${quote(text)} for an id`);
    else if (index.find(text) < 0) agentOf[id] = index.add(text);
    else
      throw new InputError(`${quote(text)} is an id of the network, and no label.`, "Use ids alone, or labels alone.");
  }
  checkRepeats(rows, agentOf, rows !== written, findings);
  for (const name of AGENT_FIELDS) {
    const stated = rows.fields[name];
    if (!stated) continue;
    const before = fields[name] ?? new Float64Array(0);
    const column = resized(before, index.size).fill(Number.NaN, before.length);
    const blanks = overlay(column, stated, rows.id, agentOf);
    if (blanks > 0 && name === "inB") findings.notes.push(`found no value in ${count(blanks, "row")}`);
    fields[name] = column;
  }
  for (let row = 0; rows.attributesOf && row < rows.id.length; row++) {
    const [agent, stated] = [agentOf[rows.id[row]], rows.attributesOf(row)];
    if (agent >= 0 && stated) attributes[agent] = attributes[agent] ? { ...attributes[agent], ...stated } : stated;
  }
  const listed = new Uint8Array(index.size);
  for (let id = 0; id < agentOf.length; id++) if (agentOf[id] >= 0) listed[agentOf[id]] = 1;
  agents.table = { listed, spellings };
  return { ...findings, matched, added: index.size - known, missing: known - matched };
}

/** Each of the table's ids is an agent's id or label, or else another spelling of an id, or `UNKNOWN`. */
function matchSpellings(
  agents: DraftAgents,
  written: AgentRows,
  options: ReadOptions,
  findings: Findings,
): { rows: AgentRows; agentOf: Int32Array; spellings: Map<number, string> } {
  const spellings = new Map<number, string>();
  const asWritten = written.ids.numbersIn(agents.index);
  const isInexact = !options.exactIds && asWritten.includes(UNKNOWN);
  const twins = isInexact ? respellings(written.ids) : new Map<number, string>();
  const examples: [string, string][] = [];
  for (const [id, spelling] of twins) {
    const text = written.ids.textAt(id);
    // A graph file may have an agent for each spelling.
    const isOwn = agents.index.find(text) >= 0 && (agents.index.find(spelling) >= 0 || written.ids.find(spelling) < 0);
    if (isOwn) twins.delete(id);
    else examples.push([text, spelling]);
  }
  const merged = twins.size > 0 ? respelled(written.ids, twins) : undefined;
  const rows = merged ? { ...written, ids: merged.index, id: written.id.map((id) => merged.numbers[id]) } : written;
  const agentOf = matchAgents(agents, rows, merged ? rows.ids.numbersIn(agents.index) : asWritten, options, findings);
  const find = finderOf(agents.index);
  for (let id = agentOf.indexOf(UNKNOWN); isInexact && id >= 0; id = agentOf.indexOf(UNKNOWN, id + 1)) {
    const text = rows.ids.textAt(id);
    const agent = options.match === "label" || agents.index.find(text) >= 0 ? UNKNOWN : find(text);
    if (agent < 0) continue;
    agentOf[id] = agent;
    spellings.set(agent, text);
    examples.push([agents.index.textAt(agent), text]);
  }
  if (examples.length > 0) findings.notes.push(respellingNote(examples.length, ...examples[0]));
  return { rows, agentOf, spellings };
}

/** Returns how many cells were empty. */
function overlay(column: Float64Array, stated: Float64Array, id: Int32Array, agentOf: Int32Array): number {
  let blanks = 0;
  for (let row = 0; row < stated.length; row++) {
    const agent = agentOf[id[row]];
    if (Number.isNaN(stated[row])) blanks++;
    else if (agent >= 0) column[agent] = stated[row];
  }
  return blanks;
}

function countMatches(agentOf: Int32Array): number {
  let matches = 0;
  for (let id = 0; id < agentOf.length; id++) if (agentOf[id] !== UNKNOWN) matches++;
  return matches;
}

/** Pajek, GML and yEd number their nodes, so there a table may well know the agents by label. */
function matchAgents(
  { attributes }: DraftAgents,
  rows: AgentRows,
  byId: Int32Array,
  options: ReadOptions,
  findings: Findings,
): Int32Array {
  if (options.match === "id" || (options.match === undefined && attributes.length === 0)) return byId;
  const { texts } = rows.ids;
  const byLabel = new Int32Array(texts.length).fill(UNKNOWN);
  attributes.forEach((other, agent) => {
    const id = typeof other?.label === "string" ? rows.ids.find(other.label) : -1;
    if (id >= 0) byLabel[id] = byLabel[id] === UNKNOWN ? agent : SHARED_LABEL;
  });
  if (options.match === undefined) {
    const [ids, labels] = [countMatches(byId), countMatches(byLabel)];
    const clash = byId.findIndex((agent, id) => agent >= 0 && byLabel[id] >= 0 && byLabel[id] !== agent);
    if (clash >= 0 && labels === ids) {
      const problem = `${quote(texts[clash])} is the id of one agent and the label of another.`;
      throw ambiguity(
        problem,
        ["id", "label"].map((match) => ({ options: { match }, effect: `if the table lists ${match}s` })),
      );
    }
    if (labels <= ids) return byId;
    findings.notes.push(`matched the rows to the agents' labels (${mention({ match: "id" })} matches their ids)`);
  }
  const shared = byLabel.indexOf(SHARED_LABEL);
  if (shared < 0) return byLabel;
  const line = rows.lineOf(rows.id.indexOf(shared));
  throw new InputError(`Several agents have the label ${quote(texts[shared])}.`, "List the agents by id.", { line });
}

/** @param merged whether some rows have different spellings of their id */
function checkRepeats(
  { ids, id, fields, lineOf }: AgentRows,
  agentOf: Int32Array,
  merged: boolean,
  findings: Findings,
): void {
  if (id.length === ids.size) return;
  let repeats = 0;
  const firstRow = new Int32Array(ids.size).fill(-1);
  const columns = Object.values(fields);
  for (let row = 0; row < id.length; row++) {
    const first = firstRow[id[row]];
    if (first < 0 || agentOf[id[row]] < 0) firstRow[id[row]] = row;
    else if (columns.every((column) => Object.is(column[row], column[first]))) repeats++;
    else {
      const [agent, line] = [ids.texts[id[row]], lineOf(row)];
      const problem = `Agent ${quote(agent)} is listed on line ${lineOf(first)} and on line ${line}, with different numbers.`;
      const apart = merged ? `, or pass ${mention({ exactIds: true })} if its spellings are different people` : "";
      const remedy = roundedIn([agent])
        ? "A spreadsheet may have rounded several long ids to this one: export the ids as text."
        : `Keep one of the rows${apart}.`;
      throw new InputError(problem, remedy, { line, agent });
    }
  }
  if (repeats > 0) findings.notes.push(`merged ${count(repeats, "repeated row")}`);
}
