import type { CompactNetwork } from "@oos/model";
import { count } from "@oos/model/text";
import { CHARACTER, chartOf, panelsOf } from "../charts/chart.js";
import { loadPlotter, type PlotOptions } from "../charts/plotter.js";
import type { Chart } from "../charts/public-chart.js";
import { figure, percent } from "../text.js";
import { countRoles, PALETTE, ROLE_NAMES, ROLES, roleLegend, type Standing } from "./roles.js";

const ROW = 30;

/** For a network too large to draw: the share of each role among agents with about the same number of ties. */
export async function summaryChart(
  { ids, source, target }: CompactNetwork,
  roles: readonly Standing[],
): Promise<Chart> {
  const plotter = await loadPlotter();
  const { Plot } = plotter;
  const ties = new Int32Array(ids.length);
  for (const ends of [source, target]) for (const agent of ends) ties[agent]++;
  const byBits: Standing[][] = Array.from({ length: 32 }, () => []);
  for (const [agent, role] of roles.entries()) byBits[32 - Math.clz32(ties[agent])].push(role);
  const groups = byBits.flatMap((members, bits) => {
    const label = bits < 2 ? `${bits}` : `${figure(2 ** (bits - 1))}–${figure(2 ** bits - 1)}`;
    return members.length > 0 ? [{ label, size: members.length, counts: countRoles(members) }] : [];
  });
  const bars = groups.flatMap(({ label, size, counts }) =>
    ROLES.filter((role) => counts[role] > 0).map((role) => ({
      label,
      share: counts[role] / size,
      color: PALETTE[role],
      title: `${ROLE_NAMES[role]}: ${figure(counts[role])}`,
    })),
  );
  const room = (texts: string[]): number => 12 + CHARACTER * Math.max(7, ...texts.map(({ length }) => length));
  const options = (width: number): PlotOptions => ({
    marginLeft: room(groups.map(({ label }) => label)),
    marginRight: room(groups.map(({ size }) => figure(size))),
    marginTop: 22,
    marginBottom: 26,
    x: { domain: [0, 1], label: null, ticks: width > 500 ? 5 : 2, tickFormat: percent, tickSize: 4 },
    y: { type: "band", domain: groups.map(({ label }) => label), label: null, tickSize: 0, padding: 0.2 },
    color: { type: "identity" },
    marks: [
      Plot.barX(bars, { x: "share", y: "label", fill: "color", title: "title" }),
      Plot.text(groups, { x: 1, y: "label", text: ({ size }) => figure(size), textAnchor: "start", dx: 8 }),
      Plot.text(["Ties"], { frameAnchor: "top-left", textAnchor: "end", dx: -9, dy: -16, fontWeight: 600 }),
      Plot.text(["Agents"], { frameAnchor: "top-right", textAnchor: "start", dx: 8, dy: -16, fontWeight: 600 }),
    ],
  });
  const description = `This is a summary: ${count(ids.length, "agent")} are too many to draw. Each bar holds the agents with that many ties. Subsidised agents buy below the unit cost.`;
  const panels = panelsOf(plotter, [{ height: 48 + ROW * groups.length, options }]);
  return chartOf({ title: "The network, in summary", description }, roleLegend(roles), panels);
}
