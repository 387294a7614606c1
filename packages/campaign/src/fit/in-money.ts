// A posterior's samples in money: their summary for people, and their rows for the planner.
import type { CompactNetwork } from "@oos/model";
import { tabledCdf } from "../response/chance.js";
import { effectsOf } from "../response/columns.js";
import type { Belief, Posterior, PosteriorDraws } from "../response/posterior.js";
import { influenceCurve } from "../response/response.js";
import { shiftIn } from "../response/scenario.js";
import type { Sample } from "./mixture.js";
import { type AnswerModel, FIRST_COLUMN, INFLUENCE, INTERCEPT, PRICE_SLOPE } from "./regression.js";

export interface InMoney {
  readonly exponent: number;
  readonly influence: number;
  readonly valueSd: number;
  readonly tasteSd: number;
  /** By segment: its level, and that with what the further columns add to its average agent. */
  readonly levels: Float64Array;
  readonly values: Float64Array;
  /** Of the further columns, and of the communities. */
  readonly effects: Float64Array;
  readonly tastes: Float64Array;
}

const FRIENDS = [1, 2, 3, 5, 7, 10, 15, 20, 30];
const ACCEPTANCE = { friends: [0, 3], prices: 13, agents: 40 };
// Fewer rows are stored where each is long.
const STORED = { minRows: 96, numbers: 500_000, digits: 5 };

export function inMoney(model: AnswerModel, samples: readonly Sample[]): InMoney[] {
  const { data, price, groupsAreSegments, ofAgents, using } = model;
  const first = groupsAreSegments ? 0 : data.segments.length;
  const size = using.reduce((sum, column) => sum + effectsOf(column), 0);
  const averages = data.segments.map(() => new Float64Array(size));
  const members = new Int32Array(averages.length);
  for (const segment of data.segmentOf) members[segment]++;
  for (const [agent, segment] of data.segmentOf.entries()) {
    for (let end = (agent + 1) * ofAgents.width - 1, at = end - using.length; at < end; at++) {
      averages[segment][ofAgents.effect[at] - first] += ofAgents.weight[at] / members[segment];
    }
  }
  return samples.map(({ exponent, fixed, groups, groupSd }) => {
    const valueSd = price.scale / fixed[PRICE_SLOPE];
    const scaled = (amounts: Float64Array): Float64Array => amounts.map((amount) => valueSd * amount);
    const ofSegments = groupsAreSegments ? groups : fixed.subarray(FIRST_COLUMN, FIRST_COLUMN + first);
    const levels = ofSegments.map((level) => price.centre + valueSd * (fixed[INTERCEPT] + level));
    const effects = scaled(fixed.subarray(FIRST_COLUMN + first));
    return {
      exponent,
      influence: (valueSd * fixed[INFLUENCE]) / data.friend,
      valueSd,
      tasteSd: groupsAreSegments ? 0 : valueSd * groupSd,
      levels,
      values: levels.map((level, segment) =>
        averages[segment].reduce((sum, weight, at) => sum + weight * effects[at], level),
      ),
      effects,
      tastes: groupsAreSegments ? new Float64Array(0) : scaled(groups),
    };
  });
}

function beliefIn(samples: readonly InMoney[], amountOf: (sample: InMoney) => number): Belief {
  const sorted = Float64Array.from(samples, amountOf).sort();
  const [low, estimate, high] = [0.025, 0.5, 0.975].map((share) => rounded(sorted[Math.floor(share * sorted.length)]));
  return { estimate, interval: [low, high] };
}

function rounded(amount: number): number {
  return Number(amount.toPrecision(STORED.digits + 2)) + 0;
}

/** @param halfStep of the grid of exponents */
export function summaryOf(
  model: AnswerModel,
  samples: readonly InMoney[],
  halfStep: number,
): Omit<Posterior, "waves" | "notices"> {
  const { data } = model;
  const belief = (amountOf: (sample: InMoney) => number): Belief => beliefIn(samples, amountOf);
  const {
    estimate,
    interval: [low, high],
  } = belief(({ exponent }) => exponent);
  let first = 0;
  const using = model.using.flatMap((column) => {
    const [from, count] = [first, effectsOf(column)];
    first += count;
    if (!("levels" in column)) return { column: column.name, ...belief(({ effects }) => effects[from] / column.scale) };
    // Only the differences between levels can be told.
    const meanOf = (effects: Float64Array): number =>
      effects.subarray(from, from + count).reduce((sum, effect) => sum + effect / count, 0);
    return column.levels.map((level, at) => ({
      column: column.name ?? "",
      level,
      ...belief(({ effects }) => effects[from + at] - meanOf(effects)),
    }));
  });
  const added = ({ influence, exponent }: InMoney, friends: number): number =>
    influence * data.friend * influenceCurve(friends, exponent);
  return {
    values: Object.fromEntries(data.segments.map((name, at) => [name, belief(({ values }) => values[at])])),
    influence: belief(({ influence }) => influence),
    exponent: { estimate, interval: [rounded(low - halfStep), high === 1 ? high : rounded(high + halfStep)] },
    valueSd: belief(({ valueSd }) => valueSd),
    tasteSd: belief(({ tasteSd }) => tasteSd),
    using,
    curve: FRIENDS.map((friends) => ({ friends, ...belief((sample) => added(sample, friends)) })),
    acceptance: acceptanceOf(model, samples, added),
    mostFriends: Math.round(data.gains.reduce((most, gain) => Math.max(most, gain)) / data.friend),
  };
}

/** Over agents spread evenly through the segments, at prices around those that were asked. */
function acceptanceOf(
  { data: { segmentOf }, price, ofAgents, groupsAreSegments }: AnswerModel,
  samples: readonly InMoney[],
  added: (sample: InMoney, friends: number) => number,
): Posterior["acceptance"] {
  const bySegment = Int32Array.from(segmentOf.keys()).sort((one, other) => segmentOf[one] - segmentOf[other]);
  const agents = Array.from(
    { length: ACCEPTANCE.agents },
    (_, at) => bySegment[Math.floor(((at + 0.5) * bySegment.length) / ACCEPTANCE.agents)],
  );
  const valuesIn = new Map(
    samples.map((sample) => {
      const { levels, effects, tastes } = sample;
      // Tastes count by their deviation, below.
      const all = new Float64Array(levels.length + effects.length + tastes.length);
      all.set(effects, groupsAreSegments ? 0 : levels.length);
      return [sample, agents.map((agent) => levels[segmentOf[agent]] + shiftIn(ofAgents, all, agent))];
    }),
  );
  const prices = Array.from({ length: ACCEPTANCE.prices }, (_, at) =>
    rounded(price.centre + price.scale * ((3 * at) / (ACCEPTANCE.prices - 1) - 1.5)),
  );
  return ACCEPTANCE.friends.flatMap((friends) =>
    prices.map((asked) => {
      const share = (sample: InMoney): number => {
        const [lift, sd] = [added(sample, friends) - asked, Math.hypot(sample.valueSd, sample.tasteSd)];
        return (
          (valuesIn.get(sample) as number[]).reduce((sum, value) => sum + tabledCdf((value + lift) / sd), 0) /
          agents.length
        );
      };
      return { price: asked, friends, ...beliefIn(samples, share) };
    }),
  );
}

export function drawsOf({ ids }: CompactNetwork, model: AnswerModel, samples: readonly InMoney[]): PosteriorDraws {
  const { start, group, communities, groupsAreSegments } = model;
  const members: string[][] = Array.from(start.subarray(1), () => []);
  for (const [agent, own] of group.entries()) members[own].push(ids[agent]);
  // A taste is worth storing where it tells of someone who is yet to be asked.
  const answered = (own: number): number => start[own + 1] - start[own];
  const isKnown = (own: number): boolean =>
    answered(own) > 0 && (communities !== undefined || answered(own) < members[own].length);
  const all = groupsAreSegments ? [] : [...members.keys()];
  const known = all.filter(isKnown);
  const order = [...known, ...all.filter((own) => !isKnown(own) && members[own].length > 1)];
  const length = samples[0].levels.length + samples[0].effects.length + known.length;
  const rows = samples.slice(0, Math.max(STORED.minRows, STORED.numbers / length)).map((sample) => {
    const { exponent, influence, valueSd, tasteSd, levels, effects, tastes } = sample;
    const small = [...effects, ...known.map((own) => tastes[own])].map(
      (amount) => Number(amount.toPrecision(STORED.digits - 1)) + 0,
    );
    return [...[exponent, influence, valueSd, tasteSd, ...levels].map(rounded), ...small];
  });
  return {
    columns: [model.segments, ...model.using],
    communities:
      communities && !groupsAreSegments
        ? { ...communities, levels: order.map((own) => communities.levels[own]) }
        : groupsAreSegments
          ? { levels: [] }
          : { members: order.map((own) => members[own]) },
    tastes: known.length,
    friend: model.data.friend,
    rows,
  };
}
