import type { StrategyName } from "@oos/analysis";
import type { Method } from "@oos/general";
import type { GenerateOptions, UtilityOptions } from "@oos/generators";
import type { ReadOptions } from "@oos/io";

export const SPEC_VERSION = 1;

/** One value, or a list of values to run one after another. */
export type Axis<Value> = Value | readonly Value[];

type Axes<Options> = { readonly [Name in keyof Options]: Axis<NonNullable<Options[Name]>> };

/** The options of `generate`, but for the seed and the cost, which the spec sets for all its networks. */
export type GeneratedNetworks = Axes<Omit<GenerateOptions, "seed" | "cost">>;

/** A file and how to read it. With `utilities`, seeded ones take the place of the file's own numbers. */
export interface NetworkFiles
  extends Axes<Omit<ReadOptions, "agents" | "cost" | "currency">>,
    Axes<Omit<UtilityOptions, "seed" | "cost">> {
  readonly path: Axis<string>;
  /** The path of an agents table. */
  readonly agents?: Axis<string>;
}

/** A grid of runs: networks × costs × strategies × replicates. It needs `generate`, `files` or both. */
export interface ExperimentSpec {
  readonly $schema?: string;
  /** The format version. Default 1. */
  readonly version?: number;
  readonly description?: string;
  readonly generate?: Axis<GeneratedNetworks>;
  readonly files?: Axis<string | NetworkFiles>;
  /** Default: each network's own. */
  readonly cost?: Axis<number>;
  /** How many replicates, or a list of their numbers. Default 1. */
  readonly seeds?: number | readonly number[];
  /** Default "optimal". */
  readonly strategies?: Axis<StrategyName>;
  /** How the strategy "optimal" is solved. Default "auto". */
  readonly method?: Axis<Method>;
  /** Default 100,000, or none if there is a `timeLimit`. */
  readonly workLimit?: Axis<number>;
  readonly timeLimit?: Axis<number>;
  readonly maxOffers?: Axis<number>;
  /** Launch rules, as for `planCampaign`. With any of them, the strategy "optimal" is the best plan that keeps them. */
  readonly waves?: Axis<number>;
  readonly priceStep?: Axis<number>;
  readonly minPrice?: Axis<number>;
  readonly maxPrice?: Axis<number>;
  /** One price list is one text, such as "0,9.99,20". */
  readonly prices?: Axis<string>;
  readonly tiers?: Axis<number>;
  readonly budget?: Axis<number>;
  /**
   * Errors, as for `planCampaign`; `error` stands for the first two. With any of them, every strategy is tuned for the
   * errors and judged on the same draws. "optimal" is then the plan of `planCampaign`, and a `method` adds that of `solve`
   * at its best discount.
   */
  readonly error?: Axis<number>;
  readonly valueError?: Axis<number>;
  readonly influenceError?: Axis<number>;
  readonly sharedError?: Axis<number>;
}

export function listOf<Value>(axis: Axis<Value> | undefined): readonly Value[] {
  if (axis === undefined) return [];
  return Array.isArray(axis) ? axis : [axis as Value];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
