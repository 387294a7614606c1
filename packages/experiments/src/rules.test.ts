import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkSpec, executeRun, planRuns, summarize } from "./index.js";

const generate = { kind: "erdos-renyi", agents: 8, probability: 0.6 };

test("launch rules are axes of the best plan, and leave the rivals' runs as they were", async () => {
  const plain = { generate, cost: 2, strategies: ["optimal", "myopic"], seeds: 2 };
  const runs = planRuns({ ...plain, waves: [1, 2, 8], prices: ["1,4", "1, 2,4,6,9.5"] });
  expect(runs).toHaveLength(2 * (3 * 2 + 1));
  const rivals = (all) => all.filter(({ parameters }) => parameters.strategy === "myopic");
  expect(rivals(runs)).toEqual(rivals(planRuns(plain)));
  const rows = await Promise.all(runs.map((run) => executeRun(run)));
  const { profit: ceiling } = await executeRun(planRuns(plain)[0]);
  expect(rows.slice(0, 6)).toMatchObject(Array(6).fill({ status: "optimal", ceiling }));
  expect(rows[5].profit).toBeGreaterThan(rows[0].profit);
  const gains = summarize(rows, { baseline: "myopic" }).groups.filter(({ parameters }) => parameters.waves);
  expect(gains.map(({ gain }) => typeof gain.mean)).toEqual(Array(6).fill("number"));
});

test.each([
  [{ prices: [1, 4] }, /one pair of quotes/],
  [{ prices: "1;4" }, /one pair of quotes/],
  [{ priceStep: 0 }, /above 0/],
  [{ waves: 2, method: "exact" }, /method does not apply/],
  [{ waves: 2, strategies: "myopic" }, /waves bears on the strategy "optimal" alone/],
])("refuses %j", (rules, message) => {
  expect(() => checkSpec({ generate, ...rules })).toThrow(message);
});

test("under error every strategy is judged on the same draws, and a method adds the discounted optimum", async () => {
  const strategies = ["optimal", "influence-and-exploit", "uniform"];
  const spec = { generate, cost: 40, strategies, error: 0.2, waves: 8, method: "auto", workLimit: 10_000 };
  const rows = await Promise.all(planRuns(spec).map((run) => executeRun(run)));
  const [planned, discounted, ...rivals] = rows;
  expect([planned.parameters.waves, discounted.parameters.method]).toEqual([8, "auto"]);
  expect(new Set(rows.map(({ seed }) => seed)).size).toBe(1);
  for (const other of [discounted, ...rivals]) expect(planned.profit).toBeGreaterThan(other.profit);
  for (const { profit, standardError, upperBound } of rows) {
    expect(standardError).toBeGreaterThan(0);
    expect(upperBound).toBeGreaterThan(profit);
  }
  expect(summarize(rows, { baseline: "uniform" }).groups.filter(({ gain }) => gain?.count === 1)).toHaveLength(3);
  expect(() => checkSpec({ generate, error: 20 })).toThrow(/from 0 to 1/);
});

test("a file's posterior counts in a run's plan and in its judging", async () => {
  const fitted = JSON.parse(
    readFileSync(new URL("../../../apps/cli/fixtures/fitted-posterior-v1.json", import.meta.url), "utf8"),
  );
  const { posterior: _, ...plain } = fitted.attributes;
  const rowFor = (attributes) => {
    const files = new Map([["fitted.json", new TextEncoder().encode(JSON.stringify({ ...fitted, attributes }))]]);
    return executeRun(planRuns({ files: { path: "fitted.json" }, waves: 3, workLimit: 500 }, files)[0], files);
  };
  const [doubted, sure] = [await rowFor(fitted.attributes), await rowFor(plain)];
  expect(doubted.standardError).toBeGreaterThan(1.3 * sure.standardError);
  expect(doubted.profit).not.toBe(sure.profit);
});
