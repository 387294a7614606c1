import { formatNumber } from "@oos/model/text";

export interface MoneyText {
  exact(amount: number): string;
  /** To three digits, but never coarser than whole units. */
  estimate(amount: number): string;
}

/** Amounts in a plan's currency. Without one, they can be pasted as numbers. */
export function moneyOf({ currency }: { readonly currency?: string }): MoneyText {
  return {
    exact: (amount) => formatNumber(amount, { currency }),
    estimate: (amount) => formatNumber(amount, { currency, digits: 3 }),
  };
}
