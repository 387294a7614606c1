import { count, formatNumber, formatPercent } from "@oos/model/text";
import type { Standing } from "./engine/protocol.js";

export const figure = (amount: number): string => formatNumber(amount, { typeset: true });
export const people = (number: number): string => count(number, "person", "people");
/** A bare number would read as an amount. */
export const nameOf = (id: string): string => (/^\d+$/.test(id) ? `Person ${id}` : id);

export interface Money {
  /** With every digit. 44.1 is written as on a price tag. */
  price(amount: number): string;
  range(low: number, high: number): string;
  /** To the cent, or to three digits below 1. */
  amount(amount: number): string;
  signed(amount: number): string;
  /** For a mean over random draws, whose last digits are noise. */
  estimate(amount: number): string;
}

/** Amounts in the currency of a plan, a pilot or a fit. */
export function moneyOf({ currency }: { readonly currency?: string }): Money {
  const price = (exact: number): string => formatNumber(exact, { typeset: true, currency }).replace(/\.\d$/, "$&0");
  const amount = (exact: number): string =>
    price(Number(Math.abs(exact) < 1 ? exact.toPrecision(3) : exact.toFixed(2)));
  return {
    price,
    range: (low, high) => (low === high ? price(low) : `${price(low)} to ${price(high)}`),
    amount,
    signed: (exact) => `${exact > 0 ? "+" : ""}${amount(exact)}`,
    estimate: (mean) => formatNumber(mean, { typeset: true, currency, digits: 2 }),
  };
}

/** In whole percent, and never rounded to a certainty. */
export function chanceOf(chance: number): string {
  if (chance < 0.01) return "under 1%";
  return chance > 0.99 ? "over 99%" : formatPercent(Math.round(100 * chance) / 100);
}

export const STANDING_WORDS: Readonly<Record<Standing, string>> = {
  subsidised: "Below cost",
  paying: "Paying",
  adopted: "Own it",
  declined: "Said no",
  excluded: "Excluded",
  skipped: "No offer",
};
