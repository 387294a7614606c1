import type { CanonicalForm } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { amountsByEntry, buildAdjacency, inducedSubgraphs, pick } from "@oos/model/internal/graph";
import { isAvailable } from "@oos/model/internal/network";
import { type Candidate, type Part, partOf, shared } from "../part.js";
import { averageResponseOf } from "../response/average-response.js";
import { type Schedule, scheduleOf } from "../response/schedule.js";
import { ADDITIVE, submodelOf, VARIANCE, type ValueModel } from "../response/value-model.js";
import type { Terms } from "../terms.js";

/** All agents who may be asked, with their errors. It is plain data, so that it can be sent to a thread. */
export interface UncertainPart extends Part {
  readonly model: ValueModel;
  /** For each entry, what the neighbour's purchase adds to the agent's variance, and the agent's to the neighbour's. */
  readonly varianceIn: Float64Array;
  readonly varianceOut: Float64Array;
  /** How uncertain a value is when half of its friends own the product, as a share of a gain for each of them. */
  readonly relativeError: number;
  /** In units of money, which need not be whole. */
  readonly offerCost: number;
  /** Seeds the draws on which all threads compare their plans. */
  readonly seed: number;
  /** How many of those draws there may be, times the agents and ties. */
  readonly effort: number;
}

/** Waves and prices that keep the terms. Its `profit` is an estimate of the expected profit. */
export interface ExpectedPlan extends Candidate {
  /** Each agent's price less the unit cost. This and `spillover` mean nothing for those without an offer. */
  readonly markup: Float64Array;
  /** An estimate of what a sale to each agent adds to the profit of later waves. */
  readonly spillover: Float64Array;
  /** What a unit of the budget is reckoned to cost beyond itself. */
  readonly budgetCharge: number;
}

// A move looks at every wave, so large networks use no more than the first number of them.
const MAX_WAVES = { always: 64, timesAgents: 2 ** 20 };

/** @returns the part, and its agents' numbers in the whole network */
export function uncertainPartOf(
  form: CanonicalForm,
  whole: ValueModel,
  terms: Terms,
  settings: Pick<UncertainPart, "sandwich" | "offerCost" | "seed" | "effort">,
): { part: UncertainPart; agents: Int32Array } {
  const groupOf = Int32Array.from(form.margin, (_, agent) =>
    terms.maxOffers > 0 && isAvailable(form.network, agent) ? 0 : -1,
  );
  const matters = (tie: number): boolean =>
    whole.sums.some(({ forward, backward }) => forward[tie] !== 0 || backward[tie] !== 0);
  const [subgraph] = inducedSubgraphs(form, groupOf, 1, matters);
  const { agents } = subgraph;
  const waves = Math.min(terms.waves, Math.max(MAX_WAVES.always, Math.floor(MAX_WAVES.timesAgents / agents.length)));
  const model = submodelOf(whole, subgraph);
  const { source, target } = model;
  const { initial: margin, forward, backward } = model.sums[ADDITIVE];
  const part = partOf(
    { margin, source, target, forward, backward },
    { ...terms, waves },
    pick(settings.sandwich, agents),
  );
  const variance = model.sums[VARIANCE];
  const adjacency = buildAdjacency(agents.length, source, target);
  const varianceIn = shared(amountsByEntry(adjacency, variance.backward, variance.forward));
  const varianceOut =
    variance.backward === variance.forward
      ? varianceIn
      : shared(amountsByEntry(adjacency, variance.forward, variance.backward));
  const squares = part.gainIn.reduce((sum, gain) => sum + gain * gain, 0) / 2;
  const errors = errorsAt({ ...part, model, varianceIn }, 0.5).reduce((sum, sd) => sum + sd * sd, 0);
  const relativeError = squares > 0 && averageResponseOf(model).isAdditive ? Math.sqrt(errors / squares) : 1;
  return { agents, part: { ...settings, ...part, model, varianceIn, varianceOut, relativeError } };
}

/** The standard deviation of each agent's value when this share of its friends own the product. */
export function errorsAt(part: Part & Pick<UncertainPart, "model" | "varianceIn">, share: number): Float64Array {
  const { start, gainIn, varianceIn, model } = part;
  const response = averageResponseOf(model);
  return part.margin.map((own, agent) => {
    let [mean, variance] = [own, model.sums[VARIANCE].initial[agent]];
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      mean += share * Math.max(0, gainIn[at]);
      variance += share * varianceIn[at];
    }
    response.read(agent, mean, variance, 0);
    return response.sd;
  });
}

/** The part without error, in which values are so many standard deviations lower, and pay for their offers. */
export function withRoom(part: UncertainPart, deviations: number): Part {
  const { start, source, target, gainIn, offerCost, terms } = part;
  const [alone, typical] = [errorsAt(part, 0), errorsAt(part, 0.5)];
  const [margin, kept] = [part.margin.slice(), part.margin.map(() => 1)];
  for (let agent = 0; agent < margin.length; agent++) {
    const room = Math.ceil(deviations * typical[agent] + offerCost);
    const aboveFloor = margin[agent] + terms.cost - terms.minPrice;
    // One who can only just open a launch still must be able to, so the rest of its room comes off its gains.
    const opens = aboveFloor >= alone[agent] && aboveFloor < room;
    margin[agent] -= opens ? aboveFloor : room;
    if (!opens) continue;
    const gains = sumOf(gainIn.slice(start[agent], start[agent + 1]).map((gain) => Math.max(0, gain)));
    kept[agent] = Math.max(0, 1 - (2 * (room - aboveFloor)) / gains);
  }
  if (kept.every((share) => share === 1)) return { ...part, margin };
  const lowered = (gains: Float64Array, receivers: Int32Array): Float64Array =>
    gains.map((gain, tie) => Math.min(gain, Math.floor(Math.abs(gain) * kept[receivers[tie]])));
  const [forward, backward] = [lowered(part.forward, target), lowered(part.backward, source)];
  return partOf({ margin, source, target, forward, backward }, terms, part.sandwich);
}

export function noOffers({ margin, terms }: Part): ExpectedPlan {
  const zeros = new Float64Array(margin.length);
  return {
    profit: 0,
    wave: new Int32Array(zeros.length).fill(terms.waves),
    markup: zeros,
    spillover: zeros,
    budgetCharge: 0,
  };
}

/** The agents who get an offer, wave by wave. */
export function inWaveOrder(wave: Int32Array, waves: number): Int32Array {
  const next = new Int32Array(waves + 1);
  for (let agent = 0; agent < wave.length; agent++) if (wave[agent] < waves) next[wave[agent] + 1]++;
  for (let at = 0; at < waves; at++) next[at + 1] += next[at];
  const order = new Int32Array(next[waves]);
  for (let agent = 0; agent < wave.length; agent++) if (wave[agent] < waves) order[next[wave[agent]]++] = agent;
  return order;
}

export function scheduleIn({ model, terms }: UncertainPart, wave: Int32Array): Schedule {
  const order = inWaveOrder(wave, terms.waves);
  return scheduleOf(model, order, pick(wave, order));
}
