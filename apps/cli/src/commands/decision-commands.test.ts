import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../../test/cli.js";

// A triangle with a tail. The triangle breaks even at 13/3, and the tail stops paying at 2.
const FILES = {
  "ties.csv": "source,target,weight\nann,bob,5\nbob,cy,4\ncy,ann,4\ncy,dee,2\n",
  "under-way.csv": "id,adopted,excluded\nann,yes,\ndee,,yes\n",
};

describe("oos sweep", () => {
  test("gives each breakpoint with its fraction, as text, JSON, CSV and charts", () => {
    const { run, json, path } = workspace(FILES);
    expect(run("sweep ties.csv").stdout).toMatch(/^Break-even cost +4\.333333 \(13\/3\)\n/);
    expect(json("sweep ties.csv --out curve.csv --out curve.svg --out curve.html")).toMatchObject({
      breakEvenCost: 13 / 3,
      segments: [
        { fromCost: 0, toCost: 2, buyers: 4, revenue: 15 },
        { fromCost: 2, toCost: 13 / 3, buyers: 3, revenue: 13 },
      ],
    });
    expect(readFileSync(path("curve.csv"), "utf8")).toContain(`\n0,2,4,15,2,1\n2,${13 / 3},3,13,13,3\n`);
    expect(readFileSync(path("curve.svg"), "utf8")).toMatch(/^<svg.*exactly 13\/3/s);
    expect(readFileSync(path("curve.html"), "utf8")).toMatch(/^<!doctype html>.*exactly 13\/3/s);
  });

  test("shows the cents of large amounts, and what it assumed", () => {
    const { stdout } = workspace().run("sweep - --value 617283.77", "source,target,weight\na,b,0.02\n");
    expect(stdout).toMatch(/Break-even cost +617283\.78\n.* 1234567\.56 +1234567\.56\n.*both ways.*617283\.77/s);
  });

  test("gives a range and a bound where nothing is proven", () => {
    const { stdout } = workspace(FILES).run("sweep ties.csv --directed --time-limit 0");
    expect(stdout).toMatch(/at least .*, and at most 4\.333334\n.*the best plans found.*Bound at start.*--time-limit/s);
  });

  test("honours adopted and excluded agents and a cap", () => {
    const { segments } = workspace(FILES).json("sweep ties.csv --agents under-way.csv --max-offers 1");
    expect(segments).toMatchObject([{ fromCost: 0, toCost: 5, buyers: 1, revenue: 5 }]);
  });
});

test("oos compare lists the five strategies", () => {
  const { json, run, path } = workspace(FILES);
  const { strategies } = json("compare ties.csv --cost 3 --out rivals.csv --out rivals.html");
  expect(strategies).toMatchObject([
    { name: "optimal", profit: 4, buyers: 3 },
    { name: "uniform", profit: 0, buyers: 0 },
    { name: "myopic", profit: 0, buyers: 0 },
    { name: "influence-and-exploit", profit: 4, buyers: 3 },
    { name: "greedy-seeding", profit: 4, buyers: 3 },
  ]);
  expect(readFileSync(path("rivals.csv"), "utf8")).toMatch(/^strategy,profit,buyers\noptimal,4,3\n/);
  expect(readFileSync(path("rivals.html"), "utf8")).toContain("earns as much as the best sequence");
  expect(run("compare ties.csv --cost 3").stdout).toMatch(/Best sequence +4 +100% +3 +proven optimal/);
});

describe("oos stress", () => {
  test("writes a discounted plan that verifies, and can test that plan at its own cost", () => {
    const { json, run, path } = workspace(FILES);
    const { recommended, plannedProfit } = json("stress ties.csv --cost 1 --out safer.json --out risk.svg");
    expect(plannedProfit).toBe(11);
    expect(recommended.discount).toBeGreaterThan(0);
    expect(json("verify ties.csv safer.json")).toMatchObject({ valid: true, profit: recommended.planned });
    expect(readFileSync(path("risk.svg"), "utf8")).toContain("Chance of a loss");
    const { stdout } = run("stress ties.csv --plan safer.json --influence-error 0% --discounts 0,0.07,50%");
    expect(stdout).toMatch(/\n +0% .*\n +7% .*\n +50% .*\n\nBest: no discount/);
    expect(stdout).toContain(`${recommended.planned} (standard error 0)`);
  });

  test("points to oos sweep when nobody buys", () => {
    expect(workspace(FILES).run("stress ties.csv --cost 9").stdout).toContain("run oos sweep");
  });
});

test("oos solve --out report.html has every section, under the same cap", () => {
  const { json, path } = workspace(FILES);
  expect(json("solve ties.csv --cost 1 --max-offers 3 --out report.html").profit).toBe(10);
  const page = readFileSync(path("report.html"), "utf8");
  expect(page).toContain("<h1>Sell to 3 of 4 agents for a profit of 10: a ceiling");
  expect(page.match(/<h2>/g)).toHaveLength(6);
  expect(page.match(/<p>[^<]*at most 3 offers/g)).toHaveLength(3);
});

test.each([
  ["sweep", /Break-even cost +£4\.333333 \(13\/3\).*£0 +£2 +4 +£15 +£15/s, /unit cost of £4\.33333 .*Unit cost \(£\)/s],
  ["compare --cost 1", /Best sequence +£11 +100% +4/, /At a unit cost of £1,.*>£11</s],
  [
    "stress --cost 1 --offer-cost 0.5",
    /Planned profit +£11\n.*offer costs £0\.50.* 0% +£11 +£/s,
    /offer costs £0\.50.*Profit \(£\)/s,
  ],
  ["plan --cost 1 --try budget=1,2 --min-price 0", /Ceiling +£11 .*£0.*£11/s, /earns £11 at £1 .*Budget \(£\)/s],
])("`oos %s` shows the currency in its table and its chart", (command, text, chart) => {
  const { run, json, path } = workspace(FILES);
  expect(run(`${command} ties.csv --currency £ --out chart.svg`).stdout).toMatch(text);
  expect(readFileSync(path("chart.svg"), "utf8")).toMatch(chart);
  expect(json(`${command} ties.csv --currency £`).currency).toBe("£");
  expect(json(`${command} ties.csv`)).not.toHaveProperty("currency");
});

test("oos verify and the report's charts show the currency", () => {
  const { run, path } = workspace(FILES);
  run("solve ties.csv --cost 1 --currency EUR --out plan.json --out report.html");
  expect(run("verify ties.csv plan.json --currency £").stdout).toContain("profit of £11 at a unit cost of £1.");
  expect(readFileSync(path("report.html"), "utf8")).toMatch(/ends at 11\sEUR.*Cash \(EUR\)/s);
});

test.each([
  ["sweep ties.csv --out curve.png", /curve\.png.*\.csv, \.html or \.svg/],
  ["compare ties.csv --out ./ties.csv", /would replace an input/],
  ["stress ties.csv --value-error 10", /such as 10% or 0\.1/],
  ["stress ties.csv --plan dear.csv", /does not fit the network.*"ann" is asked 7/],
  ["stress ties.csv --plan dear.csv --out dear.csv", /would replace an input/],
])("`oos %s` is refused in one line", (command, message) => {
  const { run, path } = workspace({ ...FILES, "dear.csv": "agent,price\nann,7\n" });
  const { status, stdout, stderr } = run(command);
  expect({ status, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
  expect(stderr).toMatch(message);
  expect(readFileSync(path("ties.csv"), "utf8")).toBe(FILES["ties.csv"]);
});
