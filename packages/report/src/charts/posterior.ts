import type { Belief, Posterior } from "@oos/campaign";
import { count, describeCurve } from "@oos/model/text";
import { COLORS } from "../colors.js";
import { moneyOf, percent } from "../text.js";
import { axes } from "./axes.js";
import { chartOf, panelsOf } from "./chart.js";
import { loadPlotter, type PlotOptions } from "./plotter.js";
import type { Chart } from "./public-chart.js";

// The curve is drawn at least this far, and to twice the friends that the answers covered.
const MIN_FRIENDS = 10;

/**
 * What owning friends add, and who accepts each price, with the bands that a fit leaves open.
 *
 * @example
 * const chart = await posteriorChart(fitAnswers(network, answers).posterior, { currency: "£" });
 */
export async function posteriorChart(
  posterior: Posterior,
  options: { readonly currency?: string } = {},
): Promise<Chart> {
  const { currency } = options;
  const money = moneyOf(options);
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const { curve, acceptance, mostFriends } = posterior;
  const rowOf = (x: number, { estimate: y, interval: [y1, y2] }: Belief): Record<string, number> => ({ x, y, y1, y2 });
  const banded = (rows: Record<string, number>[], color: string): NonNullable<PlotOptions["marks"]> => [
    Plot.areaY(rows, { x: "x", y1: "y1", y2: "y2", fill: color, fillOpacity: 0.2 }),
    Plot.line(rows, { x: "x", y: "y", stroke: color, strokeWidth: 2 }),
  ];
  const shown = curve.filter(({ friends }) => friends <= Math.max(MIN_FRIENDS, 2 * mostFriends));
  const added = [rowOf(0, { estimate: 0, interval: [0, 0] }), ...shown.map((point) => rowOf(point.friends, point))];
  const counts = added.map(({ x }) => x);
  const ofFriends = (width: number): PlotOptions => ({
    ...axes(
      { label: "Owning friends", values: counts },
      { label: money.axis("Value added"), values: added.flatMap(({ y1, y2 }) => [y1, y2]) },
      width,
    ),
    marks: [
      Plot.ruleY([0], { strokeOpacity: 0.5 }),
      ...banded(added, COLORS.blue),
      Plot.ruleX([Math.min(mostFriends, Math.max(...counts))], { strokeDasharray: "5 3" }),
    ],
  });
  const series = [...new Set(acceptance.map(({ friends }) => friends))].map((friends) => ({
    label: `With ${count(friends, "owning friend")}`,
    color: friends === 0 ? COLORS.orange : COLORS.green,
    rows: acceptance.filter((point) => point.friends === friends).map((point) => rowOf(point.price, point)),
  }));
  const ofPrice = (width: number): PlotOptions => ({
    ...axes(
      { label: money.axis("Price"), values: acceptance.map(({ price }) => price) },
      { label: "Share who accept", values: [0, 1], format: percent },
      width,
    ),
    marks: series.flatMap(({ rows, color }) => banded(rows, color)),
  });
  return chartOf(
    { title: "What the answers have taught", description: describeCurve({ ...posterior, currency }).join(" ") },
    [
      { label: "Value added, with its 95% band", color: COLORS.blue, shape: "band" },
      { label: "Covered by answers", color: "currentColor", shape: "dashes" },
      ...series.map(({ label, color }) => ({ label, color, shape: "line" as const })),
    ],
    panelsOf(plotter, [{ options: ofFriends }, { options: ofPrice }]),
  );
}
