import { AT_SOURCE, AT_TARGET, buildAdjacency } from "@oos/model/internal/graph";
import { averageResponseOf } from "./average-response.js";
import { ADDITIVE, EXPOSURE, SUMS, VARIANCE, type ValueModel } from "./value-model.js";

/** Whom a plan asks and when. Offers are numbered wave by wave, and have no prices yet. */
export interface Schedule {
  readonly model: ValueModel;
  readonly agents: Int32Array;
  /** Of each offer, from 0. */
  readonly wave: Int32Array;
  /** Each offer's four sums, side by side, if every offer of the earlier waves was accepted. */
  readonly planned: Float64Array;
  /** Entries `start[offer]` up to `start[offer + 1]` say to which later offers' sums a sale adds, and what. */
  readonly start: Int32Array;
  readonly later: Int32Array;
  readonly gains: Float64Array;
}

/**
 * Nobody controls the order within a wave, so an offer there counts for its harm, whatever its answer, and not for its good.
 *
 * @param agents those who get an offer, wave by wave
 * @param wave of each of them, from 0
 */
export function scheduleOf(model: ValueModel, agents: Int32Array, wave: Int32Array): Schedule {
  const { sums } = model;
  const offerTo = new Int32Array(model.ownMargin.length).fill(-1);
  const planned = new Float64Array(SUMS * agents.length);
  for (let offer = 0; offer < agents.length; offer++) {
    offerTo[agents[offer]] = offer;
    for (let sum = 0; sum < SUMS; sum++) planned[SUMS * offer + sum] = sums[sum].initial[agents[offer]];
  }
  const from = model.source.map((agent) => offerTo[agent]);
  const to = model.target.map((agent) => offerTo[agent]);
  const addHarm = (offer: number, side: "forward" | "backward", tie: number): void => {
    if (sums[ADDITIVE][side][tie] >= 0) return;
    for (let sum = 0; sum < SUMS; sum++) planned[SUMS * offer + sum] += sums[sum][side][tie];
  };
  const listedAt = (tie: number): number => {
    if (from[tie] < 0 || to[tie] < 0) return 0;
    if (wave[from[tie]] !== wave[to[tie]]) return from[tie] < to[tie] ? AT_SOURCE : AT_TARGET;
    addHarm(to[tie], "forward", tie);
    addHarm(from[tie], "backward", tie);
    return 0;
  };
  const { start, neighbour: later, end } = buildAdjacency(agents.length, from, to, listedAt);
  const gains = new Float64Array(SUMS * later.length);
  for (let sum = 0; sum < SUMS; sum++) {
    const { forward, backward } = sums[sum];
    for (let entry = 0; entry < later.length; entry++) {
      const gain = (end[entry] & 1 ? backward : forward)[end[entry] >> 1];
      gains[SUMS * entry + sum] = gain;
      planned[SUMS * later[entry] + sum] += gain;
    }
  }
  return { model, agents, wave, planned, start, later, gains };
}

/** The mean and standard deviation of each offer's value over all scenarios, if every earlier offer was accepted. */
export function valuesIn({ model, agents, planned }: Schedule): Record<"mean" | "sd", Float64Array> {
  const average = averageResponseOf(model);
  const [mean, sd] = [new Float64Array(agents.length), new Float64Array(agents.length)];
  for (let offer = 0; offer < agents.length; offer++) {
    const [agent, at] = [agents[offer], SUMS * offer];
    const added = (sum: number): number => planned[at + sum] - model.sums[sum].initial[agent];
    average.read(agent, planned[at + ADDITIVE], planned[at + VARIANCE], added(ADDITIVE) - added(EXPOSURE));
    [mean[offer], sd[offer]] = [average.mean, average.sd];
  }
  return { mean, sd };
}

/** What a sale adds to the additive sums of later offers, or with `EXPOSURE` to their exposures. */
export function givenBy({ start, gains }: Schedule, offer: number, sum = ADDITIVE): number {
  let given = 0;
  for (let entry = start[offer]; entry < start[offer + 1]; entry++) given += gains[SUMS * entry + sum];
  return given;
}
