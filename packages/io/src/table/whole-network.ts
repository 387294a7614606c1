import { InputError } from "@oos/model";
import { PHI_NAMES } from "@oos/model/internal/network";
import { quote } from "@oos/model/text";
import { DIRECTION_ASSUMED } from "../assumptions.js";
import { NumberColumn } from "../columns.js";
import { AGENT_FIELDS, Direction, type Draft, EdgeList } from "../draft.js";
import { TextIndex } from "../text-index.js";
import { flagsOf } from "./agent-table.js";
import { type Layout, noteColumns } from "./layout.js";
import { findColumn } from "./names.js";
import { readColumns } from "./read-columns.js";
import type { Table } from "./table.js";
import { fold } from "./vocabulary.js";

/** Whether this is the CSV in which `writeNetwork` keeps agents and cost beside the ties, each row with its `type`. */
export function isWholeNetwork({ header = [] }: Layout): boolean {
  const names = header.map(fold);
  return ["source", "target", "type", "inb", "cost"].every((name) => names.includes(name));
}

export async function readWholeNetwork(table: Table, layout: Layout): Promise<Draft> {
  const names = ["source", "target", "type", "label", "cost", DIRECTION_ASSUMED, ...AGENT_FIELDS, ...PHI_NAMES];
  const patternOf = (name: string): RegExp => (name === "phiBB" ? /^(?:phibb|weight)$/ : new RegExp(`^${fold(name)}$`));
  const at = Object.fromEntries(names.map((name) => [name, findColumn(layout.header ?? [], [patternOf(name)])]));
  noteColumns(table, layout, at);
  const [index, words] = [new TextIndex(), new TextIndex()];
  const indexes: Record<string, TextIndex> = {
    source: index,
    target: index,
    type: words,
    label: words,
    adopted: words,
    excluded: words,
    [DIRECTION_ASSUMED]: words,
  };
  const wanted = names.map((name) => ({ column: at[name], name, index: indexes[name], required: name === "type" }));
  const read = await readColumns(table, { width: layout.width, wanted });
  const present = <Name extends string>(all: readonly Name[]): [Name, Float64Array, NumberColumn][] =>
    all
      .filter((name) => at[name] >= 0)
      .map((name) => [
        name,
        indexes[name] ? flagsOf(read, at[name], words, name) : read.numbers[at[name]],
        new NumberColumn(),
      ]);
  const [fields, phi] = [present(AGENT_FIELDS), present(PHI_NAMES)];
  const edges = new EdgeList();
  const attributes: Draft["agents"]["attributes"] = [];
  const described = new Uint8Array(index.size);
  let cost: number | undefined;
  for (let row = 0; row < read.rows; row++) {
    const [source, target] = [read.texts[at.source][row], read.texts[at.target][row]];
    const type = words.texts[read.texts[at.type][row]].toLowerCase();
    if ((type === "directed" || type === "undirected") && source >= 0 && target >= 0) {
      const edge = edges.add(source, target, Direction[type], read.lineOf(row));
      for (const [, stated, column] of phi) column.set(edge, stated[row]);
    } else if (type === "agent" && source >= 0 && target < 0 && described[source]++ === 0) {
      for (const [, stated, column] of fields) column.set(source, stated[row]);
      const label = words.texts[read.texts[at.label]?.[row]];
      if (label !== undefined) attributes[source] = { label };
    } else if (type === "network" && cost === undefined && !Number.isNaN(read.numbers[at.cost][row])) {
      cost = read.numbers[at.cost][row];
    } else {
      throw new InputError(
        `The row, of type ${quote(type)}, is incomplete or repeats an earlier one.`,
        'Give a "directed" or "undirected" row both ends, each "agent" one row with a source, and the "network" one cost.',
        { line: read.lineOf(row) },
      );
    }
  }
  const taken = (columns: [string, unknown, NumberColumn][], length: number): Record<string, Float64Array> =>
    Object.fromEntries(columns.map(([name, , column]) => [name, column.take(length)]));
  const assumed = present([DIRECTION_ASSUMED]).some(([, stated]) => stated.includes(1));
  return {
    cost,
    ...(assumed && { attributes: { [DIRECTION_ASSUMED]: true } }),
    agents: { index, fields: taken(fields, index.size), attributes },
    edges: { ...edges.take(), phi: taken(phi, edges.length) },
  };
}
