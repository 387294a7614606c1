import type { CostCurve } from "@oos/analysis";
import { checkOptionNames } from "@oos/model/internal/options";
import { count } from "@oos/model/text";
import { COLORS } from "../colors.js";
import { moneyOf } from "../text.js";
import { axes, thinned } from "./axes.js";
import { chartOf, type LegendEntry, panelsOf } from "./chart.js";
import { loadPlotter, type PlotOptions } from "./plotter.js";
import type { Chart } from "./public-chart.js";

export interface CostChartOptions {
  /** Marks this unit cost. */
  readonly cost?: number;
}

type Point = readonly [cost: number, height: number];

// Room to the right of the last cost that matters, to show that nothing is sold there.
const BEYOND = 1.06;
// A marked cost further out than this many times the break-even would squeeze the curve out of sight.
const FARTHEST_MARK = 4;

/** Profit and buyers against the unit cost, with the bound where the curve is not proven. */
export async function costChart(curve: CostCurve, options: CostChartOptions = {}): Promise<Chart> {
  checkOptionNames("costChart", options, ["cost"]);
  const { cost } = options;
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const { segments, breakEvenCost, breakEvenBound } = curve;
  const money = moneyOf(curve);
  const shown = cost !== undefined && cost >= 0 && cost <= FARTHEST_MARK * breakEvenBound ? [cost] : [];
  const end = BEYOND * Math.max(breakEvenBound, ...shown) || 1;
  const trace = (points: Point[]): Point[] =>
    thinned([...points, [breakEvenCost, 0], [end, 0]], ([, height]) => height);
  const profits = trace(segments.map(({ fromCost, buyers, revenue }) => [fromCost, revenue - fromCost * buyers]));
  const buyers = trace(segments.map(({ fromCost, buyers }) => [fromCost, buyers]));
  const bound = thinned(
    (curve.bound ?? []).map(({ cost, upperBound }): Point => [cost, upperBound]),
    ([, height]) => height,
  );

  const panel = (label: "Profit" | "Buyers", points: Point[], above: Point[]) => ({
    options: (width: number): PlotOptions => {
      const shape = { curve: label === "Buyers" ? "step-after" : "linear" } as const;
      const marked = shown.map((at): Point => [at, heightsAt(curve, at)[label]]);
      const values = [...points, ...above].map(([, height]) => height);
      const upright = label === "Buyers" ? { label, values, whole: true } : { label: money.axis(label), values };
      return {
        ...axes({ label: money.axis("Unit cost"), values: [0, end] }, upright, width),
        marks: [
          Plot.areaY(points, { ...shape, x: ([at]) => at, y: ([, y]) => y, fill: COLORS.blue, fillOpacity: 0.15 }),
          Plot.line(points, { ...shape, stroke: COLORS.blue, strokeWidth: 2 }),
          Plot.line(above, { stroke: "currentColor", strokeWidth: 1.25, strokeDasharray: "5 3" }),
          Plot.ruleX(shown, { stroke: COLORS.orange, strokeOpacity: 0.6 }),
          Plot.dot(marked, { fill: COLORS.orange, r: 5 }),
        ],
      };
    },
  });
  const legend: LegendEntry[] = [
    { label: curve.status === "optimal" ? "Best plan" : "Best plan found", color: COLORS.blue, shape: "line" },
  ];
  if (bound.length > 0) legend.push({ label: "Proven bound", color: "currentColor", shape: "dashes" });
  for (const at of shown) legend.push({ label: `At a cost of ${money.price(at)}`, color: COLORS.orange });
  const text = { title: "What if the unit cost changes?", description: describeCurve(curve) };
  return chartOf(text, legend, panelsOf(plotter, [panel("Profit", profits, bound), panel("Buyers", buyers, [])]));
}

function heightsAt({ segments }: CostCurve, cost: number): { Profit: number; Buyers: number } {
  const { revenue = 0, buyers = 0 } = segments.find(({ toCost }) => cost < toCost) ?? {};
  return { Profit: revenue - cost * buyers, Buyers: buyers };
}

function describeCurve(curve: CostCurve): string {
  const { status, segments, breakEvenCost, breakEvenCostFraction, breakEvenBound, maxOffers } = curve;
  const money = moneyOf(curve);
  const capped = maxOffers === undefined ? "" : ` Every plan has at most ${count(maxOffers, "offer")}.`;
  const decimal = money.estimate(breakEvenCost, Math.max(6, Math.ceil(Math.log10(breakEvenCost)) + 2));
  if (status === "optimal") {
    if (segments.length === 0) return `No plan makes a profit, even if units cost nothing.${capped}`;
    const exactly = decimal === money.price(breakEvenCost) ? "" : ` (exactly ${breakEvenCostFraction})`;
    return `Selling stops paying at a unit cost of ${decimal}${exactly}. The curve is proven at every cost.${capped}`;
  }
  const found = segments.length > 0 ? `The best plans found pay up to a unit cost of ${decimal}` : "No plan found pays";
  const step = 10 ** (Math.floor(Math.log10(breakEvenBound)) - 5);
  const limit = money.estimate(Math.ceil(breakEvenBound / step - 1e-6) * step, 6);
  return `${found}, and it is proven that none pays above ${limit}.${capped}`;
}
