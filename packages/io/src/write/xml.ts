import { type CompactNetwork, InputError, type OtherAttributes } from "@oos/model";
import { agentEntry, labelOf } from "@oos/model/internal/network";
import { quote } from "@oos/model/text";
import { isDirectionAssumed } from "../assumptions.js";
import { usedAgentColumns } from "./agents.js";
import { directionOf, edgesOf, usedPhi } from "./edges.js";
import { type Declared, declare, isPlain } from "./other-attributes.js";

// XML 1.0 has no way to write these, not even as references.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;
const SPECIAL = /[&<>"'\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** GEXF has no attributes for the whole graph, so the cost travels among its keywords. */
export const GEXF_KEYWORDS = /\boos-version=(\d+), oos-cost=(\S+)/;
/**
 * NetworkX refuses a file that mixes directed and undirected edges, and igraph drops the directions. So a mixed network
 * is written as a directed one, with an edge each way for an undirected tie. This mark has our reader join them again.
 */
export const MIXED_MARK = "oos-mixed";
/** GEXF has no attributes of the graph, so a keyword says that the direction is assumed. */
export const ASSUMED_MARK = "oos-direction-assumed";

function text(value: unknown): string {
  return String(value)
    .replace(FORBIDDEN, "\ufffd")
    .replace(SPECIAL, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Unlike a label, an id may not change, because two agents could become one. */
function idsOf({ ids }: CompactNetwork): string[] {
  const agent = ids.find((id) => id.search(FORBIDDEN) >= 0);
  if (agent === undefined) return ids.map(text);
  throw new InputError(`The id ${quote(agent)} has a character that XML cannot hold.`, "Write JSON or CSV.", { agent });
}

function agentAttributes(network: CompactNetwork): { declared: Declared[]; of: (agent: number) => OtherAttributes } {
  const others = network.agentAttributes;
  const columns = usedAgentColumns(network);
  const own = columns.map(({ name, kind }): Declared => ({ name, type: kind === "flag" ? "boolean" : "double" }));
  const of = (agent: number): OtherAttributes => {
    const attributes = { ...others?.[agent] };
    for (const column of columns) attributes[column.name] = agentEntry(network, column, agent);
    return attributes;
  };
  return { declared: [...own, ...declare(others ?? [], "agent")], of };
}

function otherEdgeAttributes({ edgeExtras }: CompactNetwork): Declared[] {
  return declare(
    Array.from(edgeExtras?.values() ?? [], ({ attributes }) => attributes),
    "edge",
  );
}

function valuesOf(
  declared: readonly Declared[],
  attributes: OtherAttributes | undefined,
  write: (at: number, value: string) => string,
): string {
  let values = "";
  for (let at = 0; attributes && at < declared.length; at++) {
    const value = attributes[declared[at].name];
    if (isPlain(value)) values += write(at, typeof value === "string" ? text(value) : `${value}`);
  }
  return values;
}

/** `phiBB` is written as `weight`, which other programs understand. */
export function* graphmlText(network: CompactNetwork): Generator<string> {
  const ids = idsOf(network);
  const agents = agentAttributes(network);
  const [names, others] = [usedPhi(network), otherEdgeAttributes(network)];
  const keyOf = (name: string): string => (name === "phiBB" ? "weight" : name);
  const direction = directionOf(network);
  const whole: Declared[] = [
    { name: "format", type: "string" },
    { name: "version", type: "long" },
    { name: "cost", type: "double" },
    ...(direction === "mixed" ? [{ name: MIXED_MARK, type: "boolean" } as const] : []),
    ...declare([network.attributes], "network"),
  ];
  const key = (id: string, owner: string, { name, type }: Declared): string =>
    `  <key id="${id}" for="${owner}" attr.name="${text(name)}" attr.type="${type}"/>\n`;
  const data = (prefix: string) => (at: number, value: string) => `<data key="${prefix}${at}">${value}</data>`;
  yield `${PROLOGUE}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  yield* whole.map((declared, at) => key(`g${at}`, "graph", declared));
  yield* agents.declared.map((declared, at) => key(`v${at}`, "node", declared));
  yield* names.map((name) => key(keyOf(name), "edge", { name: keyOf(name), type: "double" }));
  yield* others.map((declared, at) => key(`e${at}`, "edge", declared));
  yield `  <graph edgedefault="${direction === "undirected" ? direction : "directed"}">\n`;
  const own = { format: "oos", version: 1, cost: network.cost, [MIXED_MARK]: true };
  yield `    ${valuesOf(whole, { ...network.attributes, ...own }, data("g"))}\n`;
  for (let agent = 0; agent < ids.length; agent++) {
    yield `    <node id="${ids[agent]}">${valuesOf(agents.declared, agents.of(agent), data("v"))}</node>\n`;
  }
  for (const { tie, source, target, phi, extras } of edgesOf(network, direction === "mixed")) {
    let values = valuesOf(others, extras?.attributes, data("e"));
    for (const name of names) values += `<data key="${keyOf(name)}">${phi[name]?.[tie] ?? 0}</data>`;
    yield `    <edge source="${ids[source]}" target="${ids[target]}">${values}</edge>\n`;
  }
  yield "  </graph>\n</graphml>\n";
}

/** Version 1.2, which both Gephi and NetworkX open. */
export function* gexfText(network: CompactNetwork): Generator<string> {
  const ids = idsOf(network);
  const agents = agentAttributes(network);
  const ofAgents = agents.declared.filter(({ name }) => name !== "label");
  const names = usedPhi(network).filter((name) => name !== "phiBB");
  const ofEdges = [...names.map((name): Declared => ({ name, type: "double" })), ...otherEdgeAttributes(network)];
  const values = (declared: readonly Declared[], attributes: OtherAttributes): string => {
    const all = valuesOf(declared, attributes, (at, value) => `<attvalue for="${at}" value="${value}"/>`);
    return all && `<attvalues>${all}</attvalues>`;
  };
  const direction = directionOf(network);
  const mark =
    (direction === "mixed" ? `${MIXED_MARK}, ` : "") + (isDirectionAssumed(network) ? `${ASSUMED_MARK}, ` : "");
  yield `${PROLOGUE}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield `  <meta><creator>OOS</creator><keywords>${mark}oos-version=1, oos-cost=${network.cost}</keywords></meta>\n`;
  yield `  <graph mode="static" defaultedgetype="${direction === "undirected" ? direction : "directed"}">\n`;
  for (const [owner, declared] of [
    ["node", ofAgents],
    ["edge", ofEdges],
  ] as const) {
    if (declared.length === 0) continue;
    yield `    <attributes class="${owner}">\n`;
    yield* declared.map(({ name, type }, at) => `      <attribute id="${at}" title="${text(name)}" type="${type}"/>\n`);
    yield "    </attributes>\n";
  }
  yield "    <nodes>\n";
  for (let agent = 0; agent < ids.length; agent++) {
    const label = text(labelOf(network, agent) ?? network.ids[agent]);
    yield `      <node id="${ids[agent]}" label="${label}">${values(ofAgents, agents.of(agent))}</node>\n`;
  }
  yield "    </nodes>\n    <edges>\n";
  let edge = 0;
  for (const { tie, source, target, phi, extras } of edgesOf(network, direction === "mixed")) {
    const attributes = { ...extras?.attributes };
    for (const name of names) attributes[name] = phi[name]?.[tie] ?? 0;
    const start = `<edge id="${edge++}" source="${ids[source]}" target="${ids[target]}" weight="${phi.phiBB[tie]}"`;
    const inside = values(ofEdges, attributes);
    yield `      ${start}${inside ? `>${inside}</edge>` : "/>"}\n`;
  }
  yield "    </edges>\n  </graph>\n</gexf>\n";
}
