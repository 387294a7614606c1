import { Budget, finish } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import { anyInstances, anyRules, enumerateWaves, graphOf, literalPrice, numberOf, seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allPairs, partsOf, randomInstance, unitTies } from "../../test/support.js";
import { planCampaign } from "../index.js";
import { emptyPlan } from "../part.js";
import { bestCascade } from "./cascade.js";
import { certainObjective, searchCertain } from "./certain.js";
import { contextOf } from "./driver.js";
import { LinearEvaluator } from "./linear.js";
import { keepGainingGroups } from "./subset-cut.js";
import { fitTiers } from "./tiers.js";

function searchUntil(part, target, workLimit) {
  const budget = new Budget({ workLimit });
  const context = contextOf(emptyPlan(part), new Random(1), () => budget.spent());
  for (const steps of searchCertain(part, context)) {
    budget.work += steps + 1;
    if (budget.exhausted() || context.incumbent.profit >= target) break;
  }
  return context.incumbent.profit;
}

it("finds the best plan unaided in nearly every small case, and never claims more", () => {
  let missed = 0;
  const property = fc.property(anyInstances({ minAgents: 4, maxAgents: 6 }), anyRules(), (instance, rules) => {
    const { certain, parts } = partsOf(instance, rules);
    if (parts.length !== 1) return;
    const best = enumerateWaves(instance, rules) - certain;
    const found = searchUntil(parts[0], best, 3000);
    expect(found).toBeLessThanOrEqual(best);
    if (found < best) missed++;
  });
  fc.assert(property, seeded(200));
  expect(missed).toBeLessThanOrEqual(2);
});

it.each([
  ["linear", { waves: 4 }, (part) => new LinearEvaluator(part, { hot: 1, cold: 1 })],
  ["priced", { waves: 3, priceStep: 4, maxPrice: 30 }, (part) => certainObjective(part).evaluator],
])("scores each move of the %s evaluator as what a fresh count then gives", (_, rules, make) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const [part] = partsOf(
        randomInstance(40, { directed: true, lowest: -8, degree: 10, cost: 10, seed }),
        rules,
      ).parts;
      const [evaluator, fresh] = [make(part), certainObjective(part).evaluator];
      const [random, scores] = [new Random(seed), new Float64Array(rules.waves + 1)];
      finish(evaluator.load(emptyPlan(part)));
      for (let move = 0; move < 200; move++) {
        const [agent, next] = [random.below(part.margin.length), random.below(scores.length)];
        evaluator.scoreWaves(agent, scores);
        const expected = evaluator.profit + scores[next] - scores[evaluator.wave[agent]];
        evaluator.place(agent, next, 0);
        finish(fresh.load(evaluator));
        expect([evaluator.profit, fresh.profit, evaluator.offers]).toEqual([expected, expected, fresh.offers]);
      }
    }),
    seeded(10),
  ),
);

it("chooses the best tiers for given values", () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 8 }),
      fc.integer({ min: 1, max: 4 }),
      (values, tiers) => {
        // Lifted so far that every agent is worth an offer.
        const instance = { cost: 0, agents: values.map((value) => ({ inB: 1000 + value })), edges: [] };
        const { evaluator } = certainObjective(partsOf(instance, { waves: 1, tiers }).parts[0]);
        finish(evaluator.load({ wave: new Int32Array(values.length) }));
        evaluator.usePrices(finish(fitTiers(evaluator, tiers, new Random(1))));
        expect(evaluator.profit).toBe(enumerateWaves(instance, { waves: 1, tiers }));
        expect(evaluator.prices.length).toBeLessThanOrEqual(tiers);
      },
    ),
    seeded(60),
  ));

/** Agents of no value of their own, with a tie of weight 1 between each two for which `isTied` holds. */
function network(size, cost, isTied) {
  const agents = Array.from({ length: size }, () => ({ inB: 0 }));
  const edges = agents.flatMap((_, source) =>
    [...agents.keys()]
      .filter((target) => source < target && isTied(source, target))
      .map((target) => ({ source, target, undirected: true, table: { phiBB: 1 } })),
  );
  return { cost, agents, edges };
}

it("drops a community that loses, though the same cut would take a needed friend from one that pays", () => {
  // In each clique four get it free, and the others pay 4. Of 12 that earns 20, and of 5 it loses 1.
  const cliques = network(17, 1, (one, other) => one < 12 === other < 12);
  const [part] = partsOf(cliques, { waves: 2, prices: [0, 4], maxOffers: 17, tiers: 2 }).parts;
  const { evaluator } = certainObjective(part);
  const degree = (agent) => part.start[agent + 1] - part.start[agent];
  const rank = (agent) => [...Array(agent).keys()].filter((other) => degree(other) === degree(agent)).length;
  finish(evaluator.load({ wave: Int32Array.from(part.margin, (_, agent) => +(rank(agent) >= 4)), prices: [0, 4] }));
  expect(evaluator.profit).toBe(19);
  const wanted = evaluator.wave.map((its, agent) => (degree(agent) === 4 || rank(agent) === 0 ? 2 : its));
  finish(keepGainingGroups(evaluator, wanted));
  expect([evaluator.profit, evaluator.offers]).toEqual([20, 12]);
});

it("orders a dense community well for prices that lie far apart", async () => {
  const random = new Random(1);
  const reach = Array.from({ length: 160 }, () => 0.4 + 0.6 * random.fraction());
  const dense = network(160, 14, (one, other) => random.fraction() < reach[one] * reach[other]);
  // The best connected get it free, as many as pays best, and the others buy once they have 35 friends who own it.
  const byReach = [...reach.keys()].sort((one, other) => reach[other] - reach[one]);
  const seeding = [40, 44, 48, 52, 56, 60].map((seeds) => {
    let owners = new Set(byReach.slice(0, seeds));
    for (let wave = 1; wave < 6; wave++)
      owners = new Set([...owners, ...byReach.filter((agent) => literalPrice(dense, agent, owners) >= 35)]);
    return (owners.size - seeds) * 21 - seeds * 14;
  });
  const { profit } = await planCampaign(graphOf(dense), { prices: [0, 35], workLimit: 5000, threads: 1 });
  expect(profit).toBeGreaterThan(1.05 * Math.max(...seeding));
});

it("keeps a community that pays only when it is well ordered, even with little work", async () => {
  const random = new Random(1);
  const [dense, sparser] = [allPairs(100), allPairs(200, 100)].map((pairs, at) =>
    pairs.filter(() => random.fraction() < [0.9, 0.36][at]),
  );
  const both = unitTies(300, [...dense, ...sparser, [0, 100]], 14);
  const { offers } = await planCampaign(graphOf(both), { prices: [0, 30], workLimit: 1000, threads: 1 });
  const earnedInSecond = offers.reduce((sum, { agent, margin }) => sum + (numberOf(agent) >= 100 ? margin : 0), 0);
  expect(earnedInSecond).toBeGreaterThan(600);
});

/** Few can pay the cost alone, as in a launch that must spread. */
function spreading(seed) {
  const random = new Random(seed);
  const agents = Array.from({ length: 300 }, () => ({ inB: random.below(13) }));
  const pairs = Array.from({ length: 900 }, () => [random.below(300), random.below(1 + random.below(300))]);
  const distinct = new Map(pairs.filter(([one, other]) => one !== other).map((pair) => [`${pair.toSorted()}`, pair]));
  const edges = [...distinct.values()].map(([source, target]) => ({
    source,
    target,
    undirected: true,
    table: { phiBB: 2 },
  }));
  return { cost: 10, agents, edges };
}

/** What one price earns, offered for six waves to whoever will take it. */
function cascadeProfit(instance, price) {
  let owners = new Set();
  for (let wave = 0; wave < 6; wave++) {
    const willing = [...instance.agents.keys()].filter((agent) => literalPrice(instance, agent, owners) >= price);
    owners = new Set([...owners, ...willing]);
  }
  return owners.size * (price - instance.cost);
}

it.each([1, 2, 3])("never lets tiers earn less than one price, or than fewer tiers (network %d)", async (seed) => {
  const instance = spreading(seed);
  const single = Math.max(cascadeProfit(instance, 11), cascadeProfit(instance, 12));
  const profitOf = async (options) => (await planCampaign(graphOf(instance), { workLimit: 20_000, ...options })).profit;
  expect(single).toBeGreaterThan(100);
  expect(await profitOf({ tiers: 1, workLimit: 0 })).toBe(single);
  const [two, three] = [await profitOf({ tiers: 2 }), await profitOf({ tiers: 3 })];
  expect(two).toBeGreaterThan(1.2 * single);
  expect(three).toBeGreaterThan(two);
  expect(two).toBeGreaterThanOrEqual(0.97 * (await profitOf({ tiers: 2, budget: 0 })));
  const { expectedProfit } = await planCampaign(graphOf(instance), { tiers: 1, valueError: 0.02, workLimit: 2000 });
  expect(expectedProfit).toBeGreaterThan(0.6 * single);
});

it("finds the best of all plans with one price where no tie does harm", () =>
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 3 }), (seed, waves) => {
      const instance = randomInstance(6, { directed: true, lowest: 0, degree: 3, cost: 8, seed });
      const [part] = partsOf(instance, { waves, tiers: 1 }).parts;
      const cascade = part && finish(bestCascade(part));
      const buyers = cascade?.wave.filter((wave) => wave < part.terms.waves).length;
      expect(cascade ? buyers * (cascade.price - part.terms.cost) : 0).toBe(
        enumerateWaves(instance, { waves, tiers: 1 }),
      );
    }),
    seeded(60),
  ));
