// The agents' attributes that predict their values: a level for each word, and a slope for a number.
import { type CompactNetwork, InputError } from "@oos/model";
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
const PLAIN_NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
// With a currency beside it, this may be thousands.
const THREE_DECIMALS = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
const AMOUNT = /^(?:[A-Z]{3})?[-+(]?[\d.,']*\d[\d.,']*[-%)]?(?:[A-Z]{3})?$/;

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

function digitsOf(word: string): string {
  return word === BLANK ? "" : word.replace(/[\p{Sc}\s]/gu, "");
}

/** Each agent's number in a column, or NaN where it has none. */
function numbersIn(network: CompactNetwork, name: string): Float64Array {
  return Float64Array.from(wordsIn(network, name), (word, agent) => {
    const digits = digitsOf(word);
    if (MISSING.test(digits)) return Number.NaN;
    const amount =
      PLAIN_NUMBER.test(digits) && !(digits !== word && THREE_DECIMALS.test(digits)) ? Number(digits) : Number.NaN;
    if (Number.isFinite(amount)) return amount;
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
  const filled = wordsIn(network, name)
    .map(digitsOf)
    .filter((digits) => !MISSING.test(digits));
  const amounts = filled.filter((digits) => AMOUNT.test(digits) || PLAIN_NUMBER.test(digits));
  if (2 * amounts.length <= filled.length) return wordsColumn(network, name);
  const dotted = filled.find((digits) => THREE_DECIMALS.test(digits));
  if (
    dotted &&
    filled.every((digits) => THREE_DECIMALS.test(digits) || !digits.includes(".")) &&
    filled.some((digits) => /^\d{3}$/.test(digits))
  ) {
    throw new InputError(`In the column ${quote(name)}, the point in ${quote(dotted)} may mark thousands.`, PLAINLY);
  }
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
