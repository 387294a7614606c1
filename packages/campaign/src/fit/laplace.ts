/**
 * Laplace's approximation for a probit with normal priors and a random effect for each group. The groups' block of the
 * Hessian is diagonal, so they are eliminated by a Schur complement, and the time is linear in the rows.
 *
 * @module
 */
import type { Random } from "@oos/model/internal/random";
import { inverseMillsRatio, logNormalCdf } from "../normal.js";
import { normalDraw } from "../response/chance.js";
import { type Design, shiftIn } from "../response/scenario.js";

export interface Regression {
  readonly design: Design;
  /** 1 for an acceptance, -1 for a refusal, and 0 for a row that is left out. */
  readonly sign: Int8Array;
  /** The rows of a group run from `start[group]` up to `start[group + 1]`. */
  readonly start: Int32Array;
}

export interface Prior {
  readonly mean: Float64Array;
  readonly sd: Float64Array;
  readonly groupSd: number;
}

export interface Point {
  readonly fixed: Float64Array;
  readonly groups: Float64Array;
}

// Newton's method takes its last step once that would gain less log-likelihood than this.
const TOLERANCE = 0.2;
const [MAX_STEPS, MAX_TRIES] = [60, 1000];
// The logarithm of Φ and its first two derivatives, at so many points to each unit. The series is ten times slower.
const [RANGE, POINTS] = [8, 256];
let table: Float64Array | undefined;

function derivativesAt(z: number): number[] {
  const ratio = inverseMillsRatio(z);
  return [logNormalCdf(z), ratio, ratio * (ratio + z)];
}

/** The normal distribution that matches the posterior at its mode. */
export class Laplace {
  mode: Point;
  /** The logarithm of the marginal likelihood. */
  logEvidence = 0;
  /** The Cholesky factor of the fixed effects' precision, with the groups integrated out. */
  private readonly factor: Float64Array;
  /** The posterior's curvature in each group's effect. */
  private readonly groupCurvature: Float64Array;
  /** For each group in turn, up to its `end`: the fixed effects of its rows, and how far it moves against each. */
  private readonly coupling: { readonly end: Int32Array; readonly effect: Int32Array; readonly share: Float64Array };

  constructor(
    private readonly data: Regression,
    private readonly prior: Prior,
    from?: Point,
  ) {
    const groups = data.start.length - 1;
    this.factor = new Float64Array(prior.mean.length ** 2);
    const entries = Math.min(data.design.effect.length, groups * prior.mean.length);
    this.coupling = { end: new Int32Array(groups), effect: new Int32Array(entries), share: new Float64Array(entries) };
    this.groupCurvature = new Float64Array(groups);
    this.mode = from ?? { fixed: new Float64Array(prior.mean.length), groups: new Float64Array(groups) };
    let here = this.expand(this.mode);
    for (let steps = 0, share = 1; here.gain > TOLERANCE && steps < MAX_STEPS; steps++) {
      const next = moved(this.mode, here.step, share);
      const there = this.expand(next);
      if (there.height >= here.height) [this.mode, here, share] = [next, there, 1];
      else share /= 2;
    }
    this.mode = moved(this.mode, here.step, here.gain > TOLERANCE ? 0 : 1);
    this.logEvidence = here.height + here.gain;
    for (const [at, sd] of prior.sd.entries())
      this.logEvidence -= Math.log(sd * this.factor[at * (prior.sd.length + 1)]);
    for (const curvature of this.groupCurvature) this.logEvidence -= Math.log(prior.groupSd * Math.sqrt(curvature));
  }

  /** @param holds whether to keep a draw of the fixed effects. If it hardly ever holds, there is no result. */
  draw(random: Random, holds: (fixed: Float64Array) => boolean): Point | undefined {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const shift = this.backward(this.mode.fixed.map(() => normalDraw(random)));
      if (!holds(shift.map((amount, at) => amount + this.mode.fixed[at]))) continue;
      const noise = this.groupCurvature.map((curvature) => Math.sqrt(curvature) * normalDraw(random));
      return moved(this.mode, this.withGroups(shift, noise), 1);
    }
    return undefined;
  }

  /** The variance of a weighted sum of the fixed effects. */
  varianceOf(weights: Float64Array): number {
    return this.forward(weights).reduce((sum, amount) => sum + amount ** 2, 0);
  }

  /** The log-posterior at a point, Newton's step from there, and what that step should gain. */
  private expand({ fixed, groups }: Point): { height: number; gain: number; step: Point } {
    table ??= Float64Array.from(
      Array.from({ length: 2 * RANGE * POINTS + 2 }, (_, at) => derivativesAt((at - 1) / POINTS - RANGE)).flat(),
    );
    const values = table;
    const { design, sign, start } = this.data;
    const { width, effect, weight } = design;
    const { factor: hessian, coupling, groupCurvature, prior } = this;
    const size = fixed.length;
    const [slope, cross, groupSlope] = [
      new Float64Array(size),
      new Float64Array(size),
      new Float64Array(groups.length),
    ];
    const [touched, touchedBy] = [new Int32Array(size), new Int32Array(size).fill(-1)];
    let height = 0;
    let gain = 0;
    let coupled = 0;
    hessian.fill(0);
    for (let at = 0; at < size; at++) {
      const z = (fixed[at] - prior.mean[at]) / prior.sd[at];
      height -= z ** 2 / 2;
      slope[at] = -z / prior.sd[at];
      hessian[at * (size + 1)] = prior.sd[at] ** -2;
    }
    for (let group = 0; group < groups.length; group++) {
      let ownCurvature = prior.groupSd ** -2;
      let ownSlope = -groups[group] * ownCurvature;
      let count = 0;
      height += (groups[group] * ownSlope) / 2;
      for (let row = start[group]; row < start[group + 1]; row++) {
        if (sign[row] === 0) continue;
        const z = Math.min(sign[row] * (shiftIn(design, fixed, row) + groups[group]), RANGE);
        const point = z < -RANGE ? -1 : ((z + RANGE) * POINTS + 0.5) | 0;
        // The table's first row is kept for whatever lies beyond it.
        if (point < 0) values.set(derivativesAt(z));
        const at = 3 * (point + 1);
        const rest = point >= 0 ? z + RANGE - point / POINTS : 0;
        const bend = values[at + 2];
        const score = sign[row] * (values[at + 1] - bend * rest);
        height += values[at] + rest * (values[at + 1] - (bend * rest) / 2);
        ownSlope += score;
        ownCurvature += bend;
        for (let one = row * width; one < (row + 1) * width; one++) {
          const own = effect[one];
          const bent = bend * weight[one];
          if (touchedBy[own] !== group) {
            touchedBy[own] = group;
            touched[count++] = own;
            cross[own] = 0;
          }
          slope[own] += score * weight[one];
          cross[own] += bent;
          // A row's effects ascend, so this fills the lower triangle.
          for (let other = row * width; other <= one; other++)
            hessian[own * size + effect[other]] += bent * weight[other];
        }
      }
      for (let one = 0; one < count; one++) {
        const own = touched[one];
        const share = cross[own] / ownCurvature;
        slope[own] -= share * ownSlope;
        coupling.effect[coupled] = own;
        coupling.share[coupled++] = share;
        for (let other = 0; other < count; other++)
          hessian[own * size + touched[other]] -= share * cross[touched[other]];
      }
      coupling.end[group] = coupled;
      groupSlope[group] = ownSlope;
      groupCurvature[group] = ownCurvature;
      gain += ownSlope ** 2 / ownCurvature / 2;
    }
    factorise(hessian, size);
    const half = this.forward(slope);
    gain += half.reduce((sum, amount) => sum + amount ** 2 / 2, 0);
    return { height, gain, step: this.withGroups(this.backward(half), groupSlope) };
  }

  /** A shift of the fixed effects, with the shift of each group that answers it and a pull of the group's own. */
  private withGroups(fixed: Float64Array, pull: Float64Array): Point {
    const { end, effect, share } = this.coupling;
    const groups = new Float64Array(pull.length);
    for (let group = 0, at = 0; group < groups.length; group++) {
      groups[group] = pull[group] / this.groupCurvature[group];
      for (; at < end[group]; at++) groups[group] -= share[at] * fixed[effect[at]];
    }
    return { fixed, groups };
  }

  private forward(given: Float64Array): Float64Array {
    const [solved, size] = [given.slice(), given.length];
    for (let row = 0; row < size; row++) {
      for (let at = 0; at < row; at++) solved[row] -= this.factor[row * size + at] * solved[at];
      solved[row] /= this.factor[row * (size + 1)];
    }
    return solved;
  }

  private backward(given: Float64Array): Float64Array {
    const [solved, size] = [given.slice(), given.length];
    for (let row = size - 1; row >= 0; row--) {
      solved[row] /= this.factor[row * (size + 1)];
      for (let at = 0; at < row; at++) solved[at] -= this.factor[row * size + at] * solved[row];
    }
    return solved;
  }
}

/** Cholesky's method, in place on the lower triangle. */
function factorise(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row * size + column];
      for (let at = 0; at < column; at++) rest -= matrix[row * size + at] * matrix[column * size + at];
      matrix[row * size + column] = column < row ? rest / matrix[column * (size + 1)] : Math.sqrt(rest);
    }
  }
}

function moved({ fixed, groups }: Point, step: Point, share: number): Point {
  return {
    fixed: fixed.map((amount, at) => amount + share * step.fixed[at]),
    groups: groups.map((amount, at) => amount + share * step.groups[at]),
  };
}
