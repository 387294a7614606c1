import { expect, test } from "vitest";
import { findPairs, SELF_LOOP } from "./find-pairs.js";
import { Random } from "./random.js";
import { KERNEL_TIES, repeatsInKernel } from "./tie-kernel.js";

// From no repeats to nearly all.
test.each([
  [0, 1],
  [50, 9],
  [3000, 2],
  [2000, 1e6],
  [5003, 150],
  [KERNEL_TIES, 1],
  [KERNEL_TIES + 1, 40],
  [KERNEL_TIES + 2, 1000],
  [KERNEL_TIES + 3, 2 ** 24],
])("%i rows among %i agents pair up as in a Map", (rows, agents) => {
  const random = new Random(rows + agents);
  const [source, target] = [0, 1].map(() => Int32Array.from({ length: rows }, () => random.below(agents)));
  // Among many agents, rows that are the same, or differ in one bit, do not come by chance.
  for (let row = 1; row < rows && agents > 1e6; row += 2)
    [source[row], target[row]] = [target[row - 1], source[row - 1] ^ ((1 << random.below(25)) % agents)];
  if (rows >= KERNEL_TIES) expect(repeatsInKernel(source, target, agents)).toHaveLength(rows);
  const first = new Map<string, number>();
  const expected = source.map((one, row) => {
    if (one === target[row]) return SELF_LOOP;
    const key = [one, target[row]].sort().join();
    if (!first.has(key)) first.set(key, row);
    return first.get(key) as number;
  });
  const { firstRow = source.map((_, row) => row), pairs, selfLoops } = findPairs(source, target, agents);
  expect(firstRow).toEqual(expected);
  expect([pairs, selfLoops]).toEqual([first.size, expected.filter((row) => row === SELF_LOOP).length]);
});

test("rows that all fall into one of the kernel's buckets are paired without it", () => {
  const agents = 2 ** 24;
  const source = Int32Array.from({ length: KERNEL_TIES }, (_, row) => (row % 250) << 16);
  const target = new Int32Array(KERNEL_TIES).fill(agents - 1);
  expect(repeatsInKernel(source, target, agents)).toBeUndefined();
  expect(findPairs(source, target, agents).pairs).toBe(250);
});
