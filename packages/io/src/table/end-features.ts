// What speaks for and against each choice of the ends. `scoring.ts` says how many points it takes.
import { type Ends, isSure, namesNominee } from "./end-readings.js";
import {
  areAlike,
  avoidEachOther,
  type Column,
  couldBeTimestamps,
  fitsBetter,
  holdsNumbers,
  isTime,
  isUnique,
  overlap,
  sharedValues,
} from "./evidence.js";
import type { Feature } from "./scoring.js";
import { HANDLES, has, hasOnly, namesPerson, namesRole, VALUE_NAMES, WEIGHT_NAMES } from "./vocabulary.js";

/** A choice of the ends, with the first target and what else the table has. */
export interface Reading extends Ends {
  readonly target: Column;
  /** The other columns that could list people. */
  readonly rest: readonly Column[];
  /** Whether the ends are the first two such columns. */
  readonly usual: boolean;
  readonly named: boolean;
}

type Test = (reading: Reading) => number | boolean | undefined;

const when =
  (basis: Ends["basis"], test: Test = () => true): Test =>
  (reading) =>
    reading.basis === basis && test(reading);
/** For columns whose names do not make them the ends. */
const underHeader = (test: Test): Test => when("position", (reading) => reading.named && test(reading));
const withoutHeader = (test: Test): Test => when("position", (reading) => !reading.named && test(reading));
const eitherEnd =
  (test: (end: Column, other: Column, reading: Reading) => boolean): Test =>
  (reading) =>
    test(reading.source, reading.target, reading) || test(reading.target, reading.source, reading);

export const END_FEATURES: readonly Feature<Reading>[] = [
  // Names of the ends.
  { points: 40, of: when("from") },
  { points: 12, of: when("from", ({ source, target }) => source.key === "source" && target.key === "target") },
  { points: 34, of: when("sender") },
  { points: 14, of: when("numbered") },
  { points: 12, of: when("start") },
  { points: 10, of: when("hint", ({ source, target }) => source.key.length > 1 || sharedValues(source, target) > 0) },
  { points: 6, of: when("hint", ({ usual }) => usual) },
  { points: 5, of: when("referral") },
  { points: 18, of: when("referral", ({ target }) => namesRole(target.words, "referee")) },
  { points: 4, of: when("referral", ({ target }) => namesPerson(target.words) && target.key !== "id") },
  { points: 1, of: when("referral", ({ target, rest }) => target.key === "id" || rest.length === 0) },
  { points: 14, of: when("survey", isSurvey) },
  { points: 12, of: when("survey", (reading) => isSurvey(reading) && !couldNumberTies(reading)) },
  { points: 3, of: when("survey", ({ source }) => namesPerson(source.words) && !holdsNumbers(source)) },
  { points: 4, of: underHeader(eitherEnd((end, other) => namesPartner(end) && namesSomeone(other))) },
  // The same people at both ends.
  { points: 8, of: (reading) => !holdsNumbers(reading.source) && samePeople(reading) },
  { points: 5, of: (reading) => holdsNumbers(reading.source) && samePeople(reading) },
  // The order of the columns, which is a convention only where they have no names.
  { points: 9, of: withoutHeader(({ usual }) => usual) },
  { points: 1, of: withoutHeader(({ source, target }) => areAlike(source, target)) },
  { points: 2, of: underHeader(({ usual }) => usual) },
  { points: 4, of: underHeader(({ usual, rest }) => usual && rest.length < 2 && rest.every(holdsNoWords)) },
  { points: -3, of: underHeader(({ usual, source, target }) => !usual && ![source, target].every(namesSomeone)) },
  // Columns that hold something else than people.
  { points: -60, of: ({ basis, source, target, rest }) => isSure(basis) && rest[1] && [source, target].every(isTime) },
  { points: -20, of: when("position", eitherEnd(isOnlyTime)) },
  { points: -20, of: when("position", eitherEnd(isOutdone)) },
  { points: -8, of: withoutHeader(mayCountRows) },
  { points: -10, of: underHeader(({ source, target }) => !couldMix(source, target)) },
  { points: -20, of: underHeader(eitherEnd(({ words }) => has(words, "namePart"))) },
  { points: -12, of: underHeader(eitherEnd(describesOther)) },
  { points: -8, of: underHeader(eitherEnd(isGroupOf)) },
  // Columns that a reading leaves unexplained.
  { points: -6, of: underHeader(leavesOutOwner) },
  { points: -5, of: underHeader(leavesOutPeople) },
  { points: -2, of: underHeader(({ targets }) => targets.length > 1) },
  { points: -8, of: when("survey", (reading) => couldNumberTies(reading) && !isRoster(reading)) },
];

const holdsNoWords = (column: Column): boolean => holdsNumbers(column) || column.filled === 0;
const namesPartner = ({ words }: Column): boolean => namesRole(words, "partner", "nominee", "referee");
const namesSomeone = (column: Column): boolean => namesPerson(column.words) || namesPartner(column);
const isRoster = ({ source, target }: Reading): boolean => isUnique(source) && overlap(source, target) >= 0.4;

/** From 0 to 1. Where names back a reading, one shared value will do. */
function samePeople({ source, targets, basis }: Ends): number {
  const [target] = targets.toSorted((one, other) => sharedValues(source, other) - sharedValues(source, one));
  const shared = sharedValues(source, target);
  if (shared === 0 || basis !== "position") return Math.min(shared, 1);
  const share = Math.min(1, (2 * shared) / Math.min(source.values.size, target.values.size));
  if (!avoidEachOther(source, target)) return share / 4;
  if (!holdsNumbers(source)) return share;
  // Small numbers meet by chance, and a row number takes them all in.
  const isPlain = (end: Column): boolean => !couldBeTimestamps(end) && !(end.counter && end.filled > 3);
  return [source, target].some(namesPartner) ? share : +[source, target].every(isPlain) * overlap(source, target);
}

/** Scores from 1 to 5 meet numbered respondents too, but cover few of them and may equal the respondent's own number. */
function isSurvey({ source, targets, target }: Reading): boolean {
  if (namesNominee(target.words) && namesPerson(source.words)) return true;
  if (!holdsNumbers(source)) return samePeople({ source, targets, basis: "position" }) > 0.25;
  return targets.length > 2 && overlap(source, target) >= 0.4 && targets.every((one) => avoidEachOther(source, one));
}

/** In id,friend1,friend2 the id may be that of a tie between the other two. */
export function couldNumberTies({ source, targets }: Ends): boolean {
  const isFull = targets.every(({ filled, cells }) => filled === cells.length);
  return targets.length === 2 && isFull && holdsNumbers(source);
}

export function isOnlyTime(end: Column, other: Column): boolean {
  return isTime(end) && !isTime(other);
}

/** The column that is plainly a better partner for `other` than `end` is. */
export function betterPartner(end: Column, other: Column, { source, named, rest }: Reading): Column | undefined {
  const isSuspect = named || end === source || !areAlike(end, other);
  return isSuspect ? rest.find((rival) => fitsBetter(rival, end, other)) : undefined;
}

function isOutdone(end: Column, other: Column, reading: Reading): boolean {
  return betterPartner(end, other, reading) !== undefined;
}

/** Nothing tells an index from the sources of a tree. */
export function mayCountRows({ source, target, rest, usual }: Reading): boolean {
  if (!usual || !source.counter || source.filled < 4 || rest.length < 2) return false;
  const isPath = target.cells.slice(0, -1).every((cell, row) => cell === source.cells[row + 1]);
  return !isPath && rest.slice(0, 2).every(holdsNumbers) && areAlike(target, rest[0]);
}

/** Names may or may not have digits in them, but people are not numbers at one end and addresses at the other. */
function couldMix(one: Column, other: Column): boolean {
  return one.filled < 2 || areAlike(one, other) || [one, other].every(({ kind }) => kind === "code" || kind === "text");
}

/** Whether a column says something about the person in the other: an age, a value, or the same person's name. */
function describesOther(end: Column, other: Column, reading: Reading): boolean {
  if ([...VALUE_NAMES, ...WEIGHT_NAMES].some((name) => name.test(end.key))) return true;
  if (!holdsNumbers(end) && samePeople(reading) === 1) return false;
  if (has(end.words, "attribute", "money")) return true;
  const isOwn = hasOnly(end.words, "ordinal", ...HANDLES) || end.words[0]?.text === other.words[0]?.text;
  const areHandles = [end, other].every(({ words }) => namesRole(words, "ordinal", "person", ...HANDLES));
  return isOwn && areHandles && has(end.words, ...HANDLES) && isUnique(other) && samePeople(reading) < 0.5;
}

/** Whether a column lists things that the people in the other belong to, by its name or for lack of any of them. */
export function isGroupOf(end: Column, other: Column): boolean {
  if (!namesSomeone(other) || namesSomeone(end) || has(end.words, "question")) return false;
  const isAmong = holdsNumbers(end)
    ? overlap(end, other) >= 0.5 && avoidEachOther(end, other)
    : overlap(end, other) > 0;
  if (has(end.words, "group")) return holdsNumbers(end) || !isAmong;
  return !isAmong && end.filled > 2 && (!holdsNumbers(end) || has(end.words, "id") || isUnique(other));
}

/** In a list of people, two columns such as first and last name or two cities may happen to share values. */
function leavesOutOwner({ source, target, rest }: Reading): boolean {
  const isOwner = (column: Column): boolean =>
    isUnique(column) && (column.kind === "email" || (column.key !== "id" && namesPerson(column.words)));
  return ![source, target].some(namesSomeone) && rest.some((column) => column.filled > 1 && isOwner(column));
}

function leavesOutPeople({ source, target, rest }: Reading): boolean {
  const many = Math.max(1, sharedValues(source, target) / 2);
  return rest.some(
    (column) => !holdsNumbers(column) && [source, target].some((end) => sharedValues(end, column) >= many),
  );
}
