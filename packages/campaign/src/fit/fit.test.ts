import { price, toGraph } from "@oos/model";
import { Random } from "@oos/model/internal/random";
import { expect, test } from "vitest";
import { pilot, ring, TRUTH } from "../../test/pilot.js";
import { applyFit, fitAnswers } from "../index.js";
import { logNormalCdf } from "../normal.js";
import { observationsOf } from "./observations.js";
import { plainFitOf } from "./plain.js";
import { fitProbit } from "./probit.js";
import { isSeparated } from "./separation.js";

const network = ring(600);
const answers = pilot(network, 1);
const by = { by: "segment" };
const fourOf = ({ values, influence, valueSd }) => [values.casual, values.keen, influence, valueSd];
const ownersBefore = (wave, all = answers) =>
  all.filter((one) => one.accepted && one.wave < wave).map(({ agent }) => agent);

test("about 95% of the intervals cover the truth", () => {
  const covered = [0, 0, 0, 0];
  for (let seed = 0; seed < 400; seed++) {
    const { values, influence, valueSd } = plainFitOf(observationsOf(network, pilot(network, seed), "segment"));
    for (const [at, { interval }] of [...values, influence, valueSd].entries()) {
      covered[at] += +(interval[0] <= fourOf(TRUTH)[at] && fourOf(TRUTH)[at] <= interval[1]) / 400;
    }
  }
  // Three standard errors of a share of 400.
  for (const share of covered) expect(Math.abs(share - 0.95)).toBeLessThan(0.033);
});

test("the estimates maximise the likelihood, and the errors follow from its curvature", () => {
  const fit = fourOf(fitAnswers(network, answers, by));
  const { segment, sign, exposure, price } = observationsOf(network, answers, "segment");
  /** At a point that is given in standard errors from the estimates. */
  const likelihood = (...moves) => {
    const point = fit.map(({ estimate }) => estimate);
    for (const [at, step] of moves) point[at] += step * fit[at].standardError;
    const index = (at) => (point[segment[at]] + point[2] * exposure[at] - price[at]) / point[3];
    return answers.reduce((sum, _, at) => sum + logNormalCdf(sign[at] * index(at)), 0);
  };
  const h = 0.01;
  const slope = (i, ...moves) => (likelihood([i, h], ...moves) - likelihood([i, -h], ...moves)) / (2 * h);
  const matrix = fit.map((_, i) => fit.map((_, j) => (slope(i, [j, -h]) - slope(i, [j, h])) / (2 * h)));
  for (let kept = 0; kept < 4; kept++) {
    expect(slope(kept)).toBeCloseTo(0, 4);
    // Eliminating the other three leaves the inverse of the variance, which is 1 in these units.
    let rest = matrix;
    for (const out of [0, 1, 2, 3].filter((at) => at !== kept)) {
      rest = rest.map((row) => row.map((cell, j) => cell - (row[out] * rest[out][j]) / rest[out][out]));
    }
    expect(rest[kept][kept]).toBeCloseTo(1, 3);
  }
});

test("the unit of money, the order of the rows and the form of the network do not matter", () => {
  const fit = fourOf(fitAnswers(network, answers, by));
  const other = answers.map((one) => ({ ...one, price: 1e6 * one.price })).reverse();
  for (const [at, { estimate, standardError }] of fourOf(fitAnswers(toGraph(network), other, by)).entries()) {
    expect([estimate / 1e6, standardError / 1e6]).toEqual([
      expect.closeTo(fit[at].estimate, 6),
      expect.closeTo(fit[at].standardError, 6),
    ]);
  }
  expect(Object.keys(fitAnswers(network, answers).values)).toEqual(["all"]);
});

test("the fitted network gives the model's values, with one-way ties, an incumbent and adopters", () => {
  const small = ring(150);
  const weights = small.forward.phiBB;
  const mixed = {
    ...small,
    inA: small.inA.map((_, agent) => agent % 4),
    adopted: Uint8Array.from(small.ids, (_, agent) => +(agent < 10)),
    kind: small.kind.map(() => 1),
    forward: { phiBB: weights, phiAA: weights.map((weight) => weight / 4), phiAB: weights.map(() => -0.5) },
    backward: { phiBB: weights.map(() => 0) },
  };
  const given = pilot(small, 2).slice(10);
  const fit = fitAnswers(mixed, given, by);
  const fitted = applyFit(mixed, fit);
  const { exposure, segment, segments } = observationsOf(mixed, given, "segment");
  for (const [at, { agent, wave }] of given.entries()) {
    const value = fit.values[segments[segment[at]]].estimate + fit.influence.estimate * exposure[at];
    expect(price(fitted, agent, ownersBefore(wave, given))).toBeCloseTo(value, 1);
  }
  expect(fitted.valueSd[0]).toBeCloseTo(fit.valueSd.estimate, 2);
  expect(mixed.inB.some(Boolean)).toBe(false);
});

test("marking the pilot's buyers as adopters afterwards changes nothing", () => {
  const adopted = Uint8Array.from(answers, ({ accepted }) => +accepted);
  expect(fitAnswers({ ...network, adopted }, answers, by)).toEqual(fitAnswers(network, answers, by));
});

test("warns where influence is unclear or negative", () => {
  const warningAt = (influence) => fitAnswers(network, pilot(network, 1, { ...TRUTH, influence }), by).warning;
  expect(warningAt(1.5)).toBeUndefined();
  expect(warningAt(0)).toMatch(/cannot be told from zero/);
  expect(warningAt(-2)).toMatch(/negative/);
});

const changed = (change) => answers.map((one, agent) => ({ ...one, ...change(one, agent) }));
const { exposure } = observationsOf(network, answers);

test.each([
  [[], /no answers/],
  [changed(() => ({ price: 20 })), /Every offer had the price 20/],
  [changed((_, agent) => ({ price: agent % 3 ? 10.1 : 20.3 })), /Each segment had only one price/],
  [changed(() => ({ accepted: true })), /Everyone accepted.*higher prices/],
  [changed(() => ({ accepted: false })), /Nobody accepted.*lower prices/],
  [
    changed((_, agent) => ({ price: (agent % 3 ? 10 : 20) + 0.7 * exposure[agent] })),
    /in step with the owning friends/,
  ],
  [changed((one) => ({ accepted: !one.accepted })), /Higher prices were accepted more often/],
  [changed((_, agent) => ({ price: 20 + (agent % 2) })), /not clearly refused/],
  [[...answers, answers[0]], /"a0" answers twice/],
  [
    [{ ...answers[0], agent: "A0", place: { file: "f", line: 7 } }],
    /f, line 7: "A0" is not in the network. Did you mean "a0"/,
  ],
  [[{ ...answers[0], accepted: "no" }], /The answer of "a0" is "no"/],
])("refusal %#", (given, message) => {
  expect(() => fitAnswers(network, given, by)).toThrow(message);
});

test.each([
  [changed(() => ({ wave: 1 })), /answers say nothing of influence/],
  [answers.filter((_, agent) => agent % 3), /no answers from the segment "keen"/],
  [changed((one, agent) => ({ accepted: one.accepted || agent % 3 === 0 })), /Everyone accepted in the segment "keen"/],
  [changed((one, agent) => ({ accepted: one.accepted && agent % 3 === 0 })), /Nobody accepted in the segment "casual"/],
  [answers.filter((_, agent) => agent % 3 || agent < 24), /few answers from the segment "keen"/],
])("learns what it can, with a notice, from poor answers %#", (given, message) => {
  const fit = fitAnswers(network, given, by);
  expect(fit.posterior.notices.join(" ")).toMatch(message);
  expect(
    fourOf(fit)
      .flatMap(({ interval }) => interval)
      .every(Number.isFinite),
  ).toBe(true);
  expect(fit.posterior.valueSd.interval[0]).toBeGreaterThan(0);
});

test("answers that price and friends separate perfectly give a small spread", () => {
  expect(fitAnswers(network, pilot(network, 1, { ...TRUTH, valueSd: 0 }), by).posterior.valueSd.estimate).toBeLessThan(
    2,
  );
});

test("a segment with no answers gets a wide value, and changes no other plain estimate", () => {
  const strangers = network.agentAttributes.with(0, undefined);
  const fit = fitAnswers({ ...network, agentAttributes: strangers }, answers.slice(1), by);
  expect(fourOf(fit)).toEqual(fourOf(fitAnswers(network, answers.slice(1), by)));
  const width = ({ interval }) => interval[1] - interval[0];
  expect(width(fit.posterior.values["(blank)"])).toBeGreaterThan(4 * width(fit.posterior.values.keen));
});

test("Newton's method gives up where the information is singular", () => {
  const data = observationsOf(network, answers);
  expect(fitProbit({ ...data, exposure: data.price })).toBeUndefined();
});

test("names the columns that there are, and gives blank cells a segment", () => {
  expect(() => fitAnswers(network, answers, { by: "region" })).toThrow(/no column "region".*"segment"/);
  const agentAttributes = network.agentAttributes.map((_, agent) => (agent % 3 ? undefined : { Group: "__proto__" }));
  const { values } = fitAnswers({ ...network, agentAttributes }, answers, { by: "group" });
  expect(Object.keys(values)).toEqual(["(blank)", "__proto__"]);
});

test("separation agrees with trying every direction, on small grids with many ties", () => {
  const random = new Random(3);
  const verdicts = new Set();
  for (let round = 0; round < 500; round++) {
    const rows = Array.from({ length: 4 + random.below(8) }, (_, at) => at);
    const [exposure, price] = [0, 1].map(() => Float64Array.from(rows, () => random.below(4)));
    const [segment, sign] = [
      Int32Array.from(rows, (at) => (at >> 1) % 2),
      Int8Array.from(rows, (at) => (at % 2 ? 1 : -1)),
    ];
    const pairs = rows.flatMap((yes) =>
      rows.filter((no) => sign[yes] > sign[no] && segment[yes] === segment[no]).map((no) => [yes, no]),
    );
    const steps = [-3, -2, -1, 0, 1, 2, 3];
    const separates = (a, b) =>
      pairs.every(([yes, no]) => a * (exposure[yes] - exposure[no]) + b * (price[yes] - price[no]) >= 0);
    const expected = steps.some((a) => steps.some((b) => (a || b) && separates(a, b)));
    expect(isSeparated({ segments: ["a", "b"], segment, sign, exposure, price }, [1.3, 0.7])).toBe(expected);
    verdicts.add(expected);
  }
  expect(verdicts.size).toBe(2);
});
