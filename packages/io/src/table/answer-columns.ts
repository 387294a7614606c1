// Chooses the columns of a table of answers. Options come first, then names, and the id is what the network knows.
import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { LIMITS } from "../limits.js";
import { listOf } from "../report.js";
import { describeColumn } from "./evidence.js";
import { findId } from "./id-column.js";
import type { Layout } from "./layout.js";
import { chosenColumn, findColumn, ID_NAMES, positionOf } from "./names.js";
import { fold } from "./vocabulary.js";

export type AnswerField = "agent" | "wave" | "price" | "accepted";
/** -1 for a column that is not there. */
export type AnswerColumns = Readonly<Record<AnswerField, number>>;

/** A column is given by its name in the header, or by its number from 1. */
export interface AnswerColumnOptions {
  readonly idColumn?: string;
  readonly waveColumn?: string;
  readonly priceColumn?: string;
  readonly acceptedColumn?: string;
}

const FIELDS: Readonly<Record<AnswerField, readonly [option: keyof AnswerColumnOptions, ...names: RegExp[]]>> = {
  agent: ["idColumn", /^agent$/, ...ID_NAMES, /^(?:customer|contact|recipient)?e?mail(?:address)?$/],
  wave: ["waveColumn", /^wave$/, /^(?:wave(?:no|number)|round)$/],
  price: ["priceColumn", /^price$/, /^(?:offer(?:ed)?price|priceoffered)$/],
  accepted: ["acceptedColumn", /^accepted$/, /^(?:accepts?|answer|response|bought|purchased)$/],
};
export const ANSWER_FIELDS = Object.keys(FIELDS) as AnswerField[];
export const HEADER_REMEDY =
  'Give a table with the columns "agent", "wave", "price" and "accepted", as the CSV of a plan has.';

/** The fields that some cell names, by its usual name or by the one that an option gives. */
export function fieldsIn(row: readonly string[], options: AnswerColumnOptions = {}): AnswerField[] {
  const cells = row.slice(0, LIMITS.namedColumns);
  const keys = cells.map(fold);
  return ANSWER_FIELDS.filter((field) => {
    const [option, ...names] = FIELDS[field];
    const isChosen = /\D/.test(options[option] ?? "") && positionOf(cells, `${options[option]}`) >= 0;
    return isChosen || names.some((name) => keys.some((key) => name.test(key)));
  });
}

/** @param isKnown tells the network's ids, if there is a network */
export function findAnswerColumns(
  layout: Layout,
  fields: readonly AnswerField[],
  options: AnswerColumnOptions,
  isKnown?: (id: string) => boolean,
): AnswerColumns {
  const { header = [], rows, filled } = layout;
  const at = { agent: -1, wave: -1, price: -1, accepted: -1 };
  const isFree = (column: number): boolean => !Object.values(at).includes(column);
  const byName = (field: AnswerField): number => {
    const [option, ...patterns] = FIELDS[field];
    const names = header.map((name, column) => (isFree(column) ? name : ""));
    // A plan's own "price" stands before a "Price (list)" that the user has added.
    const exact = names.indexOf(field);
    return exact >= 0 && exact === names.lastIndexOf(field) ? exact : findColumn(names, patterns, option);
  };
  const byValues = (): number => {
    const columns = filled.filter(isFree).map((column) => describeColumn(rows, column, header[column]));
    const matching = columns.filter(({ values }) => isKnown && [...values].some(isKnown));
    // In a CRM's export, "Agent" may be who made the call.
    const own = matching.find(({ name }) => name === "agent");
    const id = own ?? findId(columns, header, "idColumn", (cell) => Number(isKnown?.(cell) ?? 0));
    return id && matching.includes(id) ? id.at : byName("agent");
  };
  for (const field of fields) {
    const [option] = FIELDS[field];
    if (options[option] === undefined) continue;
    const column = chosenColumn(layout, options[option], option);
    if (!isFree(column)) throw new InputError(`Column ${column + 1} is named twice.`, `Change ${mention(option)}.`);
    at[field] = column;
  }
  // The id comes last, so that waves and prices cannot pass for numbered agents.
  for (const field of fields.toReversed())
    if (at[field] < 0) at[field] = field === "agent" ? byValues() : byName(field);
  const missing = fields.filter((field) => at[field] < 0);
  if (missing.length === 0) return at;
  const flags = missing.map((field) => mention(FIELDS[field][0])).join(" and ");
  const problem = `The answers have no column ${listOf(missing)}, only ${listOf(header)}.`;
  throw new InputError(problem, `${HEADER_REMEDY} Or say which it is with ${flags}.`);
}
