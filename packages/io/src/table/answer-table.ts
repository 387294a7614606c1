import { type Answer, InputError } from "@oos/model";
import { totalsOfAnswers } from "@oos/model/internal/answers";
import { count, orList } from "@oos/model/text";
import { LIMITS, tooMany } from "../limits.js";
import { listOf, placeOf } from "../report.js";
import { type AnswerRows, inSentWaves, type OpenOffer, withoutRepeats } from "./answer-rows.js";
import { acceptedIn, isSilent } from "./answer-words.js";
import type { Row } from "./cells.js";
import { unguard } from "./guard.js";
import { findLayout } from "./layout.js";
import { findColumn, fold, ID_NAMES, TOTAL } from "./names.js";
import type { Table } from "./table.js";

type Meaning = "agent" | "wave" | "price" | "accepted";
/** -1 for a column that is not there. */
type Columns = Readonly<Record<Meaning, number>>;
type OpenAnswer = { -readonly [Key in keyof Answer]: Answer[Key] };

export interface AnswerTableOptions {
  readonly sentWaves?: number;
  /** For a plan that takes no answers: it needs no `wave`, and an `accepted` is a column like any other. */
  readonly offersOnly?: boolean;
}

const NAMES: Readonly<Record<Meaning, readonly RegExp[]>> = {
  agent: [/^agent$/, ...ID_NAMES],
  wave: [/^wave$/, /^(?:wave(?:no|number)|round)$/],
  price: [/^price$/, /^(?:offer(?:ed)?price|priceoffered)$/],
  accepted: [/^accepted$/, /^(?:accepts?|answer|response|bought|purchased)$/],
};
const MEANINGS = Object.keys(NAMES) as Meaning[];
export const HEADER_REMEDY =
  'Give a table with the columns "agent", "wave", "price" and "accepted", as the CSV of a plan has.';

export function meaningsIn(cells: readonly string[]): Meaning[] {
  const keys = cells.slice(0, LIMITS.namedColumns).map(fold);
  return MEANINGS.filter((meaning) => NAMES[meaning].some((name) => keys.some((key) => name.test(key))));
}

/** Three names out of four, so that the one that is missing can be named. */
export function isAnswersHeader(cells: readonly string[]): boolean {
  return meaningsIn(cells).length >= 3;
}

/** Reads every cell of a table of offers, so that a new plan can give the answered rows back whole. */
export async function readAnswerTable(
  table: Table,
  { sentWaves, offersOnly }: AnswerTableOptions = {},
): Promise<AnswerRows> {
  const { findings, amounts } = table;
  const isKnown = (cells: readonly string[]): boolean => meaningsIn(cells).length >= (offersOnly ? 2 : 3);
  const { header } = findLayout(table, { isKnown, isLikely: () => false });
  if (!header) throw new InputError("The answers have no header.", HEADER_REMEDY);
  const meanings = offersOnly ? meaningsIn(header).filter((meaning) => meaning !== "accepted") : MEANINGS;
  const at = columnsOf(header, meanings, table.sample.find(({ cells }) => isKnown(cells))?.line);
  for (const meaning of meanings) findings.columns[meaning] = header[at[meaning]];
  const otherCells = otherCellsOf(header, at);
  const width = widthOf(table, header);
  const file = placeOf(findings);
  const rows = { answers: [] as Answer[], blank: [] as Answer[], unanswered: [] as OpenOffer[] };
  const marked: OpenOffer[] = [];
  let rowsRead = 0;

  // Excel saves an id such as #1042 without quotes, and its answer must not pass for a comment.
  table.isRow = (text) => text.split(table.delimiter).length >= meanings.length;
  await table.forEachRow((row) => {
    const { cells, line } = row;
    if (rowsRead++ >= LIMITS.agents) throw tooMany(LIMITS.agents, "offer", line);
    if (cells.length > width) throw tooWide(row, width);
    const cell = (meaning: Meaning): string => cells[at[meaning]] ?? "";
    const agent = unguard(cell("agent"));
    const isTotal = TOTAL.test(cells.find(Boolean) ?? "") && cell("wave") === "";
    if (isTotal || meanings.every((meaning) => cell(meaning) === header[at[meaning]])) {
      findings.otherLines++;
      return;
    }
    const accepted = acceptedIn(cell("accepted"), line);
    const columns = otherCells(cells);
    const wave = /^\d+(?:[.,]0{1,2})?$/.test(cell("wave")) ? Number.parseInt(cell("wave"), 10) : undefined;
    const isSent = wave !== undefined && sentWaves !== undefined && wave <= sentWaves;
    if (accepted === undefined && !(isSent && isSilent(cell("accepted")))) {
      const offer = { agent, ...(wave !== undefined && { wave }), ...columns };
      rows.unanswered.push(offer);
      if (cell("accepted").includes("?")) marked.push(offer);
      return;
    }
    const missing = (["agent", "wave", "price"] as const).filter((meaning) => cell(meaning).trim() === "");
    if (missing.length > 0) throw incomplete(missing, accepted === true, line);
    const place = { ...(file !== undefined && { file }), line };
    const answer: OpenAnswer = { agent, wave: 0, price: 0, accepted: accepted ?? false, ...columns, place };
    for (const name of ["wave", "price"] as const) {
      answer[name] = amounts.read(cell(name), name, line, (amount) => {
        answer[name] = amount;
      });
    }
    (accepted === undefined ? rows.blank : rows.answers).push(answer);
  });
  const merged = withoutRepeats(rows, findings.notes);
  noteQuestionMarks(marked, merged, findings.notes);
  return { ...merged, answers: inSentWaves(merged, findings.notes, sentWaves) };
}

function incomplete(missing: readonly Meaning[], accepted: boolean, line: number): InputError {
  const unasked = " For a buyer who had no offer, give the price paid and the last wave that has gone out.";
  const remedy = `Complete the row.${accepted && !missing.includes("agent") ? unasked : ""}`;
  return new InputError(`The row has an answer, but no ${orList(missing)}.`, remedy, { line });
}

/** A file that is not saved as Unicode has "?" for each tick. A whole wave of them has no answer to show that it was sent. */
function noteQuestionMarks(marked: readonly OpenOffer[], { answers, unanswered }: AnswerRows, notes: string[]): void {
  const next = totalsOfAnswers(answers, 0).lastWave + 1;
  const inNext = (offers: readonly OpenOffer[]): number => offers.filter(({ wave }) => wave === next).length;
  const lastSent = answers.length === 0 || inNext(marked) === inNext(unanswered) ? next : next - 1;
  const agents = marked.flatMap(({ agent, wave = 0 }) => (wave <= lastSent ? agent : []));
  if (agents.length === 0) return;
  notes.push(
    `took "?" for no answer from ${listOf(agents)}, but saving can turn a tick or a cross into "?": write yes or no, or they may be asked again`,
  );
}

function columnsOf(header: readonly string[], meanings: readonly Meaning[], line?: number): Columns {
  const missing = meanings.find((meaning) => !meaningsIn(header).includes(meaning));
  if (missing) throw new InputError(`The answers have no column "${missing}", only ${listOf(header)}.`, HEADER_REMEDY);
  const columnOf = (meaning: Meaning): number => {
    if (!meanings.includes(meaning)) return -1;
    // A plan's own "price" stands before a "Price (list)" that the user has added.
    const exact = header.indexOf(meaning);
    return exact >= 0 && exact === header.lastIndexOf(meaning) ? exact : findColumn(header, NAMES[meaning]);
  };
  try {
    return Object.fromEntries(MEANINGS.map((meaning) => [meaning, columnOf(meaning)])) as Columns;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, error.remedy, { line }) : error;
  }
}

/** Gives a row's other cells by name. A column with no name, or with another's, gets one of its own. */
function otherCellsOf(header: readonly string[], at: Columns): (cells: readonly string[]) => Pick<Answer, "columns"> {
  const read = new Set(Object.values(at));
  const names: string[] = [];
  const taken = new Set<string>(MEANINGS.filter((meaning) => at[meaning] >= 0));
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
