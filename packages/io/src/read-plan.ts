import { type Answer, InputError, type LaunchRules, type StatedOffer, type StatedPlan } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { faultInAnswer } from "@oos/model/internal/answers";
import { LAUNCH_RULES, show } from "@oos/model/internal/options";
import { checkVersion } from "@oos/model/internal/storage";
import { quote } from "@oos/model/text";
import { chunksOf } from "./bytes/chunks.js";
import { type Input, textOf, withInput } from "./bytes/input.js";
import { idOf } from "./graph/json.js";
import { isObject, JsonScanner } from "./graph/json-scanner.js";
import { LIMITS, tooMany } from "./limits.js";
import { checkTableOptions, type Source, type TableOptions } from "./options.js";
import type { AnswersTable } from "./read-answers.js";
import { startFindings } from "./report.js";
import { inSentWaves } from "./table/answer-rows.js";
import { readAnswerTable } from "./table/answer-table.js";
import { acceptedIn } from "./table/answer-words.js";
import { findLayout } from "./table/layout.js";
import { findColumn } from "./table/names.js";
import { readColumns } from "./table/read-columns.js";
import { Table } from "./table/table.js";
import { fold } from "./table/vocabulary.js";
import { TextIndex } from "./text-index.js";
import { PLAN_FORMAT, PLAN_VERSION } from "./write/plan.js";

const PLAN_REMEDY = "Give a plan as `oos solve --out` or `oos plan --out` writes it.";

export interface PlanOptions extends TableOptions {
  /** Gives a CSV plan its `table`, with which `writePlan` keeps the user's columns and delimiter. */
  readonly keepColumns?: boolean;
}

export interface PlanFile extends StatedPlan {
  readonly table?: AnswersTable;
}

/** Reads a plan as JSON or CSV, ready for `verifyPlan`. */
export async function readPlan(source: Source, options: PlanOptions = {}): Promise<PlanFile> {
  const { keepColumns, ...reading } = options;
  checkTableOptions("readPlan", reading);
  return withInput(source, { findings: startFindings(source?.name), encoding: options.encoding }, (input) => {
    if (input.zip) throw new InputError("The plan is a workbook or a zip archive.", "Save it as CSV.");
    if (/^\s*[{[]/.test(input.head)) return readJsonPlan(input);
    return keepColumns ? readWholeCsvPlan(input, reading) : readCsvPlan(input, reading);
  });
}

/** The text is held, because a pipe cannot be read twice. */
async function readWholeCsvPlan(input: Input, options: TableOptions): Promise<PlanFile> {
  const parts: Uint8Array[] = [];
  for await (const chunk of input.chunks) parts.push(chunk.slice());
  const again = (): Input => ({ ...input, chunks: chunksOf(parts) });
  const plan = await readCsvPlan(again(), options);
  const table = await Table.open(again(), options, isPlanHeader);
  const offersOnly = !table.sample.some(({ cells }) => isCampaignHeader(cells));
  const rows = await readAnswerTable(table, { offersOnly });
  return { ...plan, ...(plan.answers && { answers: rows.answers }), table: { ...rows, report: input.findings } };
}

function isPlanHeader(cells: readonly string[]): boolean {
  return ["agent", "price"].every((name) => cells.map(fold).includes(name));
}

/** `accepted` and `chance` are ours only in the CSV of a campaign. In any other they are the user's own. */
function isCampaignHeader(cells: readonly string[]): boolean {
  const has = (names: readonly string[], ...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  return has(cells, "accepted", "margin") || has(cells.map(fold), "position", "wave", "accepted", "value", "margin");
}

async function readJsonPlan(input: Input): Promise<StatedPlan> {
  const offers: StatedOffer[] = [];
  const stated: Record<string, unknown> = {};
  const chances = new Map<number, number>();
  const answers: { answer: unknown; line: number }[] = [];
  let listed = false;
  let version: unknown;
  let errors: object | undefined;
  let recorded: { rules: unknown; line: number } | undefined;
  const scanner = new JsonScanner({
    streams: (key) => {
      if (key === "nodes" || key === "edges") throw new InputError("This is a network, not a plan.", PLAN_REMEDY);
      listed ||= key === "offers" || key === "";
      return key === "offers" || key === "" || (key === "answers" && Number(version) >= 2);
    },
    member: (key, value, line) => {
      if (key === "version") checkVersion("plan", value, PLAN_VERSION, { line });
      if (key === "version") version = value;
      if (key === "rules") recorded = { rules: value, line };
      if (key === "errors" && isObject(value)) errors = value;
      if (key === "answers") for (const answer of [value].flat()) answers.push({ answer, line });
      const isAmount = ["profit", "cost", "upperBound", "maxOffers"].includes(key);
      const wrong =
        (isAmount && !Number.isFinite(value)) ||
        (key === "status" && value !== "optimal" && value !== "feasible") ||
        (key === "format" && value !== PLAN_FORMAT);
      if (wrong) throw new InputError(`The plan's ${key} is ${show(value)}.`, PLAN_REMEDY, { line });
      if (isAmount || key === "status") stated[key] = value;
    },
    element: (key, offer, line) => {
      if (offers.length + answers.length >= LIMITS.agents) throw tooMany(LIMITS.agents, "offer", line);
      if (key === "answers") return void answers.push({ answer: offer, line });
      if (!isObject(offer))
        throw new InputError(`An offer is ${show(offer)}.`, "Give it an agent and a price.", { line });
      const agent = idOf(offer.agent, "An offer's agent", line);
      const { price, wave } = offer;
      if (typeof price !== "number" || !Number.isFinite(price)) {
        throw new InputError(`The price for ${quote(agent)} is ${show(price)}.`, "Give a finite number.", {
          line,
          agent,
        });
      }
      if (typeof offer.chance === "number") chances.set(offers.length, offer.chance);
      if (wave === undefined || wave === null) offers.push({ agent, price });
      else if (typeof wave === "number") offers.push({ agent, price, wave });
      else throw new InputError(`The wave of ${quote(agent)} is ${show(wave)}.`, "Give a number.", { line, agent });
    },
  });
  for await (const text of textOf(input)) scanner.write(text);
  scanner.finish();
  if (!listed) throw new InputError('The plan has no list of "offers".', PLAN_REMEDY);
  // Before version 2, "rules", "errors", "answers" and "chance" were keys like any other that a user might add.
  if (Number(version) >= 2) for (const [at, chance] of chances) offers[at] = { ...offers[at], chance };
  if (errors && Number(version) >= 2) stated.errors = errors;
  if (recorded && Number(version) >= 2) stated.rules = checkedRules(recorded.rules, recorded.line);
  if (answers.length > 0 && Number(version) >= 2) {
    stated.answers = answers.map(({ answer, line }) => checkedAnswer(answer as Answer, input, line));
  }
  return { ...stated, offers };
}

function checkedAnswer(stated: Answer, { findings: { file } }: Input, line: number): Answer {
  const answer = { ...stated, place: { file, line } };
  const fault = faultInAnswer(answer);
  if (fault) throw fault;
  return answer;
}

/** To pass over a rule would call a plan valid that breaks it. */
function checkedRules(rules: unknown, line: number): LaunchRules {
  if (!isObject(rules)) throw new InputError(`The plan's rules are ${show(rules)}.`, "Give an object.", { line });
  for (const [name, value] of Object.entries(rules)) {
    if (!Object.hasOwn(LAUNCH_RULES, name)) {
      const remedy = `The rules are ${Object.keys(LAUNCH_RULES).join(", ")}.`;
      throw new InputError(`The plan has an unknown rule, ${quote(name)}.`, remedy, { line });
    }
    const [holds, remedy] = LAUNCH_RULES[name as keyof LaunchRules];
    if (!holds(value)) throw new InputError(`The plan's rule ${name} is ${show(value)}.`, remedy, { line });
  }
  return rules;
}

async function readCsvPlan(input: Input, options: TableOptions): Promise<StatedPlan> {
  const table = await Table.open(input, options, isPlanHeader);
  const { header, width } = findLayout(table, { isKnown: isPlanHeader, isLikely: () => false });
  if (!header) throw new InputError('The plan has no columns "agent" and "price".', PLAN_REMEDY);
  const [position, agent, price, wave] = [/^position$/, /^agent$/, /^price$/, /^wave$/].map((name) =>
    findColumn(header, [name]),
  );
  const isCampaign = isCampaignHeader(header);
  // Excel saves an id such as #1042 without quotes.
  if (isCampaign) table.isRow = (text) => text.split(table.delimiter).length >= width;
  const [accepted, chance] = ["accepted", "chance"].map((name) => (isCampaign ? columnOf(header, name) : -1));
  const [index, words] = [new TextIndex(), new TextIndex()];
  const { rows, texts, numbers, lineOf } = await readColumns(table, {
    width,
    wanted: [
      { column: position, name: "position" },
      // JSON allows an empty id, so a plan may have one.
      { column: agent, name: "agent", index },
      { column: price, name: "price" },
      { column: wave, name: "wave" },
      { column: chance, name: "chance", index: words },
      { column: accepted, name: "answer", index: words },
    ],
  });
  const offerIn = (row: number): StatedOffer => ({
    agent: index.texts[texts[agent][row]] ?? "",
    price: numbers[price][row],
    ...(Number.isFinite(numbers[wave]?.[row]) && { wave: numbers[wave][row] }),
  });
  const wordIn = (column: number, row: number): string => words.texts[texts[column]?.[row]] ?? "";
  // An agent who is no longer in the plan keeps a row for the user's cells.
  const isOffer = (row: number): boolean =>
    !isCampaign || [position, price, wave].some((column) => Number.isFinite(numbers[column]?.[row]));
  const answers: Answer[] = [];
  const order: number[] = [];
  for (let row = 0; row < rows; row++) {
    const said = acceptedIn(wordIn(accepted, row), lineOf(row));
    if (said !== undefined)
      answers.push(checkedAnswer({ wave: Number.NaN, ...offerIn(row), accepted: said }, input, lineOf(row)));
    else if (isOffer(row)) order.push(row);
  }
  for (const column of [position, price]) {
    const blank = order.find((row) => Number.isNaN(numbers[column]?.[row])) ?? -1;
    if (blank >= 0)
      throw new InputError(`The row has no ${header[column]}.`, "Complete the row, or remove it.", {
        line: lineOf(blank),
      });
  }
  // Sorting the sheet by price or by name does not change the plan.
  if (position >= 0) order.sort((one, other) => numbers[position][one] - numbers[position][other]);
  const repeat = order.find(
    (row, at) => position >= 0 && at > 0 && numbers[position][row] === numbers[position][order[at - 1]],
  );
  if (repeat !== undefined) {
    throw new InputError(`Position ${numbers[position][repeat]} is taken twice.`, "Give each offer its own.", {
      line: lineOf(repeat),
    });
  }
  const offers = order.map((row) => ({ ...offerIn(row), ...chanceIn(wordIn(chance, row), lineOf(row)) }));
  return { offers, ...(answers.length > 0 && { answers: inSentWaves({ answers, unanswered: offers }, []) }) };
}

/** Our own spelling stands before a heading such as "Chance (%)" that the user has added. */
function columnOf(header: readonly string[], name: string): number {
  return header.includes(name) ? header.indexOf(name) : header.findIndex((heading) => heading.toLowerCase() === name);
}

/** A chance has no thousands, so either mark is its decimal mark, whichever the prices have. */
function chanceIn(cell: string, line: number): Pick<StatedOffer, "chance"> {
  if (cell.trim() === "") return {};
  const chance = plainNumber(cell.trim().replace(",", "."));
  if (!Number.isNaN(chance)) return { chance };
  throw new InputError(`The chance is ${quote(cell)}, which is not a number.`, "Give one such as 0.5.", { line });
}
