import { createNetwork } from "@oos/model";
import { anyInstances, enumerateWaves, graphOf, RULE_VALUES, seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planCampaign } from "../index.js";

const rules = fc.record(
  { prices: RULE_VALUES.prices, maxPrice: RULE_VALUES.maxPrice, maxOffers: RULE_VALUES.maxOffers },
  { requiredKeys: [] },
);
const harmless = ({ table: { phiAA = 0, phiAB = 0, phiBA = 0, phiBB = 0 } }) => phiBB - phiAB >= phiBA - phiAA;

test("one price earns what the best plan of one wave and one tier does, or less where buyers harm each other", () =>
  fc.assert(
    fc.asyncProperty(anyInstances({ maxAgents: 5, underWay: true }), rules, async (instance, own) => {
      fc.pre(!own.prices || own.prices.some((price) => price <= (own.maxPrice ?? price)));
      for (const edges of [instance.edges, instance.edges.filter(harmless)]) {
        const tried = { ...instance, edges };
        const { baselines } = await planCampaign(graphOf(tried), { ...own, priceStep: 1, workLimit: 0 });
        const best = enumerateWaves(tried, { ...own, waves: 1, tiers: 1 });
        if (edges.every(harmless)) expect(baselines.onePrice.expectedProfit).toBe(best);
        else expect(baselines.onePrice.expectedProfit).toBeLessThanOrEqual(best);
      }
    }),
    seeded(150),
  ));

test("each segment gets its own price, and rivals are not both counted", async () => {
  const network = createNetwork({ cost: 1 });
  for (const [at, inB] of [10, 9, 4, 4, 2].entries())
    network.addNode(`${at}`, { inB, Segment: at < 2 ? "pro" : "home" });
  expect((await planCampaign(network)).baselines).toEqual({
    onePrice: { price: 9, expectedProfit: 16 },
    bySegment: { prices: { home: 4, pro: 9 }, expectedProfit: 22 },
  });
  network.addUndirectedEdge("0", "1", { phiBB: -8 });
  expect((await planCampaign(network)).baselines.bySegment).toEqual({
    prices: { home: 4, pro: 10 },
    expectedProfit: 15,
  });
});
