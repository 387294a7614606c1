// What speaks for and against each choice of the ends. `scoring.ts` says how many points it takes.
import { type Ends, isSure, namesNominee, namesPartner, namesSomeone, stemOf } from "./end-readings.js";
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
  /** Whether a column called weight, or an option, says that the table lists ties. */
  readonly isExpected: boolean;
}

type Test = Feature<Reading>["of"];

function when(basis: Ends["basis"], test: Test = () => true): Test {
  return (reading) => reading.basis === basis && test(reading);
}
/** For columns whose names do not make them the ends. */
const underHeader = (test: Test): Test => when("position", (reading) => reading.named && test(reading));
const withoutHeader = (test: Test): Test => when("position", (reading) => !reading.named && test(reading));
function eitherEnd(test: (end: Column, other: Column, reading: Reading) => unknown): Test {
  return (one) => Boolean(test(one.source, one.target, one) || test(one.target, one.source, one));
}

export const END_FEATURES: readonly Feature<Reading>[] = [
  // Names of the ends.
  { points: 40, of: when("from") },
  { points: 12, of: when("from", ({ source, target }) => source.key === "source" && target.key === "target") },
  { points: 34, of: when("sender") },
  { points: 14, of: when("numbered") },
  { points: 12, of: when("start") },
  { points: 10, of: when("hint", (one) => one.usual || one.source.key.length > 1 || samePeople(one) > 0) },
  { points: 5, of: when("referral") },
  { points: 18, of: when("referral", ({ target }) => namesRole(target.words, "referee")) },
  { points: 4, of: when("referral", ({ target }) => namesPerson(target.words) && target.key !== "id") },
  { points: 1, of: when("referral", ({ target, rest }) => target.key === "id" || rest.length === 0) },
  { points: 26, of: when("survey", (reading) => isSurvey(reading) && !couldNumberTies(reading)) },
  { points: 14, of: when("survey", (one) => couldNumberTies(one) && namesNominee(one.target.words) && isRoster(one)) },
  { points: 3, of: when("survey", ({ source }) => namesPerson(source.words) && source.key !== "id") },
  { points: 3, of: underHeader(({ source, target }) => namesSomeone(source) && namesSomeone(target)) },
  { points: 3, of: underHeader(eitherEnd((end, other) => namesPartner(end) && namesSomeone(other))) },
  // The same people at both ends.
  { points: 8, of: samePeople },
  // The order of the columns, which is a convention only where they have no names.
  { points: 16, of: withoutHeader(({ usual }) => usual) },
  { points: 3, of: withoutHeader(({ source, target }) => target.at === source.at + 1 && areAlike(source, target)) },
  { points: -3, of: underHeader(({ usual }) => !usual) },
  { points: 6, of: underHeader((one) => one.usual && hasNoRival(one.source, one.rest) && couldBeTies(one)) },
  // Columns that hold something else than people.
  { points: -60, of: ({ basis, source, target, rest }) => isSure(basis) && rest[1] && [source, target].every(isTime) },
  { points: -30, of: when("position", eitherEnd(isOnlyTime)) },
  { points: -30, of: when("position", eitherEnd(betterPartner)) },
  { points: -16, of: withoutHeader(mayCountRows) },
  { points: -12, of: underHeader(({ source, target }) => !couldMix(source, target)) },
  { points: -20, of: underHeader(eitherEnd(describesOther)) },
  { points: -20, of: underHeader(eitherEnd(isGroupOf)) },
  { points: -3, of: underHeader(eitherEnd(mayBelongTo)) },
  // Columns that a reading leaves unexplained.
  { points: -5, of: underHeader(leavesOutOwner) },
  { points: -9, of: underHeader(leavesOutPeople) },
  { points: -3, of: underHeader(({ targets }) => targets.length > 1) },
];

const hasNoRival = (end: Column, rest: readonly Column[]): boolean =>
  rest.filter(holdsNumbers).length < 2 && !rest.some((one) => !holdsNumbers(one) && one.kind === end.kind);
const isRoster = ({ source, target }: Reading): boolean => isUnique(source) && overlap(source, target) >= 0.4;

/** Any two columns of words would pass for ties, so something has to suggest that they are. */
function couldBeTies(reading: Reading): boolean {
  const { source, target, isExpected } = reading;
  const isNamed = [source, target].every(namesSomeone) || (stemOf(source) !== "" && stemOf(source) === stemOf(target));
  return isExpected || isNamed || holdsNumbers(source) || areWrittenAlike(source, target) || samePeople(reading) > 0.3;
}

/** From 0 to 1. Where names back a reading, one shared value will do. Small numbers meet by chance, and count less. */
function samePeople({ source, targets, basis }: Ends): number {
  const [target] = targets.toSorted((one, other) => sharedValues(source, other) - sharedValues(source, one));
  const shared = sharedValues(source, target);
  if (shared === 0 || basis !== "position") return Math.min(shared, holdsNumbers(source) ? 0.6 : 1);
  const isPlain = (end: Column): boolean => !couldBeTimestamps(end) && !(end.counter && end.filled > 3);
  const isTree = source.filled !== target.filled || [source, target].some(namesPartner);
  const share =
    holdsNumbers(source) && !isTree
      ? 1.5 * overlap(source, target) * +[source, target].every(isPlain)
      : shared / Math.min(source.values.size, target.values.size);
  // A few first names are also last names.
  return Math.max(0, Math.min(1, 3 * share - 0.45)) * (avoidEachOther(source, target) ? 1 : 0.25);
}

/** Scores from 1 to 5 meet numbered respondents too, but cover few of them and may equal the respondent's own number. */
function isSurvey(reading: Reading): boolean {
  const { source, targets, target } = reading;
  if (namesNominee(target.words) && namesPerson(source.words)) return true;
  if (!holdsNumbers(source)) return samePeople({ source, targets, basis: "position" }) > 0.25;
  return overlap(source, target) >= 0.3 && targets.every((one) => avoidEachOther(source, one));
}

/** In id,friend1,friend2 the id may be that of a tie between the other two. */
export function couldNumberTies({ source, targets }: Ends): boolean {
  return targets.length === 2 && holdsNumbers(source) && targets.every(({ filled, cells }) => filled === cells.length);
}

export function isOnlyTime(end: Column, other: Column): boolean {
  const isClock = (one: Column): boolean => one.rising && one.filled > 3 && isUnique(one) && couldBeTimestamps(one);
  return (isTime(end) && !isTime(other)) || (isClock(end) && ![...other.values].some((id) => id.length > 7));
}

/** The column that is plainly a better partner for `other` than `end` is. */
export function betterPartner(end: Column, other: Column, { source, named, rest }: Reading): Column | undefined {
  const isSuspect = (named ? !(namesSomeone(end) && holdsNumbers(end)) : end === source) || !areAlike(end, other);
  return isSuspect ? rest.find((rival) => fitsBetter(rival, end, other)) : undefined;
}

/** Nothing tells an index from the sources of a tree. */
export function mayCountRows({ source, target, rest, usual, named }: Reading): boolean {
  if (named || !usual || !source.counter || source.filled < 4 || rest.length < 2) return false;
  const isPath = target.cells.slice(0, -1).every((cell, row) => cell === source.cells[row + 1]);
  return !isPath && rest.slice(0, 2).every(holdsNumbers) && areAlike(target, rest[0]);
}

/** Names may or may not have digits in them, but people are not numbers at one end and addresses at the other. */
function couldMix(one: Column, other: Column): boolean {
  return one.filled < 2 || areAlike(one, other) || [one, other].every(({ kind }) => kind === "code" || kind === "text");
}

/** Whether a column says something about the person in the other: an age, a value, or the same person's name. */
function describesOther({ key, words }: Column, other: Column, reading: Reading): boolean {
  if (namesRole(words, "namePart") || [...VALUE_NAMES, ...WEIGHT_NAMES].some((name) => name.test(key))) return true;
  if (has(words, "attribute", "money")) return holdsNumbers(other) || samePeople(reading) < 1 || !!reading.rest[0];
  const isOwn = hasOnly(words, "ordinal", ...HANDLES) || words[0]?.text === other.words[0]?.text;
  const areHandles = [words, other.words].every((name) => namesRole(name, "ordinal", "person", ...HANDLES));
  return isOwn && areHandles && has(words, ...HANDLES) && isUnique(other) && samePeople(reading) < 0.5;
}

/** Whether a column lists things that the people in the other belong to, by its name or for lack of any of them. */
export function isGroupOf(end: Column, other: Column): boolean {
  if (!namesSomeone(other) || namesPartner(end)) return false;
  const areNumbers = holdsNumbers(end);
  // Two numberings that both start at 1 soon meet in a row, as the ends of a tie do not.
  const meetByChance = areNumbers && !avoidEachOther(end, other);
  if (namesSomeone(end)) return meetByChance && isUnique(other) && !isUnique(end) && has(end.words, "id");
  const isAmong = areNumbers ? overlap(end, other) >= 0.5 && !meetByChance : overlap(end, other) > 0;
  if (has(end.words, "group")) return areNumbers || !isAmong;
  if ((isUnique(end) && (sharedValues(end, other) > 0 || !isUnique(other))) || areWrittenAlike(end, other))
    return false;
  return !isAmong && end.filled > 2 && (!areNumbers || has(end.words, "id") || isUnique(other));
}

/** Such as each customer's invoices, which nothing but a name would tell from the friends whom each has brought. */
function mayBelongTo(end: Column, other: Column): boolean {
  const isUnknown = namesSomeone(other) && !namesSomeone(end) && has(end.words, "id");
  return isUnknown && sharedValues(end, other) === 0 && !areWrittenAlike(end, other);
}

/** Whether both hold addresses, or codes of one series, and not just two of each person. */
function areWrittenAlike(one: Column, other: Column): boolean {
  const [series, rival] = [one, other].map(({ values: [first = ""] }) => first.replace(/\d+/g, ""));
  if (one.kind !== other.kind || (isUnique(one) && isUnique(other) && one.filled > 2)) return false;
  return one.kind === "email" || (one.kind === "code" && series === rival);
}

/** In a list of people, two columns such as first and last name may happen to share values. */
function leavesOutOwner({ source, target, rest }: Reading): boolean {
  const isOwner = (one: Column): boolean => one.kind === "email" || (one.key !== "id" && namesPerson(one.words));
  return ![source, target].some(namesSomeone) && rest.some((one) => one.filled > 1 && isUnique(one) && isOwner(one));
}

function leavesOutPeople({ source, target, rest }: Reading): boolean {
  const many = Math.max(1, sharedValues(source, target) / 2);
  const couldList = (one: Column): boolean =>
    !holdsNumbers(one) || (stemOf(one) !== "" && stemOf(one) === stemOf(target));
  return rest.some((one) => couldList(one) && [source, target].some((end) => sharedValues(end, one) >= many));
}
