import { type AmountColumn, type AmountName, amountColumns, describeAmount, raisesProfit } from "./amounts.js";
import type { CompactNetwork, PhiColumns } from "./compact-network.js";
import { InputError } from "./errors.js";
import { ceilUnits, floorUnits, fromUnits, type MoneyUnit, sumMoney, toUnits } from "./money.js";
import { PHI_NAMES } from "./network.js";

type Unit = Pick<MoneyUnit, "decimals">;

export interface Rounded {
  /** The network with every amount in whole units. */
  readonly amounts: CompactNetwork;
  /** The most units that the rounding takes off any plan's profit. */
  readonly error: number;
}

/**
 * Rounds every amount against the firm. A price on the rounded network is then never above the buyer's value on the
 * given one, and a plan earns at least what it says.
 */
export function roundAgainstFirm(network: CompactNetwork, unit: Unit): Rounded {
  let error = 0;
  const round = (name: AmountName, column: Float64Array, uses = 1): Float64Array => {
    const units = new Float64Array(column.length);
    error += uses * roundInto(units, column, raisesProfit(name) ? 1 : -1, unit);
    return units;
  };
  const roundTable = (table: PhiColumns): PhiColumns => {
    const errorBefore = error;
    const columns = PHI_NAMES.flatMap((name) =>
      // Φ_AA and Φ_BA enter a gain, and the margins at up to two ends.
      table[name] ? [[name, round(name, table[name], name.endsWith("A") ? 3 : 1)]] : [],
    );
    const rounded: PhiColumns = Object.fromEntries(columns);
    if (columns.length > 1 && error > errorBefore) roundGainsOnce(table, rounded, unit);
    return rounded;
  };
  const [cost] = round("cost", Float64Array.of(network.cost), network.ids.length);
  const forward = roundTable(network.forward);
  const backward = network.backward === network.forward ? forward : roundTable(network.backward);
  const [inA, inB] = [round("inA", network.inA), round("inB", network.inB)];
  return { amounts: { ...network, cost, inA, inB, forward, backward }, error };
}

const PRODUCT_ERROR = 2 ** -50;

/** Rounds down for a `sign` of 1 and up for -1. Returns how many amounts that changed. */
function roundInto(units: Float64Array, amounts: Float64Array, sign: number, unit: Unit): number {
  const scale = unit.decimals >= 0 && unit.decimals <= 22 ? toUnits(1, unit) : Number.NaN;
  let changed = 0;
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] === 0) continue;
    const product = sign * amounts[at] * scale;
    const below = Math.floor(product);
    // Where the product is further from a whole number than its own error, the amount lies strictly between two units.
    if (Math.abs(product - below - 0.5) < 0.5 - Math.abs(product) * PRODUCT_ERROR) {
      units[at] = sign * below + 0;
      changed++;
      continue;
    }
    units[at] = sign * floorUnits(sign * amounts[at], unit) + 0;
    changed += +(fromUnits(units[at], unit) !== amounts[at]);
  }
  return changed;
}

/**
 * Adjusts Φ_BB so that each gain is the true gain rounded down. Four terms rounded one by one could turn a gain of 0
 * negative, or two equal gains unequal, and a network that a cut solves into one that needs a search.
 */
function roundGainsOnce(table: PhiColumns, rounded: PhiColumns, unit: Unit): void {
  const scale = 10 ** unit.decimals;
  const termsOf = ({ phiAA, phiAB, phiBA, phiBB }: PhiColumns, tie: number): number[] => [
    phiBB[tie],
    -(phiAB?.[tie] ?? 0),
    -(phiBA?.[tie] ?? 0),
    phiAA?.[tie] ?? 0,
  ];
  for (let tie = 0; tie < table.phiBB.length; tie++) {
    const terms = termsOf(table, tie);
    const estimate = scale * terms.reduce((sum, term) => sum + term);
    const doubt = scale * terms.reduce((sum, term) => sum + Math.abs(term), 0) * 2 ** -49;
    const isClear = Math.floor(estimate - doubt) === Math.floor(estimate + doubt);
    const gain = isClear ? Math.floor(estimate) : floorUnits(sumMoney(terms, "down"), unit);
    rounded.phiBB[tie] += gain - termsOf(rounded, tie).reduce((sum, term) => sum + term);
  }
}

// A change is material if it is over 1% of the amount, and also over a cent or 1% of a typical agent's amounts. The
// second test lets a stray 1e-17 among ordinary numbers become 0.
export const MATERIAL = 0.01;

/** Refuses a unit so coarse that the rounded network is no longer the user's. */
export function checkRounding(network: CompactNetwork, unit: Unit): void {
  const columns = amountColumns(network);
  const rounded = (name: AmountName, amount: number): number =>
    fromUnits((raisesProfit(name) ? floorUnits : ceilUnits)(amount, unit), unit);
  const small = fromUnits(1, unit) / MATERIAL;
  const victim = largest(columns, (name, amount) => {
    const change = Math.abs(amount) < small ? Math.abs(rounded(name, amount) - amount) : 0;
    return change > MATERIAL * Math.abs(amount) ? change : 0;
  });
  if (victim.size === 0 || (victim.size < MATERIAL && victim.size <= MATERIAL * typicalAgent(network))) return;
  const cause = largest(columns, (_, amount) => Math.abs(amount));
  const [stated, place] = describeAmount(network, cause.column, cause.at);
  const [changed] = describeAmount(network, victim.column, victim.at);
  const { name, amounts } = victim.column;
  throw new InputError(
    `${stated}, which is too large to add exactly to the other amounts. ${changed}, which would be rounded to ${rounded(name, amounts[victim.at])}.`,
    "Bring the amounts closer in size. Mark an agent who must not buy as excluded, and one who surely will as adopted.",
    place,
  );
}

function largest(
  columns: readonly AmountColumn[],
  sizeOf: (name: AmountName, amount: number) => number,
): { column: AmountColumn; at: number; size: number } {
  let found = { column: columns[0], at: 0, size: 0 };
  for (const column of columns) {
    for (let at = 0; at < column.amounts.length; at++) {
      const size = column.amounts[at] === 0 ? 0 : sizeOf(column.name, column.amounts[at]);
      if (size > found.size) found = { column, at, size };
    }
  }
  return found;
}

/** The median, over the agents, of the size of all the amounts that concern one. */
function typicalAgent(network: CompactNetwork): number {
  const sizes = new Float64Array(network.ids.length).fill(Math.abs(network.cost));
  for (const { name, amounts } of amountColumns(network).slice(1)) {
    for (const agents of name.startsWith("phi") ? [network.source, network.target] : [undefined]) {
      for (let at = 0; at < amounts.length; at++) sizes[agents?.[at] ?? at] += Math.abs(amounts[at]);
    }
  }
  const sorted = sizes.filter((size) => size > 0).sort();
  return sorted[(sorted.length - 1) >> 1];
}
