import { expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

const UNDER_WAY = {
  "ties.csv": "source,target,weight\nann,bob,4\ncy,dee,0\n",
  "sent.csv": "agent,wave,price,accepted\ncy,1,-48,yes\nann,2,1,yes\n",
};
const PLAN = "plan ties.csv --value 5 --cost 2 --answers sent.csv --budget 30";

test("with answers, the whole campaign comes first, with its pilot and its overspend", () => {
  const oos = workspace(UNDER_WAY);
  const { stdout, stderr } = oos.run(`${PLAN} --pilot-waves 1 --out plan.json`);
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "Whole campaign: a profit of -41.",
    "So far: a profit of -51 from 2 answered offers, with 51 spent of a budget of 30.",
    "Of which the pilot: -50 from 1 offer.",
  ]);
  expect(stdout).toMatch(/Cash so far\n.* -41\n/);
  expect(stderr).toContain("21 over the budget of 30");
  expect(oos.json(PLAN).whole).toEqual({ expectedProfit: -41, budgetUsed: 51, overspent: 21 });
  expect(oos.run(`${PLAN} --value-error 10% --work-limit 500`).stdout).toMatch(/^Whole.* loss: 100%/);
  expect(oos.run(`${PLAN} --try waves=3`).stdout).toMatch(/Whole campaign +Profit to come.*\n +3 +-41 +10 /);
  expect(oos.run("verify ties.csv plan.json --value 5").stdout).toContain("the whole campaign earns -41");
});

test.each(["json", "csv", "graphml", "gexf"])("an assumed direction is still one after saving as %s", (format) => {
  const { run } = workspace(UNDER_WAY);
  expect(run(`convert ties.csv --value 5 --out assumed.${format}`).stderr).toBe("");
  expect(run(`solve assumed.${format}`).stdout).toContain("both ways, an assumption");
  run(`convert assumed.${format} --undirected --out chosen.json`);
  expect(run("solve chosen.json").stdout).toContain("both ways, as the file states");
});

test("a price step that is coarse for the amounts is named, and the step advised sells", () => {
  const oos = workspace({ "ties.csv": "source,target,weight\nann,bob,0.004\n" });
  const command = "plan ties.csv --value 0.002 --cost 0.001";
  const { stdout } = oos.run(command);
  expect(stdout).not.toContain("--try waves");
  expect(oos.json(`${command} ${/--price-step [\d.]*\d/.exec(stdout)?.[0]}`).profit).toBe(0.006);
});
