import { type Answer, type CompactNetwork, InputError } from "@oos/model";
import { totalsOfAnswers } from "@oos/model/internal/answers";
import { count, orList } from "@oos/model/text";
import { spellerOf } from "../ids.js";
import { LIMITS, tooMany } from "../limits.js";
import { type Findings, listOf, placeOf, warn } from "../report.js";
import {
  ANSWER_FIELDS,
  type AnswerColumnOptions,
  type AnswerColumns,
  type AnswerField,
  fieldsIn,
  findAnswerColumns,
  HEADER_REMEDY,
} from "./answer-columns.js";
import { type AnswerRows, inSentWaves, type OpenOffer, withoutRepeats } from "./answer-rows.js";
import { notAWave, wavesIn } from "./answer-waves.js";
import { acceptedIn, isSilent } from "./answer-words.js";
import type { Row } from "./cells.js";
import { withoutFooter } from "./footer.js";
import { unguard } from "./guard.js";
import { differsFromRows } from "./header.js";
import { findLayout, type Layout, lookForCurrency } from "./layout.js";
import { TOTAL } from "./names.js";
import type { Table } from "./table.js";

type OpenAnswer = { -readonly [Key in keyof Answer]: Answer[Key] };

export interface AnswerTableOptions extends AnswerColumnOptions {
  readonly network?: Pick<CompactNetwork, "ids">;
  readonly exactIds?: boolean;
  readonly sentWaves?: number;
  /** For a plan that takes no answers: it needs no `wave`, and an `accepted` is a column like any other. */
  readonly offersOnly?: boolean;
}

/** Three names out of four, so that the one that is missing can be named. */
export function isAnswersHeader(cells: readonly string[], options: AnswerTableOptions): boolean {
  return fieldsIn(cells, options).length >= (options.offersOnly ? 2 : 3);
}

/** Reads every cell of a table of offers, so that a new plan can give the answered rows back whole. */
export async function readAnswerTable(table: Table, options: AnswerTableOptions = {}): Promise<AnswerRows> {
  const { findings, amounts } = table;
  const { sentWaves, offersOnly, network } = options;
  const isKnown = (cells: readonly string[]): boolean => isAnswersHeader(cells, options);
  const layout = findLayout(table, { isKnown, isLikely: differsFromRows });
  const { header } = layout;
  if (!header) throw new InputError("The answers have no header.", HEADER_REMEDY);
  const fields = offersOnly ? fieldsIn(header).filter((field) => field !== "accepted") : ANSWER_FIELDS;
  const speller = network && spellerOf(network.ids);
  const at = findAnswerColumns(layout, fields, options, speller?.knows);
  for (const field of fields) findings.columns[field] = header[at[field]];
  lookForCurrency(table, layout, [at.price]);
  const body = await offerRows(
    table,
    layout,
    fields.map((field) => at[field]),
    at,
  );
  const waves = wavesIn(body, at.wave, findings.notes);
  const otherCells = otherCellsOf(header, at, waves.dated);
  const file = placeOf(findings);
  const rows = { answers: [] as Answer[], blank: [] as Answer[], unanswered: [] as OpenOffer[] };
  const marked: OpenOffer[] = [];
  for (const { cells, line } of body) {
    const cell = (field: AnswerField): string => cells[at[field]] ?? "";
    const agent = speller && !options.exactIds ? speller.spell(unguard(cell("agent"))) : unguard(cell("agent"));
    const accepted = acceptedIn(cell("accepted"), line);
    const columns = otherCells(cells);
    const wave = waves.numbers.get(cell("wave"));
    const isSent = wave !== undefined && sentWaves !== undefined && wave <= sentWaves;
    if (accepted === undefined && !(isSent && isSilent(cell("accepted")))) {
      const offer = { agent, ...(wave !== undefined && { wave }), ...columns };
      rows.unanswered.push(offer);
      if (cell("accepted").includes("?")) marked.push(offer);
      continue;
    }
    const missing = (["agent", "wave", "price"] as const).filter((field) => cell(field).trim() === "");
    if (missing.length > 0) throw incomplete(missing, accepted === true, line);
    if (wave === undefined) throw notAWave(cell("wave"), line);
    const place = { ...(file !== undefined && { file }), line };
    const answer: OpenAnswer = { agent, wave, price: 0, accepted: accepted ?? false, ...columns, place };
    answer.price = amounts.read(cell("price"), "price", line, (price) => {
      answer.price = price;
    });
    if (Number.isNaN(answer.price)) throw incomplete(["price"], answer.accepted, line);
    (accepted === undefined ? rows.blank : rows.answers).push(answer);
  }
  table.finish();
  speller?.note(findings);
  const merged = withoutRepeats(rows, findings.notes);
  noteQuestionMarks(marked, merged, findings);
  return { ...merged, answers: inSentWaves(merged, findings.notes, sentWaves) };
}

/** The rows without totals, repeated headers and a footer. A note that was typed below the table is no footer. */
async function offerRows(
  table: Table,
  { header = [], rows: sample }: Layout,
  read: readonly number[],
  at: AnswerColumns,
): Promise<Row[]> {
  const width = widthOf(table, header);
  const rows: Row[] = [];
  // Excel saves an id such as #1042 without quotes, and its answer must not pass for a comment.
  table.isRow = (text) => text.split(table.delimiter).length >= read.length;
  await table.forEachRow((row) => {
    const { cells, line } = row;
    if (rows.length >= LIMITS.agents) throw tooMany(LIMITS.agents, "offer", line);
    if (cells.length > width) throw tooWide(row, width);
    const isTotal = TOTAL.test(cells.find(Boolean) ?? "") && !cells[at.wave];
    if (isTotal || read.every((column) => cells[column] === header[column])) table.findings.otherLines++;
    else rows.push(row);
  });
  const end = withoutFooter(rows, sample).length;
  const kept = rows.filter(({ cells }, row) => row < end || !cells[0] || (cells[at.price] && cells[at.agent]));
  table.findings.otherLines += rows.length - kept.length;
  return kept;
}

function incomplete(missing: readonly AnswerField[], accepted: boolean, line: number): InputError {
  const unasked = " For a buyer who had no offer, give the price paid and the last wave that has gone out.";
  const remedy = `Complete the row.${accepted && !missing.includes("agent") ? unasked : ""}`;
  return new InputError(`The row has an answer, but no ${orList(missing)}.`, remedy, { line });
}

/** A file that is not saved as Unicode has "?" for each tick. A whole wave of them has no answer to show that it was sent. */
function noteQuestionMarks(
  marked: readonly OpenOffer[],
  { answers, unanswered }: AnswerRows,
  findings: Findings,
): void {
  const next = totalsOfAnswers(answers, 0).lastWave + 1;
  const inNext = (offers: readonly OpenOffer[]): number => offers.filter(({ wave }) => wave === next).length;
  const lastSent = answers.length === 0 || inNext(marked) === inNext(unanswered) ? next : next - 1;
  const agents = marked.flatMap(({ agent, wave = 0 }) => (wave <= lastSent ? agent : []));
  if (agents.length === 0) return;
  warn(
    findings,
    `took "?" for no answer from ${listOf(agents)}, but saving can turn a tick or a cross into "?": write yes or no, or they may be asked again`,
  );
}

/**
 * Gives a row's other cells by name. A column with no name, or with another's, gets one of its own.
 *
 * @param dated whether the waves are dates, which are kept too, since a plan writes their numbers
 */
function otherCellsOf(
  written: readonly string[],
  at: AnswerColumns,
  dated: boolean,
): (cells: readonly string[]) => Pick<Answer, "columns"> {
  const header = dated ? written.with(at.wave, "wave date") : written;
  const read = new Set(Object.values(at).filter((column) => !dated || column !== at.wave));
  const names: string[] = [];
  const taken = new Set<string>(ANSWER_FIELDS.filter((field) => at[field] >= 0));
  const nameOf = (column: number): string => {
    while (names.length <= column) {
      const stated = unguard(header[names.length] ?? "") || `column ${names.length + 1}`;
      let name = stated;
      for (let copy = 2; taken.has(name); copy++) name = `${stated} ${copy}`;
      if (!read.has(names.length)) taken.add(name);
      names.push(name);
    }
    return names[column];
  };
  return (cells) => {
    const entries: [string, string][] = [];
    for (let column = 0; column < Math.max(cells.length, header.length); column++) {
      // Empty cells too, so that a column keeps its name and its place before anyone has written in it.
      if (!read.has(column) && (cells[column] || header[column])) {
        entries.push([nameOf(column), unguard(cells[column] ?? "")]);
      }
    }
    return entries.length > 0 ? { columns: Object.fromEntries(entries) } : {};
  };
}

/**
 * A spreadsheet pads the header for notes that were typed beside the table. Any other row that is too long has a
 * delimiter astray, which may have moved another cell under "accepted".
 */
function widthOf({ findings, sampleText, delimiter }: Table, header: readonly string[]): number {
  if (findings.sheet !== undefined) return LIMITS.namedColumns;
  const text = sampleText.find((line) => header.every((name) => line.includes(name)))?.trimEnd() ?? "";
  return Math.max(header.length, text.endsWith(delimiter) ? text.split(delimiter).length : 0);
}

function tooWide({ cells, line }: Row, width: number): InputError {
  return new InputError(
    `The row has ${count(cells.length, "cell")}, and the header names ${count(width, "column")}.`,
    "Name every column, and put quotes around a cell that holds the delimiter.",
    { line },
  );
}
