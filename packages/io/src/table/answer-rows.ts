// Turns the rows of a table of offers into one answer or one open offer for each agent.
import { type Answer, InputError } from "@oos/model";
import { looksNumeric } from "@oos/model/internal/amounts";
import { faultInAnswer } from "@oos/model/internal/answers";
import { mention } from "@oos/model/internal/options";
import { count, quote } from "@oos/model/text";
import { listOf } from "../report.js";

export type OpenOffer = Pick<Answer, "agent" | "columns"> & { readonly wave?: number };

/** The rows of a table of offers. */
export interface AnswerRows {
  readonly answers: readonly Answer[];
  /** The offers that have no answer yet. */
  readonly unanswered: readonly OpenOffer[];
}

/** What a campaign's CSV says of each offer. Only a plan made under error has a chance. */
export const FIGURES = ["value", "margin", "chance"] as const;
/** The columns that a plan computes anew, and that hold nothing of the user's. */
export const COMPUTED: readonly string[] = ["position", ...FIGURES];

/**
 * An agent's rows count once, and keep the cells of all.
 *
 * @param rows `blank` has the refusals that an empty cell implies, which any stated answer overrules
 */
export function withoutRepeats(rows: AnswerRows & { readonly blank: readonly Answer[] }, notes: string[]): AnswerRows {
  const answers = new Map<string, Answer>();
  for (const answer of [...rows.answers, ...rows.blank]) {
    const fault = faultInAnswer(answer);
    if (fault) throw fault;
  }
  for (const answer of rows.answers) {
    checkAgreement(answers.get(answer.agent), answer);
    addRow(answers, answer);
  }
  const stated = answers.size;
  if (stated < rows.answers.length) notes.push(`merged ${count(rows.answers.length - stated, "repeated row")}`);
  for (const answer of rows.blank) addRow(answers, answer);
  if (answers.size > stated) notes.push(`took ${count(answers.size - stated, "empty answer")} in a sent wave for no`);
  const open = new Map<string, OpenOffer>();
  for (const offer of rows.unanswered) {
    const answer = answers.get(offer.agent);
    if (answer) answers.set(offer.agent, withCellsOf(answer, offer));
    else if (offer.agent !== "") addRow(open, offer);
  }
  const nameless = rows.unanswered.filter(({ agent }) => agent === "");
  return { answers: [...answers.values()], unanswered: [...open.values(), ...nameless] };
}

function addRow<Row extends OpenOffer>(byAgent: Map<string, Row>, row: Row): void {
  const first = byAgent.get(row.agent);
  byAgent.set(row.agent, first ? withCellsOf(first, row) : row);
}

/** Such as "accepted 5 in wave 1". */
export function describeAnswer({ accepted, price, wave }: Answer): string {
  return `${accepted ? "accepted" : "refused"} ${price} in wave ${wave}`;
}

function checkAgreement(first: Answer | undefined, second: Answer): void {
  if (!first || describeAnswer(first) === describeAnswer(second)) return;
  const { agent, place } = second;
  const problem = `${quote(agent)} ${describeAnswer(second)} here, but ${describeAnswer(first)} on line ${first.place?.line}.`;
  throw new InputError(problem, "An agent answers once: keep the row that stands.", { ...place, agent });
}

function withCellsOf<Row extends OpenOffer>(first: Row, second: OpenOffer): Row {
  const cells = new Map(Object.entries(first.columns ?? {}));
  for (const [name, cell] of Object.entries(second.columns ?? {})) {
    const both = [...new Set([cells.get(name), cell])].filter(Boolean);
    cells.set(name, (COMPUTED.includes(name) && looksNumeric(cell) ? both.slice(0, 1) : both).join("; "));
  }
  return cells.size > 0 ? { ...first, columns: Object.fromEntries(cells) } : first;
}

/** The answers, with those that came before their wave went out counted in the last wave that did. */
export function inSentWaves(rows: AnswerRows, notes: string[], stated?: number): readonly Answer[] {
  const sent = stated ?? lastBeforeUnsent(rows);
  const refusal = rows.answers.find(({ wave, accepted }) => wave > sent && !accepted);
  if (refusal) {
    const problem = `${quote(refusal.agent)} ${describeAnswer(refusal)}, but the last wave sent is given as ${sent}.`;
    throw new InputError(
      problem,
      `Raise ${mention("sentWaves")}, or give the row a wave that has gone out.`,
      refusal.place,
    );
  }
  const early = rows.answers.filter(({ wave }) => wave > sent).map(({ agent }) => agent);
  if (early.length === 0) return rows.answers;
  const why = stated === undefined ? `, because a wave between has no answer (see ${mention("sentWaves")})` : "";
  notes.push(`took ${listOf(early)} to have answered early, in wave ${sent}${why}`);
  return rows.answers.map((answer) =>
    answer.wave > sent
      ? withCellsOf({ ...answer, wave: sent }, { agent: answer.agent, columns: { "planned wave": `${answer.wave}` } })
      : answer,
  );
}

/** The last wave with answers before a wave that has only open offers. A refusal after it shows that offers did go out. */
function lastBeforeUnsent({ answers, unanswered }: AnswerRows): number {
  const answered = new Set(answers.map(({ wave }) => wave));
  const first = answers.reduce((least, { wave }) => Math.min(least, wave), Number.POSITIVE_INFINITY);
  const surelySent = answers.reduce((last, { wave, accepted }) => (accepted ? last : Math.max(last, wave)), first);
  const unsent = unanswered.reduce(
    (least, { wave = 0 }) => (wave > surelySent && !answered.has(wave) ? Math.min(least, wave) : least),
    Number.POSITIVE_INFINITY,
  );
  return answers.reduce((last, { wave }) => (wave < unsent ? Math.max(last, wave) : last), 0);
}
