import type { Benchmark } from "../benchmark.js";
import { DIRECTED } from "../public-data.js";
import { nameOf, percent, solvePublic } from "../searching.js";

export default {
  title: "Real directed networks, 20 s each",
  columns: ["Network", "Cost", "Profit", "Bound", "Proven gap"],
  async *run(context) {
    for (const instance of DIRECTED) {
      const { cost, profit, upperBound } = await solvePublic(context, instance, 20);
      yield [nameOf(instance), cost, profit, upperBound, percent(1 - profit / upperBound, 2)];
    }
  },
} satisfies Benchmark;
