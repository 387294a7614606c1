import { expect, it } from "vitest";
import { LONG_COLUMN, STRETCH } from "./column-kernel.js";
import { canonicalForm, isSymmetric } from "./index.js";
import { quickSurvey } from "./survey.js";
import { suspectRows } from "./suspect-rows.js";

const TIES = LONG_COLUMN + 1;
const PLACES = [0, 1, STRETCH - 1, STRETCH, TIES - 1];

/** A long chain, with one entry of one column changed. */
function chain(column, at, amount) {
  const phi = { phiBB: new Float64Array(TIES).fill(2) };
  const network = {
    cost: 0,
    ids: Array.from({ length: TIES + 1 }, (_, agent) => `${agent}`),
    inA: new Float64Array(TIES + 1),
    inB: new Float64Array(TIES + 1),
    source: new Int32Array(TIES).map((_, tie) => tie),
    target: new Int32Array(TIES).map((_, tie) => tie + 1),
    kind: new Uint8Array(TIES),
    forward: phi,
    backward: phi,
  };
  ({ ...network, ...phi })[column][at] = amount;
  return network;
}

it.each(PLACES)("finds what is odd about entry %i of a long column", (at) => {
  expect(quickSurvey(chain("phiBB", at, -7).forward.phiBB)).toEqual({
    whole: true,
    magnitude: 2 * TIES + 5,
    losses: 7,
  });
  expect([-0, -1].map((amount) => isSymmetric(chain("phiBB", at, amount)))).toEqual([true, false]);
  expect(canonicalForm(chain("phiBB", at, 0.25)).unit).toEqual({ decimals: 2, exact: true });
  const spare = Number.MAX_SAFE_INTEGER - 2 * (TIES - 1);
  expect([spare, spare + 1].map((amount) => canonicalForm(chain("phiBB", at, amount)).unit.exact)).toEqual([
    true,
    false,
  ]);
  for (const amount of [Number.NaN, Number.NEGATIVE_INFINITY]) {
    expect(() => canonicalForm(chain("inB", at, amount))).toThrow(`Agent "${at}" has inB = ${amount}`);
  }
  for (const agent of [-1, at, TIES + 1]) {
    expect(() => canonicalForm(chain("target", at, agent))).toThrow(`Tie ${at} joins agents ${at} and ${agent}.`);
  }
});

it("suspects a repeated pair and a self-loop, and few other rows", () => {
  const { source, target } = chain("target", 77, 77);
  [source[TIES - 1], target[TIES - 1]] = [target[5], source[5]];
  const suspects = [...suspectRows(source, target)];
  expect(suspects).toEqual(expect.arrayContaining([5, 77, TIES - 1]));
  expect(suspects.length).toBeLessThan(TIES / 100);
});
