import { AGENT_COLUMNS, type AgentColumnName, InputError, type OtherAttributes } from "@oos/model";
import { looksNumeric, plainNumber } from "@oos/model/internal/amounts";
import { quote } from "@oos/model/text";
import { noteSimilarValues } from "../similar-ids.js";
import { TextIndex } from "../text-index.js";
import { type AgentsContext, agentHeaderTests, findAgentColumns, isFieldName, namePartsIn } from "./agent-columns.js";
import { yesOrNo } from "./answer-words.js";
import { findLayout, noteColumns } from "./layout.js";
import { type Columns, readColumns } from "./read-columns.js";
import type { Table } from "./table.js";

/** An agents table, a row an entry. NaN stands for an empty cell. */
export interface AgentRows {
  readonly ids: TextIndex;
  /** Each row's number in `ids`. */
  readonly id: Int32Array;
  readonly fields: Partial<Record<AgentColumnName, Float64Array>>;
  /** The label, and the other columns if they are kept. */
  readonly attributesOf?: (row: number) => OtherAttributes | undefined;
  readonly lineOf: (row: number) => number;
}

export async function readAgentTable(table: Table, context: AgentsContext): Promise<AgentRows> {
  if (table.sample.length === 0) await table.forEachRow(() => {});
  const layout = findLayout(table, agentHeaderTests(context.options, context.known));
  const at = findAgentColumns(layout, context);
  const [ids, words] = [new TextIndex(), new TextIndex()];
  const { header = [] } = layout;
  // An attribute called value would be read as the value once it is written to a graph file.
  const isOther = (name: string, column: number): boolean =>
    name !== "" &&
    name !== "label" &&
    !isFieldName(name) &&
    header.indexOf(name) === column &&
    !Object.values(at).includes(column);
  const { keepColumns } = context.options;
  const nameParts = at.label < 0 ? namePartsIn(header.map((name, column) => (isOther(name, column) ? name : ""))) : [];
  const others = header.flatMap((name, column) =>
    (keepColumns && isOther(name, column)) || nameParts.includes(column)
      ? [{ column, name, index: new TextIndex() }]
      : [],
  );
  noteColumns(
    table,
    layout,
    at,
    others.map(({ column }) => column),
  );
  const stated = AGENT_COLUMNS.filter(({ name }) => at[name] >= 0);
  const read = await readColumns(table, {
    width: layout.width,
    wanted: [
      { column: at.id, name: "id", index: ids, required: true },
      { column: at.label, name: "label", index: words },
      ...stated.map(({ name, kind, alias }) => ({
        column: at[name],
        name: alias ?? name,
        index: kind === "flag" ? words : undefined,
      })),
      ...others,
    ],
    records: { sample: layout.rows, isAgent: (cell) => context.known.index.find(cell) >= 0 && !looksNumeric(cell) },
  });
  for (const { column, name, index } of others)
    if (!nameParts.includes(column)) noteSimilarValues(name, index, read.rows, table.findings);
  const fields: AgentRows["fields"] = {};
  for (const { name, kind } of stated)
    fields[name] = kind === "flag" ? flagsOf(read, at[name], words, name) : read.numbers[at[name]];
  const kept = keepColumns
    ? others.map(({ column, name, index }) => ({ column, name, values: attributeValues(index) }))
    : [];
  const parts = nameParts.flatMap((part) => others.filter(({ column }) => column === part));
  if (at.label >= 0) kept.unshift({ column: at.label, name: "label", values: words.texts });
  const attributesOf = (row: number): OtherAttributes | undefined => {
    const filled = kept.filter(({ column }) => read.texts[column][row] >= 0);
    const entries = filled.map(({ column, name, values }) => [name, values[read.texts[column][row]]]);
    const label = parts.flatMap(({ column, index }) => index.texts[read.texts[column][row]] ?? []).join(" ");
    if (label) entries.unshift(["label", label]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return {
    ids,
    id: read.texts[at.id],
    fields,
    attributesOf: kept.length + parts.length > 0 ? attributesOf : undefined,
    lineOf: read.lineOf,
  };
}

/** A column of yes and no as 1 and 0. */
export function flagsOf({ texts, lineOf }: Columns, column: number, words: TextIndex, name: string): Float64Array {
  const flags = words.texts.map((word) => yesOrNo(word, name));
  return Float64Array.from(texts[column], (word, row) => {
    const flag = word < 0 ? Number.NaN : flags[word];
    if (flag !== undefined) return flag;
    const problem = `The ${name} cell is ${quote(words.texts[word])}.`;
    throw new InputError(problem, "Write true or false, yes or no, 1 or 0, or leave it empty.", { line: lineOf(row) });
  });
}

/** A column's texts, or its numbers if nothing is lost by that. */
function attributeValues({ texts }: TextIndex): readonly (string | number)[] {
  return texts.every((text) => `${plainNumber(text)}` === text && text !== "NaN") ? texts.map(Number) : texts;
}
