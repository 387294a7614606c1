import { type CompactNetwork, InputError } from "@oos/model";
import { totalsOfAnswers } from "@oos/model/internal/answers";
import { checkOptions, mention, type Rules, wholeNumber } from "@oos/model/internal/options";
import { count } from "@oos/model/text";
import { withInput } from "./bytes/input.js";
import { READ_RULES, type Source, TABLE_RULES, type TableOptions } from "./options.js";
import { type FileReport, sentence, startFindings } from "./report.js";
import type { AnswerColumnOptions } from "./table/answer-columns.js";
import type { AnswerRows } from "./table/answer-rows.js";
import { isAnswersHeader, readAnswerTable } from "./table/answer-table.js";
import { Table } from "./table/table.js";

export interface AnswersOptions extends TableOptions, AnswerColumnOptions {
  /** With it, the id is the column that has the network's ids, and the answers take the network's spelling of them. */
  readonly network?: Pick<CompactNetwork, "ids">;
  /** Leaves each id as it is written, such as an e-mail address in capitals. */
  readonly exactIds?: boolean;
  /** The workbook's sheet, by name or by number from 1. Default: the one that has the columns. */
  readonly sheet?: string;
  /**
   * The waves up to this one have gone out and are closed, so an empty answer in them is a refusal. A buyer of a
   * later wave has bought early, and counts in this one.
   */
  readonly sentWaves?: number;
}

/** A table of offers, of which some have been answered. */
export interface AnswersTable extends AnswerRows {
  readonly report: FileReport;
  /** Whatever was skipped or assumed, if anything was. What could change the result has a line of its own. */
  readonly notice?: string;
  /** How to settle it, if a wave is only partly answered. */
  readonly advice?: string;
}

const ANSWERS_RULES: Rules<AnswersOptions> = {
  ...TABLE_RULES,
  sheet: READ_RULES.sheet,
  sentWaves: wholeNumber(1),
  network: [
    (value) => Array.isArray((value as AnswersOptions["network"])?.ids),
    "Give a compact network, as readNetwork gives.",
  ],
  exactIds: READ_RULES.exactIds,
  idColumn: READ_RULES.idColumn,
  waveColumn: READ_RULES.idColumn,
  priceColumn: READ_RULES.idColumn,
  acceptedColumn: READ_RULES.idColumn,
};

const SENT_ADVICE = `If an empty answer means no, or someone bought before their wave went out, give the last wave sent as ${mention("sentWaves")}.`;

/**
 * Reads the answers to offers from CSV or xlsx, for `planCampaign` and `fitAnswers`. The table has the columns `agent`,
 * `wave`, `price` and `accepted`, and any others. The CSV of a plan is one.
 *
 * @example
 * const { answers } = await readAnswers({ name: file.name, data: file });
 */
export async function readAnswers(source: Source, options: AnswersOptions = {}): Promise<AnswersTable> {
  checkOptions("readAnswers", options, ANSWERS_RULES);
  const findings = startFindings(source?.name);
  const rows = await withInput(source, { findings, encoding: options.encoding }, async (input) => {
    if (input.zip) return (await import("./workbook/answers-sheet.js")).readAnswersWorkbook(input, options);
    if (/^\s*(?:\{\s*"|\[\s*\{)/.test(input.head)) {
      throw new InputError("The answers are JSON.", 'Write the plan as CSV, and fill in its "accepted" column.');
    }
    return readAnswerTable(await Table.open(input, options, (cells) => isAnswersHeader(cells, options)), options);
  });
  const notice = sentence(findings, "The answers", 0, [stillOpen(rows)]);
  const isDoubtful = options.sentWaves === undefined && openInAnsweredWaves(rows).offers > 0;
  return { ...rows, report: findings, ...(notice && { notice }), ...(isDoubtful && { advice: SENT_ADVICE }) };
}

/** Those who have not replied in a wave that is over are easily left blank when "no" was meant. */
function stillOpen(rows: AnswerRows): string | false {
  if (rows.answers.length === 0) return "found no answer in any row";
  const { offers, lastWave } = openInAnsweredWaves(rows);
  return offers > 0 && `took ${count(offers, "offer")} with no answer up to wave ${lastWave} as not made`;
}

function openInAnsweredWaves({ answers, unanswered }: AnswerRows): { offers: number; lastWave: number } {
  const { lastWave } = totalsOfAnswers(answers, 0);
  return { offers: unanswered.filter(({ wave = lastWave + 1 }) => wave <= lastWave).length, lastWave };
}
