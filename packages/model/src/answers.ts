import { type AnyNetwork, type CompactNetwork, indexAgents } from "./compact-network.js";
import type { GraphOptions } from "./compact-options.js";
import { InputError, type Place } from "./errors.js";
import { withGraphOptions } from "./graph-options.js";
import { quote, show } from "./messages.js";
import { sumMoney } from "./money.js";

/** An offer that was made, and what came of it. */
export interface Answer {
  readonly agent: string;
  /** From 1 up. */
  readonly wave: number;
  readonly price: number;
  readonly accepted: boolean;
  /** The other cells of its row, by the name of their column. A plan's CSV gives them back. */
  readonly columns?: Readonly<Record<string, string>>;
  /** Where it was read, for errors to name. */
  readonly place?: Pick<Place, "file" | "line">;
}

/** What answers have used of the launch rules, and earned. */
export interface AnswerTotals {
  readonly offers: number;
  /** 0 if there are no answers. */
  readonly lastWave: number;
  /** The distinct prices asked, accepted or not. */
  readonly prices: readonly number[];
  /** What the sales below cost have lost. A refused offer loses nothing. */
  readonly budgetUsed: number;
  readonly profit: number;
}

/** What is wrong with an answer on its own, whatever the network. */
export function faultInAnswer(answer: Answer): InputError | undefined {
  if (typeof answer?.agent !== "string") {
    return new InputError(
      `An answer's agent is ${show(answer?.agent)}.`,
      "Give the agent's id as text.",
      answer?.place,
    );
  }
  const { agent, wave, price, accepted, place } = answer;
  const fault = (name: string, value: unknown, remedy: string): InputError =>
    new InputError(`The ${name} of ${quote(agent)} is ${show(value)}.`, remedy, { ...place, agent });
  if (!Number.isSafeInteger(wave) || wave < 1) return fault("wave", wave, "Give a whole number, 1 or more.");
  if (!Number.isFinite(price)) return fault("price", price, "Give a finite number.");
  return typeof accepted === "boolean" ? undefined : fault("answer", accepted, "Give true or false.");
}

/** The number of each answer's agent. Refuses an answer that is malformed, a second one, or one from a stranger. */
export function answeredAgents(network: CompactNetwork, answers: readonly Answer[]): Int32Array {
  const index = indexAgents(network);
  const seen = new Uint8Array(network.ids.length);
  return Int32Array.from(answers, (answer) => {
    const fault = faultInAnswer(answer);
    if (fault) throw fault;
    const place = { ...answer.place, agent: answer.agent };
    const agent = index.get(answer.agent);
    if (agent === undefined) {
      throw new InputError(`${quote(answer.agent)} is not in the network.`, remedyForId(network, answer.agent), place);
    }
    if (seen[agent]++) throw new InputError(`${quote(answer.agent)} answers twice.`, "Keep one answer.", place);
    return agent;
  });
}

function remedyForId({ ids }: CompactNetwork, id: string): string {
  const loosely = (text: string): string => text.normalize().trim().toLowerCase();
  const twin = ids.find((other) => loosely(other) === loosely(id));
  if (twin !== undefined) return `Did you mean ${quote(twin)}?`;
  const number = ids.find((other) => other !== "" && Number(other) === Number(id));
  if (number === undefined && !/^\d(?:[.,]\d+)?E\+\d+$|^\d{15}0+$/i.test(id)) {
    return "Write the id as the network has it, or add the agent to the network.";
  }
  const original = number === undefined ? "a long id" : quote(number);
  return `A spreadsheet may have made a number of ${original}. Restore it, and import that column as text.`;
}

/** The network in which those who accepted are owners, and those who refused are not asked again. */
export function afterAnswers(input: AnyNetwork, answers: readonly Answer[], options?: GraphOptions): CompactNetwork {
  const network = withGraphOptions("afterAnswers", input, options);
  if (answers.length === 0) return network;
  const copy = (flags?: Uint8Array): Uint8Array => flags?.slice() ?? new Uint8Array(network.ids.length);
  const [adopted, excluded] = [copy(network.adopted), copy(network.excluded)];
  for (const [at, agent] of answeredAgents(network, answers).entries()) {
    (answers[at].accepted ? adopted : excluded)[agent] = 1;
  }
  return { ...network, adopted, excluded };
}

/** @param offerCost what each offer cost to make, accepted or not */
export function totalsOfAnswers(answers: readonly Answer[], cost: number, offerCost = 0): AnswerTotals {
  const sales = answers.filter(({ accepted }) => accepted);
  return {
    offers: answers.length,
    lastWave: answers.reduce((last, { wave }) => Math.max(last, wave), 0),
    prices: [...new Set(answers.map(({ price }) => price))],
    budgetUsed: sumMoney(sales.flatMap(({ price }) => (price < cost ? [cost, -price] : []))),
    profit: profitOfAnswers(answers, cost, offerCost),
  };
}

/** What answered offers have earned, at a unit cost and a cost for each offer. */
export function profitOfAnswers(answers: readonly Answer[], cost: number, offerCost = 0): number {
  return sumMoney(answers.flatMap(({ price, accepted }) => (accepted ? [price, -cost, -offerCost] : [-offerCost])));
}

/** What a plan records of the answers that it goes on from. */
export function recordOfAnswers(
  answers: readonly Answer[],
  cost: number,
  offerCost = 0,
): { profitSoFar: number; answers: Answer[] } {
  return {
    profitSoFar: profitOfAnswers(answers, cost, offerCost),
    answers: answers.map(({ place: _, ...answer }) => answer).sort((one, other) => one.wave - other.wave),
  };
}
