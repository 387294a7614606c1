import { verifyPlan } from "@oos/model";
import { finish } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import { anyInstances, anyRules, enumerateWaves, graphOf, numberOf, seeded } from "@oos/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { normal, pilot, ring, TRUTH } from "../../test/pilot.js";
import { randomInstance, unitTies } from "../../test/support.js";
import { planCampaign } from "../index.js";
import { partOf } from "../part.js";
import { errorsIn } from "../response/errors.js";
import { certainObjective } from "../search/certain.js";
import { fitTiers } from "../search/tiers.js";
import { withoutRules } from "../terms.js";
import { soFarOf } from "./so-far.js";

const plan = (graph, options) => planCampaign(graph, { workLimit: 100_000, ...options });
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
const answer = (agent, wave, price, accepted) => ({ agent, wave, price, accepted });

/** The best that the rest of a campaign can earn, by enumeration. */
function bestRest(instance, rules, answers) {
  const agents = instance.agents.map((agent) => ({ ...agent }));
  for (const { agent, accepted } of answers) agents[numberOf(agent)][accepted ? "adopted" : "excluded"] = true;
  const less = (limit, used) => (limit === undefined ? undefined : Math.max(0, limit - used));
  const asked = [...new Set(answers.map(({ price }) => price))];
  const isAllowed = (price) =>
    price >= (rules.minPrice ?? price) &&
    price <= (rules.maxPrice ?? price) &&
    (rules.prices ? rules.prices.includes(price) : price % (rules.priceStep ?? 1) === 0);
  return enumerateWaves(
    { ...instance, agents },
    {
      ...rules,
      waves: less(rules.waves, Math.max(...answers.map(({ wave }) => wave))),
      maxOffers: less(rules.maxOffers, answers.length),
      budget: less(
        rules.budget,
        sum(answers.map(({ price, accepted }) => accepted * Math.max(0, instance.cost - price))),
      ),
      tiers: less(rules.tiers, asked.length),
      usedPrices: asked.filter(isAllowed),
    },
  );
}

describe("the rest of a campaign", () => {
  const replies = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 2 }), fc.noBias(fc.integer({ min: 0, max: 26 })), fc.boolean()),
    { minLength: 1, maxLength: 2 },
  );
  const instances = anyInstances({ minAgents: 4, maxAgents: 6 });
  async function expectBest(instance, rules, given) {
    const graph = graphOf(instance);
    const answers = given.map((reply, at) => answer(graph.nodes()[at], ...reply));
    const result = await plan(graph, { ...rules, answers });
    expect(result).toMatchObject({
      status: "optimal",
      profit: bestRest(instance, rules, answers),
      rules: { waves: rules.waves },
    });
    expect(result.profitSoFar).toBe(sum(answers.map(({ price, accepted }) => (accepted ? price - instance.cost : 0))));
    expect(verifyPlan(graph, result).faults).toEqual([]);
  }

  test("is the best under any mix of rules, less what is used", () =>
    fc.assert(
      fc.asyncProperty(instances, anyRules(), replies, (instance, rules, given) =>
        expectBest(instance, { ...rules, waves: rules.waves + 1 }, given),
      ),
      seeded(200),
    ));

  test("may ask again the prices that have taken a tier", () =>
    fc.assert(
      fc.asyncProperty(instances, fc.integer({ min: 1, max: 3 }), replies, (instance, tiers, given) =>
        expectBest(instance, { waves: 4, tiers }, given),
      ),
      seeded(150),
    ));

  test("keeps the tiers on a network that is searched, and earns no less than the first plan had left", async () => {
    const graph = graphOf(randomInstance(80));
    const rules = { waves: 4, tiers: 4, budget: 60, workLimit: 5000 };
    const first = await plan(graph, rules);
    const answers = first.offers.filter(({ wave }) => wave === 1).map((offer) => ({ ...offer, accepted: true }));
    const rest = await plan(graph, { ...rules, answers });
    expect(verifyPlan(graph, rest).faults).toEqual([]);
    expect(rest.soFar.warning).toBeUndefined();
    expect(rest.waves[0].wave).toBe(2);
    expect(rest.profitSoFar + rest.profit).toBeGreaterThan(0.95 * first.profit);
  });

  test("chooses the best new tiers around the used ones", () => {
    const random = new Random(5);
    const none = {
      source: new Int32Array(0),
      target: new Int32Array(0),
      forward: new Float64Array(0),
      backward: new Float64Array(0),
    };
    for (let round = 0; round < 200; round++) {
      const margin = Float64Array.from({ length: 12 }, () => random.below(40));
      const usedPrices = [random.below(15), 15 + random.below(25)];
      const { evaluator } = certainObjective(
        partOf({ margin, ...none }, { ...withoutRules(0), waves: 1, tiers: 2, usedPrices }, new Uint8Array(12)),
      );
      finish(evaluator.load({ wave: new Int32Array(12) }));
      const earned = (tiers) =>
        sum(margin.map((value) => Math.max(...[...tiers, ...usedPrices].filter((price) => price <= value))));
      const tiers = finish(fitTiers(evaluator, 2, random));
      expect(tiers.length).toBeLessThanOrEqual(2);
      expect(earned(tiers)).toBe(
        Math.max(...[...margin].flatMap((one) => [...margin].map((other) => earned([one, other])))),
      );
    }
  });

  test("a used price may be finer than the network's amounts, and progress counts on too", async () => {
    const graph = graphOf({ cost: 0, agents: [{ inB: 13 }, { inB: 13 }], edges: [] });
    const [one, other] = graph.nodes();
    const seen = [];
    const onProgress = ({ best }) => seen.push(best());
    const result = await plan(graph, { tiers: 1, answers: [answer(one, 3, 12.99, true)], onProgress });
    expect(result.offers).toMatchObject([{ agent: other, price: 12.99, wave: 4 }]);
    expect(seen.at(-1)).toEqual(result);
  });
});

describe("expected against actual", () => {
  const soFar = (network, answers, errors = {}) => soFarOf(network, answers, errorsIn(errors), 0);

  test("follows from the real earlier sales, and charges for each offer", () => {
    const network = { ...ring(9), inB: new Float64Array(9).fill(20), valueSd: new Float64Array(9).fill(2) };
    // a1 draws 1 from a0, and a2 draws 2 from a0 and nothing from a1, who refused.
    const answers = [answer("a2", 3, 24, true), answer("a0", 1, 8, true), answer("a1", 2, 21, false)];
    expect(soFarOf(network, answers, errorsIn({}), 0.5)).toMatchObject({
      offers: 3,
      sales: 2,
      profit: 10.5,
      budgetUsed: 2,
      waves: [
        { wave: 1, expectedSales: 1, expectedProfit: -2.5 },
        { wave: 2, expectedSales: 0.5, expectedProfit: 5, profit: -0.5 },
        { wave: 3, expectedSales: 0.158655, profit: 13.5 },
      ],
    });
  });

  test("without errors, any order within a wave explains an answer, and nothing else does", async () => {
    const graph = graphOf({ ...unitTies(2, [[0, 1]]), agents: [{ inB: 0.3, inA: 0.1 }, { inB: 0.2 }] });
    const [one, other] = graph.nodes();
    const warningOn = async (price, accepted) =>
      (await plan(graph, { answers: [answer(one, 1, 0.2, true), answer(other, 1, price, accepted)] })).soFar.warning;
    expect([await warningOn(1.2, true), await warningOn(0.21, false)]).toEqual([undefined, undefined]);
    expect(await warningOn(1.21, true)).toMatch(/1 answer is implausible.*accepted 1.21, above/);
    expect(await warningOn(0.2, false)).toMatch(/refused 0.2, within.*valueError/);
  });

  const base = ring(300);
  const phi = { phiBB: base.forward.phiBB.map((weight) => weight * TRUTH.influence) };
  const stated = {
    ...base,
    inB: Float64Array.from(base.agentAttributes, ({ segment }) => TRUTH.values[segment]),
    valueSd: new Float64Array(300).fill(TRUTH.valueSd),
    forward: phi,
    backward: phi,
  };
  const scaled = (by) => ({ ...TRUTH, values: { keen: 24 * by, casual: 12 * by }, influence: TRUTH.influence * by });

  test("seldom warns of answers that the errors explain, a shared one included", () => {
    const random = new Random(9);
    let alarms = 0;
    for (let seed = 0; seed < 40; seed++) {
      alarms += +!!soFar(stated, pilot(base, seed)).warning;
      alarms += +!!soFar(stated, pilot(base, seed, scaled(1 + 0.2 * normal(random))), { sharedError: 0.2 }).warning;
    }
    expect(alarms).toBeLessThanOrEqual(1);
  });

  test.each([
    [scaled(0.75), {}, /probably too high/],
    [scaled(1.25), {}, /probably too low/],
    [scaled(0.6), { sharedError: 0.03 }, /probably too high/],
    [{ ...TRUTH, valueSd: 12 }, { sharedError: 0.2 }, /larger than stated/],
  ])("warns of answers that they do not, case %#", (truth, errors, warning) => {
    expect(soFar(stated, pilot(base, 1, truth), errors).warning).toMatch(warning);
  });

  test("a shared error alone explains answers that turn at one price", () => {
    const network = { ...ring(9), inB: new Float64Array(9).fill(20) };
    const warningOn = (refused) =>
      soFar(network, [answer("a0", 1, 18, true), answer("a1", 1, refused, false)], { sharedError: 0.1 }).warning;
    expect(warningOn(19)).toBeUndefined();
    expect(warningOn(17)).toMatch(/implausible/);
  });
});
