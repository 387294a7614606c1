/**
 * The posterior as a mixture: a Laplace approximation at each point of a grid over the exponent and the tastes' deviation,
 * weighted by its prior and its marginal likelihood. Finer grids then cover where the weight lies.
 *
 * @module
 */
import type { Random } from "@oos/model/internal/random";
import FlatQueue from "flatqueue";
import { effectsOf } from "../response/columns.js";
import { priceDoesNotMatter } from "./identification.js";
import { Laplace, type Point, type Prior, type Regression } from "./laplace.js";
import { type AnswerModel, FIRST_COLUMN, PRICE_SLOPE } from "./regression.js";

// Weak priors, in standard deviations of an agent's own error. That of the influence is centred on none at all.
const PRIOR = { intercept: 5, influence: 1.5, priceSlope: { mean: 1, sd: 4 }, column: 1 };
// The prior of how far a column's levels spread counts as this many levels.
const POOLING = { levels: 2, rounds: 4 };
// The exponent is 1 with this chance, and otherwise uniform from -1 to 1.
const CHANCE_OF_ADDITIVE = 0.2;
// The tastes' deviation has a half-Cauchy prior up to this. The grid is even in its root.
const MAX_TASTE = 2.4;
const [CELLS, MAX_ZOOMS, START_ROOT] = [8, 3, 0.4];
// Cells with less than this share of the heaviest one's weight are not spread from, or zoomed in on.
const NEGLIGIBLE = 1e-3;
// Money is measured by dividing by the price's slope, so draws in which it has nearly vanished are made again.
const MIN_SLOPE_SHARE = 0.25;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

type Range = readonly [low: number, high: number];

interface Cell {
  readonly exponent: number;
  /** The root of the tastes' deviation, as a share of the largest. */
  readonly root: number;
  readonly mode: Point;
  /** The share of the posterior. */
  weight: number;
}

export interface Sample extends Point {
  readonly exponent: number;
  readonly groupSd: number;
}

export class Mixture {
  /** How far an exponent may lie from the point of the grid that stands for it. */
  readonly halfStep: number;
  private readonly prior: Omit<Prior, "groupSd">;
  private readonly cells: readonly Cell[];

  /**
   * @param data the model's answers, or some of them
   * @param exponent if it is known
   */
  constructor(
    private readonly model: AnswerModel,
    private readonly data: Regression,
    private readonly exponent?: number,
    maxZooms = MAX_ZOOMS,
  ) {
    const ofColumns = model.columns.flatMap((column) => Array<number>(effectsOf(column)).fill(PRIOR.column));
    const sd = Float64Array.from([PRIOR.intercept, PRIOR.influence, PRIOR.priceSlope.sd, ...ofColumns]);
    this.prior = { sd, mean: sd.map((_, at) => (at === PRICE_SLOPE ? PRIOR.priceSlope.mean : 0)) };
    let ranges: readonly Range[] = [
      [-1, 1],
      [0, 1],
    ];
    let cells = this.gridOver(ranges, { exponent: exponent ?? 0.5, root: START_ROOT, mode: this.pool() });
    for (let zooms = 0; zooms < maxZooms; zooms++) {
      const heaviest = heaviestOf(cells);
      const heavy = cells.filter(({ weight }) => weight >= NEGLIGIBLE * heaviest.weight);
      const narrower = (["exponent", "root"] as const).map((axis, at): Range => {
        const [low, high] = ranges[at];
        const values = heavy.map((cell) => Math.min(Math.max(cell[axis], low), high));
        const step = (high - low) / CELLS;
        return [Math.max(low, Math.min(...values) - step), Math.min(high, Math.max(...values) + step)];
      });
      const gains = (at: number): boolean => narrower[at][1] - narrower[at][0] < 0.6 * (ranges[at][1] - ranges[at][0]);
      if (!gains(1) && !(exponent === undefined && gains(0))) break;
      ranges = narrower;
      cells = this.gridOver(ranges, heaviest);
    }
    this.cells = cells.sort((one, other) => one.exponent - other.exponent || one.root - other.root);
    this.halfStep = exponent === undefined ? (ranges[0][1] - ranges[0][0]) / CELLS / 2 : 0;
  }

  /** The approximation at the heaviest point of the grid, for these answers or others. */
  likeliest(data = this.data): Laplace {
    const { exponent, root, mode } = heaviestOf(this.cells);
    return this.laplaceAt(exponent, root, mode, data);
  }

  /**
   * Any run of the samples is spread evenly over the grid.
   *
   * @param inMoney whether every sample must have a slope on the price that money can be measured by
   */
  samples(count: number, random: Random, inMoney: boolean): Sample[] {
    const places = Array.from({ length: count }, (_, at) => ((at + 0.5) * GOLDEN) % 1);
    const samples = new Array<Sample>(count);
    let below = 0;
    for (const [at, { exponent, root, mode, weight }] of this.cells.entries()) {
      const [from, to] = [below, at === this.cells.length - 1 ? 1 : below + weight];
      below = to;
      let laplace: Laplace | undefined;
      for (const [number, place] of places.entries()) {
        if (place < from || place >= to) continue;
        laplace ??= this.laplaceAt(exponent, root, mode);
        const slope = laplace.mode.fixed[PRICE_SLOPE];
        const point = laplace.draw(
          random,
          (fixed) => !inMoney || fixed[PRICE_SLOPE] > MIN_SLOPE_SHARE * Math.abs(slope),
        );
        if (!point) throw priceDoesNotMatter(slope < 0);
        samples[number] = { ...point, exponent, groupSd: MAX_TASTE * root ** 2 };
      }
    }
    return samples;
  }

  private laplaceAt(exponent: number, root: number, from?: Point, data = this.data): Laplace {
    this.model.useExponent(exponent);
    return new Laplace(data, { ...this.prior, groupSd: MAX_TASTE * root ** 2 }, from);
  }

  /** Learns how far each column's levels spread, by expectation-maximisation, so that small levels borrow from the rest. */
  private pool(): Point | undefined {
    const { sd } = this.prior;
    let mode: Point | undefined;
    for (let round = 0; round < POOLING.rounds; round++) {
      const laplace = this.laplaceAt(this.exponent ?? 0.5, START_ROOT, mode);
      mode = laplace.mode;
      let first = FIRST_COLUMN;
      for (const column of this.model.columns) {
        const count = effectsOf(column);
        let squares = POOLING.levels * PRIOR.column ** 2;
        for (let at = first; at < first + count; at++) {
          squares += mode.fixed[at] ** 2 + laplace.varianceOf(sd.map((_, other) => +(other === at)));
        }
        if ("levels" in column) sd.fill(Math.sqrt(squares / (count + POOLING.levels)), first, first + count);
        first += count;
      }
    }
    return mode;
  }

  /** Spreads out from the point nearest to `from`, and stops where the weight has become negligible. */
  private gridOver(
    [exponents, roots]: readonly Range[],
    from: Pick<Cell, "exponent" | "root"> & { mode?: Point },
  ): Cell[] {
    const middles = ([low, high]: Range): number[] =>
      Array.from({ length: CELLS }, (_, at) => low + ((at + 0.5) * (high - low)) / CELLS);
    const [across, down] = [this.exponent === undefined ? [...middles(exponents), 1] : [this.exponent], middles(roots)];
    const chance = ((1 - CHANCE_OF_ADDITIVE) * (exponents[1] - exponents[0])) / 2 / CELLS;
    const nearest = (values: number[], wanted: number): number =>
      values.reduce((best, value, at) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? at : best), 0);
    const cells: Cell[] = [];
    const found = new Set<number>();
    const queue = new FlatQueue<[column: number, row: number, cell: Cell]>();
    const visit = (column: number, row: number, start?: Point): void => {
      const [exponent, root] = [across[column], down[row]];
      if (exponent === undefined || root === undefined || found.has(column * CELLS + row)) return;
      found.add(column * CELLS + row);
      const { mode, logEvidence } = this.laplaceAt(exponent, root, start);
      const prior = ((exponent === 1 ? CHANCE_OF_ADDITIVE : chance) * root) / (1 + (MAX_TASTE * root ** 2) ** 2);
      const cell = { exponent, root, mode, weight: logEvidence + Math.log(prior) };
      cells.push(cell);
      queue.push([column, row, cell], -cell.weight);
    };
    visit(nearest(across, from.exponent), nearest(down, from.root), from.mode);
    for (
      let next = queue.pop();
      next && next[2].weight > heaviestOf(cells).weight + Math.log(NEGLIGIBLE);
      next = queue.pop()
    ) {
      const [column, row, { mode }] = next;
      for (const side of [-1, 1]) visit(column, row + side, mode);
      for (const side of [-1, 1]) visit(column + side, row, mode);
    }
    const most = heaviestOf(cells).weight;
    const total = cells.reduce((sum, { weight }) => sum + Math.exp(weight - most), 0);
    for (const cell of cells) cell.weight = Math.exp(cell.weight - most) / total;
    return cells;
  }
}

function heaviestOf(cells: readonly Cell[]): Cell {
  return cells.reduce((best, cell) => (cell.weight > best.weight ? cell : best));
}
