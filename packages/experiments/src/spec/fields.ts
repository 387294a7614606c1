// What a spec may say. The checks and the published schema are both made from these tables.

import { STRATEGIES } from "@oos/analysis";
import { KINDS, PARAMETERS } from "@oos/generators/catalog";
import { READ_FORMATS } from "@oos/io/formats";
import type { GraphOptions, LaunchRules } from "@oos/model";
import { DUPLICATE_RULES } from "@oos/model/internal/storage";
import type { ExperimentSpec, GeneratedNetworks, NetworkFiles } from "./spec.js";

/** One value, in the words of JSON Schema. */
export interface Field {
  readonly type: "integer" | "number" | "string" | "boolean";
  readonly description: string;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  /** Only lists of numbers have one. */
  readonly pattern?: string;
  readonly minLength?: number;
  readonly enum?: readonly string[];
}

export type Fields = Readonly<Record<string, Field>>;

export const MAX_RUNS = 1_000_000;

const text = (description: string): Field => ({ type: "string", minLength: 1, description });
const flag = (description: string): Field => ({ type: "boolean", description });
const choice = (choices: readonly string[], description: string): Field => ({
  type: "string",
  enum: choices,
  description,
});
const whole = (minimum: number, description: string, maximum = Number.MAX_SAFE_INTEGER): Field => ({
  type: "integer",
  minimum,
  maximum,
  description,
});

const { seed: _seed, cost: _cost, ...generatorOptions } = PARAMETERS;
const { utilities, maxValue, maxInfluence, incumbent, mutual, distrust } = PARAMETERS;

export const GENERATE_FIELDS: Record<keyof GeneratedNetworks, Field> = {
  kind: choice(Object.keys(KINDS), "kind of network"),
  ...generatorOptions,
};

export const UTILITY_FIELDS = { utilities, maxValue, maxInfluence, incumbent, mutual, distrust };

export const READ_FIELDS = {
  value: { type: "number", description: "value of the product to agents who state none" },
  influence: { type: "number", description: "weight of ties that state none" },
  directed: flag("each source influences its target only"),
  reverse: flag("each target influences its source only"),
  undirected: flag("every tie works both ways, whatever the file declares"),
  duplicates: choice(DUPLICATE_RULES, "the rule for a tie listed twice"),
  format: choice(READ_FORMATS, "the file's format"),
  delimiter: text("what parts the columns"),
  decimal: choice([".", ","], "the decimal mark"),
  encoding: text("the text encoding"),
  header: flag("whether the first row of the ties names the columns"),
  sourceColumn: text("the column of sources"),
  targetColumn: text("the column of targets"),
  weightColumn: text("the column or attribute of weights, or none"),
  where: text("keep only the rows of the ties with COLUMN=A,B or COLUMN!=A,B"),
  onlyListed: flag("drop whoever is not in the agents table"),
  exactIds: flag("keep apart spellings of one id in tables"),
  idColumn: text("the column of ids in the agents table"),
  valueColumn: text("the column or attribute of values"),
  keepColumns: flag("keep the other columns of the agents table as attributes"),
  match: choice(["id", "label"], "how the agents table names the agents"),
  sheet: text("the workbook's sheet of ties"),
  agentsSheet: text("the workbook's sheet of agents"),
} satisfies Fields;

export const FILE_FIELDS: Record<Exclude<keyof NetworkFiles, keyof GraphOptions>, Field> = {
  path: text("a network file, relative to the spec"),
  agents: text("an agents table, relative to the spec"),
  ...READ_FIELDS,
  ...UTILITY_FIELDS,
  utilities: { ...utilities, description: "family of seeded utilities, in place of the file's own numbers" },
};

export const LIMIT_FIELDS = {
  workLimit: whole(0, "a limit on each search that repeats exactly (default: 100000, or none under a timeLimit)"),
  timeLimit: { type: "number", minimum: 0, description: "seconds for each search" },
  maxOffers: whole(0, "the most offers that a plan may make"),
} satisfies Fields;

const NUMBER_PATTERN = String.raw`\s*-?\d+(\.\d+)?\s*`;

/** Launch rules. With any of them, the strategy "optimal" is the best plan that keeps them. */
export const RULE_FIELDS = {
  waves: whole(1, "the most waves (default: 6 under any other rule)"),
  priceStep: {
    type: "number",
    exclusiveMinimum: 0,
    description: "prices are multiples of this (default: 0.01 under any other rule)",
  },
  minPrice: { type: "number", description: "the lowest price" },
  maxPrice: { type: "number", description: "the highest price" },
  prices: {
    type: "string",
    pattern: `^${NUMBER_PATTERN}(,${NUMBER_PATTERN})*$`,
    description: 'the only prices allowed, such as "0,9.99,20"',
  },
  tiers: whole(1, "the most distinct prices"),
  budget: { type: "number", minimum: 0, description: "the most that the offers below cost may lose in all" },
} satisfies Record<Exclude<keyof LaunchRules, "maxOffers">, Field>;

const share = (description: string): Field => ({ type: "number", minimum: 0, maximum: 1, description });

/** With any of these, every strategy is tuned for the errors, and a row's profit is a mean over simulated launches. */
export const ERROR_FIELDS = {
  error: share("the error in values and in influence alike, as a share: 0.1 is 10%"),
  valueError: share("the error in each agent's values (default: error, or 0)"),
  influenceError: share("the error in each influence (default: error, or 0)"),
  sharedError: share("the error in the product's worth to everyone at once (default: 0)"),
} satisfies Fields;

export const GRID_FIELDS = {
  cost: { type: "number", minimum: 0, description: "unit cost (default: each network's own)" },
  strategies: choice(STRATEGIES, "how the offers are chosen (default: optimal)"),
  method: choice(["auto", "mincut", "lp", "exact", "heuristic", "approx"], "how the strategy optimal is solved"),
  ...LIMIT_FIELDS,
  ...RULE_FIELDS,
  ...ERROR_FIELDS,
} satisfies Partial<Record<keyof ExperimentSpec, Field>>;

export const NOTE_FIELDS = {
  $schema: { type: "string", description: "where an editor finds this schema" },
  description: { type: "string", description: "what the experiment is for" },
} satisfies Fields;

export const REPLICATES = whole(1, "how many replicates to run (default: 1)", MAX_RUNS);
export const REPLICATE = whole(0, "the number of a replicate");

export function fits(value: unknown, field: Field): boolean {
  if (field.type === "boolean") return typeof value === "boolean";
  if (field.type === "string") {
    if (typeof value !== "string" || (field.pattern && !new RegExp(field.pattern).test(value))) return false;
    return value.length >= (field.minLength ?? 0) && (field.enum?.includes(value) ?? true);
  }
  if (typeof value !== "number" || !Number.isFinite(value)) return false;
  const inRange = value >= (field.minimum ?? value) && value <= (field.maximum ?? value);
  return (
    inRange &&
    value > (field.exclusiveMinimum ?? Number.NEGATIVE_INFINITY) &&
    (field.type === "number" || Number.isInteger(value))
  );
}

/** What fits, to follow the word "Give". */
export function expectation({ type, minimum, exclusiveMinimum, maximum, pattern, enum: choices }: Field): string {
  if (choices) return `one of ${choices.map((name) => `"${name}"`).join(", ")}`;
  if (type === "boolean") return "true or false";
  if (type === "string") return pattern ? 'numbers in one pair of quotes, such as "0,9.99,20"' : "some text in quotes";
  if (exclusiveMinimum !== undefined) return `a number above ${exclusiveMinimum}`;
  const number = type === "integer" ? "a whole number" : "a number";
  if (minimum === undefined) return number;
  const unbounded = maximum === undefined || maximum === Number.MAX_SAFE_INTEGER;
  return unbounded ? `${number}, ${minimum} or more` : `${number} from ${minimum} to ${maximum}`;
}
