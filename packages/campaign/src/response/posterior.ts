// What a fit has learned, as `fitAnswers` gives it and as a fitted network stores it.
import { type CompactNetwork, InputError } from "@oos/model";
import { posteriorIn } from "@oos/model/internal/network";
import { checkVersion } from "@oos/model/internal/storage";
import type { Column, Words } from "./columns.js";

/** A posterior's median, and the interval that holds 95% of it. */
export interface Belief {
  readonly estimate: number;
  readonly interval: readonly [low: number, high: number];
}

export interface ScoredWave {
  readonly wave: number;
  readonly offers: number;
  readonly sales: number;
  /** The 5th and 95th percentiles of its sales, going by the earlier waves alone. The first wave has none. */
  readonly forecast?: readonly [low: number, high: number];
}

/** What the answers say of the model's numbers, with all that they leave open. */
export interface Posterior {
  /** What the product is worth to each segment's average agent before any friend owns it. */
  readonly values: Readonly<Record<string, Belief>>;
  /** What the first owning friend adds, for each unit of the tie's weight. */
  readonly influence: Belief;
  /** How further friends add up: 1 is a plain sum, and below 0 they level off. */
  readonly exponent: Belief;
  /** The standard deviations of what is an agent's own, and of the taste that a community shares. */
  readonly valueSd: Belief;
  readonly tasteSd: Belief;
  /** What each further column adds: for each unit of a number, or for each `level` of a column of words. */
  readonly using: readonly (Belief & { readonly column: string; readonly level?: string })[];
  /** What so many owning friends add together, each with a tie of the mean weight. */
  readonly curve: readonly (Belief & { readonly friends: number })[];
  /** The share of the agents who accept a price, with so many owning friends. */
  readonly acceptance: readonly (Belief & { readonly price: number; readonly friends: number })[];
  /** The most owning friends that anyone had when asked, in ties of the mean weight. */
  readonly mostFriends: number;
  readonly waves: readonly ScoredWave[];
  /** On whatever the answers tell poorly, and on answers that the model can hardly explain. */
  readonly notices: readonly string[];
  /** What `applyFit` stores for the planner. `oos fit --json` leaves it out. */
  readonly draws?: PosteriorDraws & { readonly additive?: StoredPosterior["plain"] };
}

export interface PosteriorDraws {
  /** The segments, and then the columns that the fit was using. */
  readonly columns: readonly [segments: Words, ...Column[]];
  /** A column, or the ids in each community. Only the first `tastes` of them have a taste in the rows. */
  readonly communities: Words | { readonly members: readonly (readonly string[])[] };
  readonly tastes: number;
  /** The weight of one friend. */
  readonly friend: number;
  /** In money. Each is an exponent, an influence, a `valueSd`, a `tasteSd`, the columns' effects, and the tastes. */
  readonly rows: readonly (readonly number[])[];
}

/** How many entries of a row come before its effects. */
export const ROW_HEAD = 4;

export interface StoredPosterior extends Posterior {
  readonly version: number;
  readonly draws: PosteriorDraws;
  /** The additive numbers that went into the network. What a user has changed since then is kept as a difference. */
  readonly plain: { readonly values: readonly number[]; readonly influence: number; readonly valueSd: number };
}

export const POSTERIOR_VERSION = 1;

type Shape = "number" | "string" | readonly [Shape] | { readonly [key: string]: Shape };
const BELIEF = { estimate: "number", interval: ["number"] } as const;
const STORED: Shape = {
  influence: BELIEF,
  exponent: BELIEF,
  curve: [{ ...BELIEF, friends: "number" }],
  acceptance: [{ ...BELIEF, price: "number", friends: "number" }],
  mostFriends: "number",
  notices: ["string"],
  waves: [{ wave: "number", offers: "number", sales: "number" }],
  draws: { columns: [{}], communities: {}, tastes: "number", friend: "number", rows: [["number"]] },
  plain: { values: ["number"], influence: "number", valueSd: "number" },
};

function fits(value: unknown, shape: Shape): boolean {
  if (typeof shape === "string") return shape === "number" ? Number.isFinite(value) : typeof value === "string";
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((item) => fits(item, shape[0]));
  const entries = typeof value === "object" && (value as Record<string, unknown> | null);
  return (
    Boolean(entries) &&
    Object.entries(shape).every(([key, part]) => fits((entries as Record<string, unknown>)[key], part))
  );
}

function isWhole({ draws: { columns, communities, tastes, friend, rows }, plain }: StoredPosterior): boolean {
  const hasLevels = (column: object): column is Words => fits(column, { levels: ["string"] });
  const effects = columns.reduce((sum, column) => sum + (hasLevels(column) ? column.levels.length : 2), 0);
  return (
    columns.every(
      (column) => hasLevels(column) || fits(column, { name: "string", centre: "number", scale: "number" }),
    ) &&
    (hasLevels(communities) || fits(communities, { members: [["string"]] })) &&
    plain.values.length === columns[0]?.levels?.length &&
    Math.min(friend, plain.valueSd, rows.length - 1) > 0 &&
    rows.every((row) => row.length === ROW_HEAD + effects + tastes)
  );
}

const CHECKED = new WeakSet<object>();

/** The posterior that `applyFit` has stored in a network, if any. */
export function storedPosteriorOf(network: Pick<CompactNetwork, "attributes">): StoredPosterior | undefined {
  const stored = posteriorIn(network) as StoredPosterior | undefined;
  if (!stored || CHECKED.has(stored)) return stored;
  checkVersion("posterior", stored.version, POSTERIOR_VERSION);
  if (!fits(stored, STORED) || !isWhole(stored)) {
    throw new InputError("The network's posterior is damaged.", 'Fit again, or remove its attribute "posterior".');
  }
  CHECKED.add(stored);
  return stored;
}

/** What the fit behind a network has learned, if the network comes from `applyFit` or `oos fit --out`. */
export function posteriorOf(network: Pick<CompactNetwork, "attributes">): Posterior | undefined {
  return storedPosteriorOf(network);
}
