// Chooses the columns of an agents table. The id is the column whose values the network knows.
import { AGENT_COLUMNS, type AgentColumnName, InputError } from "@oos/model";
import { looksNumeric } from "@oos/model/internal/amounts";
import { mention } from "@oos/model/internal/options";
import type { DraftAgents } from "../draft.js";
import { finderOf, plainId } from "../ids.js";
import { NO_COLUMN, type ReadOptions } from "../options.js";
import { listOf } from "../report.js";
import { type Column, describeColumn, holdsNumbers, isMoney } from "./evidence.js";
import { differsFromRows, type HeaderTests } from "./header.js";
import { findId } from "./id-column.js";
import type { Layout } from "./layout.js";
import { chosenColumn, columnSetting, columnTitle, findColumn, positionOf } from "./names.js";
import { ambiguity } from "./preview.js";
import { CLEAR, judge } from "./scoring.js";
import { fold, has, NAME_PARTS, namesNoAmount, namesPerson, VALUE_NAMES, wordsOf } from "./vocabulary.js";

/** The column of each meaning, or -1. */
export type AgentColumns = Record<"id" | "label" | AgentColumnName, number>;

export interface AgentsContext {
  /** The network's agents. */
  readonly known: DraftAgents;
  readonly options: ReadOptions;
  /** Whether the table just stands beside the ties in a workbook. Then nobody said that it holds values. */
  readonly unasked: boolean;
  readonly notes: string[];
}

const namesOf = (name: AgentColumnName): RegExp[] => (name === "inB" ? VALUE_NAMES : [new RegExp(`^${fold(name)}$`)]);
const FIELD_NAMES = AGENT_COLUMNS.flatMap(({ name }) => namesOf(name));

/** Whether a column has the name of something that the model reads. */
export function isFieldName(name: string): boolean {
  return FIELD_NAMES.some((pattern) => pattern.test(fold(name)));
}

/** The columns of the first and the last name, if there are both. Together they are a label. */
export function namePartsIn(header: readonly string[]): number[] {
  const parts = NAME_PARTS.map((pattern) => header.findIndex((name) => pattern.test(fold(name))));
  return parts.includes(-1) ? [] : parts;
}

export function agentHeaderTests(options: ReadOptions, known?: DraftAgents): HeaderTests {
  const chosen = [options.idColumn, options.valueColumn].filter(
    (name): name is string => name !== undefined && name !== NO_COLUMN && !/^\d+$/.test(name),
  );
  const isAgent = (cell: string): boolean => (known?.index.find(cell) ?? -1) >= 0;
  return {
    isKnown: (cells) =>
      cells.length > 1 &&
      !cells.some(looksNumeric) &&
      (chosen.some((name) => positionOf(cells, name) >= 0) ||
        cells.some((cell) => isFieldName(cell) || fold(cell) === "id")),
    isLikely: (first, rows) =>
      (first[0] === "" && rows.every(({ cells }) => cells[0])) ||
      (!isAgent(first[0]) && (namesPerson(wordsOf(first[0])) || differsFromRows(first, rows))) ||
      // Without a header there would be a value in this row.
      (!first.some((cell) => looksNumeric(cell) || isAgent(cell)) &&
        !rows.some(({ cells }) => cells.some(looksNumeric))),
  };
}

export function findAgentColumns(layout: Layout, context: AgentsContext): AgentColumns {
  const { header = [], filled, rows } = layout;
  const { options, notes } = context;
  const { idColumn, valueColumn } = options;
  const at = Object.fromEntries(
    AGENT_COLUMNS.map(({ name }) => [name, name === "inB" ? -1 : findColumn(header, namesOf(name))]),
  ) as Record<AgentColumnName, number>;
  if (valueColumn === undefined) at.inB = findColumn(header, VALUE_NAMES, "valueColumn");
  else if (valueColumn !== NO_COLUMN) at.inB = chosenColumn(layout, valueColumn, "valueColumn");
  if (!layout.header && filled.length !== 2 && valueColumn === undefined) {
    const remedy = `Add a header such as id,value or id,inA,inB, or pass ${mention("valueColumn")}.`;
    throw new InputError("The agents table has no header, and not just two columns.", remedy, { line: rows[0]?.line });
  }
  // pandas and R keep the ids in an index column with no name.
  const index = header[0] === "" && rows[0]?.cells[0] ? [0] : [];
  const spare = [...filled, ...index]
    .filter((column) => !Object.values(at).includes(column))
    .map((column) => describeColumn(rows, column, header[column]));
  const id =
    idColumn === undefined ? idIn(layout, spare, at.inB >= 0, context) : chosenColumn(layout, idColumn, "idColumn");
  const label = findColumn(
    header.map((name, column) => (column === id ? "" : name)),
    [/^label$/, /^(?:full)?name$/],
  );
  const rest = spare.filter((column) => column.at !== id && column.at !== label && !index.includes(column.at));
  if (at.inB < 0 && valueColumn === undefined) {
    const statesOthers = Object.values(at).some((column) => column >= 0);
    const value = layout.header
      ? findValue(layout, rest, { statesOthers, labelled: label >= 0 || namePartsIn(header).length > 0 }, context)
      : rest[0];
    if (value && layout.header) notes.push(`took ${columnTitle(value)} for the value`);
    if (!value && !statesOthers && label < 0) notes.push("found no column of values");
    at.inB = value?.at ?? -1;
  }
  const { inA, inB, ...others } = at;
  return { id, inA, inB, label, ...others };
}

function idIn(
  { header }: Layout,
  columns: readonly Column[],
  hasValue: boolean,
  { known, notes }: AgentsContext,
): number {
  const find = finderOf(known.index);
  const labels = new Set(
    known.attributes.flatMap((other) => (typeof other?.label === "string" ? plainId(other.label) : [])),
  );
  // The only named column is the value, if there is an index beside it.
  const candidates = !hasValue && header?.filter(Boolean).length === 1 && columns[1] ? columns.slice(1) : columns;
  const id = findId(candidates, header, "idColumn", (cell) => (find(cell) >= 0 ? 1 : labels.has(cell) ? 0.5 : 0));
  if (!id) {
    const problem = `None of ${listOf(header ?? [])} is the agents' id.`;
    throw new InputError(problem, `Name the column with ${mention("idColumn")}.`);
  }
  if (header && (!namesPerson(id.words) || has(id.words, "mail", "code")))
    notes.push(`took ${columnTitle(id)} for the id`);
  return id.at;
}

/** Where no column is called value. Refuses if one could be. */
function findValue(
  { header }: Layout,
  columns: readonly Column[],
  { statesOthers, labelled }: { readonly statesOthers: boolean; readonly labelled: boolean },
  { known, options, unasked }: AgentsContext,
): Column | undefined {
  const numbers = columns.filter((one) => holdsNumbers(one) && !/^[xyz]$/.test(one.key) && !namesNoAmount(one.words));
  const hasValues = known.fields.inB?.some((value) => !Number.isNaN(value)) ?? false;
  const needsNone = (options.value !== undefined && (labelled || statesOthers)) || (hasValues && statesOthers);
  const expectsValues = !unasked && !statesOthers && options.value === undefined;
  const namesValue = ({ key, words }: Column): boolean =>
    /^\d$/.test(key) || words.some(({ text }) => /^(?:value|price|amount)s?$/.test(text));
  const { winner, likely } = judge(
    [...numbers, undefined],
    [
      { points: CLEAR, of: (column) => !column },
      { points: 7, of: (column) => column && !needsNone && (expectsValues || isMoney(column)) },
      { points: 1, of: (column) => column && !needsNone && isMoney(column) },
      { points: 9, of: (column) => column && columns.length === 1 && !statesOthers && !labelled && namesValue(column) },
    ],
  );
  const [first, ...others] = likely.filter((column) => column !== undefined);
  if (winner || !first) return winner;
  const choices = [first, ...others.slice(0, 2)].map((column) => ({
    options: { valueColumn: columnSetting(header, column.at) },
    effect: `if ${columnTitle(column)} is what the product is worth to each agent`,
  }));
  throw ambiguity(
    `No column is called value, but ${columnTitle(first)} holds numbers.`,
    [...choices, { options: { valueColumn: NO_COLUMN }, effect: "if the table has no values" }],
    { column: first.at },
  );
}
