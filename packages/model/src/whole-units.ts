import { amountColumns, checkFinite } from "./amounts.js";
import type { CompactNetwork, PhiColumns } from "./compact-network.js";
import { InputError } from "./errors.js";
import { decimalsOf, fromUnits, type MoneyUnit, maxUnits } from "./money.js";
import { withoutNeverBuyers } from "./never-buyers.js";
import { checkRounding, roundAgainstFirm } from "./rounding.js";
import { magnitude } from "./sums.js";

export interface UnitOptions {
  /** Decimal places for amounts from outside the network, such as a price step. Granted as far as sums stay exact. */
  readonly minDecimals?: number;
  /** Rounds to this many places even if more would fit, to leave room for scaling. */
  readonly maxDecimals?: number;
  /** Agents who are to be priced, however much that loses. */
  readonly buyers?: ArrayLike<number>;
  /** Rounds however much it changes, for callers that work out their figures from the unrounded amounts. */
  readonly anyRounding?: boolean;
}

export interface WholeUnits {
  readonly unit: MoneyUnit;
  /** The network with every amount a whole number of `unit`. Agents who never buy may be excluded, with no values. */
  readonly amounts: CompactNetwork;
}

/** A network in the coarsest unit that holds its amounts, or else in the finest in which all their sums are exact. */
export function inWholeUnits(given: CompactNetwork, options: UnitOptions = {}): WholeUnits {
  let network = given;
  let [needed, allowed] = decimalPlaces(network, options);
  if (needed > allowed) {
    const reduced = withoutNeverBuyers(network, options.buyers);
    const places = reduced === network ? undefined : decimalPlaces(reduced, options);
    if (places && (places[0] <= places[1] || places[1] > allowed)) [network, [needed, allowed]] = [reduced, places];
  }
  if (allowed === Number.NEGATIVE_INFINITY) {
    throw new InputError("The amounts add up to more than a number can hold.", "State them in a larger unit of money.");
  }
  const finest = Math.min(Math.max(needed, options.minDecimals ?? 0), allowed);
  if (needed === 0 && finest === 0) return { unit: { decimals: 0, exact: true }, amounts: network };
  for (let decimals = finest; ; decimals--) {
    const { amounts, error } = roundAgainstFirm(network, { decimals });
    // Rounding away from zero can tip a sum that only just fitted.
    if (sumOfMagnitudes(amounts) > maxUnits(decimals)) continue;
    const unit = { decimals, exact: decimals >= needed };
    if (error === 0) return { unit, amounts };
    if (!options.anyRounding) checkRounding(network, unit);
    return { unit: { ...unit, roundingError: fromUnits(error, unit) }, amounts };
  }
}

/** How many places the amounts need, and how many their sums leave room for. */
function decimalPlaces(network: CompactNetwork, options: UnitOptions): [needed: number, allowed: number] {
  const total = sumOfMagnitudes(network);
  if (!Number.isFinite(total) || !Number.isFinite(network.cost)) {
    checkFinite(network);
    return [0, Number.NEGATIVE_INFINITY];
  }
  let allowed = Math.floor(Math.log10(2 ** 53) - Math.log10(total) + 1e-9);
  if (total * 10 ** Math.min(allowed, 300) > maxUnits(allowed)) allowed--;
  allowed = Math.min(allowed, options.maxDecimals ?? allowed);
  const needed = amountColumns(network).reduce((places, { amounts }) => decimalsOf(amounts, places, allowed), 0);
  return [needed, allowed];
}

/** At least Σ|margin| + Σ|gain|, and so at least any price, profit, load or bound. */
function sumOfMagnitudes({ cost, ids, inA, inB, forward, backward }: CompactNetwork): number {
  const size = (column?: Float64Array): number => (column ? magnitude(column) : 0);
  // Φ_AA and Φ_BA enter both a margin and a gain.
  const incumbentSize = ({ phiAA, phiAB, phiBA }: PhiColumns): number =>
    2 * size(phiAA) + 2 * size(phiBA) + size(phiAB);
  return (
    Math.abs(cost) * Math.max(1, ids.length) +
    size(inA) +
    size(inB) +
    incumbentSize(forward) +
    incumbentSize(backward) +
    influenceSize(forward.phiBB, backward.phiBB)
  );
}

/** A tie that gains the same either way is earned once. */
function influenceSize(forward: Float64Array, backward: Float64Array): number {
  let sum = 0;
  for (let tie = 0; tie < forward.length; tie++) {
    const there = forward[tie];
    sum += Math.abs(there);
    if (there !== backward[tie] || there < 0) sum += Math.abs(backward[tie]);
  }
  return sum;
}
