import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

const FILES = {
  "ties.csv": "source,target,weight\nann,bob,6\nbob,cy,6\nann,cy,6\ncy,<i>dee,4\n",
  "agents.csv": "id,value,email\nann,2,=ann@example.com\nbob,1,bob@example.com\ncy,1,\n<i>dee,0.5,dee@example.com\n",
};
const NETWORK = "ties.csv --agents agents.csv --cost 3";

test("a plan is written for a CRM and as a page, and verify and stress take it", () => {
  const { run, json, path } = workspace(FILES);
  const { stdout } = run(
    `plan ${NETWORK} --waves 2 --price-step 1 --budget 2 --out plan.json --out plan.csv --out plan.html`,
  );
  expect(stdout).toMatch(
    /^Profit +8 \(proven optimal under these rules\)\nCeiling +14.5 without rules, of which this plan keeps 55.1%/,
  );
  expect(stdout).toMatch(/Wave +Offers +Prices +Profit +Cash so far\n +1 +1 +1 +-2 +-2\n +2 +3 +4 to 8 +10 +8\n/);
  const lines = readFileSync(path("plan.csv"), "utf8").split("\n");
  expect(lines[0]).toBe("position,agent,price,wave,accepted,value,margin,email");
  expect(lines).toContain("4,ann,8,2,,8,5,'=ann@example.com");
  const page = readFileSync(path("plan.html"), "utf8");
  expect(page).toContain("No plan under these rules earns more.");
  expect(page).toContain("The rules: at most 2 waves; prices in steps of 1; a budget of 2");
  expect(page).not.toContain("<i>dee");

  expect(json(`verify ${NETWORK} plan.json`)).toMatchObject({ valid: true, rules: { waves: 2, priceStep: 1 } });
  expect(run(`verify ${NETWORK} plan.csv --budget 1`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("lose 2, and the budget is 1"),
  });
  writeFileSync(path("plan.json"), readFileSync(path("plan.json"), "utf8").replace('"waves":2', '"waves":1'));
  expect(run(`verify ${NETWORK} plan.json`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("2 waves, and its rules allow 1"),
  });
  expect(json(`stress ${NETWORK} --plan plan.csv --draws 50`).offers.map(({ wave }) => wave)).toEqual([1, 2, 2, 2]);
});

test("--try tabulates and draws what a rule costs", () => {
  const { run, json, path } = workspace(FILES);
  expect(json(`plan ${NETWORK} --try waves=3,1,2`).trials.map(({ profit }) => profit)).toEqual([0, 8.5, 14.5]);
  const { stdout } = run(`plan ${NETWORK} --try budget=0,2 --out costs.svg --out costs.csv`);
  expect(stdout).toMatch(/\n +2 +14.5 +\+14.5 +100%/);
  expect(readFileSync(path("costs.svg"), "utf8")).toContain("Budget: the best plan earns 0 at 0 and 14.5 at 2.");
  expect(readFileSync(path("costs.csv"), "utf8")).toMatch(/^value,status,profit,.*\n0,optimal,0,/);
});

test.each([
  ["--min-price 30 --max-price 20", /--min-price 30 is above --max-price 20/],
  ["--prices 1,,2", /--prices.*Give numbers/],
  ["--try colour=1", /waves, tiers, budget/],
  ["--try waves=2 --waves 3", /--waves is both fixed and tried/],
])("%s is refused", (flags, message) => {
  expect(workspace(FILES).run(`plan ${NETWORK} ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("solve points to plan when it needs many waves", () => {
  const chain = Array.from({ length: 12 }, (_, at) => `${at},${at + 1}\n`).join("");
  const { run } = workspace({ ...FILES, "chain.csv": chain });
  expect(run("solve chain.csv --directed").stdout).toMatch(/needs 13 waves.*run oos plan/);
  expect(run(`solve ${NETWORK}`).stdout).not.toContain("oos plan");
});
