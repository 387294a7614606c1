import { fromUnits, type Plan, toUnits } from "@oos/model";
import { decimalsOf } from "@oos/model/internal/money";
import { checkOptions, wholeNumber } from "@oos/model/internal/options";
import { cashAfterSales } from "@oos/model/internal/pricing";
import { count } from "@oos/model/text";
import { COLORS } from "../colors.js";
import { figure, type Money, moneyOf } from "../text.js";
import { axes, thinned } from "./axes.js";
import { chartOf, panelsOf } from "./chart.js";
import { loadPlotter, type PlotOptions } from "./plotter.js";
import type { Chart } from "./public-chart.js";

export interface CashChartOptions {
  /** Marks the moment after this many offers, from 0 to all of them. */
  readonly current?: number;
}

type Point = readonly [offers: number, cash: number];

const MAX_DOTS = 40;

/** The cash before the first offer and after each. */
export function cashAlong({ offers, cost }: Pick<Plan, "offers" | "cost">): number[] {
  const prices = offers.map(({ price }) => price);
  const unit = { decimals: decimalsOf(prices, decimalsOf([cost])) };
  const cash = cashAfterSales(
    prices.map((price) => toUnits(price, unit)),
    toUnits(cost, unit),
  );
  return Array.from(cash, (units) => fromUnits(units, unit));
}

/**
 * The firm's cash along the offers, unit costs included.
 *
 * @example
 * element.innerHTML = (await cashChart(plan, { current: 3 })).svg(element.clientWidth);
 */
export async function cashChart(
  plan: Pick<Plan, "offers" | "cost" | "currency">,
  options: CashChartOptions = {},
): Promise<Chart> {
  const { current } = options;
  const offers = plan.offers.length;
  checkOptions("cashChart", options, { current: wholeNumber(0, offers) }, { allowOthers: true });
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const cash = cashAlong(plan);
  const points = thinned<Point>([...cash.entries()], ([, amount]) => amount);
  const marked: Point[] = current === undefined ? [] : [[current, cash[current]]];
  const parts = withCrossings(points);
  const area = (fill: string, clamp: (one: number, other: number) => number): ReturnType<typeof Plot.areaY> =>
    Plot.areaY(parts, { x: ([at]) => at, y1: 0, y2: ([, amount]) => clamp(amount, 0), fill, fillOpacity: 0.25 });
  const optionsAt = (width: number): PlotOptions => ({
    ...axes(
      { label: "Offers made", values: [0, offers], whole: true },
      { label: moneyOf(plan).axis("Cash"), values: points.map(([, amount]) => amount) },
      width,
    ),
    marks: [
      area(COLORS.orange, Math.min),
      area(COLORS.blue, Math.max),
      Plot.ruleY([0], { strokeOpacity: 0.5 }),
      Plot.line(points, { stroke: COLORS.blue, strokeWidth: 2 }),
      Plot.dot(offers <= MAX_DOTS ? points : [], { fill: COLORS.blue, r: 3 }),
      Plot.ruleX(marked, { x: ([at]) => at, strokeDasharray: "3 3" }),
      Plot.dot(marked, { fill: "currentColor", r: 5, className: "current-offer" }),
    ],
  });
  const text = { title: "Cash along the way", description: describe(cash, moneyOf(plan)) };
  return chartOf(text, [], panelsOf(plotter, [{ options: optionsAt }]));
}

/** With a point wherever the line crosses zero, so that the shading on each side ends there. */
function withCrossings(points: readonly Point[]): Point[] {
  return points.flatMap((point, at): Point[] => {
    const [x, y] = points[Math.max(at - 1, 0)];
    return y * point[1] < 0 ? [[x + ((point[0] - x) * y) / (y - point[1]), 0], point] : [point];
  });
}

function describe(cash: readonly number[], money: Money): string {
  const offers = cash.length - 1;
  if (offers === 0) return "The plan makes no offers.";
  const lowest = cash.reduce((least, amount) => Math.min(least, amount));
  const end = `ends at ${money.total(cash[offers])} after ${count(offers, "offer")}`;
  if (lowest === 0) return `Cash never falls below zero, and ${end}.`;
  const low = `Cash falls to ${money.total(lowest)} at offer ${figure(cash.indexOf(lowest))}`;
  const recovered = cash.findLastIndex((amount) => amount < 0) + 1;
  if (recovered >= offers) return `${low}, and ${end}.`;
  return `${low}, is out of the red from offer ${figure(recovered)}, and ${end}.`;
}
