// Which column, if any, weighs the ties. A weight is money, so no column of unknown name is taken for it unasked.

import { showsCurrency } from "@oos/model/internal/amounts";
import { mention } from "@oos/model/internal/options";
import type { ReadOptions } from "../options.js";
import { type Ends, isSure } from "./end-readings.js";
import { type Column, couldBeTimestamps, holdsNumbers, isMoney, isTime, isUnique, sharedValues } from "./evidence.js";
import { columnTitle } from "./names.js";
import { CLEAR, type Feature, judge } from "./scoring.js";
import { has, hasOnly, namesNoAmount, WEIGHT_NAMES } from "./vocabulary.js";

// Fewer numbers than this rise by chance, and in examples that people type.
const MIN_RISING = 5;

export interface Weight {
  /** The winner alone, or the columns to offer. Undefined stands for ties that all weigh the same. */
  readonly likely: readonly (Column | undefined)[];
  /** What was assumed, as a clause. */
  readonly note?: string;
  /** Why there is no winner, as a sentence, and the column concerned. */
  readonly doubt?: { readonly problem: string; readonly column: Column };
}

interface Context {
  readonly ends: Ends;
  /** The columns that have no other use. */
  readonly spare: readonly Column[];
  /** Those of them that need no question, because rows are chosen by them or the table has the model's own columns. */
  readonly settled: readonly Column[];
  readonly named: boolean;
  /** Whether the table goes on after the rows that were sampled. */
  readonly partial: boolean;
  readonly options: ReadOptions;
}

export function findWeight(context: Context): Weight {
  const { spare, named, ends } = context;
  // Without names, the weight is the first column that is neither an end nor an index before them.
  const columns = spare.filter((one) => named || one.at > ends.source.at || !(one.rising || couldBeTimestamps(one)));
  const third = named ? undefined : columns[0];
  const isAmount = (column: Column): boolean => couldWeigh(column, context) && !counts(column);
  const durations = columns.filter(isAmount).length === 1 ? columns.filter((one) => isLogged(one, context)) : [];
  const rankOf = ({ key }: Column): number => WEIGHT_NAMES.findIndex((name) => name.test(key));
  const ofColumn = (points: number, of: (column: Column) => boolean): Feature<Column | undefined> => ({
    points,
    of: (column) => column && of(column),
  });
  const { winner, likely } = judge(
    [...columns, undefined],
    [
      { points: CLEAR, of: (column) => !column },
      { points: -1, of: (column) => !column && third && !isTime(third) && ends.basis !== "options" },
      // In a survey, a weight is the respondent's.
      ...[0, 1, 2].map((rank) => ofColumn(60 - 15 * rank, (column) => rankOf(column) === rank && !ends.targets[1])),
      ofColumn(12, (column) => column === third && couldBeThird(column)),
      ofColumn(7, (column) => isAmount(column) && !durations.includes(column)),
      ofColumn(2, (column) => isAmount(column) && namesWeight(column, context)),
      ofColumn(4, (column) => counts(column) && (column === third || namesWeight(column, context))),
      ofColumn(-3, (column) => isAmount(column) && isClockOrCounter(column) && !namesWeight(column, context)),
      ofColumn(
        -2,
        (column) => isAmount(column) && (isMoney(column) || isAboutPeople(ends)) && !namesWeight(column, context),
      ),
      ofColumn(CLEAR, (column) =>
        named ? couldMarkTies(column, context) : column === third && column.kind === "flag",
      ),
    ],
  );
  if (winner)
    return { likely, note: named && rankOf(winner) < 0 ? `took ${columnTitle(winner)} for the weight` : undefined };
  const column = third ?? likely.find(Boolean);
  if (column && (likely.length > 1 || (ends.basis !== "options" && !isTime(column)))) {
    const offered = likely.filter((one) => !one || !isClockOrCounter(one) || rankOf(one) >= 0);
    return { likely: offered, doubt: { problem: doubtAbout(column, likely), column } };
  }
  if (!durations[0]) return { likely };
  const summed = mention({ weightColumn: durations[0].name, duplicates: "sum" });
  return { likely, note: `gave every pair in the log the same weight (${summed} weighs them by their time together)` };
}

function doubtAbout(column: Column, likely: Weight["likely"]): string {
  const title = columnTitle(column);
  const other = likely.find((one) => one && one !== column);
  if (other && !likely.includes(undefined)) return `Both ${title} and ${columnTitle(other)} could be the weight.`;
  if (column.kind === "flag") return `The yes or no in ${title} may say whether each row is a tie.`;
  if (couldBeTimestamps(column)) return `The numbers in ${title} look like timestamps.`;
  if (isClockOrCounter(column)) return `The numbers in ${title} only rise, like times or row numbers.`;
  if (!holdsNumbers(column)) return `The weight would be in ${title}, which holds no numbers.`;
  if (isMoney(column)) return `${title} seems to hold money, and what someone paid need not be their influence.`;
  return `No column is called weight, but ${title} holds numbers.`;
}

function counts(column: Column): boolean {
  return couldBeTimestamps(column) || (column.counter && column.filled >= MIN_RISING);
}

function isClockOrCounter(column: Column): boolean {
  const { values, cells, filled, rising, kind } = column;
  const steady = values.size >= MIN_RISING || (values.size > 1 && Number(cells[0]) >= 1000 && filled > 20);
  return couldBeTimestamps(column) || (rising && kind === "whole" && steady);
}

/** One word among numbers is a fault in that row, which reading will name. */
function couldBeThird(column: Column): boolean {
  const hasNumbers = holdsNumbers(column) || [...column.values].some((value) => !Number.isNaN(Number(value)));
  return column.kind === "empty" || (hasNumbers && !isClockOrCounter(column));
}

function couldWeigh(column: Column, { ends, named, options, settled }: Context): boolean {
  const { words } = column;
  if (settled.includes(column) && !has(words, "weight", "count")) return false;
  if (!holdsNumbers(column) || !named) return holdsNumbers(column);
  if (namesNoAmount(words) || column.key === "valuesd" || options.influence !== undefined) return false;
  // A survey's other columns describe the respondent, unless they are numbered like the nominations.
  const isNumbered = /^\D{3,}\d+$/.test(column.key) && sharedValues(column, ends.source) === 0;
  return ends.basis !== "survey" || has(words, "weight") || isNumbered;
}

/** Whether the table has a row for each person, tied or not, so that its other columns are likely about them. */
function isAboutPeople({ source, targets: [target] }: Ends): boolean {
  return source.filled !== target.filled && isUnique(source.filled > target.filled ? source : target);
}

/** Beside referrals, a value is that of an order or a customer. In a statement, an amount's sign says who paid. */
function namesWeight(column: Column, { ends, spare }: Context): boolean {
  const { words, key, values } = column;
  const { basis } = ends;
  if (basis === "survey") return false;
  if (words.some(({ text }) => text.startsWith("weight"))) return true;
  if ([...values].some(showsCurrency)) return false;
  if (key === "amount") return isSure(basis) && spare.length === 1 && ![...values].some((cell) => /[-−(]/.test(cell));
  const describesPerson = has(words, "money") || isAboutPeople(ends);
  return words.length === 1 && hasOnly(words, "count") && !(basis === "referral" && describesPerson);
}

/** NodeXL works out whether each tie is returned. */
function couldMarkTies(column: Column, { ends, partial, settled }: Context): boolean {
  const { kind, key, values } = column;
  if (settled.includes(column)) return false;
  return kind === "flag" && key !== "reciprocated" && ends.basis !== "survey" && (partial || values.size > 1);
}

/** Whether a column holds the durations in a log, which has times and lists a pair again and again. */
function isLogged({ words }: Column, { ends: { source, targets }, spare, partial, options }: Context): boolean {
  const isTimed = spare.some((column) => isTime(column) || couldBeTimestamps(column));
  if (!has(words, "duration") || !isTimed || options.duplicates !== undefined) return false;
  const ties = source.cells.map((cell, row) => [cell, targets[0].cells[row]].sort().join("\n"));
  return partial || new Set(ties).size < ties.length;
}
