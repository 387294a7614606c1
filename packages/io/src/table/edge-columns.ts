// Chooses the columns of a list of ties from a sample of its rows: the ends, then the weight for those ends. Options
// are never overruled. Where no reading clearly wins, the table is refused with the settings for each likely one.
import type { PhiName } from "@oos/model/internal/network";
import { mention } from "@oos/model/internal/options";
import { NO_COLUMN, type ReadOptions } from "../options.js";
import { findDirection } from "./direction.js";
import { type Ends, isSure } from "./end-readings.js";
import { type EndsVerdict, findEnds } from "./ends.js";
import { areAlike, type Column, describeColumn, haveOneScale, holdsNumbers, isUnique, overlap } from "./evidence.js";
import type { Layout } from "./layout.js";
import { chosenColumn, columnSetting, columnTitle, findColumn, positionOf } from "./names.js";
import { checkOneIdACell } from "./other-layouts.js";
import { ambiguity, type TableChoice, TableError } from "./preview.js";
import type { Table } from "./table.js";
import { namesRole } from "./vocabulary.js";
import { findWeight, type Weight } from "./weight.js";

/** The column of each meaning in a list of ties, or -1. */
export interface EdgeColumns extends Record<"source" | "direction" | PhiName, number> {
  readonly targets: readonly number[];
  /** Whether a row may name one agent and no tie, as for a customer whom nobody referred. */
  readonly gaps: boolean;
  /** The end that has a row for every agent, or -1. */
  readonly roster: number;
  /** Whether the weight is a yes or no, which says whether the row is a tie. */
  readonly yesOrNo: boolean;
  readonly notes: readonly string[];
}

interface Sample {
  readonly layout: Layout;
  readonly options: ReadOptions;
  readonly columns: readonly Column[];
  /** False without a header, or with one that only numbers the columns. */
  readonly named: boolean;
  readonly partial: boolean;
  /** The columns by which rows are chosen. */
  readonly filters: readonly number[];
}

const MAX_CHOICES = 4;

export async function findEdgeColumns(
  table: Table,
  layout: Layout,
  options: ReadOptions,
  filters: readonly number[],
): Promise<EdgeColumns> {
  const named = layout.header?.some((name) => !/^(?:|(?:v|x|var|col|column)?_?\d+)$/i.test(name)) ?? false;
  const sampleOf = (rows: Layout["rows"]): Sample => {
    const columns = layout.filled.map((at) => describeColumn(rows, at, layout.header?.[at]));
    return { layout: { ...layout, rows }, options, columns, named, partial: !table.complete, filters };
  };
  try {
    const sample = sampleOf(layout.rows);
    const verdict = endsIn(sample);
    if (table.complete || !isWeak(verdict.likely[0], sample)) return columnsFor(verdict, sample);
  } catch (error) {
    if (table.complete || !(error instanceof TableError)) throw error;
  }
  const sample = sampleOf(await table.longerSample());
  return columnsFor(endsIn(sample), sample);
}

/** Whether more rows might show that another column suits better. */
function isWeak({ source, targets: [target], basis }: Ends, { columns }: Sample): boolean {
  const couldReplace = (rival: Column): boolean =>
    basis === "referral" ? areAlike(rival, source) : holdsNumbers(rival) && haveOneScale(rival, target);
  const rivals = columns.filter((column) => column !== source && column !== target && couldReplace(column));
  return (basis === "position" || basis === "referral") && rivals.length > 0 && overlap(source, target) < 0.2;
}

function chosen({ layout, columns, options }: Sample, option: `${"source" | "target" | "weight"}Column`): Column[] {
  const given = options[option];
  if (given === undefined || (option === "weightColumn" && given === NO_COLUMN)) return [];
  const isList = option === "targetColumn" && positionOf(layout.header ?? [], `${given}`) < 0;
  return (isList ? `${given}`.split(",") : [given]).map((name) => {
    const at = chosenColumn(layout, name, option);
    return columns.find((column) => column.at === at) ?? describeColumn(layout.rows, at, layout.header?.[at]);
  });
}

function endsIn(sample: Sample): EndsVerdict {
  const [[source], targets] = [chosen(sample, "sourceColumn"), chosen(sample, "targetColumn")];
  const [weight] = chosen(sample, "weightColumn");
  const free = sample.columns.filter((column) => column !== weight);
  return findEnds(free, sample.named, {
    source,
    targets: targets.length > 0 ? targets : undefined,
    header: sample.options.header,
  });
}

function columnsFor({ likely, doubt }: EndsVerdict, sample: Sample): EdgeColumns {
  const { layout, options, named } = sample;
  const [found] = likely;
  // Whoever reverses a table of referrals means its columns as they stand.
  const swap = found.basis === "referral" && options.reverse && found.source.at > found.targets[0].at;
  const ends = swap ? { ...found, source: found.targets[0], targets: [found.source] } : found;
  const { source, targets, basis } = ends;
  if (options.targetColumn === undefined) checkOneIdACell(ends);
  if (doubt) {
    const choices = likely.slice(0, MAX_CHOICES).flatMap((other) => choicesFor(other, sample, true));
    const otherwise = "If the ends are elsewhere, name those columns instead.";
    throw ambiguity(doubt, choices.slice(0, MAX_CHOICES), { column: source.at, otherwise });
  }
  for (const [{ key }, option] of [
    [source, "sourceColumn"],
    [targets[0], "targetColumn"],
  ] as const) {
    if (isSure(basis) && options[option] === undefined)
      findColumn(layout.header ?? [], [new RegExp(`^${key}$`)], option);
  }
  const { weight, ...others } = otherColumns(ends, sample);
  if (weight.doubt) {
    const { problem, column } = weight.doubt;
    const overruled = holdsNumbers(column) && !weight.likely.includes(column);
    const otherwise = overruled
      ? `If they are weights after all, name their column with ${mention("weightColumn")}.`
      : "";
    throw ambiguity(problem, choicesFor(ends, sample, false), { column: column.at, otherwise });
  }
  const guessed = named && !isSure(basis) && (options.sourceColumn === undefined || options.targetColumn === undefined);
  const took = `took ${columnTitle(source)} for the source and ${targets.map(columnTitle).join(", ")} for the target`;
  return {
    ...others,
    source: source.at,
    targets: targets.map(({ at }) => at),
    phiBB: weight.likely[0]?.at ?? -1,
    gaps: targets.length > 1 || (named && !isSure(basis) && listsEveryone(source, targets[0])),
    roster: rosterOf(ends)?.at ?? -1,
    yesOrNo: weight.likely[0]?.kind === "flag",
    notes: [guessed && took, weight.note].filter((note) => typeof note === "string"),
  };
}

const isReferrer = ({ words }: Column): boolean => namesRole(words, "referrer");

function rosterOf({ source, targets }: Ends): Column | undefined {
  if (targets.length > 1) return source;
  const [referrer, other] = isReferrer(source) ? [source, targets[0]] : [targets[0], source];
  // A table that leaves the referrer empty has no other mark for nobody.
  const isFull = isReferrer(referrer) && referrer.filled === other.filled && !namesRole(other.words, "referee");
  return isFull && isUnique(other) && overlap(referrer, other) > 0 ? other : undefined;
}

/** Whether one end has a row for each agent, and the other is filled in only for some. */
function listsEveryone(source: Column, target: Column): boolean {
  const [sparse, full] = source.filled < target.filled ? [source, target] : [target, source];
  return (
    [source, target].some(isReferrer) || (sparse.filled < full.filled && isUnique(full) && overlap(sparse, full) > 0)
  );
}

/** What the columns other than these ends hold. */
function otherColumns(
  ends: Ends,
  sample: Sample,
): Record<"direction" | "phiAA" | "phiAB" | "phiBA", number> & { weight: Weight } {
  const { layout, options, columns, named, partial, filters } = sample;
  const [given] = chosen(sample, "weightColumn");
  const rest = columns.filter((column) => column !== ends.source && column !== given && !ends.targets.includes(column));
  const direction = findDirection(rest);
  const names = (layout.header ?? []).map((name, at) => (rest.some((column) => column.at === at) ? name : ""));
  const [phiAA, phiAB, phiBA] = [/^phiaa$/, /^phiab$/, /^phiba$/].map((name) => findColumn(names, [name]));
  const spare = rest.filter((column) => column !== direction);
  const settled = Math.max(phiAA, phiAB, phiBA) >= 0 ? spare : spare.filter(({ at }) => filters.includes(at));
  const weight =
    options.weightColumn === undefined
      ? findWeight({ ends, spare, settled, named, partial, options })
      : { likely: [given] };
  return { phiAA, phiAB, phiBA, direction: direction?.at ?? -1, weight };
}

/** Settings that read the table with these ends. They name every column, so that they leave nothing to a guess. */
function choicesFor(ends: Ends, sample: Sample, inDoubt: boolean): TableChoice[] {
  const setting = ({ at }: Column): string => columnSetting(sample.layout.header, at);
  const { source, targets, basis } = ends;
  const partners = targets.map(columnTitle).join(" or ");
  const [both, ties] =
    isSure(basis) && !inDoubt
      ? [{}, "for ties"]
      : [
          { sourceColumn: setting(source), targetColumn: targets.map(setting).join(",") },
          `for ties between ${columnTitle(source)} and ${targets.length > 3 ? "each of the others" : partners}`,
        ];
  const { likely } = otherColumns(ends, sample).weight;
  return likely
    .filter((weight, at) => !weight || at < MAX_CHOICES - 1)
    .map((weight) => {
      if (!weight) return { options: { ...both, weightColumn: NO_COLUMN }, effect: `${ties} that all weigh the same` };
      const how =
        weight.kind === "flag" ? `only where ${columnTitle(weight)} says yes` : `that weigh ${columnTitle(weight)}`;
      return { options: { ...both, weightColumn: setting(weight) }, effect: `${ties} ${how}` };
    });
}
