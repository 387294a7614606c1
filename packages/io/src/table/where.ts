// The rows that the option `where` chooses.
import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count, quote } from "@oos/model/text";
import { plainId } from "../ids.js";
import type { ReadOptions } from "../options.js";
import { type Findings, listOf, warn } from "../report.js";
import type { Row } from "./cells.js";
import { sampleRows } from "./delimiter.js";
import { unguard } from "./guard.js";
import type { Layout } from "./layout.js";
import { chosenColumn, columnSetting } from "./names.js";
import { fold } from "./vocabulary.js";

const MAX_SEEN = 1000;

const comparable = (cell: string): string => plainId(unguard(cell).trim()).normalize().toLowerCase();

/** COLUMN=A,B or COLUMN!=A,B. */
class Condition {
  readonly column: number;
  private readonly negated: boolean;
  private readonly values: readonly string[];
  /** All the values as one, for a cell that has commas in it. */
  private readonly whole: string;
  private readonly wanted: ReadonlySet<string>;
  private readonly met = new Set<string>();
  /** Whether each of the first distinct cells passes. */
  private readonly seen = new Map<string, boolean>();

  constructor(
    private readonly text: string,
    layout: Layout,
  ) {
    const [, name, not, list] = /^(.+?)(!?)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) {
      throw new InputError(`${mention("where")} cannot be ${quote(text)}.`, "Write COLUMN=A,B or COLUMN!=A,B.");
    }
    this.column = chosenColumn(layout, name.trim(), "where");
    this.negated = not === "!";
    // The values are a row of CSV. The first cell keeps it from passing for a comment, and the last keeps empty ones.
    this.values = sampleRows([`0,${list},0`], 1, ",")[0]?.cells.slice(1, -1) ?? [list];
    this.whole = comparable(list);
    this.wanted = new Set([this.whole, ...this.values.map(comparable)]);
  }

  holds({ cells: { [this.column]: cell = "" } }: Row): boolean {
    const known = this.seen.get(cell);
    if (known !== undefined) return known;
    const value = comparable(cell);
    if (this.wanted.has(value)) this.met.add(value);
    const holds = this.wanted.has(value) !== this.negated;
    if (this.seen.size < MAX_SEEN) this.seen.set(cell, holds);
    return holds;
  }

  /** A clause on the values that no row has, which may be misspelt. */
  get unmet(): string | undefined {
    const values = this.values.filter((value) => value !== "" && !this.met.has(comparable(value)));
    if (values.length === 0 || this.met.has(this.whole)) return undefined;
    return `found no ${listOf(values)} for ${mention({ where: this.text })}, only ${listOf([...this.seen.keys()])}`;
  }
}

export class RowFilter {
  private readonly conditions: readonly Condition[];
  private kept = 0;
  private dropped = 0;

  constructor(
    private readonly layout: Layout,
    { where }: ReadOptions,
  ) {
    this.conditions = [where ?? []].flat().map((text) => new Condition(text, layout));
  }

  get columns(): number[] {
    return this.conditions.map(({ column }) => column);
  }

  keeps(row: Row): boolean {
    let keeps = true;
    for (const condition of this.conditions) keeps = condition.holds(row) && keeps;
    if (keeps) this.kept++;
    else this.dropped++;
    return keeps;
  }

  /** Call after the last row. */
  report(findings: Findings): void {
    const { header = [], rows } = this.layout;
    const unmet = this.conditions.flatMap((condition) => condition.unmet ?? []);
    if (this.kept === 0 && this.dropped > 0) {
      const problem = `No row is left${unmet[0] ? `: ${unmet[0]}` : ""}.`;
      throw new InputError(problem, `Change ${mention("where")}. A row has to meet every condition.`);
    }
    if (this.conditions.length > 0)
      findings.notes.push(`kept ${this.kept} of ${count(this.kept + this.dropped, "row")}`);
    for (const clause of unmet) warn(findings, clause);
    // Rejected invitations and cancelled payments are no friendships.
    const status = header.findIndex((name, at) => /status$/.test(fold(name)) && !this.columns.includes(at));
    const states = [...new Set(rows.flatMap(({ cells }) => cells[status] || []))];
    if (states.length < 2 || this.conditions.length > 0) return;
    const example = mention({ where: `${columnSetting(header, status)}=${states[0]}` });
    warn(findings, `took every row for a tie, whether its status is ${listOf(states)} (${example} keeps one kind)`);
  }
}
