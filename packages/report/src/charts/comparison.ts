import type { Comparison, StrategyName, StrategyOutcome } from "@oos/analysis";
import { count } from "@oos/model/text";
import { COLORS } from "../colors.js";
import { type Money, moneyOf, percent } from "../text.js";
import { CHARACTER, chartOf, type LegendEntry, panelsOf } from "./chart.js";
import { loadPlotter, type PlotOptions } from "./plotter.js";
import type { Chart } from "./public-chart.js";

/** What each strategy is called wherever people read of it. */
export const STRATEGY_LABELS: Readonly<Record<StrategyName, string>> = {
  optimal: "Best sequence",
  uniform: "One price for all",
  myopic: "Never sell at a loss",
  "influence-and-exploit": "Influence and exploit",
  "greedy-seeding": "Greedy seeding",
};

const ROW = 50;

function nameOf({ name }: StrategyOutcome): string {
  return STRATEGY_LABELS[name];
}

/** The profit of each strategy, as bars. */
export async function comparisonChart(comparison: Comparison): Promise<Chart> {
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const { upperBound } = comparison;
  const money = moneyOf(comparison);
  const rows = comparison.strategies.toSorted((one, other) => other.profit - one.profit);
  const bounds = upperBound > rows[0].profit ? [upperBound] : [];
  const y = (_: unknown, at: number): number => at;
  const options = (): PlotOptions => ({
    margin: 0,
    marginTop: 0,
    marginBottom: 0,
    marginLeft: 1,
    marginRight: 14 + 8 * Math.max(...rows.map(({ profit }) => money.total(profit).length)),
    x: { type: "linear", domain: [0, upperBound || 1], axis: null },
    y: { type: "linear", domain: [rows.length, 0], axis: null },
    color: { type: "identity" },
    marks: [
      Plot.text(rows, { x: 0, y, text: nameOf, textAnchor: "start", dy: 10, fontSize: 13 }),
      Plot.rect(rows, {
        x1: 0,
        // A sliver marks the place of a strategy that earns nothing.
        x2: ({ profit }) => Math.max(profit, (upperBound || 1) / 400),
        y1: (_, at) => at + 0.42,
        y2: (_, at) => at + 0.82,
        fill: ({ name }) => (name === "optimal" ? COLORS.blue : COLORS.grey),
      }),
      Plot.ruleX(bounds, { y1: 0, y2: 0.38, strokeDasharray: "5 3" }),
      Plot.ruleX(bounds, { y1: 0.86, y2: rows.length, strokeDasharray: "5 3", strokeOpacity: 0.5 }),
      Plot.text(rows, {
        x: "profit",
        y,
        text: ({ profit }) => money.total(profit),
        textAnchor: "start",
        dx: CHARACTER + 1,
        dy: 0.62 * ROW,
        fontSize: 13,
        fontWeight: 600,
      }),
    ],
  });
  const legend = bounds.map(
    (bound): LegendEntry => ({ label: `Proven bound: ${money.price(bound)}`, color: "currentColor", shape: "dashes" }),
  );
  const cutShort = comparison.strategies.slice(1).some(({ stoppedBy }) => stoppedBy !== "finished");
  const caveat = cutShort ? " With a longer search a rival may earn more." : "";
  const text = { title: "Profit beside other strategies", description: describeComparison(comparison) + caveat };
  return chartOf(text, legend, panelsOf(plotter, [{ height: ROW * rows.length, options }]));
}

function describeComparison({ strategies: [best, ...rivals], cost, currency, maxOffers }: Comparison): string {
  const terms = `At a unit cost of ${moneyOf({ currency }).price(cost)}${maxOffers === undefined ? "" : ` and with at most ${count(maxOffers, "offer")}`}`;
  const rival = rivals.reduce((one, other) => (other.profit > one.profit ? other : one));
  const [ours, theirs] = [best, rival].map((strategy) => nameOf(strategy).toLowerCase());
  if (rival.profit === 0) return `${terms}, ${best.profit > 0 ? `only the ${ours}` : "no strategy"} makes a profit.`;
  if (rival.profit === best.profit) return `${terms}, “${theirs}” earns as much as the ${ours}.`;
  if (rival.profit > best.profit) return `${terms}, “${theirs}” earns more than the ${ours}: search for longer.`;
  return `${terms}, the ${ours} earns ${percent(best.profit / rival.profit - 1)} more than the best rival, “${theirs}”.`;
}

/** What each rival does, in a sentence or two. */
export function rivalNotes({ strategies, currency }: Comparison): [name: string, note: string][] {
  return strategies.slice(1).map((strategy) => {
    const cutShort = strategy.stoppedBy === "finished" ? "" : " Its search was cut short.";
    return [nameOf(strategy), noteOn(strategy, moneyOf({ currency })) + cutShort];
  });
}

function noteOn({ name, price, seeds = 0, buyers }: StrategyOutcome, money: Money): string {
  if (name === "myopic") return "personal prices, but none below the unit cost.";
  if (name === "uniform")
    return price === undefined ? "no single price pays." : `the best price is ${money.price(price)}.`;
  if (buyers === 0) return "no seeds were found that pay for themselves.";
  const chosen = name === "greedy-seeding" ? "how far they spread the product" : "local search";
  const first =
    seeds > 0 ? `free for ${count(seeds, "seed")} chosen by ${chosen}, then the rest` : "no seeds, and everyone";
  return `${first} in random order. The profit is that of the median order.`;
}
