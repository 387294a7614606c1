import { Worker } from "node:worker_threads";
import { Budget } from "@oos/model/internal/budget";
import { expect, it } from "vitest";
import { nodeThreads } from "./node.js";
import { runSearch } from "./run-search.js";

// A part is its own optimum. The search counts up to it, and the proof down.
const solver = {
  sizeOf: () => 1,
  *search(context) {
    for (; ; yield 1000) context.submitSolution({ profit: Math.min(context.part, context.incumbent.profit + 1) });
  },
  *prove(context) {
    for (; context.dualBound > context.part; yield 1000) context.submitBound(context.dualBound - 1);
  },
};

async function run(options, setup = {}) {
  const parts = [3, 40].map((part) => ({ part, incumbent: { profit: 0 }, dualBound: 50 }));
  const common = { solver, parts, budget: new Budget(options), loadThreads: async () => undefined, inMoney: Number };
  const outcome = await runSearch({ ...common, ...setup }, options);
  return { ...outcome, profits: parts.map(({ incumbent }) => incumbent.profit) };
}

const PROVEN = { dualBound: 43, stoppedBy: "finished", profits: [3, 40] };

it("runs any solver until every part is proven", async () => {
  expect(await run({})).toStrictEqual(PROVEN);
});

it("leaves the bound alone if there is to be no proof", async () => {
  const outcome = await run({ workLimit: 500 }, { proof: "never" });
  expect(outcome).toStrictEqual({ dualBound: 100, stoppedBy: "work-limit", profits: [3, 40] });
});

it("ends once the solutions meet a ceiling that the parts' bounds do not show", async () => {
  expect(await run({}, { proof: "never", ceiling: 43 })).toStrictEqual(PROVEN);
});

it("is finished once every search has ended by itself, though nothing is proven", async () => {
  const search = function* (context) {
    yield 1;
    context.submitSolution({ profit: 2 });
  };
  const outcome = await run({}, { proof: "never", solver: { ...solver, search } });
  expect(outcome).toStrictEqual({ dualBound: 100, stoppedBy: "finished", profits: [2, 2] });
});

it.each([
  ["the platform has no workers", undefined, /need Node/],
  ["the worker's file is missing", nodeThreads((options) => new Worker("./missing.js", options)), /missing\.js/],
  ["a worker cannot be made", nodeThreads((options) => new Worker("no path", options)), /could not start/],
])("says that it ran on one thread when %s", async (_, threads, reason) => {
  const outcome = await run({ threads: 2 }, { loadThreads: async () => threads });
  expect(outcome).toEqual({ ...PROVEN, threadFallback: expect.stringMatching(reason) });
});
