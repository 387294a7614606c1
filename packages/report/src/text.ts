import { formatNumber, formatPercent, printable } from "@oos/model/text";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
// Unpaired surrogates and the two non-characters that XML forbids.
const NOT_XML = /[\p{Cs}\ufffe\uffff]/gu;

/** Any text as it may stand in HTML or XML, between tags or in a quoted attribute. */
export function escapeText(text: string): string {
  return printable(text)
    .replace(NOT_XML, "\ufffd")
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

// The shared formatter, in the style of a page.
export const figure = (amount: number): string => formatNumber(amount, { typeset: true });
export const roughly = (amount: number, digits = 4): string => formatNumber(amount, { typeset: true, digits });

/** Amounts of money in a plan's currency. */
export interface Money {
  /** Every digit, since a price that is rounded up may be refused. */
  price(amount: number): string;
  /** Large sums to the cent. */
  total(amount: number): string;
  estimate(amount: number, digits?: number): string;
  /** The name of an axis whose ticks are bare amounts. */
  axis(label: string): string;
}

export function moneyOf({ currency }: { readonly currency?: string }): Money {
  const style = { typeset: true, currency };
  return {
    price: (amount) => formatNumber(amount, style),
    total: (amount) => formatNumber(Math.abs(amount) < 100 ? amount : Number(amount.toFixed(2)), style),
    estimate: (amount, digits = 3) => formatNumber(amount, { ...style, digits }),
    axis: (label) => (currency ? `${label} (${currency})` : label),
  };
}

export const percent = (share: number): string => formatPercent(share, { typeset: true });

const SUFFIXES = [
  [1e12, "T"],
  [1e9, "B"],
  [1e6, "M"],
] as const;

/** Labels for an axis that reaches this far, all in one unit. */
export function tickLabels(reach: number): (amount: number) => string {
  const [size, suffix] = SUFFIXES.find(([from]) => reach >= from) ?? [1, ""];
  return (amount) => {
    if (amount === 0) return "0";
    const scaled = Number((amount / (reach < 1e15 ? size : 1)).toPrecision(12));
    return reach < 1e15 ? figure(scaled) + suffix : scaled.toExponential();
  };
}
