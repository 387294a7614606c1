// Which column of a table of agents or of answers has the network's ids.
import { type Column, holdsNumbers, isTime } from "./evidence.js";
import { columnSetting, columnTitle } from "./names.js";
import { ambiguity } from "./preview.js";
import { judge } from "./scoring.js";
import { has, hasOnly, namesRole } from "./vocabulary.js";

const namesId = ({ key, words }: Column): boolean => key === "key" || hasOnly(words, "person", "id", "name");

/**
 * Refuses if two columns could be it. If none has ids of the network, this is the likeliest, so that the error can show its ids.
 *
 * @param option names the column
 * @param isKnown gives 1 for an id of the network, less for a label, and 0 otherwise
 */
export function findId(
  columns: readonly Column[],
  header: readonly string[] | undefined,
  option: string,
  isKnown: (id: string) => number,
): Column | undefined {
  const anyNamed = columns.some(namesId);
  const matchesOf = (column: Column): number => {
    const { values, filled, words, kind } = column;
    // Ages and amounts meet numbered agents by chance, so numbers need the name of an id to compete with another.
    const isId = !holdsNumbers(column) || has(words.slice(-1), "id", "code") || (!anyNamed && kind === "whole");
    const competes = namesId(column) || (isId && values.size > 0.8 * filled) || (!anyNamed && column === columns[0]);
    return competes ? [...values].reduce((sum, id) => sum + isKnown(id), 0) : 0;
  };
  const matches = new Map(columns.map((column) => [column, matchesOf(column)]));
  const most = Math.max(...matches.values());
  const matching = columns.filter((column) => most === 0 || matches.get(column));
  // A column that repeats another is no rival.
  const distinct = matching.filter(
    (column, at) => most === 0 || !matching.slice(0, at).some((other) => `${other.cells}` === `${column.cells}`),
  );
  const { likely } = judge(distinct, [
    { points: 12, of: (column) => most && (matches.get(column) ?? 0) / most },
    { points: 3, of: namesId },
    { points: 3, of: (column) => namesId(column) && !has(column.words, "name") && matches.get(column) === most },
    { points: 3, of: ({ key, counter }) => (key === "id" || key === "agent") && !counter },
    { points: 3, of: (column) => column === columns[0] && !anyNamed && !column.counter },
    { points: 2, of: (column) => !holdsNumbers(column) && !isTime(column) },
    { points: -6, of: ({ words }) => namesRole(words, "referrer", "partner") },
  ]);
  if (most === 0 || likely.length < 2) return likely[0] ?? distinct[0];
  // Row numbers are the less likely id.
  const offered = likely.slice(0, 3).sort((one, other) => +one.counter - +other.counter);
  const choices = offered.map((column) => ({
    options: { [option]: columnSetting(header, column.at) },
    effect: `if the ties use ${columnTitle(column)}`,
  }));
  const problem = `Both ${columnTitle(likely[0])} and ${columnTitle(likely[1])} have ids of the network.`;
  throw ambiguity(problem, choices, { column: offered[0].at });
}
