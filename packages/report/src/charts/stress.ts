import type { StressResult } from "@oos/analysis";
import { count, describeErrors } from "@oos/model/text";
import { COLORS } from "../colors.js";
import { moneyOf, percent } from "../text.js";
import { axes } from "./axes.js";
import { chartOf, panelsOf } from "./chart.js";
import { loadPlotter, type PlotOptions } from "./plotter.js";
import type { Chart } from "./public-chart.js";

/** A stress test, with or without its plan. */
export type StressFigures = Omit<StressResult, "plan">;

/** The profit and the chance of a loss at each discount. */
export async function stressChart(result: StressFigures): Promise<Chart> {
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const rows = [...result.discounts];
  const chosen = rows.filter(({ discount }) => discount === result.recommended.discount);
  const x = "discount";
  const below = { label: "Discount", values: [0, ...rows.map(({ discount }) => discount)], format: percent };
  const traced = (y: "mean" | "lossChance"): NonNullable<PlotOptions["marks"]> => [
    Plot.ruleX(chosen, { x, stroke: COLORS.orange, strokeOpacity: 0.6 }),
    Plot.line(rows, { x, y, stroke: COLORS.blue, strokeWidth: 2 }),
    Plot.dot(rows, { x, y, fill: COLORS.blue, r: 2.5 }),
    Plot.dot(chosen, { x, y, fill: COLORS.orange, r: 5 }),
  ];
  const heights = [0, ...rows.flatMap(({ planned, p5, p95, mean }) => [planned, p5, p95, mean])];
  const profit = (width: number): PlotOptions => ({
    ...axes(below, { label: moneyOf(result).axis("Profit"), values: heights }, width),
    marks: [
      Plot.areaY(rows, { x, y1: "p5", y2: "p95", fill: COLORS.blue, fillOpacity: 0.2 }),
      Plot.ruleY([0], { strokeOpacity: 0.5 }),
      Plot.line(rows, { x, y: "planned", strokeWidth: 1.25, strokeDasharray: "5 3" }),
      ...traced("mean"),
    ],
  });
  const loss = (width: number): PlotOptions => ({
    ...axes(below, { label: "Chance of a loss", values: [0, 1], format: percent }, width),
    marks: traced("lossChance"),
  });
  return chartOf(
    { title: "What if the numbers are off?", description: describeStress(result) },
    [
      { label: "Mean", color: COLORS.blue, shape: "line" },
      { label: "5th to 95th percentile", color: COLORS.blue, shape: "band" },
      { label: "If all accept", color: "currentColor", shape: "dashes" },
      { label: "Recommended", color: COLORS.orange },
    ],
    panelsOf(plotter, [{ options: profit }, { options: loss }]),
  );
}

function describeStress(result: StressFigures): string {
  const { discounts, recommended, allocation, freshDraws } = result;
  const money = moneyOf(result);
  const errors = `Suppose that the numbers are typically off (${describeErrors(result)}).`;
  const losses = recommended.lossChance > 0 ? percent(recommended.lossChance) : "none";
  const outcome = `${money.estimate(recommended.mean, 4)} on average, and makes a loss in ${losses} of ${count(freshDraws, "simulated launch", "simulated launches")}`;
  if (recommended.discount === 0) return `${errors} No discount helps: the plan earns ${outcome}.`;
  const plain =
    discounts[0].discount === 0 ? ` At full prices the plan then earns ${money.estimate(discounts[0].mean, 4)}.` : "";
  const how = allocation === "risk" ? ", shared out by risk," : "";
  return `${errors}${plain} With a discount of ${percent(recommended.discount)}${how} it earns ${outcome}.`;
}
