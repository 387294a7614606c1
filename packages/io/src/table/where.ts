// The rows that the option `where` chooses.
import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count, formatNumber, quote } from "@oos/model/text";
import { plainId } from "../ids.js";
import { type Findings, listOf, warn } from "../report.js";
import type { Row } from "./cells.js";
import { sampleRows } from "./delimiter.js";
import { unguard } from "./guard.js";
import type { Layout } from "./layout.js";
import { chosenColumn } from "./names.js";
import { fold } from "./vocabulary.js";

const MAX_SEEN = 1000;

/** COLUMN=A,B or COLUMN!=A,B, and what it has met so far. */
export interface Condition {
  readonly text: string;
  readonly column: number;
  readonly negated: boolean;
  /** The values as they are given, by their comparable form. */
  readonly values: ReadonlyMap<string, string>;
  /** The comparable form of the first distinct cells, and of every cell that has one of the values. */
  readonly seen: Map<string, string>;
}

const comparable = (cell: string): string => plainId(unguard(cell).trim()).normalize().toLowerCase();

export function conditionOf(text: string, layout: Layout): Condition {
  const [, name, not, list] = /^(.+?)(!?)=(.*)$/s.exec(text) ?? [];
  // The values are a row of CSV. A first cell keeps it from passing for a comment, and a last one keeps empty values.
  const cells = sampleRows([`0,${list},0`], 1, ",")[0]?.cells.slice(1, -1);
  if (name === undefined || !cells) {
    const remedy = "Write COLUMN=A,B or COLUMN!=A,B, with quotes around a value that has a comma.";
    throw new InputError(`${mention("where")} cannot be ${quote(text)}.`, remedy);
  }
  const values = new Map(cells.map((cell) => [comparable(cell), cell]));
  return { text, column: chosenColumn(layout, name.trim(), "where"), negated: not === "!", values, seen: new Map() };
}

export function meets({ cells }: Row, { column, negated, values, seen }: Condition): boolean {
  const cell = cells[column] ?? "";
  const value = seen.get(cell) ?? comparable(cell);
  if (seen.size < MAX_SEEN || values.has(value)) seen.set(cell, value);
  return values.has(value) !== negated;
}

/** Says how many rows were kept, and which values no row has, since they may be misspelt. */
export function noteConditions(
  conditions: readonly Condition[],
  kept: number,
  dropped: number,
  findings: Findings,
): void {
  const unmet = conditions.flatMap(({ text, values, seen }) => {
    const met = new Set(seen.values());
    const absent = [...values].flatMap(([value, given]) => (value === "" || met.has(value) ? [] : given));
    return absent[0]
      ? `found no ${listOf(absent)} for ${mention({ where: text })}, only ${listOf([...seen.keys()])}`
      : [];
  });
  if (kept === 0 && dropped > 0) {
    const remedy = `Change ${mention("where")}. A row has to meet every condition.`;
    throw new InputError(`No row is left${unmet[0] ? `: ${unmet[0]}` : ""}.`, remedy);
  }
  findings.notes.push(`kept ${formatNumber(kept, { typeset: true })} of ${count(kept + dropped, "row")}`);
  for (const clause of unmet) warn(findings, clause);
}

/** Rejected invitations and cancelled payments are no friendships. */
export function noteStatus({ header = [], rows }: Layout, findings: Findings): void {
  const column = header.findIndex((name) => fold(name).endsWith("status"));
  const states = [...new Set(rows.flatMap(({ cells }) => cells[column] || []))];
  if (states.length < 2) return;
  const whatever = `whatever its ${quote(header[column])}: ${listOf(states)}`;
  warn(findings, `took every row for a tie, ${whatever} (${mention("where")} chooses rows)`);
}
