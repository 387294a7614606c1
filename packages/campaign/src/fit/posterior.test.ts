import { verifyPlan } from "@oos/model";
import { Random } from "@oos/model/internal/random";
import { expect, test } from "vitest";
import { market } from "../../test/market.js";
import { applyFit, fitAnswers, planCampaign, posteriorOf } from "../index.js";
import { normalCdf, normalDensity } from "../normal.js";
import { Laplace } from "./laplace.js";

const by = { by: "segment" };
const covers = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;
const grid = (from, to, points) =>
  Array.from({ length: points }, (_, at) => from + ((at + 0.5) * (to - from)) / points);
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

test("Laplace's method agrees with numerical integration over two fixed effects and three groups", () => {
  const random = new Random(2);
  const rows = Array.from({ length: 90 }, (_, row) => {
    const [x, group] = [2 * random.fraction() - 1, Math.floor(row / 30)];
    return { x, group, sign: random.fraction() < normalCdf(0.3 + x + [0.6, -0.5, 0][group]) ? 1 : -1 };
  });
  const design = {
    width: 2,
    effect: Int32Array.from(rows.flatMap(() => [0, 1])),
    weight: Float64Array.from(rows.flatMap(({ x }) => [1, x])),
  };
  const data = { design, sign: Int8Array.from(rows, ({ sign }) => sign), start: Int32Array.of(0, 30, 60, 90) };
  const laplace = new Laplace(data, { mean: Float64Array.of(0, 0.5), sd: Float64Array.of(2, 1), groupSd: 0.5 });

  const prior = (amount, mean, sd) => normalDensity((amount - mean) / sd) / sd;
  const points = grid(-2, 2.8, 40).flatMap((intercept) =>
    grid(-0.5, 2.5, 25).map((slope) => {
      const ofGroup = (group) => {
        const own = rows.filter((row) => row.group === group);
        const likelihood = (taste) =>
          own.reduce((product, { x, sign }) => product * normalCdf(sign * (intercept + slope * x + taste)), 1);
        return sum(grid(-2, 2, 32).map((taste) => 0.125 * prior(taste, 0, 0.5) * likelihood(taste)));
      };
      return {
        slope,
        mass: 0.12 ** 2 * prior(intercept, 0, 2) * prior(slope, 0.5, 1) * ofGroup(0) * ofGroup(1) * ofGroup(2),
      };
    }),
  );
  const evidence = sum(points.map(({ mass }) => mass));
  const moment = (power) => sum(points.map(({ slope, mass }) => slope ** power * mass)) / evidence;
  const variance = moment(2) - moment(1) ** 2;
  expect(laplace.logEvidence).toBeCloseTo(Math.log(evidence), 1);
  const slopes = Array.from({ length: 4000 }, () => laplace.draw(random, () => true).fixed[1]);
  const mean = sum(slopes) / slopes.length;
  expect(Math.abs(mean - moment(1))).toBeLessThan(0.2 * Math.sqrt(variance));
  expect(sum(slopes.map((slope) => (slope - mean) ** 2)) / slopes.length / variance).toBeCloseTo(1, 0.8);
});

test("over seeded truths, intervals and wave forecasts cover at about their rates, and no answer is named", () => {
  const [covered, forecast] = [[], []];
  let named = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const truth = {
      influence: 10 * random.fraction(),
      exponent: 1.6 * random.fraction() - 0.7,
      taste: 1 + 4 * random.fraction(),
    };
    const { network, pilot } = market(600, seed, truth);
    const { posterior } = fitAnswers(network, pilot(), { ...by, community: "village" });
    const truths = { influence: truth.influence, exponent: truth.exponent, tasteSd: truth.taste, valueSd: 6 };
    covered.push([
      ...Object.entries(truths).map(([name, amount]) => covers(posterior[name], amount)),
      covers(posterior.values.keen, 32),
    ]);
    forecast.push(...posterior.waves.slice(1).map(({ sales, forecast: interval }) => covers({ interval }, sales)));
    named += +posterior.notices.some((notice) => notice.includes("hardly explain"));
  }
  // Three standard errors below 95% of 60, and around 90% of 120. The second wave's forecast is cautious.
  for (const at of covered[0].keys()) expect(covered.filter((row) => row[at]).length).toBeGreaterThanOrEqual(52);
  expect(covered.flat().includes(false)).toBe(true);
  expect(forecast.filter(Boolean).length).toBeGreaterThanOrEqual(98);
  expect(forecast.includes(false)).toBe(true);
  expect(named).toBeLessThanOrEqual(1);
});

test("with no influence and like friends, influence is seldom claimed, though the plain fit claims it", () => {
  const claims = Array.from({ length: 30 }, (_, seed) => {
    const { network, pilot } = market(600, seed, { influence: 0, taste: 7 });
    const fit = fitAnswers(network, pilot(), by);
    return [fit.influence, fit.posterior.influence].map(({ interval }) => interval[0] > 0);
  });
  expect(claims.filter(([plain]) => plain).length).toBeGreaterThan(24);
  expect(claims.filter(([, posterior]) => posterior).length).toBeLessThanOrEqual(6);
});

test("further columns get slopes and levels, in any plain spelling, and bad ones are refused by name", () => {
  const { network, pilot } = market(1000, 1, { perSpend: 0.2 });
  const answers = pilot();
  const withSpend = (spell) => ({
    ...network,
    agentAttributes: network.agentAttributes.map((own, agent) => ({ ...own, spend: spell(own.spend, agent) })),
  });
  const fit = (given, using = ["Spend", "segment"]) => fitAnswers(given, answers, { using }).posterior;
  const [spend, casual, keen] = fit(network).using;
  expect([covers(spend, 0.2), spend.interval[0] > 0.1, covers(casual, -5), covers(keen, 5)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(fit(withSpend((amount) => `£${amount}.00`)).using[0]).toEqual(spend);
  expect(fit(withSpend((amount, agent) => (agent % 9 ? amount : "NA"))).using[0].interval[0]).toBeGreaterThan(0.1);
  const [plain, ...spelled] = [
    (amount) => 1000.5 + amount,
    (amount) => `£${(1000.5 + amount).toLocaleString("en", { minimumFractionDigits: 2 })}`,
    (amount) => `${1000 + amount},5`,
  ].map((spell) => fit(withSpend(spell)).using[0]);
  expect(spelled).toEqual([plain, plain]);
  for (const word of ["five", "12%"]) {
    expect(() => fit(withSpend((amount, agent) => (agent === 4 ? word : amount)))).toThrow(`"a4" has "${word}"`);
  }
  expect(() => fit(withSpend((amount) => (amount < 50 ? 900 + amount : `1.0${amount}`)))).toThrow(/may part thousands/);
  expect(() => fit(withSpend((_, agent) => `word ${agent}`))).toThrow(/"Spend" has 1,000 different words/);
});

test("many small segments are pooled", () => {
  const { network, pilot } = market(2400, 1, { taste: 5 });
  const fit = fitAnswers(network, pilot(0.5), { by: "village" });
  const spreadOf = (values) => Math.max(...values) - Math.min(...values);
  expect(spreadOf(Object.values(fit.posterior.values).map(({ estimate }) => estimate))).toSatisfy(
    (range) => range > 10 && range < 30,
  );
  return expect(planCampaign(applyFit(network, fit), { workLimit: 0, draws: 50 })).resolves.toHaveProperty(
    "expectedProfit",
  );
});

test.each([170, 17_000])("names an acceptance whose price was typed as %d", (price) => {
  const { network, pilot } = market(200, 1);
  const answers = pilot();
  const at = answers.findIndex(({ accepted }) => accepted);
  const outcome = () => {
    try {
      return fitAnswers(network, answers.with(at, { ...answers[at], price }), by).posterior.notices[0];
    } catch (error) {
      return error.message;
    }
  };
  expect(outcome()).toContain(`1 answer: "${answers[at].agent}" accepted ${price}`);
});

test("plans keep their rules, and their ranges hold what the customers really do", async () => {
  const rules = [{}, { tiers: 6 }, { budget: 1000 }, { prices: [25, 35, 50] }];
  let [inside, forecast, earned] = [0, 0, 0];
  for (let seed = 0; seed < 12; seed++) {
    const { network, pilot, respond } = market(400, seed, {
      influence: seed - 2,
      exponent: 0.9 - seed / 8,
      taste: seed % 4,
    });
    const answers = pilot(0.4, 2);
    const fitted = applyFit(network, fitAnswers(network, answers, by));
    const plan = await planCampaign(fitted, { ...rules[seed % 4], answers, waves: 5, workLimit: 4000, draws: 500 });
    expect(verifyPlan(fitted, plan).faults).toEqual([]);
    expect(plan.soFar.warning).toBeUndefined();
    expect(plan.expectedProfit).toBeGreaterThan(0.9 * plan.baselines.onePrice.expectedProfit);
    for (let launch = 0; launch < 20; launch++) {
      const profit = sum(
        respond(plan.offers, answers).map(({ accepted, price }) => (accepted ? price - network.cost : 0)),
      );
      inside += +(plan.p5 <= profit && profit <= plan.p95) / 240;
      earned += profit / 20;
    }
    forecast += plan.expectedProfit;
  }
  expect(inside).toBeGreaterThan(0.75);
  expect(Math.abs(earned / forecast - 1)).toBeLessThan(0.25);
});

const { network, pilot } = market(200, 3);
const answers = pilot(0.5);
const fit = fitAnswers(network, answers, by);
const fitted = applyFit(network, fit);
const quick = { answers, workLimit: 3000, draws: 4000 };
const withPosterior = (change) => ({ ...fitted, attributes: { posterior: change(fitted.attributes.posterior) } });

test("with the exponent at 1 and no doubt, the plan is that for the plain numbers", async () => {
  const sure = withPosterior(({ draws, plain, ...others }) => {
    const row = [1, plain.influence, plain.valueSd, 0, ...plain.values];
    return { ...others, plain, draws: { ...draws, tastes: 0, rows: Array(64).fill(row) } };
  });
  const { posterior: _, ...released } = fit;
  const plain = applyFit(fitted, { ...released, influence: { estimate: 1 } });
  expect(posteriorOf(plain)).toBeUndefined();
  const [one, other] = [await planCampaign(sure, quick), await planCampaign(plain, quick)];
  expect(Math.abs(one.expectedProfit / other.expectedProfit - 1)).toBeLessThan(0.02);
  expect(Math.abs((one.p95 - one.p5) / (other.p95 - other.p5) - 1)).toBeLessThan(0.15);
});

test("the best single price is that of a direct search, and segments add to it", async () => {
  const own = {
    ...network,
    inB: network.inB.map((_, agent) => (agent % 3 ? 30 : 50)),
    valueSd: network.inB.map(() => 5),
  };
  const { baselines } = await planCampaign(own, { priceStep: 1, workLimit: 0 });
  const earnings = (price, values) =>
    sum([...values].map((value) => normalCdf((value - price) / 5)).filter((chance) => chance >= 0.01)) * (price - 30);
  const best = (values) => Math.max(...grid(29.5, 69.5, 40).map((price) => earnings(price, values)));
  expect(baselines.onePrice.expectedProfit).toBeCloseTo(best(own.inB), 1);
  const [keen, casual] = [50, 30].map((value) => own.inB.filter((amount) => amount === value));
  expect(baselines.bySegment.expectedProfit).toBeCloseTo(best(keen) + best(casual), 1);
});

test("says to fit again once there are answers that the fit has not seen, and scores them", async () => {
  const early = applyFit(
    network,
    fitAnswers(
      network,
      answers.filter(({ wave }) => wave < 3),
      by,
    ),
  );
  const { soFar } = await planCampaign(early, { answers, workLimit: 0, draws: 50 });
  expect(soFar.warning).toMatch(/not seen all answers of wave 3\. Fit again/);
  expect(soFar.waves[0].forecast).toBeUndefined();
  const [low, high] = soFar.waves[2].forecast;
  expect([low, high]).toEqual(
    fit.posterior.waves[2].forecast.map((end) => expect.toSatisfy((own) => Math.abs(own - end) <= 3)),
  );
});

test("a value that was raised by hand stays raised, and a damaged or newer posterior is refused", async () => {
  const raised = { ...fitted, inB: fitted.inB.map((value) => value + 10) };
  const [before, after] = await Promise.all(
    [fitted, raised].map((given) => planCampaign(given, { ...quick, waves: 4, draws: 100 })),
  );
  const [{ agent, value }] = before.offers;
  expect(after.offers.find((offer) => offer.agent === agent).value).toBeCloseTo(value + 10, 1);
  const cut = withPosterior((stored) => ({ ...stored, draws: { ...stored.draws, rows: [[1], [1]] } }));
  await expect(planCampaign(cut, quick)).rejects.toThrow(/posterior is damaged/);
  await expect(
    planCampaign(
      withPosterior((stored) => ({ ...stored, version: 2 })),
      quick,
    ),
  ).rejects.toThrow(/Upgrade/);
});

test("an estimate that a program changes before applyFit counts in the plan", async () => {
  const values = { ...fit.values, keen: { ...fit.values.keen, estimate: fit.values.keen.estimate + 20 } };
  const profitOf = async (given) =>
    (await planCampaign(applyFit(network, given), { workLimit: 0, draws: 200 })).baselines.onePrice.expectedProfit;
  expect(await profitOf({ ...fit, values })).toBeGreaterThan(2 * (await profitOf(fit)));
});
