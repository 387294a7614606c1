// What graph files add to the model's reading of attributes: the names and spellings that tables allow, and a report.
import { AGENT_COLUMNS, InputError } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { PHI_NAMES } from "@oos/model/internal/network";
import { mention } from "@oos/model/internal/options";
import { AttributeColumns, type Dialect, FIRST_ALIAS_RANK } from "@oos/model/internal/storage";
import { quote } from "@oos/model/text";
import { NO_COLUMN, type ReadOptions } from "../options.js";
import { type Findings, listOf } from "../report.js";
import { flagOf } from "../table/names.js";
import { fold, VALUE_NAMES, WEIGHT_NAMES } from "../table/vocabulary.js";

// How a node looks is not worth a notice.
const APPEARANCE = /^(?:label|name|id|x|y|z|r|g|b|size|colou?r|shape|graphics|pos|position)$/i;

/** In order of preference, after the model's own alias. GML and D3 call an edge's weight its value. */
const OTHER_ALIASES = { agent: VALUE_NAMES, tie: [...WEIGHT_NAMES, /^value$/] };

export function attributeColumns(subject: "agent" | "tie", dialect: Dialect, options: ReadOptions): AttributeColumns {
  // With an agents table, `valueColumn` is about that table.
  const value = options.agents || options.agentsSheet ? undefined : options.valueColumn;
  const weight = options.weightColumn === NO_COLUMN ? null : options.weightColumn;
  const columns: AttributeColumns = new AttributeColumns(subject, {
    dialect,
    chosen: subject === "agent" ? value : weight,
    aliasIndex: (name) => {
      if (name.trim().toLowerCase() === columns.main.alias) return 0;
      const at = OTHER_ALIASES[subject].findIndex((pattern) => pattern.test(fold(name)));
      return at < 0 ? at : at + 1;
    },
    decode: (stated, isFlag) => decode(stated, isFlag, dialect),
    aliasRemedy:
      subject === "tie"
        ? ` If it is no weight, pass ${mention({ weightColumn: NO_COLUMN })}.`
        : ` If it is no value, name another attribute with ${mention("valueColumn")}.`,
  });
  return columns;
}

/** Foreign files may give a number as text, and an empty text for none. */
export function decode(stated: unknown, isFlag: boolean, dialect: Dialect): unknown {
  const foreign = dialect === "foreign";
  if (stated === "" && foreign) return undefined;
  if (isFlag) return typeof stated === "object" ? stated : (flagOf(String(stated)) ?? stated);
  return typeof stated === "string" && foreign ? plainNumber(stated.trim()) : stated;
}

/** Records which attributes were used and which were ignored. */
export function reportAttributes(columns: AttributeColumns, rows: number, findings: Findings): void {
  const { uses, fields, main, rules } = columns;
  if (columns.missesChosen && rows > 0) {
    const option = mention(main.name === "inB" ? "valueColumn" : "weightColumn");
    const remedy = uses.size > 0 ? `Give ${option} one of ${listOf([...uses.keys()])}.` : `Drop ${option}.`;
    throw new InputError(`The file has no attribute ${quote(`${rules.chosen}`)}.`, remedy);
  }
  const worstFirst = [...uses].sort(([, one], [, other]) => other.rank - one.rank);
  for (const [name, { field, rank, used }] of worstFirst) {
    if (!used || !field) continue;
    findings.columns[field.name] = name;
    if (rank > FIRST_ALIAS_RANK) findings.notes.push(`took ${quote(name)} for the ${main.alias}`);
  }
  // An instance file may hold anything, but a foreign or misspelt name has no effect, which its author should hear.
  const looksMeant = (name: string): boolean =>
    fields.some((field) => fold(field.name) === fold(name)) || (rules.aliasIndex?.(name) ?? -1) >= 0;
  for (const [name, { ignored }] of uses) {
    const worthSaying = rules.dialect === "foreign" ? !APPEARANCE.test(name) : looksMeant(name);
    if (ignored && worthSaying && !findings.ignored.includes(name)) findings.ignored.push(name);
  }
}

/** Whether a name stands for one of the model's numbers or flags, in any letter case. */
export function isModelName(name: string): boolean {
  const plain = name.toLowerCase();
  return (
    plain === "weight" ||
    PHI_NAMES.some((own) => own.toLowerCase() === plain) ||
    AGENT_COLUMNS.some((column) => column.name.toLowerCase() === plain || column.alias === plain)
  );
}
