// Settles which columns are the ends of each tie, or says why it cannot be told.
import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import {
  betterPartner,
  couldNumberTies,
  END_FEATURES,
  isGroupOf,
  isOnlyTime,
  mayCountRows,
  type Reading,
} from "./end-features.js";
import { candidatesOf, type Ends, readingsOf } from "./end-readings.js";
import { type Column, couldBeTimestamps, holdsNumbers, isUnique, sharedValues } from "./evidence.js";
import { columnTitle } from "./names.js";
import { checkOneIdACell } from "./other-layouts.js";
import { TableError } from "./preview.js";
import { judge } from "./scoring.js";
import { has, namesPerson } from "./vocabulary.js";

export interface EndsVerdict {
  /** The winner alone, or the readings to offer. */
  readonly likely: readonly Ends[];
  /** Why there is no winner, as a sentence. */
  readonly doubt?: string;
}

/** @param given what the options say */
export function findEnds(
  columns: readonly Column[],
  named: boolean,
  given: Partial<Pick<Ends, "source" | "targets">> & { readonly header?: boolean },
): EndsVerdict {
  const { source, targets } = given;
  if (source && targets) return { likely: [{ source, targets, basis: "options" }] };
  const candidates = candidatesOf(columns, named);
  const fixed = source ? [source] : (targets ?? []);
  const free = candidates.filter((column) => !fixed.includes(column));
  const first = source ?? free[0];
  const second = targets ?? [free.find(({ at }) => at > first.at) ?? (source && free[0])];
  if (!first || !second[0]) throw oneColumn();
  const inTable = (ends: Ends): Reading => ({
    ...ends,
    target: ends.targets[0],
    rest: candidates.filter((column) => column !== ends.source && !ends.targets.includes(column)),
    usual:
      ends.source === first
        ? ends.targets.at(-1) === second.at(-1)
        : ends.targets[0] === first && ends.source === second[0],
    named,
    isExpected: given.header === true || columns.some(({ words }) => has(words, "weight")),
  });
  const usual = inTable({ source: first, targets: second as Column[], basis: "position" });
  // A table with no rows is refused as empty, whatever its ends.
  if (first.cells.length === 0) return { likely: [usual] };
  const readings = readingsOf(columns, [...new Set([...candidates, ...fixed])], named).map(inTable);
  if (fixed.length > 0) return { likely: [completed(readings, fixed, usual, source === undefined)] };
  const { winner, likely } = judge(readings, END_FEATURES);
  if (winner && (named || winner.usual)) return { likely: [winner] };
  if (likely.length === 0) {
    if (!columns.some(({ words }) => has(words, "namePart"))) checkOneIdACell(usual);
    throw notTies(usual, columns);
  }
  // An index and the sources of a tree look the same, so both readings stay on offer.
  const offered = mayCountRows(usual) ? [...likely.filter((one) => !one.usual).slice(0, 1), usual] : likely;
  return { likely: offered, doubt: doubtOf(usual, offered) };
}

/** An option names one end. The other is that of the best reading which has it, or else the next column. */
function completed(readings: readonly Reading[], fixed: readonly Column[], usual: Ends, areTargets: boolean): Ends {
  const partnersIn = ({ source, targets }: Ends): readonly Column[] =>
    source === fixed[0] ? targets : targets.includes(fixed[0]) && (areTargets || !targets[1]) ? [source] : [];
  const fitting = readings.filter((ends) => partnersIn(ends).some((partner) => !fixed.includes(partner)));
  const [best] = judge(fitting, END_FEATURES).likely;
  if (!best) return { ...usual, basis: "options" };
  const partners = partnersIn(best).filter((partner) => !fixed.includes(partner));
  const ends = areTargets ? { source: partners[0], targets: fixed } : { source: fixed[0], targets: partners };
  return { ...ends, basis: best.basis === "position" || best.basis === "referral" ? "options" : best.basis };
}

function oneColumn(): InputError {
  return new InputError(
    "A tie needs a source and a target, and the table has only one column.",
    `Name what parts the columns with ${mention("delimiter")}, or the kind of file with ${mention("format")}.`,
  );
}

function doubtOf(usual: Reading, [best, next]: readonly Ends[]): string {
  if (best.basis === "survey" && couldNumberTies(best)) {
    return `${columnTitle(best.source)} could be a respondent who names two others, or the number of a tie between those two.`;
  }
  if (best.basis === "referral" && next?.source === best.source) {
    return `${columnTitle(best.source)} could refer to ${columnTitle(best.targets[0])} or to ${columnTitle(next.targets[0])}.`;
  }
  return objectionTo(usual) ?? "It is not clear which columns hold the ends of each tie.";
}

/** Why the first two columns may not be the ends. */
function objectionTo(usual: Reading): string | undefined {
  for (const [end, other] of [
    [usual.source, usual.target],
    [usual.target, usual.source],
  ]) {
    if (isOnlyTime(end, other)) return `The table has times in ${columnTitle(end)}, where one end of a tie would be.`;
    const rival = betterPartner(end, other, usual);
    if (!rival || (usual.named && sharedValues(rival, other) === 0)) continue;
    const isLog = holdsNumbers(end) && (end.rising || couldBeTimestamps(end));
    const holds = isLog ? "times or row numbers, as in a log of contacts" : "something else";
    return `The same agents seem to be in ${columnTitle(other)} and ${columnTitle(rival)}, and in ${columnTitle(end)} ${holds}.`;
  }
  return mayCountRows(usual) ? "Column 1 counts the rows, so it may be an index and not the source." : undefined;
}

function notTies(usual: Reading, columns: readonly Column[]): TableError {
  const { source, target } = usual;
  const [group, member] = isGroupOf(source, target) ? [source, target] : [target, source];
  const otherwise = `If these are ties, name their ends with ${mention("sourceColumn")} and ${mention("targetColumn")}.`;
  const remedy = `A table of agents goes in ${mention("agents")}, beside a file of ties. ${otherwise}`;
  if (isGroupOf(group, member) && !isUnique(group) && (has(group.words, "group", "id") || !usual.rest[0])) {
    const problem = `This seems to be a table of people, in ${columnTitle(member)}, and their groups, in ${columnTitle(group)}. It lists no ties.`;
    const pairs = "To tie those who share a group, write a row for each two of them.";
    return new TableError(problem, `${pairs} ${remedy}`, {}, { column: group.at });
  }
  const listsPeople = (column: Column): boolean =>
    has(column.words, "namePart") || (isUnique(column) && (column.kind === "email" || namesPerson(column.words)));
  const problem = columns.some(listsPeople)
    ? "This seems to be a list of people, and no list of ties: no two columns list the same people."
    : `${(!usual.named && objectionTo(usual)) || "No two columns list the same people."} This seems to be no list of ties.`;
  return new TableError(problem, remedy, {}, { column: target.at });
}
