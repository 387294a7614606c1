import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ExpectedCampaign, Fit } from "@oos/campaign";
import { generate } from "@oos/generators";
import { type Answer, profitOfAnswers } from "@oos/model";
import { type Benchmark, expectEqual } from "../benchmark.js";
import { runOos } from "../command.js";
import { COST, Market } from "../market.js";
import { writeTables } from "../workload.js";

const INFLUENCE = 8;

export default {
  title: "Fitting and planning on a large generated network",
  columns: ["Work", "Whole command, s", "Peak MB", "Result"],
  async *run({ folder, quick }) {
    const agents = quick ? 4000 : 100_000;
    const truth = { added: (friends: number) => INFLUENCE * Math.log2(1 + friends), taste: 3 };
    const market = new Market(generate({ kind: "communities", agents, seed: 1 }), truth, 1);
    const { ids, agentAttributes = [] } = market.network;
    const args = await writeTables(folder, market.network);
    const write = (name: string, rows: string[]): void => writeFileSync(join(folder, name), `${rows.join("\n")}\n`);
    write("agents.csv", ["id,segment", ...ids.map((id, agent) => `${id},${agentAttributes[agent]?.segment}`)]);
    const size = (amount: number): string => amount.toLocaleString("en-US");
    let answers: Answer[] = [];
    for (const [asked, waves, asFriends] of [
      [agents, 6, false],
      [agents / 20, 2, true],
    ] as const) {
      answers = market.plainPilot(asked, waves, asFriends);
      write("answers.csv", [
        "agent,wave,price,accepted",
        ...answers.map(({ agent, wave, price, accepted }) => `${agent},${wave},${price},${+accepted}`),
      ]);
      const flags = ["--answers", "answers.csv", "--by", "segment", "--cost", COST, "--out", "fitted.json"];
      const { answer, seconds, megabytes } = runOos<Fit>(folder, ["fit", ...args, ...flags]);
      const { estimate = 0, interval = [] } = answer.posterior?.influence ?? {};
      expectEqual("whether the influence is near the truth", Math.abs(estimate - INFLUENCE) < (quick ? 6 : 2), true);
      const result = `influence ${interval.map((end) => end.toFixed(1)).join(" to ")}, truly ${INFLUENCE}`;
      yield [`Fit ${size(answers.length)} answers in ${waves} waves`, seconds.toFixed(1), megabytes.toFixed(0), result];
    }
    const limit = quick ? 1 : 30;
    const { answer, seconds, megabytes } = runOos<ExpectedCampaign & { seconds: { solve: number } }>(folder, [
      "plan",
      "fitted.json",
      "--answers",
      "answers.csv",
      "--time-limit",
      limit,
    ]);
    const [p5, p95, earned] = [
      answer.p5,
      answer.p95,
      profitOfAnswers(market.respond(answer.offers, answers), COST),
    ].map((amount) => size(Math.round(amount)));
    yield [
      `Plan for ${size(agents)} agents on the second fit, limit ${limit} s`,
      seconds.toFixed(1),
      megabytes.toFixed(0),
      `planned in ${answer.seconds.solve.toFixed(1)} s; forecast ${p5} to ${p95}, earned ${earned}`,
    ];
  },
} satisfies Benchmark;
