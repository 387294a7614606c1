import { type CompactOptions, InputError } from "@oos/model";
import { isCurrencyName } from "@oos/model/internal/network";
import {
  ANY_VALUE,
  COMPACT_RULES,
  checkOptions,
  mention,
  oneOf,
  type Rule,
  type Rules,
} from "@oos/model/internal/options";
import { READ_FORMATS, type ReadFormat } from "./formats.js";

/** A file's content. The name appears in messages, and hints at the format. */
export interface Source {
  readonly name?: string;
  readonly data: string | Uint8Array | ArrayBuffer | Blob | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** How many bytes an iterable will give, if that is known. It saves memory on large tables. */
  readonly size?: number;
}

export type { ReadFormat };

/** As `weightColumn` or `valueColumn`, leaves the weights or the values unread. */
export const NO_COLUMN = "none";

/** How a table was saved. Each is detected unless it is given. */
export interface TableOptions {
  /** One character, or "tab" or "space". A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
  /** A label that `TextDecoder` knows, such as "windows-1251". A byte-order mark overrules it. */
  readonly encoding?: string;
}

/** A column is given by its name in the header, or by its number from 1. */
export interface ReadOptions extends CompactOptions, TableOptions {
  /** A table of `id` and `value`, or `inA` and `inB`, and optionally `label`, `adopted` and `excluded`. */
  readonly agents?: Source;
  /** Labels the amounts, as the network's attribute `currency`. Default: the one that the tables show. "none" for none. */
  readonly currency?: string;
  /** Each source influences its target, and not the other way round. */
  readonly directed?: boolean;
  /** Each target influences its source, as with follows, votes and trust. */
  readonly reverse?: boolean;
  /** Every tie works both ways, whatever the file declares. */
  readonly undirected?: boolean;
  readonly format?: ReadFormat;
  /** Whether the first row of the ties names the columns. */
  readonly header?: boolean;
  readonly sourceColumn?: string;
  /** Or several, parted by commas, as for the friends named in a survey. */
  readonly targetColumn?: string;
  /** Also names the attribute that holds the weight in a graph file. "none" ignores the weights. */
  readonly weightColumn?: string;
  /** Keeps only the rows of the ties that meet every condition: "Status=Completed,Paid" or "Status!=Rejected". */
  readonly where?: string | readonly string[];
  /** Drops the agents who are not in the agents table, with their ties. */
  readonly onlyListed?: boolean;
  /** Keeps apart the spellings of one id in tables: an e-mail address in two cases, or 501.0 and 501. */
  readonly exactIds?: boolean;
  /** In the agents table. */
  readonly idColumn?: string;
  /** In the agents table. Also names the attribute that holds the value in a graph file. "none" ignores the table's values. */
  readonly valueColumn?: string;
  /** Keeps the agents table's other columns, such as a segment or an e-mail address, as the agents' attributes. */
  readonly keepColumns?: boolean;
  /** What the agents table's ids are compared with. */
  readonly match?: "id" | "label";
  /** The workbook's sheet of ties, by name or by number from 1. */
  readonly sheet?: string;
  /** The sheet of agents: in the `agents` workbook if there is one, else beside the ties. */
  readonly agentsSheet?: string;
}

const TEXT: Rule = [(value) => typeof value === "string" || value === null, "Give text."];
/** Callers may give a column's or a sheet's number as a number. */
const NAME_OR_NUMBER: Rule = [(value) => TEXT[0](value) || Number.isInteger(value), "Give a name, or a number from 1."];
// The text "false" would count as true.
const YES_OR_NO: Rule = [(value) => !value || value === true || value === 1, "Give true or false."];
const forGraphsOnly = (option: string): Rule => [() => false, `For a file, give ${mention(option)}.`];

export const TABLE_RULES: Rules<TableOptions> = { delimiter: TEXT, decimal: oneOf([".", ","]), encoding: TEXT };

export const READ_RULES: Rules<ReadOptions> = {
  ...COMPACT_RULES,
  ...TABLE_RULES,
  getEdgeWeight: forGraphsOnly("weightColumn"),
  getNodeValue: forGraphsOnly("valueColumn"),
  agents: ANY_VALUE,
  currency: [isCurrencyName, 'Give a sign or a few letters, such as "£" or "EUR".'],
  directed: YES_OR_NO,
  reverse: YES_OR_NO,
  undirected: YES_OR_NO,
  format: oneOf(READ_FORMATS),
  header: YES_OR_NO,
  sourceColumn: NAME_OR_NUMBER,
  targetColumn: NAME_OR_NUMBER,
  weightColumn: NAME_OR_NUMBER,
  where: [
    (value) => [value].flat().every((text) => typeof text === "string"),
    'Give text such as "Status=Completed", or a list.',
  ],
  onlyListed: YES_OR_NO,
  exactIds: YES_OR_NO,
  idColumn: NAME_OR_NUMBER,
  valueColumn: NAME_OR_NUMBER,
  keepColumns: YES_OR_NO,
  match: oneOf(["id", "label"]),
  sheet: NAME_OR_NUMBER,
  agentsSheet: NAME_OR_NUMBER,
};

export function checkTableOptions(caller: string, options: TableOptions): void {
  checkOptions(caller, options, TABLE_RULES, { allowOthers: true });
}

export function checkReadOptions(caller: string, options: Omit<ReadOptions, "agents">): void {
  checkOptions(caller, options, READ_RULES, { allowOthers: true });
  if (options.undirected && (options.directed || options.reverse)) {
    const problem = `${mention("undirected")} contradicts ${mention("directed")} and ${mention("reverse")}.`;
    throw new InputError(problem, "Keep one of them.");
  }
}

/** To pass over `where` would give a network that nobody asked for. */
export function checkNoFilter({ where }: ReadOptions, file: string): void {
  if (!where?.length) return;
  const problem = `${mention("where")} chooses rows in a list of ties, and this file is ${file}.`;
  throw new InputError(problem, "Drop it, or give the ties as a table with one tie a row.");
}
