// The agents' attributes that predict their values: a level for each word, and a slope for a number.
import { type CompactNetwork, InputError } from "@oos/model";
import { looksNumeric, markShownBy, readings } from "@oos/model/internal/amounts";
import { mention } from "@oos/model/internal/options";
import { orList, quote } from "@oos/model/text";
import type { Design } from "./scenario.js";

/** A column of words has an effect for each level. Without a name, all agents have its one level. */
export interface Words {
  readonly name?: string;
  readonly levels: readonly string[];
}

/** A column of numbers has two effects: a slope for each `scale` above `centre`, and a level for empty cells. */
export interface Numbers {
  readonly name: string;
  readonly centre: number;
  readonly scale: number;
}

export type Column = Words | Numbers;

const PLAINLY = "Write its numbers plainly, as in 1234.5, or leave the cell empty.";
const EVERYONE = "all";
const BLANK = "(blank)";
const MISSING = /^(?:|-|#?n\/?a|nan|null)$/i;

/** Each agent's word in a column. */
export function wordsIn(network: CompactNetwork, name: string | undefined): string[] {
  if (name === undefined) return network.ids.map(() => EVERYONE);
  const column = columnNamed(network, name);
  return network.ids.map((_, agent) => {
    const attributes = network.agentAttributes?.[agent] ?? {};
    return (Object.hasOwn(attributes, column) && String(attributes[column] ?? "").trim()) || BLANK;
  });
}

function columnNamed({ agentAttributes = [] }: CompactNetwork, wanted: string): string {
  if (agentAttributes.some((attributes) => attributes && Object.hasOwn(attributes, wanted))) return wanted;
  const names = [...new Set(agentAttributes.flatMap((attributes) => Object.keys(attributes ?? {})))];
  const found = names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  if (found !== undefined) return found;
  const remedy =
    names.length > 0
      ? `Name one of ${orList(names.slice(0, 20).map(quote))}.`
      : `Give it in a table of ${mention("agents")}, read with ${mention({ keepColumns: true })}, or as a node attribute.`;
  throw new InputError(`The agents have no column ${quote(wanted)}.`, remedy);
}

const isFilled = (word: string): boolean => word !== BLANK && !MISSING.test(word.replace(/[\p{Sc}\s]/gu, ""));

/** Each agent's number in a column, or NaN where it has none. The first cell that shows the decimal mark settles it. */
function numbersIn(network: CompactNetwork, name: string): Float64Array {
  const words = wordsIn(network, name);
  const cells = new Map(Array.from(new Set(words.filter(isFilled)), (word) => [word, readings(word)]));
  const mark = [...cells].map(([word, reading]) => markShownBy(word, reading)).find(Boolean);
  // Without a currency or a whole number in the hundreds beside it, 1.234 is taken as programs write it.
  const hasHundreds = words.some((word) => /^\d{3}$/.test(word));
  for (const [word, reading] of mark ? [] : cells) {
    if (Math.abs(reading["."] - reading[","]) > 0 && (reading.currency || hasHundreds || word.includes(",")))
      throw new InputError(`In the column ${quote(name)}, the mark in ${quote(word)} may part thousands.`, PLAINLY);
  }
  return Float64Array.from(words, (word, agent) => {
    const amount = cells.get(word)?.[mark ?? "."];
    if (amount === undefined || Number.isFinite(amount)) return amount ?? Number.NaN;
    const id = network.ids[agent];
    throw new InputError(`The column ${quote(name)} holds numbers, but ${quote(id)} has ${quote(word)}.`, PLAINLY, {
      agent: id,
    });
  });
}

export function wordsColumn(network: CompactNetwork, name: string | undefined): Words {
  return { ...(name !== undefined && { name }), levels: [...new Set(wordsIn(network, name))].sort() };
}

/** It holds numbers if most of its filled cells look like amounts. */
export function columnOf(network: CompactNetwork, name: string): Column {
  const filled = wordsIn(network, name).filter(isFilled);
  const amounts = filled.filter((word) => looksNumeric(word.replace(/%$/, "")));
  if (2 * amounts.length <= filled.length) return wordsColumn(network, name);
  const numbers = numbersIn(network, name).filter((amount) => !Number.isNaN(amount));
  const centre = numbers.reduce((sum, amount) => sum + amount / numbers.length, 0);
  const variance = numbers.reduce((sum, amount) => sum + (amount - centre) ** 2 / numbers.length, 0);
  return { name, centre, scale: numbers.every((amount) => amount === numbers[0]) ? 1 : Math.sqrt(variance) };
}

export function effectsOf(column: Column): number {
  return "levels" in column ? column.levels.length : 2;
}

/**
 * A row for each agent, with an entry for each column and then one for its community. The effects are numbered in that
 * order. A word that its column does not list adds nothing.
 */
export function designOf(network: CompactNetwork, columns: readonly Column[], community: Int32Array): Design {
  const width = columns.length + 1;
  const [effect, weight] = [new Int32Array(width * community.length), new Float64Array(width * community.length)];
  let first = 0;
  const put = (agent: number, entry: number, own: number, amount: number): void => {
    effect[agent * width + entry] = first + own;
    weight[agent * width + entry] = amount;
  };
  for (const [entry, column] of columns.entries()) {
    if ("levels" in column) {
      const numbers = new Map(column.levels.map((level, at) => [level, at]));
      for (const [agent, word] of wordsIn(network, column.name).entries())
        put(agent, entry, numbers.get(word) ?? 0, +numbers.has(word));
    } else {
      for (const [agent, amount] of numbersIn(network, column.name).entries()) {
        if (Number.isNaN(amount)) put(agent, entry, 1, 1);
        else put(agent, entry, 0, (amount - column.centre) / column.scale);
      }
    }
    first += effectsOf(column);
  }
  for (const [agent, own] of community.entries()) put(agent, columns.length, own, 1);
  return { width, effect, weight };
}
