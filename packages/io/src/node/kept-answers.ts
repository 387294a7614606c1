import { stat } from "node:fs/promises";
import { type Answer, type CompactNetwork, InputError } from "@oos/model";
import { indexAgents } from "@oos/model/internal/network";
import { quote } from "@oos/model/text";
import { type Input, withInput } from "../bytes/input.js";
import { startFindings } from "../report.js";
import { fieldsIn } from "../table/answer-columns.js";
import { type AnswerRows, COMPUTED, describeAnswer, type OpenOffer } from "../table/answer-rows.js";
import { readAnswerTable } from "../table/answer-table.js";
import { yesOrNo } from "../table/answer-words.js";
import { Table } from "../table/table.js";
import { usersCells } from "../write/campaign.js";
import { isStandardOutput } from "./paths.js";
import { fileSource } from "./read.js";

/** What a plan's CSV is written from. */
export interface KeptAnswers extends Partial<AnswerRows> {
  readonly network?: CompactNetwork;
}

const REMEDY = "Plan on from this file, or write to another name.";

/**
 * Throws if the file at `path` has answers, and replacing it would lose one of them or a cell beside them.
 *
 * @example
 * await checkAnswersKept("plan.csv", { ...table, network });
 */
export async function checkAnswersKept(path: string, kept: KeptAnswers = {}): Promise<void> {
  const stats = isStandardOutput(path) ? undefined : await stat(path).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return;
  let mayHoldAnswers = false;
  const read = async (input: Input): Promise<AnswerRows | undefined> => {
    mayHoldAnswers = input.zip;
    if (input.zip) throw new InputError("The file is a workbook or a zip archive.", REMEDY);
    if (/^\s*[{[<]/.test(input.head)) return undefined;
    const table = await Table.open(input, {}, resemblesAnswers);
    const header = table.sample.find(({ cells }) => resemblesAnswers(cells));
    if (!header) return undefined;
    mayHoldAnswers = true;
    if (fieldsIn(header.cells).length === 4) return readAnswerTable(table, { network: kept.network });
    table.skipTo(header.line + 1);
    return void (await refuseAnswerWords(table, header.cells, kept));
  };
  const old = await withInput(await fileSource(path), { findings: startFindings(path) }, read).catch(
    (error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      if (!mayHoldAnswers) return undefined;
      const remedy = "Mend or remove the file, or write to another name.";
      throw new InputError(`Writing here may lose answers. ${error.problem}`, remedy, error.place);
    },
  );
  // Without answers it is an earlier plan, whose other cells cannot be told from those of another agents table.
  if (old?.answers.length) compare(old, kept, path);
}

function resemblesAnswers(cells: readonly string[]): boolean {
  return fieldsIn(cells).length >= 2;
}

/** For a table in which a heading has been changed, so that any column could hold the answers. */
function refuseAnswerWords(table: Table, header: readonly string[], { unanswered }: KeptAnswers): Promise<void> {
  const known = [...COMPUTED, "label", ...Object.keys(unanswered?.[0]?.columns ?? {})];
  const isSuspect = header.map((name) => !known.includes(name) && fieldsIn([name]).every((own) => own === "accepted"));
  table.isRow = (text) => text.includes(table.delimiter);
  return table.forEachRow(({ cells, line }) => {
    const isAnswer = (cell: string): boolean => /^x$/i.test(cell) || yesOrNo(cell, "accepted") !== undefined;
    const at = cells.findIndex((cell, column) => isSuspect[column] !== false && isAnswer(cell));
    if (at >= 0)
      throw new InputError(`${quote(cells[at])} under ${quote(header[at] ?? "")} looks like one.`, REMEDY, { line });
  });
}

function compare(old: AnswerRows, { answers = [], unanswered = [], network }: KeptAnswers, file: string): void {
  const answerOf = new Map(answers.map((answer) => [answer.agent, answer]));
  for (const answer of old.answers) {
    const kept = answerOf.get(answer.agent);
    if (kept && describeAnswer(kept) === describeAnswer(answer)) continue;
    const problem = `Writing here would lose the answer of ${quote(answer.agent)}, who ${describeAnswer(answer)}.`;
    throw new InputError(problem, REMEDY, answer.place);
  }
  const cellsOf = new Map([...unanswered, ...answers].map(({ agent, columns }) => [agent, columns]));
  const index = network?.agentAttributes && indexAgents(network);
  const rows: readonly (OpenOffer & Pick<Answer, "place">)[] = [...old.answers, ...old.unanswered];
  for (const { agent, columns, place } of rows) {
    const own = usersCells(columns, network?.agentAttributes?.[index?.get(agent) ?? -1]);
    const lost = usersCells(Object.fromEntries(own), cellsOf.get(agent)).find(([name]) => !COMPUTED.includes(name));
    if (!lost) continue;
    const problem = `Writing here would lose ${quote(`${lost[1]}`)}, under ${quote(lost[0])} in the row of ${quote(agent)}.`;
    throw new InputError(problem, REMEDY, { file, ...place });
  }
}
