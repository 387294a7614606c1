import { verifyPlan } from "@oos/model";
import { anyInstances, graphOf, seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ruleCosts, runStrategyUnderError, STRATEGIES, stress } from "./index.js";

const ERRORS = { valueError: 0.1, influenceError: 0.1 };

test.each(STRATEGIES)("%s prices one agent near the best price for its error", async (name) => {
  const graph = graphOf({ cost: 0, agents: [{ inB: 100 }], edges: [] });
  const { offers } = await runStrategyUnderError(graph, name, ERRORS);
  // The price × Φ((100 − price) / 10) peaks at 82.4.
  expect(Math.abs(offers[0].price - 82.4)).toBeLessThan(4);
});

test("every strategy gives offers that can be made, within a cap, and one price means one", () =>
  fc.assert(
    fc.asyncProperty(anyInstances({ underWay: true }), fc.constantFrom(...STRATEGIES), async (instance, name) => {
      const graph = graphOf(instance);
      const plan = await runStrategyUnderError(graph, name, { ...ERRORS, maxOffers: 4, workLimit: 100, threads: 1 });
      expect(verifyPlan(graph, { ...plan, maxOffers: 4 }).faults).toEqual([]);
      if (name === "uniform") expect(new Set(plan.offers.map(({ price }) => price)).size).toBeLessThanOrEqual(1);
      const { recommended } = await stress(graph, plan, { ...ERRORS, discounts: [0], draws: 300 });
      expect(recommended.mean).toBeGreaterThanOrEqual(-4 * recommended.standardError);
    }),
    seeded(20),
  ));

test.each(STRATEGIES)("%s earns most of what friends who value the product are worth", async (name) => {
  const edges = [1, 2, 3, 4, 5].map((target) => ({ source: 0, target, undirected: true, table: { phiBB: 20 } }));
  const graph = graphOf({ cost: 10, agents: Array(6).fill({ inB: 100 }), edges });
  const plan = await runStrategyUnderError(graph, name, { ...ERRORS, workLimit: 100, threads: 1 });
  const { recommended } = await stress(graph, plan, { ...ERRORS, discounts: [0] });
  // For certain the six are worth 640, and without their ties 540.
  expect(recommended.mean).toBeGreaterThan(400);
  expect(recommended.mean).toBeLessThan(640);
});

test("a rule's cost under error is in expected profit, with no bound", async () => {
  const edges = [{ source: 0, target: 1, undirected: false, table: { phiBB: 100 } }];
  const graph = graphOf({ cost: 0, agents: [{}, {}], edges });
  const { trials, errors } = await ruleCosts(graph, { ...ERRORS, rule: "waves", values: [1, 2], workLimit: 1000 });
  expect(errors).toMatchObject(ERRORS);
  expect(trials[0].profit).toBe(0);
  expect(trials[1].profit).toBeCloseTo(79.2, 0);
  expect(trials[1]).not.toHaveProperty("upperBound");
});
