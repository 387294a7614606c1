import { seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "./random.js";
import { walkInKernel } from "./tie-kernel.js";
import { walkTies } from "./walk.js";

test("the kernel walks the ties as plain code does, wherever the last tile ends", () => {
  const sizes = fc.oneof(fc.nat(9), fc.integer({ min: 4094, max: 4098 }), fc.nat(13_000));
  const property = fc.property(sizes, sizes, fc.boolean(), fc.nat(), (ties, buyers, isSymmetric, seed) => {
    const random = new Random(seed);
    const agents = buyers + 2 + random.below(9);
    const amounts = (length) => Float64Array.from({ length }, () => [0, -0, -3, 7, 2 ** 36 + 1][random.below(5)]);
    const source = Int32Array.from({ length: ties }, () => random.below(agents));
    const target = source.map((agent) => (agent + 1 + random.below(agents - 1)) % agents);
    const forward = amounts(ties);
    const margin = amounts(agents).map((amount) => amount + 0);
    const gains = { margin, source, target, forward, backward: isSymmetric ? forward : amounts(ties) };
    const shuffled = Array.from(margin, (_, agent) => [random.below(1e9), agent]).sort(([a], [b]) => a - b);
    const order = Int32Array.from(shuffled.slice(0, buyers), ([, agent]) => agent);
    const [kernel, plain] = [walkInKernel(gains, order), walkTies(gains, order)].map(({ profits, lastTied }) =>
      [profits, lastTied.subarray(0, buyers)].map(String),
    );
    expect(kernel).toEqual(plain);
  });
  fc.assert(property, seeded(40));
});
