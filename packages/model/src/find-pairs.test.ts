import { expect, test } from "vitest";
import { findPairs, SELF_LOOP } from "./find-pairs.js";
import { Random } from "./random.js";

// From no repeats to nearly all.
test.each([
  [0, 1],
  [50, 9],
  [3000, 2],
  [2000, 1e6],
  [5003, 150],
  [70_000, 1000],
])("%i rows among %i agents pair up as in a Map", (rows, agents) => {
  const random = new Random(rows + agents);
  const [source, target] = [0, 1].map(() => Int32Array.from({ length: rows }, () => random.below(agents)));
  const first = new Map<string, number>();
  const expected = source.map((one, row) => {
    if (one === target[row]) return SELF_LOOP;
    const key = [one, target[row]].sort().join();
    if (!first.has(key)) first.set(key, row);
    return first.get(key) as number;
  });
  const { firstRow = source.map((_, row) => row), pairs, selfLoops } = findPairs(source, target);
  expect(firstRow).toEqual(expected);
  expect([pairs, selfLoops]).toEqual([first.size, expected.filter((row) => row === SELF_LOOP).length]);
});
