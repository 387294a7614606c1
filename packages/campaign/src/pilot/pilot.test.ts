import { profitOfAnswers } from "@oos/model";
import { anyInstances, graphOf, numberOf, seeded } from "@oos/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { market } from "../../test/market.js";
import { drawPilot, fitAnswers } from "../index.js";

const prices = [18, 26, 34, 42];
const tally = (items) => [...new Set(items)].sort().map((item) => items.filter((other) => other === item).length);
const valued = (network, value) => ({ ...network, inB: network.inB.map(() => value) });

test("it asks exactly so many, once each, and nobody who owns the product or is excluded", () =>
  fc.assert(
    fc.property(anyInstances({ underWay: true }), fc.nat(), fc.integer({ min: 1, max: 4 }), (instance, seed, waves) => {
      const open = instance.agents.filter(({ adopted, excluded }) => !adopted && !excluded).length;
      const options = { prices, seed, waves, outlook: false };
      expect(() => drawPilot(graphOf(instance), { ...options, size: open + 1 })).toThrow(/can be asked|nobody to ask/);
      if (open === 0) return;
      const size = 1 + (seed % open);
      const { offers } = drawPilot(graphOf(instance), { ...options, size });
      expect(new Set(offers.map(({ agent }) => agent)).size).toBe(size);
      for (const { agent, wave, price } of offers) {
        const { adopted, excluded } = instance.agents[numberOf(agent)];
        expect([!adopted && !excluded, wave <= waves, prices.includes(price)]).toEqual([true, true, true]);
      }
    }),
    seeded(150),
  ));

test("waves and prices are balanced, every wave has every price, and the seed alone decides the draw", () => {
  const { network } = market(2000, 1);
  const draw = (seed, own = network) => drawPilot(own, { size: 240, prices, seed, outlook: false }).offers;
  const offers = draw(1);
  expect(tally(offers.map(({ wave }) => wave))).toEqual([80, 80, 80]);
  expect(tally(offers.map(({ price }) => price))).toEqual([60, 60, 60, 60]);
  expect(tally(offers.map(({ wave, price }) => `${wave} ${price}`))).toHaveLength(12);
  expect(draw(2)).not.toEqual(offers);
  expect(draw(1, { ...network, inB: network.inB.map((_, agent) => agent) })).toEqual(offers);
});

test("in a large network nearly everyone is asked with a friend, and some after several", () => {
  const { offers } = drawPilot(market(20_000, 1).network, { size: 300, prices, outlook: false });
  const waveOf = new Map(offers.map(({ agent, wave }) => [Number(agent.slice(1)), wave]));
  const friends = [...waveOf].map(([agent, wave]) => {
    const waves = [-3, -2, -1, 1, 2, 3].flatMap((step) => waveOf.get(agent + step) ?? []);
    return { asked: waves.length, earlier: waves.filter((other) => other < wave).length };
  });
  expect(friends.filter(({ asked }) => asked > 0).length).toBeGreaterThan(295);
  expect(friends.filter(({ earlier }) => earlier >= 3).length).toBeGreaterThan(5);
});

test("the outlook on right guesses is what customers then do", () => {
  const { network, respond } = market(2000, 3, { influence: 6, exponent: 0.3 });
  const ties = { phiBB: network.forward.phiBB.map(() => 6) };
  const inB = Float64Array.from(network.agentAttributes, ({ segment }) => (segment === "keen" ? 32 : 22));
  const guessed = { ...network, inB, valueSd: inB.map(() => 6), forward: ties, backward: ties };
  const { outlook } = drawPilot(guessed, { size: 300, prices, influenceExponent: 0.3 });
  expect(outlook.map(({ size }) => size)).toEqual([150, 300, 600, 1200]);
  const runs = Array.from({ length: 20 }, (_, seed) =>
    respond(drawPilot(network, { size: 300, prices, seed, outlook: false }).offers),
  );
  const mean = runs.reduce((sum, answers) => sum + profitOfAnswers(answers, 30) / runs.length, 0);
  expect(outlook[1].expectedProfit / mean).toBeCloseTo(1, 0.7);
  const [low, high] = fitAnswers(network, runs[0]).posterior.curve[0].interval;
  expect(Math.abs(Math.log((2 * outlook[1].precision.oneFriend) / (high - low)))).toBeLessThan(0.4);
  expect(outlook[3].precision.oneFriend).toBeLessThan(0.6 * outlook[0].precision.oneFriend);
});

test("without prices it takes round ones around the guess or the cost, and refuses to make them up", () => {
  const none = valued(market(200, 1).network, 0);
  expect(drawPilot(valued(none, 30), { outlook: false }).prices).toEqual([26, 34, 42, 50]);
  expect(drawPilot(valued(none, 0.31), { outlook: false }).prices).toEqual([0.26, 0.35, 0.43, 0.51]);
  expect(drawPilot(none)).toMatchObject({ prices: [26, 34, 42, 50], notices: [expect.stringMatching(/unit cost/)] });
  expect(drawPilot(none).outlook).toBeUndefined();
  expect(() => drawPilot({ ...none, cost: 0 })).toThrow(/which prices to try/);
  expect(() => drawPilot(valued(none, 30), { valueError: 0 })).toThrow(/no room/);
  expect(() => drawPilot(none, { prices: [5, 5] })).toThrow(/two or more different/);
});

test("a second pilot goes on from the first", () => {
  const { network, respond } = market(200, 1);
  const answers = respond(drawPilot(network, { size: 120, prices, outlook: false }).offers);
  const { offers } = drawPilot(network, { size: 80, prices, answers, waves: 2 });
  expect(new Set([...answers, ...offers].map(({ agent }) => agent)).size).toBe(200);
  expect([offers[0].wave, offers[79].wave]).toEqual([4, 5]);
});
