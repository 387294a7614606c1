import type { AnyNetwork, CompactNetwork, GraphOptions } from "@oos/model";
import { finishPaced, type Steps } from "@oos/model/internal/budget";
import { buildAdjacency } from "@oos/model/internal/graph";
import { withGraphOptions } from "@oos/model/internal/network";
import { rangeOf } from "../charts/axes.js";
import { embed } from "./embed.js";
import { gatherOutliers, type Point, spaceOut } from "./spacing.js";

/** Each agent's place, from 0 to 1 and to the same scale on both axes, in the network's order of agents. */
export interface Layout {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The most agents that are drawn one by one. */
export const MAX_DRAWN = 8000;
// Beyond these, a force simulation takes several seconds.
const MAX_SIMULATED = 1500;
const MAX_SIMULATED_TIES = 40_000;
// From centre to centre, in radii.
const DOTS_APART = 2.4;
// The share of the square that the dots cover.
const COVER = 0.07;
const LARGEST_DOT = 0.016;

/** As a share of the square's side. */
export function dotRadius(agents: number): number {
  return Math.min(LARGEST_DOT, Math.sqrt(COVER / (Math.PI * agents)));
}

/**
 * Where to draw the agents: at their own `x` and `y` attributes if all have them, and otherwise with friends close
 * together. The same network always gets the same layout.
 */
export async function layoutNetwork(input: AnyNetwork, options: GraphOptions): Promise<Layout>;
/** Without options, so that `networks.map(layoutNetwork)` compiles. */
export async function layoutNetwork(input: AnyNetwork): Promise<Layout>;
export async function layoutNetwork(input: AnyNetwork, options?: GraphOptions): Promise<Layout> {
  const network = withGraphOptions("layoutNetwork", input, options);
  const isSmall = network.ids.length <= MAX_SIMULATED && network.source.length <= MAX_SIMULATED_TIES;
  const points =
    statedPlaces(network) ??
    (await finishPaced(isSmall ? arrangeSmall(network, await import("./communities.js")) : arrangeLarge(network)));
  fitSquare(points);
  return { x: Float64Array.from(points, ({ x }) => x), y: Float64Array.from(points, ({ y }) => y) };
}

function statedPlaces({ ids, agentAttributes }: CompactNetwork): Point[] | undefined {
  const points = ids.map((_, agent) => ({ x: agentAttributes?.[agent]?.x, y: agentAttributes?.[agent]?.y }));
  const isPoint = (point: { x: unknown; y: unknown }): point is Point =>
    Number.isFinite(point.x) && Number.isFinite(point.y);
  if (!points.every(isPoint)) return undefined;
  // Some exports give every node the same place.
  return points.some(({ x, y }) => x !== points[0].x || y !== points[0].y) ? points : undefined;
}

function* arrangeSmall(
  network: CompactNetwork,
  { placeByCommunity }: typeof import("./communities.js"),
): Steps<Point[]> {
  const points = yield* placeByCommunity(network);
  fitSquare(points);
  yield* spaceOut(points, DOTS_APART * dotRadius(points.length));
  return points;
}

function* arrangeLarge({ ids, source, target }: CompactNetwork): Steps<Point[]> {
  const places = yield* embed(buildAdjacency(ids.length, source, target));
  const points = ids.map((_, agent) => ({ x: places[2 * agent], y: places[2 * agent + 1] }));
  gatherOutliers(points);
  fitSquare(points);
  if (ids.length <= MAX_DRAWN) yield* spaceOut(points, DOTS_APART * dotRadius(ids.length));
  return points;
}

function fitSquare(points: readonly Point[]): void {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [[left, right], [top, bottom]] = [xs, ys].map(rangeOf);
  const side = Math.max(right - left, bottom - top) || 1;
  for (const point of points) {
    point.x = 0.5 + (point.x - (left + right) / 2) / side;
    point.y = 0.5 + (point.y - (top + bottom) / 2) / side;
  }
}
