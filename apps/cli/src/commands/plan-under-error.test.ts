import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

const FILES = {
  "ties.csv": "source,target,weight\nann,bob,30\nbob,cy,30\n",
  "agents.csv": "id,value,valueSd,chance\nann,10,,high\nbob,10,2,low\ncy,10,,low\ndee,18,10,low\n",
};
const NETWORK = "ties.csv --agents agents.csv --cost 20";

test("a plan under error states its odds in every form, and verify and stress take it", () => {
  const { run, json, path } = workspace(FILES);
  const errors = "--value-error 10% --influence-error 10%";
  const { stdout } = run(
    `plan ${NETWORK} ${errors} --offer-cost 0.1 --work-limit 3000 --out plan.json --out plan.csv --out plan.html`,
  );
  expect(stdout).toMatch(/^Expected profit +[\d.]+ \(standard error .*\n5th to 95th percentile .*\nChance of a loss/);
  expect(stdout).toContain("the stated spread of a value, else 10% in values, 10% in influence; each offer costs 0.1");
  const plan = JSON.parse(readFileSync(path("plan.json"), "utf8"));
  expect(plan.offers.find(({ agent }) => agent === "dee")).toMatchObject({
    value: 18,
    price: expect.toSatisfy((price) => price > 20),
  });
  expect(readFileSync(path("plan.csv"), "utf8")).toMatch(/^position,.*,margin,chance,agent_chance\n/);
  expect(readFileSync(path("plan.html"), "utf8")).toMatch(/expected profit/i);
  for (const file of ["plan.json", "plan.csv"])
    expect(json(`verify ${NETWORK} ${file}`)).toMatchObject({ valid: true, aboveValue: 1 });
  expect(run(`verify ${NETWORK} plan.csv --max-offers 1`).status).toBe(1);
  const stressed = run(`stress ${NETWORK} --plan plan.csv --draws 50`);
  expect(stressed.stdout).toContain("run oos plan --value-error 0.1 --influence-error 0.1.");
});

test("stress takes the errors and the offer cost that a plan records, unless a flag says otherwise", () => {
  const { json } = workspace(FILES);
  const plan = json(
    `plan ${NETWORK} --value-error 30% --shared-error 5% --offer-cost 1 --work-limit 3000 --out plan.json`,
  );
  const stress = (flags) => json(`stress ${NETWORK} --plan plan.json --discounts 0 --draws 20000 ${flags}`.trim());
  const { recommended, ...settings } = stress("");
  expect(settings).toMatchObject({ valueError: 0.3, influenceError: 0, sharedError: 0.05, offerCost: 1 });
  expect(Math.abs(recommended.mean - plan.expectedProfit)).toBeLessThan(5 * recommended.standardError);
  expect(stress("--offer-cost 0").recommended.mean).toBeCloseTo(recommended.mean + plan.offers.length, 1);
});

test("says so if the time limit leaves fewer draws than were asked for", () => {
  const agents = Array.from({ length: 2000 }, (_, at) => `a${at},a${at + 1}\n`).join("");
  const { run } = workspace({ "ties.csv": `source,target\n${agents}` });
  const { stderr } = run("plan ties.csv --value 9 --cost 1 --value-error 10% --draws 1000000 --time-limit 0.5");
  expect(stderr).toMatch(/time for only [\d,]+ draws of 1000000/);
});
