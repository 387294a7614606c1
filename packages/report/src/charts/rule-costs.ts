import type { RuleCosts, TriedRule } from "@oos/analysis";
import { moneyOf } from "../text.js";
import { lineChart } from "./lines.js";
import type { Chart } from "./public-chart.js";

const LABELS: Readonly<Record<TriedRule, string>> = {
  waves: "Waves",
  tiers: "Distinct prices",
  budget: "Budget",
  maxOffers: "Offers",
  maxPrice: "Highest price",
  minPrice: "Lowest price",
};
const AMOUNTS: readonly TriedRule[] = ["budget", "maxPrice", "minPrice"];

/** Profit against one launch rule, and for certain its bound and the ceiling. */
export function ruleCostsChart({ rule, trials, ceiling, errors, currency }: RuleCosts): Promise<Chart> {
  const [strictest, loosest] = [trials[0], trials[trials.length - 1]];
  const money = moneyOf({ currency });
  const ofRule = moneyOf({ currency: AMOUNTS.includes(rule) ? currency : undefined });
  const earned = errors ? money.estimate : money.total;
  const earns = [...new Set([strictest, loosest])].map(
    ({ profit, value }) => `${earned(profit)} at ${ofRule.price(value)}`,
  );
  const isProven = trials.every(({ status }) => status === "optimal");
  return lineChart({
    title: "What does the rule cost?",
    description: `${LABELS[rule]}: the best plan${isProven ? "" : " found"} earns ${earns.join(" and ")}${errors ? ", on average." : `. Without any rules, no plan earns more than ${money.price(ceiling)}.`}`,
    xLabel: ofRule.axis(LABELS[rule]),
    yLabel: money.axis(errors ? "Expected profit" : "Profit"),
    points: trials.flatMap(({ value: x, profit, upperBound }) => [
      { x, y: profit, series: "Plan" },
      ...(errors ? [] : [{ x, y: ceiling, series: "Ceiling" }]),
      ...(isProven || upperBound === undefined ? [] : [{ x, y: upperBound, series: "Bound under the rules" }]),
    ]),
  });
}
