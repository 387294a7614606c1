// What a pilot would cost and tell if the guesses were true: it is drawn, answered and fitted several times.
import { type Answer, type CompactNetwork, InputError } from "@oos/model";
import { totalsOfAnswers } from "@oos/model/internal/answers";
import { inducedSubgraphs, pick } from "@oos/model/internal/graph";
import { mapPhi } from "@oos/model/internal/network";
import type { Random } from "@oos/model/internal/random";
import { fitAnswers } from "../fit/fit.js";
import { tasteGroupsOf } from "../fit/regression.js";
import { answeredIn } from "../response/answered.js";
import { normalDraw } from "../response/chance.js";
import type { Errors } from "../response/errors.js";
import type { Belief, Posterior } from "../response/posterior.js";
import { Response } from "../response/response.js";
import { SUMS } from "../response/value-model.js";
import type { Asked } from "./design.js";

/** A pilot of one size, if the network's numbers are true. */
export interface PilotOutlook {
  readonly size: number;
  readonly expectedSales: number;
  /** Below 0, it is what the pilot costs. */
  readonly expectedProfit: number;
  /** What its sales below cost lose, which counts against a campaign's budget. */
  readonly expectedBudgetUsed: number;
  /** The most owning friends that anyone has when asked, in a typical run. */
  readonly mostFriends: number;
  /**
   * Half the typical 95% interval of the mean value, and of what one and three owning friends add. Absent if most such
   * pilots are too small to be fitted.
   */
  readonly precision?: { readonly value: number; readonly oneFriend: number; readonly threeFriends: number };
}

// Larger pilots vary less and take longer, so they are run and fitted fewer times.
const RUNS = { answers: 16_000, min: 2, max: 40 };
const FITS = { answers: 2500, min: 1, max: 5 };
const COMMUNITY = "community";

export function outlooksOf(
  network: CompactNetwork,
  sizes: readonly number[],
  draw: (size: number) => Asked[],
  { errors, offerCost, random }: { errors: Errors; offerCost: number; random: Random },
): PilotOutlook[] {
  const communities = tasteGroupsOf(network);
  return sizes.map((size) => {
    const times = ({ answers, min, max }: typeof RUNS): number =>
      Math.min(Math.max(Math.round(answers / size), min), max);
    const runs = Array.from({ length: times(RUNS) }, () => {
      const asked = draw(size);
      const seen = seenBy(network, asked, communities);
      const answers = simulatedAnswers(seen, asked, errors, random);
      return { seen, answers, totals: totalsOfAnswers(answers, network.cost, offerCost) };
    });
    const meanOf = (amount: (run: (typeof runs)[number]) => number): number =>
      Number((runs.reduce((sum, run) => sum + amount(run), 0) / runs.length).toPrecision(3)) + 0;
    const fits = runs.slice(0, times(FITS)).flatMap(({ seen, answers }) => posteriorOrNone(seen, answers) ?? []);
    const halfWidth = (belief: (fit: Posterior) => Belief): number =>
      Number(medianOf(fits.map((fit) => (belief(fit).interval[1] - belief(fit).interval[0]) / 2)).toPrecision(2));
    return {
      size,
      expectedSales: meanOf(({ answers }) => answers.filter(({ accepted }) => accepted).length),
      expectedProfit: meanOf(({ totals }) => totals.profit),
      expectedBudgetUsed: meanOf(({ totals }) => totals.budgetUsed),
      mostFriends: medianOf(fits.map(({ mostFriends }) => mostFriends)) ?? 0,
      ...(2 * fits.length > times(FITS) && {
        precision: {
          value: halfWidth(({ values }) => Object.values(values)[0]),
          oneFriend: halfWidth(({ curve }) => curve[0]),
          threeFriends: halfWidth(({ curve }) => curve[2]),
        },
      }),
    };
  });
}

/** Those who are asked and the owners, with the ties among them. An id is the number in the whole network. */
function seenBy(network: CompactNetwork, asked: readonly Asked[], communities: Int32Array): CompactNetwork {
  const groupOf = Int32Array.from(network.ids, (_, agent) => (network.adopted?.[agent] ? 0 : -1));
  for (const { agent } of asked) groupOf[agent] = 0;
  const [{ agents, ties, source, target }] = inducedSubgraphs({ ...network, margin: groupOf }, groupOf, 1, () => true);
  return {
    cost: network.cost,
    ids: Array.from(agents, String),
    inA: pick(network.inA, agents),
    inB: pick(network.inB, agents),
    valueSd: network.valueSd && pick(network.valueSd, agents),
    adopted: network.adopted && pick(network.adopted, agents),
    agentAttributes: Array.from(agents, (agent) => ({ [COMMUNITY]: communities[agent] })),
    source,
    target,
    kind: pick(network.kind, ties),
    forward: mapPhi(network.forward, (column) => pick(column, ties)),
    backward: mapPhi(network.backward, (column) => pick(column, ties)),
  };
}

function simulatedAnswers(seen: CompactNetwork, asked: readonly Asked[], errors: Errors, random: Random): Answer[] {
  const numbers = new Map(seen.ids.map((id, agent) => [id, agent]));
  const answers = asked.map(({ agent, wave, price }) => ({
    agent: `${agent}`,
    wave: wave + 1,
    price,
    accepted: false,
  }));
  const agents = Int32Array.from(answers, ({ agent }) => numbers.get(agent) as number);
  for (const turn of Int32Array.from(new Set(answers.map(({ wave }) => wave))).sort()) {
    const { model, sums } = answeredIn(seen, errors, answers, agents);
    const response = new Response(model);
    response.use({ key: 0, shared: 0, influence: 0, turn: 0, purpose: "judging" });
    for (const [at, answer] of answers.entries()) {
      if (answer.wave !== turn) continue;
      response.read(agents[at], sums[SUMS * at], sums[SUMS * at + 1], sums[SUMS * at + 2], sums[SUMS * at + 3]);
      answer.accepted = response.mean + seen.cost + response.sd * normalDraw(random) >= answer.price;
    }
  }
  return answers;
}

function posteriorOrNone(network: CompactNetwork, answers: readonly Answer[]): Posterior | undefined {
  try {
    return fitAnswers(network, answers, { community: COMMUNITY }).posterior;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function medianOf(amounts: readonly number[]): number {
  return Float64Array.from(amounts).sort()[amounts.length >> 1];
}
