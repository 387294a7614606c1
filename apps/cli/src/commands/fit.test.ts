import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

const filesIn = (folder, ...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`${folder}/${name}`, import.meta.url))]));
const SHOP = filesIn("../../../../examples", "referrals.csv", "customers.csv", "pilot.csv");
const FIT = "fit referrals.csv --agents customers.csv --answers pilot.csv --cost 40";
const QUICK = "--work-limit 3000 --draws 2000";

test("a fit's posterior reaches the plan, its report, stress and --try, and solve says that it does without", () => {
  const { run, json, path } = workspace(SHOP);
  const { posterior, influence } = json(`${FIT} --by Segment --out fitted.json`);
  expect(posterior).not.toHaveProperty("draws");
  expect(influence.estimate).toBeCloseTo(8.5, 1);
  expect(posterior.exponent.interval[0]).toBeLessThan(0);

  const PLAN = `plan fitted.json --answers pilot.csv ${QUICK}`;
  const { stdout } = run(`${PLAN} --out plan.json --out plan.html`);
  expect(stdout).toMatch(/Forecast.*\n.*\n +2 +81 +34 +\d+ to \d+ /);
  expect(stdout).toMatch(/One price, one wave +[\d.]+ at .*\nA price per segment +[\d.]+ at Climbers/);
  expect(stdout).toMatch(/counts on up to \d+ owning friends for one offer, and the fit's answers covered up to 3/);
  const page = readFileSync(path("plan.html"), "utf8");
  expect(page).toMatch(/One owning friend adds 8\.\d \(/);
  expect(stdout + page).not.toMatch(/this plan keeps/);
  const plan = JSON.parse(readFileSync(path("plan.json"), "utf8"));
  expect(plan.whole.lossChance).toSatisfy((chance) => chance > 0.2 && chance < 0.8);
  const { recommended } = json("stress fitted.json --plan plan.json --discounts 0 --draws 2000");
  expect(Math.abs(recommended.mean / plan.expectedProfit - 1)).toBeLessThan(0.03);
  expect(Math.abs(recommended.p95 / plan.p95 - 1)).toBeLessThan(0.1);
  expect(Math.abs(json(`${PLAN} --try waves=6`).trials[0].profit / plan.expectedProfit - 1)).toBeLessThan(0.05);

  const solved = run("solve fitted.json");
  expect(solved.stderr).toContain("takes the fit's additive estimates as exact");
  expect(solved.stdout).toMatch(/counts on up to \d+ owning friends for one offer, each adding in full/);
  expect(run("convert fitted.json --out fitted.graphml").stderr).toContain("will take the fit as sure");
});

test("--using takes the table's guessed values, and the exponent and the communities can be stated", () => {
  const { json } = workspace(SHOP);
  const { posterior } = json(`${FIT} --using Value --community Segment --influence-exponent 1 --out fitted.json`);
  // The pilot's answers were simulated from these very guesses.
  expect(posterior.using[0].interval).toSatisfy(([low, high]) => low > 0.5 && high < 1.5);
  expect(posterior.exponent).toEqual({ estimate: 1, interval: [1, 1] });
  json(`${FIT} --out blind.json`);
  const [told, blind] = ["fitted", "blind"].map((name) => json(`plan ${name}.json --answers pilot.csv ${QUICK}`));
  expect(told.expectedProfit).toBeGreaterThan(1.3 * blind.expectedProfit);
});

test("stored fits still plan as they did", () => {
  const { json } = workspace(filesIn("../../fixtures", "fitted-additive.json", "fitted-posterior-v1.json"));
  const plan = (file) => json(`plan ${file} --waves 3 --work-limit 20000`);
  // The release that wrote this file expected 720, from 497 to 899.
  expect(plan("fitted-additive.json")).toMatchObject({
    expectedProfit: expect.toSatisfy((profit) => profit > 710 && profit < 750),
    p5: expect.toSatisfy((profit) => profit > 470),
  });
  expect(plan("fitted-posterior-v1.json").expectedProfit).toSatisfy((profit) => profit > 270 && profit < 305);
});
