/**
 * The model of an answer, as a regression on the probit's scale, on which an agent's own error is 1:
 *
 *     accepts  ⇔  intercept + influence × felt friends − slope × price + columns + taste + N(0, 1) ≥ 0
 *
 * @module
 */
import { type CompactNetwork, InputError } from "@oos/model";
import { communitiesOf, pick } from "@oos/model/internal/graph";
import { mention } from "@oos/model/internal/options";
import { formatNumber, quote } from "@oos/model/text";
import { type Column, columnOf, designOf, effectsOf, type Words, wordsColumn, wordsIn } from "../response/columns.js";
import { bendOf } from "../response/response.js";
import type { Design } from "../response/scenario.js";
import type { Regression } from "./laplace.js";
import type { Observations } from "./observations.js";

/** The first fixed effects. Those of the columns follow. */
export const [INTERCEPT, INFLUENCE, PRICE_SLOPE, FIRST_COLUMN] = [0, 1, 2, 3];

// Smaller communities than Louvain's usual ones, since a taste is shared by friends and their friends.
const RESOLUTION = 4;
// The work grows with the cube of the fixed effects.
const MAX_LEVELS = { segments: 100, using: 150 };

/** Each agent's community, as the ties show it. */
export function tasteGroupsOf(network: CompactNetwork): Int32Array {
  return communitiesOf(network.ids.length, network, RESOLUTION);
}

export interface Setup {
  readonly by?: string;
  readonly using?: readonly string[];
  readonly community?: string;
}

/** The answers, sorted by their agents' groups. */
export class AnswerModel implements Regression {
  readonly design: Design;
  readonly sign: Int8Array;
  readonly start: Int32Array;
  /** The answer in each row, and its agent's group. */
  readonly answer: Int32Array;
  readonly rowGroup: Int32Array;
  readonly segments: Words;
  readonly using: readonly Column[];
  /** Whether the segments are so many that they are the groups, in place of communities. */
  readonly groupsAreSegments: boolean;
  /** The columns that have fixed effects. */
  readonly columns: readonly Column[];
  /** The groups' column, unless they were found from the ties. */
  readonly communities?: Words;
  /** Each agent's group, and its row of the columns. */
  readonly group: Int32Array;
  readonly ofAgents: Design;
  /** Prices count from `centre`, in units of `scale`. A mistyped price hardly moves either. */
  readonly price: { readonly centre: number; readonly scale: number };
  /** Each row's exposure, and its positive gains as one of their distinct values, which are often few. */
  private readonly felt: { distinct: Float64Array; level: Int32Array; exposure: Float64Array };
  private exponent = Number.NaN;

  constructor(
    network: CompactNetwork,
    readonly data: Observations,
    { by, using = [], community }: Setup,
  ) {
    this.segments = { ...(by !== undefined && { name: by }), levels: data.segments };
    this.using = using.map((name) => columnOf(network, name));
    checkLevels(this.using);
    this.groupsAreSegments = data.segments.length > MAX_LEVELS.segments;
    this.columns = this.groupsAreSegments ? this.using : [this.segments, ...this.using];
    this.communities = this.groupsAreSegments
      ? this.segments
      : community === undefined
        ? undefined
        : wordsColumn(network, community);
    const numbers = new Map(this.communities?.levels.map((level, at) => [level, at]));
    this.group = this.communities
      ? Int32Array.from(wordsIn(network, this.communities.name), (word) => numbers.get(word) as number)
      : tasteGroupsOf(network);
    this.ofAgents = designOf(network, this.columns, this.group);

    const { agents } = data;
    const { group } = this;
    this.answer = Int32Array.from(agents.keys()).sort(
      (one, other) => group[agents[one]] - group[agents[other]] || agents[one] - agents[other],
    );
    this.rowGroup = this.answer.map((answer) => group[agents[answer]]);
    this.sign = Int8Array.from(this.answer, (answer) => data.sign[answer]);
    this.start = new Int32Array(group.reduce((most, own) => Math.max(most, own)) + 2);
    for (const own of this.rowGroup) this.start[own + 1]++;
    for (let at = 1; at < this.start.length; at++) this.start[at] += this.start[at - 1];
    const levels = new Map(Array.from(new Set(data.gains), (gains, at) => [gains, at]));
    this.felt = {
      distinct: Float64Array.from(levels.keys()),
      level: this.answer.map((answer) => levels.get(data.gains[answer]) as number),
      exposure: pick(data.exposure, this.answer),
    };
    const prices = data.price.toSorted();
    const [low, centre, high] = [0.1, 0.5, 0.9].map((share) => prices[Math.floor(share * prices.length)]);
    this.price = { centre, scale: (high - low || prices[prices.length - 1] - prices[0]) / 2 };

    const width = FIRST_COLUMN + this.columns.length;
    this.design = {
      width,
      effect: new Int32Array(width * agents.length),
      weight: new Float64Array(width * agents.length),
    };
    for (const [row, answer] of this.answer.entries()) {
      const from = agents[answer] * this.ofAgents.width;
      const own = this.ofAgents.effect
        .subarray(from, from + this.columns.length)
        .map((effect) => FIRST_COLUMN + effect);
      this.design.effect.set([INTERCEPT, INFLUENCE, PRICE_SLOPE, ...own], row * width);
      const weights = this.ofAgents.weight.subarray(from, from + own.length);
      this.design.weight.set([1, 0, (centre - data.price[answer]) / this.price.scale, ...weights], row * width);
    }
  }

  /** Works out what each row's owning friends count for. */
  useExponent(exponent: number): void {
    if (exponent === this.exponent) return;
    this.exponent = exponent;
    const { friend } = this.data;
    const { weight, width } = this.design;
    const { distinct, level, exposure } = this.felt;
    const bends = distinct.map((gains) => bendOf(gains, friend, exponent));
    for (let row = 0; row < level.length; row++)
      weight[row * width + INFLUENCE] = (exposure[row] + bends[level[row]]) / friend;
  }

  /** The same regression with only some of the answers. */
  only(isKept: (answer: number) => boolean): Regression {
    return {
      design: this.design,
      start: this.start,
      sign: this.sign.map((sign, row) => (isKept(this.answer[row]) ? sign : 0)),
    };
  }
}

function checkLevels(using: readonly Column[]): void {
  if (using.reduce((sum, column) => sum + effectsOf(column), 0) <= MAX_LEVELS.using) return;
  const widest = using.reduce((most, column) => (effectsOf(column) > effectsOf(most) ? column : most));
  throw new InputError(
    `The column ${quote(widest.name ?? "")} has ${formatNumber(effectsOf(widest), { typeset: true })} different words, and a fit can use ${MAX_LEVELS.using} in all.`,
    `Merge the rare ones, leave it out of ${mention("using")}, or give it as ${mention("community")}.`,
  );
}
