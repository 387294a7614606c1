import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import type { Input } from "../bytes/input.js";
import type { ReadOptions } from "../options.js";
import { listOf, startFindings } from "../report.js";
import { HEADER_REMEDY } from "../table/answer-columns.js";
import type { AnswerRows } from "../table/answer-rows.js";
import { type AnswerTableOptions, isAnswersHeader, readAnswerTable } from "../table/answer-table.js";
import { chosenSheet } from "./choose-sheets.js";
import { inSheet } from "./read-workbook.js";
import { type Sheet, Workbook } from "./workbook.js";

export async function readAnswersWorkbook(
  input: Input,
  options: ReadOptions & AnswerTableOptions,
): Promise<AnswerRows> {
  const workbook = await Workbook.open(input);
  const sheet = chosenSheet(workbook, options.sheet, "sheet") ?? (await sheetWithAnswers(workbook, options));
  return inSheet(workbook, sheet, input.findings, { decimal: options.decimal, showsCodes: () => true }, (table) =>
    readAnswerTable(table, options),
  );
}

async function sheetWithAnswers(workbook: Workbook, options: AnswerTableOptions): Promise<Sheet> {
  const fitting: Sheet[] = [];
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  if (visible.length === 1) return visible[0];
  for (const sheet of visible) {
    const table = await workbook.openSheet(sheet, startFindings(), {}).catch((error: unknown) => {
      if (error instanceof InputError && error.problem.startsWith("The file is empty")) return undefined;
      throw error;
    });
    if (table?.sample.some(({ cells }) => isAnswersHeader(cells, options))) fitting.push(sheet);
    await workbook.close();
  }
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) throw new InputError("No sheet of the workbook has the answers.", HEADER_REMEDY);
  throw new InputError(
    `Any of the sheets ${listOf(fitting.map(({ name }) => name))} could hold the answers.`,
    `Put the answers of all waves on one sheet, and choose it with ${mention("sheet")}.`,
  );
}
