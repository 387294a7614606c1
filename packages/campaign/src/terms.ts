/**
 * The launch rules as the search sees them, in whole units of money. A limit that does not apply is infinite. Terms
 * are plain data, so that they can be sent to a thread.
 */
export interface Terms {
  readonly cost: number;
  readonly waves: number;
  readonly step: number;
  /** The lowest and the highest price that the step or the list allows. */
  readonly minPrice: number;
  readonly maxPrice: number;
  /** Ascending. Where there is a list, the step does not apply. */
  readonly prices?: readonly number[];
  /** How many prices a plan may choose, beside those that it has used. */
  readonly tiers: number;
  /** Ascending: the allowed prices of offers already answered. Present only where `tiers` is finite. */
  readonly usedPrices?: readonly number[];
  readonly budget: number;
  readonly maxOffers: number;
}

const UNLIMITED = Number.POSITIVE_INFINITY;

/** The price, and the profit, of an agent who accepts no allowed price. */
export const NO_PRICE = Number.NEGATIVE_INFINITY;

/** The paper's problem, which every rule narrows. */
export function withoutRules(cost: number): Terms {
  return {
    cost,
    waves: UNLIMITED,
    step: 1,
    minPrice: -UNLIMITED,
    maxPrice: UNLIMITED,
    prices: undefined,
    tiers: UNLIMITED,
    budget: UNLIMITED,
    maxOffers: UNLIMITED,
  };
}

/** The same terms with only these prices, which must ascend and be allowed, and those already used. */
export function withPrices(terms: Terms, chosen: readonly number[] | undefined): Terms {
  if (!chosen?.length) return terms;
  const prices = terms.usedPrices
    ? [...new Set([...chosen, ...terms.usedPrices])].sort((one, other) => one - other)
    : chosen;
  return { ...terms, prices, minPrice: prices[0], maxPrice: prices[prices.length - 1] };
}

/** The highest price already used that an agent of this value accepts. */
export function usedPriceFor({ usedPrices }: Terms, value: number): number {
  return usedPrices && value >= usedPrices[0] ? usedPrices[lastAtMost(usedPrices, value)] : NO_PRICE;
}

/** The highest allowed price that an agent of this value accepts. All the rules on single prices meet here. */
export function priceFor(terms: Terms, value: number): number {
  if (value < terms.minPrice) return NO_PRICE;
  if (value >= terms.maxPrice) return terms.maxPrice;
  const { prices, step } = terms;
  return prices ? prices[lastAtMost(prices, value)] : Math.floor(value / step) * step;
}

/** The highest allowed price that is at most this, or else the lowest of all. */
export function priceNear(terms: Terms, price: number): number {
  return Math.max(priceFor(terms, price), terms.minPrice);
}

/** The next allowed price above an allowed one, or the same at the top. */
export function priceAbove({ prices, step, maxPrice }: Terms, price: number): number {
  if (price >= maxPrice) return price;
  return prices ? prices[lastAtMost(prices, price) + 1] : price + step;
}

/** What an offer earns from an agent whose value is this far above the unit cost. */
export function profitFor(terms: Terms, margin: number): number {
  return priceFor(terms, margin + terms.cost) - terms.cost;
}

/** The last position in an ascending list whose entry is at most `limit`, or -1. */
export function lastAtMost(ascending: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Whether a rule limits the offers taken together, so that agents without ties between them still compete. */
export function limitsTotals({ tiers, budget, maxOffers }: Terms): boolean {
  return Math.min(tiers, budget, maxOffers) < UNLIMITED;
}

/** Whether all offers must have the same price, which is yet to be chosen. */
export function hasSinglePrice({ tiers, usedPrices }: Terms): boolean {
  return tiers === 1 && !usedPrices?.length;
}

/** Whether every agent can be asked its value, rounded down to the step and no higher than `maxPrice`. */
export function allowsEveryStep({ minPrice, prices, tiers, budget }: Terms): boolean {
  return !prices && Math.min(-minPrice, tiers, budget) === UNLIMITED;
}
