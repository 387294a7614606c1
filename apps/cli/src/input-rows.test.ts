import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../test/cli.js";

const FILES = {
  "referrals.csv":
    "referrer,referee,status\nANN@x.org,bob@x.org,paid\nann@x.org,cy@x.org,paid\nbob@x.org,di@x.org,expired\n",
  "customers.csv": "email,value\nAnn@x.org,9\nbob@x.org,9\ndi@x.org,9\n",
  "sent.csv": "Kunde;Tag;Preis;Gekauft\nann@X.org;01.03.2026;8;ja\n",
};
const INPUT = "referrals.csv --agents customers.csv";

test("every condition counts, and people outside the table can be dropped", () => {
  const { json } = workspace(FILES);
  expect(json(`info ${INPUT}`)).toMatchObject({ agents: 4, ties: 3 });
  expect(json(`info ${INPUT} --where status=paid --where referee!=bob@x.org`)).toMatchObject({ agents: 4, ties: 1 });
  expect(json(`info ${INPUT} --only-listed`)).toMatchObject({ agents: 3, ties: 2 });
  expect(json(`info ${INPUT} --exact-ids`)).toMatchObject({ agents: 6, ties: 3 });
});

test.each(["solve", "plan"])("%s warns of offers to people outside the table, and only if it makes some", (command) => {
  const { run } = workspace(FILES);
  const warning = /^oos: Warning: .* 1 person .*"cy@x.org". --only-listed/m;
  expect(run(`${command} ${INPUT} --value 9`).stderr).toMatch(warning);
  for (const flags of ["--value 9 --only-listed", "--value -9"]) {
    expect(run(`${command} ${INPUT} ${flags}`)).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/Warning/),
    });
  }
});

test("the flags that a refusal names read the answers, and the plan may replace their file", () => {
  const { run, path } = workspace(FILES);
  const command = `plan ${INPUT} --only-listed --waves 2 --answers sent.csv --out sent.csv`;
  expect(run(command).stderr).toMatch(/--answers-wave-column and --answers-price-column and --answers-accepted-column/);
  const flags = "--answers-wave-column Tag --answers-price-column Preis --answers-accepted-column 4";
  expect(run(`${command} ${flags}`).status).toBe(0);
  expect(readFileSync(path("sent.csv"), "utf8")).toMatch(/;Ann@x.org;8;1;yes;.*01.03.2026/);
  expect(run(command).status).toBe(0);
});
