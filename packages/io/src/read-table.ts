import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { located } from "./bytes/input.js";
import type { Draft } from "./draft.js";
import { joinAgents } from "./join-agents.js";
import { checkNoFilter, type ReadFormat, type ReadOptions } from "./options.js";
import type { AgentsReport } from "./report.js";
import { readAgentTable } from "./table/agent-table.js";
import { isMatrixMarket, readMatrixMarket } from "./table/declared-size.js";
import { detectTable } from "./table/detect-table.js";
import { readAdjacency, readLolib } from "./table/matrix.js";
import { TableError } from "./table/preview.js";
import type { Table } from "./table/table.js";
import { readTieTable } from "./table/tie-table.js";

/** What a file states, and how. */
export interface Stated {
  readonly draft: Draft;
  readonly format: ReadFormat;
  readonly agentsTable?: AgentsReport;
}

/** Reads a list of ties or a matrix, from text or from a sheet. */
export function readTable(table: Table, options: ReadOptions): Promise<Stated> {
  return withPreview(table, async () => {
    const given = options.format === "xlsx" ? undefined : options.format;
    const isMarket = isMatrixMarket(table) && given !== "lolib";
    const format = isMarket ? "matrix" : (given ?? detectTable(table, options));
    if (format === "matrix" || format === "lolib") checkNoFilter(options, "a matrix");
    if (isMarket) return { format: "csv", draft: await readMatrixMarket(table, options) };
    if (format === "lolib") return { format, draft: await readLolib(table) };
    if (format === "matrix") return { format, draft: await readAdjacency(table, options) };
    if (format === "csv") return { format, draft: await readTieTable(table, options) };
    throw new InputError(`The file is a workbook, not ${format}.`, `Drop ${mention("format")}.`);
  });
}

/** @param unasked whether the table is a sheet that no option named */
export function addAgents(table: Table, draft: Draft, options: ReadOptions, unasked = false): Promise<AgentsReport> {
  const { findings } = table;
  return withPreview(table, async () => {
    const rows = await readAgentTable(table, { known: draft.agents, options, unasked, notes: findings.notes });
    return joinAgents(draft.agents, rows, options, findings);
  });
}

/** Gives every fault in a table the file's name and its first rows. */
async function withPreview<Result>({ findings }: Table, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problem, remedy, place } = located(error, findings) as InputError;
    throw new TableError(problem, remedy, place, { ...error, preview: findings.preview });
  }
}
