import { InputError } from "@oos/model";
import { sumMoney } from "@oos/model/internal/money";
import { ANY_VALUE, checkOptions, oneOf, type Rules, show, suggestion } from "@oos/model/internal/options";
import type { FinishedRow, Row } from "../rows.js";
import { canonical } from "../runs.js";
import { RULE_FIELDS } from "../spec/fields.js";
import type { Values } from "../spec/grid.js";
import { axesOf } from "./axes.js";
import { studentCritical } from "./student.js";

const MEASURES = ["profit", "upperBound", "buyers", "seconds"] as const;
const CONFIDENCE = 0.95;

export type Measure = (typeof MEASURES)[number];

export interface SummaryOptions {
  /** Default "profit". */
  readonly measure?: Measure;
  /** A strategy to measure the others against, replicate by replicate. */
  readonly baseline?: string;
}

/** A mean and its Student's t interval. One value has no interval, and none has no mean. */
export interface Estimate {
  readonly count: number;
  readonly mean: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

/** The replicates of one setting. `count` leaves out those that failed. */
export interface SummaryGroup extends Estimate {
  readonly parameters: Readonly<Record<string, string | number | boolean>>;
  readonly failed: number;
  /** How many of the plans are proven optimal. */
  readonly optimal: number;
  /** The measure less the baseline's on the same network. Absent without a baseline, and on the baseline itself. */
  readonly gain?: Estimate;
}

export interface Summary {
  readonly measure: Measure;
  readonly baseline?: string;
  /** The level of the intervals: 0.95. */
  readonly confidence: number;
  /** The parameters that tell the groups apart. */
  readonly axes: readonly string[];
  readonly groups: readonly SummaryGroup[];
}

const RULES: Rules<SummaryOptions> = { measure: oneOf(MEASURES), baseline: ANY_VALUE };

/** Means and 95% intervals over the replicates of each setting. */
export function summarize(rows: readonly Row[], options: SummaryOptions = {}): Summary {
  checkOptions("summarize", options, RULES, { allowOthers: true });
  const { measure = "profit", baseline } = options;
  const settings = new Map<string, Row[]>();
  for (const row of new Map(rows.map((one) => [one.id, one])).values()) {
    const key = canonical(settingOf(row));
    if (!settings.has(key)) settings.set(key, []);
    settings.get(key)?.push(row);
  }
  const baselines = baseline === undefined ? undefined : baselinesOf(rows, baseline);
  const estimate = estimator();
  const groups = [...settings.values()].map((members): SummaryGroup => {
    const finished = members.filter(isFinished);
    const gains = (others: Map<string, FinishedRow>): number[] =>
      finished.flatMap((row) => {
        const other = others.get(pairingOf(row));
        return other ? [sumMoney([row[measure], -other[measure]])] : [];
      });
    return {
      parameters: settingOf(members[0]),
      ...estimate(finished.map((row) => row[measure])),
      failed: members.length - finished.length,
      optimal: finished.filter((row) => row.status === "optimal").length,
      ...(baselines && members[0].parameters.strategy !== baseline && { gain: estimate(gains(baselines)) }),
    };
  });
  const axes = axesOf(groups.map((group) => group.parameters));
  return { measure, ...(baselines && { baseline }), confidence: CONFIDENCE, axes, groups: sorted(groups, axes) };
}

function isFinished(row: Row): row is FinishedRow {
  return row.status !== "failed";
}

function settingOf({ parameters: { replicate: _, ...setting } }: Row): Values {
  return setting as Values;
}

/** The same for the runs that saw one network at one cost, under the same limits. */
function pairingOf({ parameters: { strategy: _, method: __, ...rest } }: Row): string {
  return canonical(Object.fromEntries(Object.entries(rest).filter(([name]) => !Object.hasOwn(RULE_FIELDS, name))));
}

function baselinesOf(rows: readonly Row[], baseline: string): Map<string, FinishedRow> {
  const strategies = [...new Set<string>(rows.map((row) => row.parameters.strategy))];
  if (!strategies.includes(baseline)) {
    const remedy = suggestion(baseline, strategies) ?? `Choose one of ${strategies.map(show).join(", ")}.`;
    throw new InputError(`No row has the strategy ${show(baseline)}.`, remedy);
  }
  if (strategies.length === 1) {
    throw new InputError(`Every row has the strategy ${show(baseline)}.`, "Run another strategy to compare with it.");
  }
  const baselines = new Map<string, FinishedRow>();
  for (const row of rows) {
    if (row.parameters.strategy !== baseline || !isFinished(row)) continue;
    const pairing = pairingOf(row);
    if ((baselines.get(pairing) ?? row).id !== row.id) {
      const problem = `The strategy ${show(baseline)} was run with several methods or launch rules.`;
      throw new InputError(problem, "Choose a baseline that has one row for each network and cost.");
    }
    baselines.set(pairing, row);
  }
  return baselines;
}

function estimator(): (values: readonly number[]) => Estimate {
  const criticals = new Map<number, number>();
  const tidy = (value: number): number => +value.toPrecision(15);
  return (values) => {
    const count = values.length;
    const mean = count === 0 ? null : count === 1 ? values[0] : tidy(sumMoney(values) / count);
    if (mean === null || count === 1) return { count, mean, low: null, high: null };
    // Sorted, so that the order of the rows cannot move the last digit.
    const squares = values.toSorted((one, other) => one - other).reduce((sum, value) => sum + (value - mean) ** 2, 0);
    const critical = criticals.get(count) ?? studentCritical(CONFIDENCE, count - 1);
    criticals.set(count, critical);
    const halfWidth = critical * Math.sqrt(squares / (count - 1) / count);
    return { count, mean, low: tidy(mean - halfWidth), high: tidy(mean + halfWidth) };
  };
}

/** Numbers in rising order, and other values as they first appear. */
function sorted(groups: readonly SummaryGroup[], axes: readonly string[]): SummaryGroup[] {
  const ranks = axes.map((name) => {
    const values = [...new Set(groups.map((group) => group.parameters[name]))];
    return new Map(values.map((value, at) => [value, typeof value === "number" ? value : at - values.length]));
  });
  return groups.toSorted((one, other) => {
    for (const [at, name] of axes.entries()) {
      const order = (ranks[at].get(one.parameters[name]) ?? 0) - (ranks[at].get(other.parameters[name]) ?? 0);
      if (order !== 0) return order;
    }
    return 0;
  });
}
