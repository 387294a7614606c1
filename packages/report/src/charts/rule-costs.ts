import type { RuleCosts, TriedRule } from "@oos/analysis";
import { figure } from "../text.js";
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

/** Profit against one launch rule, and for certain its bound and the ceiling. */
export function ruleCostsChart({ rule, trials, ceiling, errors }: RuleCosts): Promise<Chart> {
  const [strictest, loosest] = [trials[0], trials[trials.length - 1]];
  const earns = [...new Set([strictest, loosest])].map(({ profit, value }) => `${figure(profit)} at ${figure(value)}`);
  const isProven = trials.every(({ status }) => status === "optimal");
  return lineChart({
    title: "What does the rule cost?",
    description: `${LABELS[rule]}: the best plan${isProven ? "" : " found"} earns ${earns.join(" and ")}${errors ? ", on average." : `. Without any rules, no plan earns more than ${figure(ceiling)}.`}`,
    xLabel: LABELS[rule],
    yLabel: errors ? "Expected profit" : "Profit",
    points: trials.flatMap(({ value: x, profit, upperBound }) => [
      { x, y: profit, series: "Plan" },
      ...(errors ? [] : [{ x, y: ceiling, series: "Ceiling" }]),
      ...(isProven || upperBound === undefined ? [] : [{ x, y: upperBound, series: "Bound under the rules" }]),
    ]),
  });
}
