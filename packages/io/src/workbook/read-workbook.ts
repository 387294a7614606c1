import { type Input, located } from "../bytes/input.js";
import { Direction, type Draft } from "../draft.js";
import type { ReadOptions } from "../options.js";
import { addAgents, readTable, type Stated } from "../read-table.js";
import { type AgentsReport, type Findings, startFindings } from "../report.js";
import { isUncalculated, uncalculatedFormula } from "../table/amounts.js";
import { ID_NAMES } from "../table/names.js";
import type { Table } from "../table/table.js";
import { fold } from "../table/vocabulary.js";
import { chooseSheets } from "./choose-sheets.js";
import { type NodeXl, nodeXlOf } from "./nodexl.js";
import type { SheetOptions } from "./sheet-rows.js";
import { type Sheet, Workbook } from "./workbook.js";

type Reading = Pick<SheetOptions, "skips" | "showsCodes"> & Pick<ReadOptions, "decimal">;

/** Reads the sheet of ties, and the sheet of agents unless the options give another table of them. */
export async function readWorkbook(input: Input, options: ReadOptions): Promise<Stated> {
  const { findings } = input;
  const workbook = await Workbook.open(input);
  const { first, agents, ignored } = await chooseSheets(workbook, options, options.agents ? "ties" : "both");
  const nodeXl = await nodeXlOf(workbook);
  const ofTies = { decimal: options.decimal, skips: nodeXl?.skips() };
  const { draft, format } = await inSheet(workbook, first, findings, ofTies, (table) => readTable(table, options));
  findings.ignored.push(...ignored);
  if (nodeXl) findings.ignored = findings.ignored.filter((name) => name !== "Visibility" && name !== "sheet Misc");
  const agentsTable =
    agents &&
    (await inSheet(
      workbook,
      agents,
      startFindings(findings.file),
      await ofAgents(workbook, agents, options, nodeXl),
      (table) => addAgents(table, draft, options, options.agentsSheet === undefined),
    ));
  checkCalculated(draft);
  const direction = nodeXl && draft.edges.direction === Direction.unstated ? nodeXl.direction : draft.edges.direction;
  return {
    draft: { ...draft, edges: { ...draft.edges, direction } },
    format: format === "csv" ? "xlsx" : format,
    agentsTable,
  };
}

export async function readAgentsWorkbook(input: Input, draft: Draft, options: ReadOptions): Promise<AgentsReport> {
  const workbook = await Workbook.open(input);
  const { first } = await chooseSheets(workbook, options, "agents");
  const reading = await ofAgents(workbook, first, options, await nodeXlOf(workbook));
  const report = await inSheet(workbook, first, input.findings, reading, (table) => addAgents(table, draft, options));
  checkCalculated(draft);
  return report;
}

/** Ids stay numbers, as they do among the ties, so that one agent cannot become two by a cell's format. */
async function ofAgents(
  workbook: Workbook,
  sheet: Sheet,
  { decimal, idColumn }: ReadOptions,
  nodeXl?: NodeXl,
): Promise<Reading> {
  const rows = await workbook.firstRows(sheet);
  const namesIds = (cell: string, at: number): boolean =>
    idColumn ? [fold(cell), `${at + 1}`].includes(fold(`${idColumn}`)) : ID_NAMES.some((name) => name.test(fold(cell)));
  const named = rows.flatMap((cells) => cells.flatMap((cell, at) => (namesIds(cell, at) ? [at] : [])));
  const ids = named.length > 0 ? named : rows.map((cells) => cells.findIndex(Boolean));
  return { decimal, skips: nodeXl?.skips(), showsCodes: (column) => !ids.includes(column - 1) };
}

/** Any text passes for an id, even that which stands for a formula's missing result. */
function checkCalculated({ agents: { index } }: Draft): void {
  const formula = index.allNumerals ? undefined : index.texts.find(isUncalculated);
  if (formula !== undefined) throw uncalculatedFormula(formula);
}

export async function inSheet<Result>(
  workbook: Workbook,
  sheet: Sheet,
  findings: Findings,
  reading: Reading,
  read: (table: Table) => Promise<Result>,
): Promise<Result> {
  try {
    const [merged, awaitsCalculation] = [await workbook.mergedRanges(sheet), await workbook.awaitsCalculation(sheet)];
    const table = await workbook.openSheet(sheet, findings, { ...reading, merged, awaitsCalculation });
    // The commas are ours, not the file's.
    delete findings.delimiter;
    return await read(table);
  } catch (error) {
    throw located(error, findings);
  } finally {
    await workbook.close();
  }
}
