import { canonicalForm, compact, verifyPlan } from "@oos/model";
import { finish } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import { anyInstances, anyRules, graphOf, instances, numberOf, seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { enumerateUnderError, integrate } from "../../test/integration.js";
import { allPairs, randomInstance, unitTies } from "../../test/support.js";
import { planCampaign } from "../index.js";
import { normalCdf } from "../normal.js";
import { expectedProfitBound } from "../response/bound.js";
import { errorsIn } from "../response/errors.js";
import { modelInUnits } from "../response/value-model.js";
import { rulesIn, termsOf } from "../rules/index.js";
import { scalesOf } from "../search/scales.js";
import { CommonDraws } from "./common-draws.js";
import { Field } from "./field.js";
import { forecastOf } from "./forecast.js";
import { noOffers, uncertainPartOf } from "./part.js";

const ERRORS = { valueError: 0.2, influenceError: 0.2 };
const loner = (agent, cost) => graphOf({ cost, agents: [agent], edges: [] });

test("with no error, the plan is the one for certainty", () =>
  fc.assert(
    fc.asyncProperty(anyInstances({ maxAgents: 6 }), anyRules(), async (instance, rules) => {
      const options = { ...rules, workLimit: 1000 };
      const none = { valueError: 0, influenceError: 0, sharedError: 0, offerCost: 0 };
      const certain = await planCampaign(graphOf(instance), options);
      expect(await planCampaign(graphOf(instance), { ...options, ...none })).toEqual(certain);
      expect(certain.expectedProfit).toBeUndefined();
    }),
    seeded(15),
  ));

test.each([
  [{ inB: 100 }, 0, { valueError: 0.1 }, 10],
  [{ inB: 100 }, 110, { valueError: 0.3, offerCost: 1 }, 30],
  [{ inB: 100, inA: 75 }, 10, { valueError: 0.04 }, 5],
  [{ inB: 100, valueSd: 3 }, 50, { valueError: 0.5 }, 3],
  [{ inB: 100, valueSd: 0.01 }, 0, {}, 0.01],
  [{ inB: 100 }, 50, { valueError: 0.08, sharedError: 0.06, draws: 20_000 }, 10],
])("one agent %j at cost %d under %j gets the price of the closed form", async (agent, cost, errors, sd) => {
  const mean = agent.inB - (agent.inA ?? 0);
  const earnings = (price) => normalCdf((mean - price) / sd) * (price - cost) - (errors.offerCost ?? 0);
  const best = Math.max(...Array.from({ length: 20_000 }, (_, cents) => earnings(cents / 100)));
  const plan = await planCampaign(loner(agent, cost), errors);
  const [{ price, chance }] = plan.offers;
  expect(earnings(price)).toBeCloseTo(best, 4);
  expect(Math.abs(plan.expectedProfit - best)).toBeLessThanOrEqual(0.006 + 4 * plan.standardError);
  expect(chance).toBeCloseTo(normalCdf((mean - price) / sd), 2);
  expect(plan.stoppedBy).toBe("finished");
  expect(plan).not.toHaveProperty("status");
  expect(plan).not.toHaveProperty("upperBound");
});

test("reports the spread of one agent's profit", async () => {
  const plan = await planCampaign(loner({ inB: 100 }, 50), { valueError: 0.2, prices: [100], offerCost: 2 });
  expect(plan).toMatchObject({ expectedProfit: 23, p5: -2, p95: 48, expectedSales: 0.5, profit: 50 });
  expect(plan.lossChance).toBeCloseTo(0.5, 1);
});

test("makes no offer that loses on average, or that would hardly ever be accepted", async () => {
  for (const [cost, options] of [
    [100, { valueError: 0.1, offerCost: 2 }],
    [0, { valueError: 0.1, prices: [124] }],
    [0, { valueError: 0.1, maxOffers: 0 }],
  ]) {
    expect(await planCampaign(loner({ inB: 100 }, cost), options)).toMatchObject({
      offers: [],
      expectedProfit: 0,
      lossChance: 0,
    });
  }
});

const anyErrors = fc.record({
  valueError: fc.constantFrom(0.02, 0.1, 0.4),
  influenceError: fc.constantFrom(0, 0.3),
  sharedError: fc.constantFrom(0, 0, 0.1),
  offerCost: fc.constantFrom(0, 0, 0.5),
});

test("under any rules, keeps them, pays on average, and agrees with numerical integration", () =>
  fc.assert(
    fc.asyncProperty(
      anyInstances({ minAgents: 3, maxAgents: 6, underWay: true }),
      anyRules(),
      anyErrors,
      async (instance, rules, errors) => {
        const network = compact(graphOf(instance));
        const plan = await planCampaign(network, { ...rules, ...errors, workLimit: 1500, draws: 4000 });
        expect(verifyPlan(network, plan).faults).toEqual([]);
        expect(plan.rules).toMatchObject(rules.prices ? { prices: rules.prices, waves: rules.waves } : rules);
        const { profit, chances } = integrate(instance, plan.offers, errors);
        // Where only the shared error decides, the integral is of a step and so is less exact.
        const leeway = errors.sharedError > 0 ? 0.02 * Math.abs(plan.revenue) : 0;
        expect(Math.abs(plan.expectedProfit - profit)).toBeLessThan(4.5 * plan.standardError + 0.02 + leeway);
        expect(profit > 0).toBe(plan.offers.length > 0);
        expect(profit).toBeLessThanOrEqual(expectedProfitBound(network, errorsIn(errors)));
        for (const [at, { agent, chance }] of plan.offers.entries()) {
          expect(chance).toBeGreaterThanOrEqual(0.01);
          expect(Math.abs(chance - chances[at])).toBeLessThan(0.04);
          expect(instance.agents[numberOf(agent)].excluded).toBeFalsy();
        }
        expect(plan.waves.reduce((sum, wave) => sum + wave.expectedProfit, 0)).toBeCloseTo(plan.expectedProfit, 1);
      },
    ),
    seeded(40),
  ));

test.each(["symmetric", "asymmetric", "signed"])("finds the best plan for a few %s agents", async (kind) => {
  for (const [at, instance] of fc.sample(instances(kind, { minAgents: 4, maxAgents: 4 }), seeded(4)).entries()) {
    const options = { waves: 2, prices: [0, 8, 16], ...ERRORS, ...(at % 2 && { maxOffers: 3, offerCost: 0.3 }) };
    const { offers } = await planCampaign(graphOf(instance), { ...options, workLimit: 6000, draws: 200 });
    expect(integrate(instance, offers, options).profit).toBeGreaterThanOrEqual(
      0.99 * enumerateUnderError(instance, options) - 0.02,
    );
  }
});

test("a concave curve of influence agrees with numerical integration", () =>
  fc.assert(
    fc.asyncProperty(
      instances("signed", { minAgents: 4, maxAgents: 6 }),
      fc.constantFrom(-0.5, 0.5),
      async (instance, influenceExponent) => {
        const errors = { valueError: 0.2, influenceExponent };
        const plan = await planCampaign(graphOf(instance), { ...errors, workLimit: 1500, draws: 4000 });
        const { profit } = integrate(instance, plan.offers, errors);
        expect(Math.abs(plan.expectedProfit - profit)).toBeLessThan(4.5 * plan.standardError + 0.02);
      },
    ),
    seeded(15),
  ));

test("as errors vanish, rivals of one wave harm each other as they do for certain", async () => {
  const edges = allPairs(10).map(([source, target]) => ({ source, target, undirected: true, table: { phiBB: -8 } }));
  const graph = graphOf({ cost: 0, agents: Array(10).fill({ inB: 10 }), edges });
  expect((await planCampaign(graph)).profit).toBe(12);
  const { expectedProfit } = await planCampaign(graph, { valueError: 0.0005, workLimit: 5000 });
  expect(expectedProfit).toBeGreaterThan(11.8);
  expect(expectedProfit).toBeLessThan(12.1);
});

test.each([
  [{ prices: [0, 30] }, 0.001, 0.94],
  [{ maxPrice: 26 }, 0.05, 0.9],
  [{ priceStep: 10 }, 0.05, 0.88],
])("a dense community under %j keeps most of its profit at an error of %d", async (rules, influenceError, share) => {
  const random = new Random(1);
  const pairs = allPairs(120).filter(() => random.fraction() < 0.6);
  const graph = graphOf(unitTies(120, pairs, 14));
  const options = { ...rules, workLimit: 5000, threads: 1 };
  const { profit } = await planCampaign(graph, options);
  const { expectedProfit } = await planCampaign(graph, { ...options, influenceError, draws: 200 });
  expect(profit).toBeGreaterThan(800);
  expect(expectedProfit).toBeGreaterThan(share * profit);
});

test("one price under error does as well as a listed one, where only buyers above their mean values can open", async () => {
  const random = new Random(1);
  const { agents, edges } = unitTies(
    400,
    allPairs(400).filter(() => random.fraction() < 0.1),
  );
  const graph = graphOf({ cost: 5, agents: agents.map(() => ({ inB: 4, valueSd: 1 })), edges });
  const profitOf = async (rules) =>
    (await planCampaign(graph, { ...rules, workLimit: 80_000, threads: 1, draws: 500 })).expectedProfit;
  const listed = await profitOf({ prices: [5.8] });
  expect(listed).toBeGreaterThan(100);
  expect(await profitOf({ tiers: 1 })).toBeGreaterThan(0.95 * listed);
});

test("a forecast on few draws keeps the offers that pay, though some of them seem unlikely by chance", () => {
  // In each pair the first accepts 116 one time in twenty, and only then does the second pay 1,000.
  const agents = Array.from({ length: 2000 }, (_, agent) => (agent % 2 ? { inB: 0 } : { inB: 100, valueSd: 10 }));
  const edges = Array.from({ length: 1000 }, (_, pair) => ({
    source: 2 * pair,
    target: 2 * pair + 1,
    table: { phiBB: 2000 },
  }));
  const form = canonicalForm(graphOf({ cost: 0, agents, edges }));
  const terms = termsOf(rulesIn({ waves: 2 }), form.unit, form.cost);
  const settings = { sandwich: new Uint8Array(2000), offerCost: 0, seed: 1, effort: 2e5 };
  const { part } = uncertainPartOf(form, modelInUnits(form, errorsIn({})), terms, settings);
  const wave = Int32Array.from(agents, (_, agent) => agent % 2);
  const plan = { ...noOffers(part), wave, markup: Float64Array.from(wave, (its) => (its ? 1000 : 116)) };
  const { mean } = finish(forecastOf(part, plan, (draws) => draws >= 32));
  expect(mean / (1000 * normalCdf(-1.6) * 1116)).toBeCloseTo(1, 1);
});

test("the field's estimate is near what the simulator measures, and its score of a move near what the move then earns", () =>
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(1, 0.5), (seed, influenceExponent) => {
      const form = canonicalForm(graphOf(randomInstance(150, { seed, cost: 10 })), { minDecimals: 2 });
      const model = modelInUnits(form, errorsIn({ ...ERRORS, influenceExponent }));
      const terms = termsOf(rulesIn({ waves: 3 }), form.unit, form.cost);
      const { part } = uncertainPartOf(form, model, terms, {
        sandwich: new Uint8Array(150),
        offerCost: 0,
        seed,
        effort: 2e5,
      });
      const [field, random, scores] = [new Field(part, scalesOf(part)), new Random(seed), new Float64Array(4)];
      const settled = (wave) => {
        finish(field.load({ wave }));
        for (let pass = 0; pass < 8; pass++) finish(field.reprice());
        return field.profit;
      };
      const wave = Int32Array.from(part.margin, () => random.below(3));
      const profit = settled(wave);
      expect(finish(new CommonDraws(part).measure(field.toPlan())).plan.profit / profit).toBeCloseTo(1, 1);
      let [missed, moved] = [0, 0];
      for (let move = 0; move < 10; move++) {
        const agent = random.below(wave.length);
        settled(wave);
        field.scoreWaves(agent, scores);
        const next = (field.wave[agent] + 1 + random.below(3)) % 4;
        const promised = Math.max(scores[next], 0) - scores[field.wave[agent]];
        if (scores[next] < 0) continue;
        const earned = settled(wave.with(agent, next)) - profit;
        missed += Math.abs(earned - promised);
        moved += Math.abs(earned);
      }
      expect(missed).toBeLessThan(0.3 * moved);
    }),
    seeded(6),
  ));

test("no small change of a price earns more along a chain where one refusal loses the rest", async () => {
  const edges = [0, 1, 2].map((source) => ({ source, target: source + 1, undirected: false, table: { phiBB: 60 } }));
  const instance = { cost: 50, agents: Array(4).fill({ inB: 30 }), edges };
  const errors = { ...ERRORS, sharedError: 0.1 };
  const { offers } = await planCampaign(graphOf(instance), { ...errors, workLimit: 20_000 });
  expect(offers.map(({ agent }) => agent)).toEqual(["a0", "a1", "a2", "a3"]);
  const { profit } = integrate(instance, offers, errors);
  for (const [at, offer] of offers.entries()) {
    for (const change of [-2, 2]) {
      const other = offers.with(at, { ...offer, price: offer.price + change });
      expect(integrate(instance, other, errors).profit).toBeLessThan(profit + 0.02);
    }
  }
});

const large = compact(graphOf(randomInstance(300, { degree: 8, cost: 25 })));

test.each([{}, { tiers: 3 }, { budget: 100, minPrice: 5 }, { maxOffers: 60 }, { prices: [10, 40, 60] }])(
  "a larger network keeps %j, and gains by the search",
  async (rules) => {
    const options = { ...rules, ...ERRORS, waves: 4, draws: 300 };
    const plan = await planCampaign(large, { ...options, workLimit: 30_000 });
    expect(verifyPlan(large, plan).faults).toEqual([]);
    expect(plan.expectedProfit).toBeGreaterThan(
      (await planCampaign(large, { ...options, workLimit: 0 })).expectedProfit,
    );
  },
);

test("repeats with its seed, runs on threads, and can be stopped with a plan in hand", async () => {
  const options = { ...ERRORS, workLimit: 2000, draws: 100 };
  expect(await planCampaign(large, options)).toEqual(await planCampaign(large, options));
  const threaded = await planCampaign(large, { ...options, threads: 2 });
  expect(threaded.threadFallback).toBeUndefined();
  expect(threaded.expectedProfit).toBeGreaterThan(0);

  const controller = new AbortController();
  const previews = [];
  const onProgress = ({ profit, best }) => {
    previews.push([profit, best()]);
    controller.abort();
  };
  const plan = await planCampaign(large, {
    ...ERRORS,
    timeLimit: 600,
    threads: 1,
    signal: controller.signal,
    onProgress,
  });
  expect(plan.stoppedBy).toBe("signal");
  const [estimate, preview] = previews[0];
  expect(verifyPlan(large, preview).valid).toBe(true);
  expect(preview.expectedProfit / estimate).toBeCloseTo(1, 1);
  expect(previews.at(-1)).toEqual([plan.expectedProfit, plan]);
});

test("refuses a valueSd that it cannot read, and a percentage given as a share", async () => {
  await expect(planCampaign(loner({ inB: 1, valueSd: "wide" }, 0))).rejects.toThrow(/"a0" has valueSd = "wide"/);
  await expect(planCampaign(loner({ inB: 1, valueSd: -1 }, 0))).rejects.toThrow(/valueSd = -1/);
  await expect(planCampaign(loner({ inB: 1 }, 0), { valueError: 10 })).rejects.toThrow(/0.1 is 10%/);
  await expect(planCampaign(loner({ inB: 1 }, 0), { offerCost: -1 })).rejects.toThrow(/0 or more/);
});
