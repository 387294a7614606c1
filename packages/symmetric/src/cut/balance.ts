/**
 * A starting flow for the cut, by load balancing. A pass splits each tie anew, so that the loads of its ends come
 * closer. It reads the ties in order and needs no adjacency lists, and a few passes leave little flow to be found.
 *
 * @module
 */
import type { Steps } from "@oos/model/internal/budget";
import { type Balancer, KERNEL_LIMIT, kernelBalancer, LANES, laneLength, TILE } from "./balance-kernel.js";
import { coarsened, refined } from "./coarse.js";
import { type CutProblem, type Flow, typicalWeight } from "./problem.js";

// For fewer ties, starting the kernel takes longer than it saves.
const KERNEL_TIES = 20_000;
// The kernel makes passes cheap. A problem that suits it gets as many where it cannot run, so that the plan is the same.
const MAX_KERNEL_PASSES = 32;
const MAX_PLAIN_PASSES = 4;
const SAMPLED_MARGINS = 100;
const MAX_FINE_PASSES = 64;
// A load stays within about three times the largest amount. Below this, a pass is exact in doubles.
const DOUBLE_LIMIT = 2 ** 48;
// Balancing ends once a pass changes fewer than this fraction of the ties by a notable fraction of a typical weight.
const SETTLED = 0.03;
const NOTABLE = 0.1;
// The fraction of the difference in load that is moved. More than half (over-relaxation) converges in fewer passes.
const STEP = 0.75;

interface PlainBalancer extends Balancer {
  /** The largest margin, or half sum of an agent's ties. */
  readonly largestAmount: number;
}

export function* balancedFlow(problem: CutProblem): Steps<Flow> {
  const ties = problem.weight.length;
  if (ties >= KERNEL_TIES) {
    const balancer = yield* balancerWithinLimit(problem);
    if (balancer) return yield* balance(balancer, problem, MAX_KERNEL_PASSES);
    const coarse = coarsened(problem);
    const coarseBalancer = coarse && (yield* balancerWithinLimit(coarse));
    if (coarseBalancer) return refined(problem, coarse, yield* balance(coarseBalancer, coarse, MAX_KERNEL_PASSES));
  }
  const balancer = plainBalancer(problem);
  return yield* balance(balancer, problem, balancer.largestAmount < DOUBLE_LIMIT ? MAX_PLAIN_PASSES : 0);
}

/**
 * Shares that are balanced to a small fraction of a unit. A charge on every agent changes no difference of loads, so
 * they are a good start at any cost, and for any subset of the ties. Undefined where that would not pay.
 */
export function* finelyBalancedShares(problem: CutProblem): Steps<Float64Array | undefined> {
  const ties = problem.weight.length;
  const scaled = ties >= KERNEL_TIES ? coarsened(problem, 0) : undefined;
  const balancer = scaled && (yield* balancerWithinLimit(scaled));
  if (!balancer) return undefined;
  for (let pass = 0; pass < MAX_FINE_PASSES; pass++) if (yield* settles(balancer, ties, 1)) break;
  return refined(problem, scaled, flowOf(balancer)).share;
}

/** The kernel, or its counterpart in doubles where WebAssembly cannot run. Undefined if the amounts are too large. */
function* balancerWithinLimit(problem: CutProblem): Steps<Balancer | undefined> {
  // Large amounts mostly show in the first margins, which spares packing the ties in vain.
  if (problem.margin.slice(0, SAMPLED_MARGINS).some((amount) => Math.abs(amount) >= KERNEL_LIMIT)) return undefined;
  const kernel = yield* kernelBalancer(problem);
  if (kernel) return kernel;
  const plain = plainBalancer(problem);
  return plain.largestAmount < KERNEL_LIMIT ? plain : undefined;
}

function* balance(balancer: Balancer, { weight }: CutProblem, passes: number): Steps<Flow> {
  const least = Math.max(1, Math.floor(NOTABLE * typicalWeight(weight)));
  const { load } = balancer;
  for (let pass = 0; pass < passes && hasSign(load, -1) && hasSign(load, 1); pass++) {
    if (yield* settles(balancer, weight.length, least)) break;
  }
  return flowOf(balancer);
}

/** Makes one pass. True if it changed few ties. */
function* settles(balancer: Balancer, ties: number, least: number): Steps<boolean> {
  let changed = 0;
  for (let from = 0; from < ties; from += TILE) {
    changed += balancer.balanceTile(from, least);
    yield LANES * laneLength(ties, from);
  }
  return changed <= SETTLED * ties;
}

function flowOf(balancer: Balancer): Flow {
  return { share: balancer.shares(), load: new Float64Array(balancer.load) };
}

export function hasSign(load: Int32Array | Float64Array, sign: 1 | -1): boolean {
  for (let agent = 0; agent < load.length; agent++) if (sign > 0 ? load[agent] > 0 : load[agent] < 0) return true;
  return false;
}

/** A balancer in doubles, for amounts of any size. Where the kernel can run too, both give the same flow. */
export function plainBalancer(problem: CutProblem): PlainBalancer {
  const flow = { share: new Float64Array(problem.weight.length), load: new Float64Array(problem.margin) };
  halveTies(problem, flow);
  return {
    load: flow.load,
    largestAmount: largestAmountOf(problem.margin, flow.load),
    balanceTile: (firstTie, least) => balanceTile(problem, flow, firstTie, least),
    shares: () => flow.share,
  };
}

function halveTies({ source, target, weight }: CutProblem, { share, load }: Flow): void {
  for (let tie = 0; tie < weight.length; tie++) {
    share[tie] = Math.floor(weight[tie] * 0.5);
    load[source[tie]] += share[tie];
    load[target[tie]] += weight[tie] - share[tie];
  }
}

function largestAmountOf(margin: Float64Array, evenLoad: Float64Array): number {
  let largest = 0;
  for (let agent = 0; agent < margin.length; agent++) {
    largest = Math.max(largest, Math.abs(margin[agent]), evenLoad[agent] - margin[agent]);
  }
  return largest;
}

/** Takes the ties in the kernel's order. */
function balanceTile(
  { source, target, weight }: CutProblem,
  { share, load }: Flow,
  from: number,
  least: number,
): number {
  const stride = laneLength(share.length, from);
  const end = Math.min(share.length, from + TILE);
  let changed = 0;
  for (let first = from; first < from + stride; first++) {
    for (let tie = first; tie < end; tie += stride) {
      const one = source[tie];
      const other = target[tie];
      const before = share[tie];
      const whole = weight[tie];
      const loadOfOne = load[one];
      const loadOfOther = load[other];
      const wanted = before + Math.trunc((loadOfOther - loadOfOne) * STEP);
      // Clips to 0..whole without a branch, which the processor could not predict.
      const next = (Math.abs(wanted) - Math.abs(wanted - whole) + whole) * 0.5;
      share[tie] = next;
      load[one] = loadOfOne + (next - before);
      load[other] = loadOfOther - (next - before);
      changed += +(Math.abs(next - before) >= least);
    }
  }
  return changed;
}
