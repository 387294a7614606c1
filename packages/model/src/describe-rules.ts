import { count, formatNumber, orList } from "./format.js";
import type { LaunchRules } from "./launch-rules.js";

type Money = (amount: number) => string;

const PHRASES: {
  readonly [Name in keyof LaunchRules]-?: (value: NonNullable<LaunchRules[Name]>, money: Money) => string;
} = {
  waves: (most) => `at most ${count(most, "wave")}`,
  maxOffers: (most) => `at most ${count(most, "offer")}`,
  tiers: (most) => `at most ${count(most, "distinct price")}`,
  prices: (list, money) => `prices of ${orList(list.map(money))}`,
  priceStep: (step, money) => `prices in steps of ${money(step)}`,
  minPrice: (floor, money) => `no price below ${money(floor)}`,
  maxPrice: (top, money) => `no price above ${money(top)}`,
  budget: (budget, money) => `a budget of ${money(budget)} for sales below cost`,
};

/** Launch rules in words, such as "at most 6 waves; prices in steps of 0.01". */
export function describeRules({ currency, ...rules }: LaunchRules & { readonly currency?: string }): string {
  const money: Money = (amount) => formatNumber(amount, { currency });
  return (Object.keys(PHRASES) as (keyof LaunchRules)[])
    .filter((name) => rules[name] !== undefined)
    .map((name) => (PHRASES[name] as (value: unknown, money: Money) => string)(rules[name], money))
    .join("; ");
}
