import { Random } from "@oos/model/internal/random";
import { normalDraw, normalQuantile } from "./chance.js";
import type { Errors } from "./errors.js";

/** One value for all that agents have in common. Given a scenario, each agent's own error is normal and independent. */
export interface Scenario {
  /** The error in all that our product is worth, as a share. */
  readonly shared: number;
  /** Factors on all influence, and on each agent's own standard deviation. */
  readonly influence: number;
  readonly spread: number;
  /** Of `influenceCurve`. */
  readonly exponent: number;
  /** What each segment, column and community adds to a value, beyond its mean. */
  readonly effects?: Float64Array;
}

/** A sparse design matrix. Each row has `width` entries, and each entry weighs one effect. */
export interface Design {
  readonly width: number;
  readonly effect: Int32Array;
  readonly weight: Float64Array;
}

/** Samples from a fit's posterior. The first half is for choosing plans, and the second for judging them. */
export interface Samples {
  /** A row for each agent. */
  readonly design: Design;
  readonly samples: readonly (Omit<Required<Scenario>, "shared"> & { readonly tasteSd: number })[];
  /** How many more effects there are: the tastes of communities without an answer, which are drawn afresh. */
  readonly unseen: number;
}

/** The two sources of scenarios: errors that were stated, and a posterior. It is plain data, for threads. */
export interface Scenarios {
  readonly errors: Errors;
  readonly posterior?: Samples;
}

/** One possible truth. It is the same for every plan, so that plans can be compared on common random numbers. */
export interface Draw {
  /** Seeds each agent's own error. */
  readonly key: number;
  /** The shared errors in worth and in influence, in standard deviations. */
  readonly shared: number;
  readonly influence: number;
  /** Which of a posterior's samples, counted round its half. */
  readonly turn: number;
  readonly purpose: Purpose;
}

export type Purpose = "choosing" | "judging";

/** @param strata spreads the shared error evenly over each so many draws (stratified sampling) */
export function drawsFrom(random: Random, purpose: Purpose, strata = 1): () => Draw {
  let made = 0;
  const first = random.below(2 ** 16);
  return () => ({
    key: random.bits(),
    shared: normalQuantile(((made % strata) + random.fraction()) / strata),
    influence: normalDraw(random),
    turn: first + made++,
    purpose,
  });
}

/** After how many draws the scenarios come round again. */
export function periodOf({ posterior }: Scenarios): number {
  return posterior ? posterior.samples.length >> 1 : Number.POSITIVE_INFINITY;
}

/** @param buffer the effects of an earlier scenario, to write over */
export function scenarioOf(scenarios: Scenarios, draw: Draw, buffer?: Float64Array): Scenario {
  const { errors, posterior } = scenarios;
  const shared = errors.sharedError * draw.shared;
  const influence = 1 + (errors.sharedInfluenceError ?? 0) * draw.influence;
  if (!posterior) return { shared, influence, spread: 1, exponent: errors.influenceExponent ?? 1, effects: undefined };
  const half = periodOf(scenarios);
  const sample = posterior.samples[(draw.turn % half) + (draw.purpose === "judging" ? half : 0)];
  const effects = buffer ?? new Float64Array(sample.effects.length + posterior.unseen);
  effects.set(sample.effects);
  const random = new Random(draw.key);
  for (let at = sample.effects.length; at < effects.length; at++) effects[at] = sample.tasteSd * normalDraw(random);
  const exponent = errors.influenceExponent ?? sample.exponent;
  return { shared, influence: influence * sample.influence, spread: sample.spread, exponent, effects };
}

/** One row of a design times some effects. */
export function shiftIn({ width, effect, weight }: Design, effects: Float64Array, row: number): number {
  let shift = 0;
  for (let at = row * width, end = at + width; at < end; at++) shift += weight[at] * effects[effect[at]];
  return shift;
}

export function pickRows({ width, effect, weight }: Design, rows: Int32Array): Design {
  const from = (_: unknown, at: number): number => rows[Math.floor(at / width)] * width + (at % width);
  const entries = Array.from({ length: rows.length * width }, from);
  return {
    width,
    effect: Int32Array.from(entries, (entry) => effect[entry]),
    weight: Float64Array.from(entries, (entry) => weight[entry]),
  };
}
