import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

const SIZE = 400;
const everyone = Array.from({ length: SIZE }, (_, agent) => agent);
const friendsOf = (agent) => [-3, -2, -1, 1, 2, 3].map((step) => (agent + step + SIZE) % SIZE);
const csv = (header, rows) => `${[header, ...rows].join("\n")}\n`;
const rowsOf = (text) => {
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
};

/** Agents whose true values the commands never see: 24 or 12 by segment, spread 4, and 5 for each owning friend. */
function market() {
  let state = 7;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const own = everyone.map(
    (agent) => (agent % 3 ? 12 : 24) + 4 * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  );
  const owners = new Set();
  const send = (offers) => {
    const accepts = ({ agent, price }) =>
      own[agent] + 5 * friendsOf(+agent).filter((friend) => owners.has(friend)).length >= price;
    const answered = offers.map((offer) => ({ ...offer, accepted: accepts(offer) ? "Yes" : "N" }));
    for (const { agent, accepted } of answered) if (accepted === "Yes") owners.add(+agent);
    return answered;
  };
  return { random, send };
}

test("a whole campaign: pilot, fit, and then plan, send and answer until the waves run out", {
  timeout: 120_000,
}, () => {
  const oos = workspace({
    "ties.csv": csv(
      "source,target",
      everyone.flatMap((agent) =>
        friendsOf(agent)
          .slice(3)
          .map((friend) => `${agent},${friend}`),
      ),
    ),
    "agents.csv": csv(
      "id,segment",
      everyone.map((agent) => `${agent},${agent % 3 ? "casual" : "keen"}`),
    ),
  });
  const { random, send } = market();
  const save = (rows) => {
    const names = [...new Set(rows.flatMap(Object.keys))].reverse();
    const sorted = rows.toSorted((one, other) => other.price - one.price);
    writeFileSync(
      oos.path("plan.csv"),
      csv(
        names,
        sorted.map((row) => names.map((name) => row[name] ?? "")),
      ),
    );
  };
  const pilot = everyone
    .slice(0, 240)
    .map((agent) => ({ agent: `${agent}`, wave: 1 + +(random() < 0.5), price: 10 + 7 * Math.floor(4 * random()) }));
  const answered = [1, 2].flatMap((wave) => send(pilot.filter((offer) => offer.wave === wave)));
  save(answered);

  const fit = oos.json("fit ties.csv --agents agents.csv --by segment --answers plan.csv --cost 18 --out fitted.json");
  const found = [fit.values.casual, fit.values.keen, fit.influence, fit.valueSd];
  for (const [at, truth] of [12, 24, 5, 4].entries()) {
    expect(Math.abs(found[at].estimate - truth)).toBeLessThan(3 * found[at].standardError);
  }

  expect(oos.run("solve fitted.json").stdout).toContain("both ways, an assumption");

  const round =
    "plan fitted.json --waves 5 --budget 600 --tiers 9 --work-limit 5000 --draws 500 --answers plan.csv --out plan.csv --out plan.json";
  const earned = () => answered.reduce((sum, { accepted, price }) => sum + (accepted === "Yes" ? price - 18 : 0), 0);
  const fromPilot = earned();
  let forecast = 0;
  for (let wave = 3; wave <= 6; wave++) {
    const plan = oos.json(round);
    if (wave === 3) forecast = plan.expectedProfit;
    expect(plan.profitSoFar).toBeCloseTo(earned(), 6);
    expect(plan.soFar.warning ?? "none").toMatch(wave === 3 ? "none" : /not seen all answers of waves? 3/);
    expect(plan.soFar.budgetUsed + plan.budgetUsed).toBeLessThanOrEqual(600);
    const rows = rowsOf(readFileSync(oos.path("plan.csv"), "utf8"));
    const brief = (list) =>
      list
        .map((row) => `${row.agent} ${row.wave} ${row.price} ${row.accepted[0].toLowerCase()} ${row.note ?? ""}`)
        .sort();
    expect(brief(rows.filter(({ accepted }) => accepted))).toEqual(brief(answered));
    const open = rows.filter(({ accepted }) => !accepted);
    expect(open.length > 0).toBe(wave <= 5);
    expect(open.every((row) => row.wave >= wave && row.wave <= 5 && row.segment)).toBe(true);
    if (wave === 4)
      for (const file of ["plan.json", "plan.csv"])
        expect(oos.json(`verify fitted.json ${file}`)).toMatchObject({ valid: true, profit: plan.profit });
    const sent = send(open.filter((row) => +row.wave === wave)).map((row) => ({ ...row, note: `called ${row.agent}` }));
    answered.push(...sent);
    save([...rows.filter(({ accepted }) => accepted), ...sent, ...open.filter((row) => +row.wave > wave)]);
  }
  expect(new Set(answered.map(({ price }) => +price)).size).toBeLessThanOrEqual(9);
  // One market is one draw, and the forecast rests on estimates.
  expect(forecast).toBeGreaterThan(100);
  expect(earned() - fromPilot).toBeGreaterThan(forecast / 2);
});

const SMALL = {
  "ties.csv": "source,target,weight\nann,bob,4\nbob,007,4\n",
  "plan.csv": "agent,wave,price,accepted\nann,1,5,yes\n",
};

test("shows what was expected so far, warns without errors, and hands the answers on to stress and --try", () => {
  const oos = workspace({ ...SMALL, "plan.csv": `${SMALL["plan.csv"]}007,1,5,no\n` });
  const { stdout, stderr } = oos.run("plan ties.csv --value 5 --cost 2 --answers plan.csv --out next.json");
  expect(stdout).toMatch(
    /So far: a profit of 3 from 2 answered offers\.\n.*\n +1 +2 +1 +2 +3 +6\n\nStill to come:\nProfit +7 /,
  );
  expect(stderr).toMatch(/"007" refused 5, within its value.*--value-error 0.2/);
  expect(oos.json("stress ties.csv --value 5 --plan next.json --draws 20").plannedProfit).toBe(7);
  const { trials } = oos.json("plan ties.csv --value 5 --cost 2 --answers plan.csv --try waves=1,2");
  expect(trials.map(({ profit }) => profit)).toEqual([0, 7]);
});

test.each([
  ["plan ties.csv --out plan.csv", /plan.csv, line 2: .*lose the answer of "ann"/],
  ["plan ties.csv --answers other.csv --out plan.csv", /lose the answer of "ann"/],
  ["solve ties.csv --out plan.csv", /lose the answer of "ann"/],
  ["stress ties.csv --out plan.csv", /lose the answer of "ann"/],
  ["plan ties.csv --out typo.csv", /typo.csv, line 2: .*may lose answers.*"yse"/],
  ["plan ties.csv --answers plan.csv --try waves=2,3 --out plan.csv", /replace an input/],
  ["fit ties.csv --answers plan.csv --out plan.csv", /replace an input/],
  ["plan ties.csv --answers zeros.csv", /zeros.csv, line 2: "7" is not in the network.*"007"/],
  ["fit ties.csv --answers marks.csv", /--answers-decimal \. for 1.25/],
])("%s is refused, and the answers stay", (command, message) => {
  const header = "agent;wave;price;accepted\n";
  const rows = {
    "other.csv": "bob;1;5;no",
    "typo.csv": "ann;1;5;yse",
    "zeros.csv": "7;1;5;no",
    "marks.csv": "ann;1;1.250;no",
  };
  const files = { ...SMALL, ...Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, header + row])) };
  const oos = workspace(files);
  expect(oos.run(command)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  for (const [name, text] of Object.entries(files)) expect(readFileSync(oos.path(name), "utf8")).toBe(text);
});
