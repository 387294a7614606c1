import { mention } from "@oos/model/internal/options";
import { count, printable, quote } from "@oos/model/text";
import type { Assumptions } from "./assumptions.js";
import type { ReadFormat } from "./options.js";
import type { TablePreview } from "./table/preview.js";

/** How one file, or one sheet, was read. */
export interface FileReport {
  readonly file?: string;
  readonly sheet?: string;
  readonly gzip: boolean;
  readonly encoding?: string;
  readonly delimiter?: string;
  /** Present if it was given, or if some number needed one. */
  readonly decimal?: "." | ",";
  /** Present if the first rows show amounts in a currency, and in no other. */
  readonly currency?: string;
  /** For each meaning, such as `source` or `phiBB`, the column or attribute that supplied it. */
  readonly columns: Readonly<Record<string, string>>;
  /** Columns, attributes and sheets that play no part in the plan. A column that `keepColumns` keeps is not among them. */
  readonly ignored: readonly string[];
  readonly commentLines: number;
  /** Titles above a table and totals below it. */
  readonly otherLines: number;
  /** What was assumed and is worth a look, each as a clause. */
  readonly notes: readonly string[];
  /** Those of the notes that could change the result. The notice gives each a line of its own. */
  readonly warnings?: readonly string[];
  /** Of a table or a sheet: its first rows, and what each column was taken for. */
  readonly preview?: TablePreview;
}

export interface AgentsReport extends FileReport {
  /** Agents in both the table and the network. */
  readonly matched: number;
  /** Agents only in the table, who join the network without ties. */
  readonly added: number;
  /** Agents only in the network. */
  readonly missing: number;
}

/** What was understood, skipped, merged and ignored, as plain data. */
export interface ReadReport extends FileReport {
  readonly format: ReadFormat;
  readonly direction: "undirected" | "directed" | "mixed";
  readonly reversed: boolean;
  /** How many edges an option made directed although the file calls them undirected, if any. */
  readonly forcedDirections?: number;
  /** Whether the file or the options gave a cost. */
  readonly costStated: boolean;
  /** The edges in the file, self-loops and repeats included. */
  readonly edges: number;
  readonly selfLoops: number;
  /** Edges that stated again what an earlier one had stated. */
  readonly repeats: number;
  readonly assumed: Assumptions;
  readonly agentsTable?: AgentsReport;
}

/** A report while its file is being read. */
export type Findings = { -readonly [Key in keyof FileReport]: FileReport[Key] } & {
  readonly columns: Record<string, string>;
  readonly ignored: string[];
  readonly notes: string[];
};

export function startFindings(file?: string): Findings {
  const empty = { gzip: false, columns: {}, ignored: [], commentLines: 0, otherLines: 0, notes: [] };
  return file === undefined ? empty : { file, ...empty };
}

export function warn(findings: Findings, clause: string): void {
  findings.notes.push(clause);
  findings.warnings = [...(findings.warnings ?? []), clause];
}

/** Up to five names in quotes, and how many more there are. */
export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, 5).map(quote).join(", ");
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown;
}

/**
 * A line for each file on whatever was skipped, merged, ignored or assumed, and then a line for each thing that could
 * change the result. Undefined if there is nothing to say.
 */
export function noticeOf(report: ReadReport): string | undefined {
  const { agentsTable: table, repeats, selfLoops } = report;
  const lines = [
    sentence(report, "The network", selfLoops, [repeats > 0 && `merged ${count(repeats, "repeated tie")}`]),
    table &&
      sentence(table, "The agents table", 0, [
        table.added + table.missing > 0 && `matched ${count(table.matched, "agent")}`,
        table.added > 0 && `added ${count(table.added, "agent")} without ties`,
      ]),
    table?.missing &&
      `${placeOf(table) ?? "The agents table"}: found no row for ${count(table.missing, "agent")} of the network (${mention("onlyListed")} drops them).`,
  ];
  return lines.filter(Boolean).join("\n") || undefined;
}

export function sentence(report: FileReport, unnamed: string, selfLoops: number, counts: (string | false)[]): string {
  const { warnings = [] } = report;
  const skipped = [
    selfLoops > 0 && count(selfLoops, "self-loop"),
    report.commentLines > 0 && count(report.commentLines, "comment line"),
    report.otherLines > 0 && count(report.otherLines, "title or total line"),
  ].filter(Boolean);
  const clauses = [
    skipped.length > 0 && `skipped ${skipped.join(", ")}`,
    ...counts,
    report.ignored.length > 0 && `ignored ${listOf(report.ignored)}`,
    ...report.notes.filter((note) => !warnings.includes(note)),
  ].filter(Boolean);
  const lines = [clauses.join("; "), ...warnings].filter(Boolean);
  return lines.map((line) => `${placeOf(report) ?? unnamed}: ${line}.`).join("\n");
}

/** The file and sheet as a message names them. */
export function placeOf({ file, sheet }: Pick<FileReport, "file" | "sheet">): string | undefined {
  const parts = [file && printable(file), sheet !== undefined && `sheet ${quote(sheet)}`];
  return parts.filter(Boolean).join(", ") || undefined;
}
