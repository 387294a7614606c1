import type { CompactNetwork } from "./compact-network.js";

const CURRENCY = /^[\p{L}\p{Sc}][\p{L}\p{M}\p{Sc}./]{0,7}$/u;

/** Whether a text can stand beside an amount, as "£", "EUR" and "kr." can. */
export function isCurrencyName(text: unknown): text is string {
  return typeof text === "string" && CURRENCY.test(text);
}

/** The network's attribute `currency`, such as "£" or "EUR". It only labels amounts. */
export function currencyOf({ attributes }: Pick<CompactNetwork, "attributes">): string | undefined {
  return isCurrencyName(attributes?.currency) ? attributes.currency : undefined;
}

/** The same, to spread into a result. */
export function currencyIn(network: Pick<CompactNetwork, "attributes">): { currency?: string } {
  const currency = currencyOf(network);
  return currency ? { currency } : {};
}
