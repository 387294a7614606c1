import { finish } from "@oos/model/internal/budget";
import { seeded, withoutWebAssembly } from "@oos/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { problemOf } from "../../test/problems.js";
import { plainBalancer } from "./balance.js";
import { kernelBalancer, KERNEL_LIMIT as LIMIT, TILE } from "./balance-kernel.js";

const kernelFor = (problem) => finish(kernelBalancer(problem));

function expectSameFlow(problem) {
  const tiles = Array.from({ length: Math.ceil(problem.weight.length / TILE) }, (_, tile) => tile * TILE);
  const [kernel, plain] = [kernelFor(problem), plainBalancer(problem)].map((balancer) => {
    const changed = [...tiles, ...tiles, ...tiles].map((tile, at) => balancer.balanceTile(tile, 1 + (at % 3)));
    return [changed, balancer.shares(), balancer.load].map(String);
  });
  expect(kernel).toEqual(plain);
}

const firstTies = ({ margin, source, target, weight }, ties) => ({
  margin,
  source: source.slice(0, ties),
  target: target.slice(0, ties),
  weight: weight.slice(0, ties),
});

it("balances in the kernel just as without it, wherever the last tile ends", () => {
  const ties = fc.oneof(fc.nat(70), fc.integer({ min: TILE - 3, max: TILE + 9 }), fc.nat(3 * TILE));
  const property = fc.property(ties, fc.constantFrom(1, 20, 1e6), fc.nat(), (count, heaviest, seed) => {
    const whole = problemOf({ agents: 8 + Math.ceil(count / 2), degree: 3, reach: 30, heaviest, spread: 3, seed });
    expectSameFlow(firstTies(whole, count));
  });
  fc.assert(property, seeded(40));
});

/** Agent 0 is tied to all others. */
const star = (margin, weight) => ({
  margin: Float64Array.from(margin),
  source: new Int32Array(weight.length),
  target: Int32Array.from(weight, (_, tie) => tie + 1),
  weight: Float64Array.from(weight),
});

it("is exact at the largest amounts that it takes", () => {
  const problem = star([LIMIT - 1, 1 - LIMIT, 1 - LIMIT], [LIMIT, LIMIT - 1]);
  expect(plainBalancer(problem).largestAmount).toBe(LIMIT - 1);
  expectSameFlow(problem);
});

it.each([
  ["a margin", [LIMIT, 0], [1]],
  ["a negative margin", [0, -LIMIT], [1]],
  ["a margin that wraps to 0", [2 ** 32, 0], [1]],
  ["a weight that wraps to 1", [0, 0], [2 ** 32 + 1]],
  ["a sum of weights", [0, 0, 0], [LIMIT, LIMIT]],
  ["a sum that wraps to 0", Array(129).fill(0), Array(128).fill(LIMIT)],
])("refuses %s beyond its limit", (_, margin, weight) => {
  const problem = star(margin, weight);
  expect(kernelFor(problem)).toBeUndefined();
  expect(plainBalancer(problem).largestAmount).toBeGreaterThanOrEqual(LIMIT);
});

it("refuses a fraction, which it could only round", () => {
  expect([star([0.5, 0], [1]), star([0, 0], [1.5])].map(kernelFor)).toEqual([undefined, undefined]);
});

it("does without WebAssembly, even after the kernel has run", async () => {
  const problem = star([1, -1], [2]);
  expect(kernelFor(problem)).toBeDefined();
  expect(await withoutWebAssembly(() => kernelFor(problem))).toBeUndefined();
});
