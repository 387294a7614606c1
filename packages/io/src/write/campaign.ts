import { type Answer, type CompactNetwork, type Offer, type Plan, sumMoney } from "@oos/model";
import { looksNumeric, plainNumber } from "@oos/model/internal/amounts";
import { indexAgents } from "@oos/model/internal/network";
import type { AnswersTable } from "../read-answers.js";
import { COMPUTED, FIGURES } from "../table/answer-rows.js";
import { csvCell } from "../table/guard.js";
import { fold } from "../table/vocabulary.js";

type Cell = string | number | boolean | undefined;
type Cells = Readonly<Record<string, unknown>>;

export interface CampaignPlan extends Pick<Plan, "cost"> {
  readonly offers: readonly (Offer & Partial<Record<(typeof FIGURES)[number], number>>)[];
  readonly answers?: readonly Answer[];
}

/** A column that the plan only carries. */
interface Carried {
  readonly heading: string;
  /** Its name among the agents' attributes, and among the columns of the answers. */
  attribute?: string;
  column?: string;
}

/** `accepted` is for the user to fill in. */
const COLUMNS = ["position", "agent", "price", "wave", "accepted"];
const OWN = [...COLUMNS, ...FIGURES];
const PREFIX = "agent_";

/** A line of the file. */
interface Row {
  readonly agent: string;
  /** The cells under the plan's own headings. */
  readonly own: Cells;
  readonly attributes: Cells;
  /** The other cells that the agent's row had when it was read. */
  readonly earlier?: Cells;
}

/**
 * The offers of a plan as CSV for a CRM, each with its agent's other attributes. The answered offers come first. Every
 * row keeps the cells that it had, and an agent who has left the plan keeps a last row if any of them is the user's.
 *
 * @param kind a campaign and a pilot have the column `accepted`, and a campaign also `value` and `margin`
 */
export function* csvCampaign(
  plan: CampaignPlan,
  kind: "order" | "campaign" | "pilot",
  network?: CompactNetwork,
  table?: AnswersTable,
): Generator<string> {
  const { offers, answers = [] } = plan;
  const unanswered = table?.unanswered ?? [];
  const computed = computedIn([...answers, ...unanswered].map(({ columns }) => columns));
  const index = network?.agentAttributes && indexAgents(network);
  const rowOf = ({ agent, label }: Pick<Offer, "agent" | "label">, earlier: Cells | undefined, own: Cells): Row => {
    const stated = network?.agentAttributes?.[index?.get(agent) ?? -1];
    return { agent, own: { ...own, agent }, attributes: { ...(label !== undefined && { label }), ...stated }, earlier };
  };
  const figuresIn = (columns: Cells | undefined): Cells =>
    Object.fromEntries(computed.map((name) => [name, figureOf(cellOf(columns, name))]));
  const answered = answers.map(({ accepted, columns, ...answer }) =>
    rowOf(answer, columns, { ...answer, ...figuresIn(columns), accepted: accepted ? "yes" : "no" }),
  );
  let position = answered.reduce(
    (last, { own }) => (Number.isSafeInteger(own.position) ? Math.max(last, Number(own.position)) : last),
    answers.length,
  );
  const open = new Map(unanswered.map(({ agent, columns }) => [agent, columns]));
  const offered = offers.map((offer) => {
    const earlier = open.get(offer.agent);
    // An offer that `stress` has priced again has no figures. Its value still holds.
    if (kind === "pilot") return rowOf(offer, earlier, { ...offer, position: ++position });
    const { price, value = figuresIn(earlier).value, margin = sumMoney([price, -plan.cost]) } = offer;
    return rowOf(offer, earlier, { ...offer, value, margin, position: ++position });
  });
  const planned = new Set([...answers, ...offers].map(({ agent }) => agent));
  const dropped = unanswered
    .filter(({ agent }) => !planned.has(agent))
    .map((offer) => rowOf(offer, offer.columns, {}))
    .filter(({ earlier, attributes }) => usersCells(earlier, attributes).some(([name]) => !computed.includes(name)));
  const rows = [...answered, ...offered, ...dropped];

  const isFilled = (name: string): boolean => rows.some(({ own }) => own[name] !== undefined && own[name] !== "");
  const figures = FIGURES.filter((name) => (kind === "campaign" && name !== "chance") || isFilled(name));
  const own = kind === "order" ? COLUMNS.slice(0, -1) : [...COLUMNS, ...figures];
  const carried = carriedColumns(
    namesIn(rows.map(({ attributes }) => attributes)),
    namesIn(rows.map(({ earlier }) => earlier)).filter((name) => !computed.includes(name)),
  );
  const headings = [...own, ...carried.map(({ heading }) => heading)];
  const line = lineWriter(table);
  // Without a byte-order mark, Excel garbles every letter beyond ASCII, and saves the ids that way.
  const isPlain = rows.every(
    ({ agent, attributes, earlier }) => isAscii(agent) && [attributes, earlier].every(hasAsciiCells),
  );
  yield (isPlain && headings.every(isAscii) ? "" : "\ufeff") + line(headings);
  for (const row of rows) {
    yield line([
      ...own.map((name) => cellOf(row.own, name)),
      ...carried.map(({ attribute, column }) => cellOf(row.earlier, column) ?? cellOf(row.attributes, attribute)),
    ]);
  }
}

/** The columns that an earlier plan computed. A table of the user's own may have a "value" or a "position" too. */
function computedIn(rows: readonly (Cells | undefined)[]): string[] {
  const hasMargin = rows.some((row) => cellOf(row, "margin") !== undefined);
  const isAmount = (cell: Cell): boolean => !cell || looksNumeric(`${cell}`);
  return COMPUTED.filter(
    (name) => (hasMargin || name === "position") && rows.every((row) => isAmount(cellOf(row, name))),
  );
}

/** A figure that came back as text, as a number again, so that it is written with the file's one decimal mark. */
function figureOf(cell: Cell): Cell {
  const amount = plainNumber(`${cell}`.replace(",", "."));
  return Number.isNaN(amount) ? cell : amount;
}

/** The cells of a row that say something which its agent's attributes do not. */
export function usersCells(columns: Cells | undefined, attributes: Cells | undefined): [name: string, cell: unknown][] {
  const isCopy = (name: string, cell: Cell): boolean => {
    const stated = cellOf(attributes, name);
    if (typeof stated === "number" ? stated === figureOf(cell) : `${stated ?? ""}`.trim() === cell) return true;
    return name.startsWith(PREFIX) && isCopy(name.slice(PREFIX.length), cell);
  };
  return Object.entries(columns ?? {}).filter(([name, cell]) => cell && !isCopy(name, cellOf(columns, name)));
}

/** Lists and objects have no form as a cell. */
function cellOf(row: Cells | undefined, name: string | undefined): Cell {
  const value = row && name !== undefined && Object.hasOwn(row, name) ? row[name] : undefined;
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : undefined;
}

function namesIn(rows: readonly (Cells | undefined)[]): string[] {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) if (cellOf(row, name) !== undefined) names.add(name);
  return [...names];
}

/** A user's own "price" or "wave" gets a prefix, so that no reader takes it for the plan's. */
function carriedColumns(attributes: readonly string[], columns: readonly string[]): Carried[] {
  const carried = new Map<string, Carried>();
  const add = (name: string, others: readonly string[]): Carried => {
    let heading = name;
    const isTaken = (): boolean => heading !== name && (carried.has(heading) || others.includes(heading));
    while (OWN.includes(fold(heading)) || isTaken()) heading = PREFIX + heading;
    return carried.set(heading, { heading }).get(heading) as Carried;
  };
  for (const name of attributes) add(name, attributes).attribute = name;
  for (const name of columns) (carried.get(name) ?? add(name, columns)).column = name;
  return [...carried.values()];
}

function isAscii(cell: unknown): boolean {
  return typeof cell !== "string" || !/\P{ASCII}/u.test(cell);
}

function hasAsciiCells(row: Cells | undefined): boolean {
  return !row || Object.values(row).every(isAscii);
}

/** A spreadsheet that saved the answers with semicolons opens only such a file in columns. */
function lineWriter(table?: AnswersTable): (cells: readonly Cell[]) => string {
  const delimiter = table?.report.delimiter === ";" ? ";" : ",";
  const mark = delimiter === ";" ? (table?.report.decimal ?? ",") : ".";
  const textOf = (cell: Cell): string => {
    if (typeof cell === "number") {
      // Among semicolons, 1.234 could be taken for thousands.
      const isAmbiguous = delimiter === ";" && mark === "." && /^-?[1-9]\d{0,2}\.\d{3}$/.test(`${cell}`);
      return isAmbiguous ? `${cell}0` : `${cell}`.replace(".", mark);
    }
    // An amount that came back as text is no formula, even if it starts with a minus.
    if (typeof cell !== "string" || !/^-?\d[\d.,]*$/.test(cell)) return csvCell(cell);
    return cell.includes(delimiter) ? `"${cell}"` : cell;
  };
  return (cells) => `${cells.map(textOf).join(delimiter)}\n`;
}
