import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { writeSettings } from "@oos/io";
import { expect, test } from "vitest";
import { workspace } from "../test/cli.js";
import { createProgram } from "./program.js";

const FILES = { "ties.csv": "from,to,weight\nann,bob,4\nbob,cy,3\n", "agents.csv": "id,value\nann,5\nbob,1\ncy,0\n" };
const SAVE = "plan ties.csv --agents agents.csv --cost 2 --waves 2 --prices 1,4,5 --budget 1 --save-settings";
const untimed = ({ seconds: _, ...result }) => result;

test("saved settings repeat a plan from another folder, and a flag overrules them", () => {
  const { json, run, path } = workspace(FILES);
  mkdirSync(path("work/kept"), { recursive: true });
  for (const name of Object.keys(FILES)) renameSync(path(name), path(`work/${name}`));
  const first = json(`${SAVE.replace(/\w+\.csv/g, "work/$&")} work/kept/c.json --out plan.json`);
  renameSync(path("work"), path("moved"));
  const from = "--settings moved/kept/c.json";
  expect(JSON.parse(readFileSync(path("moved/kept/c.json"), "utf8"))).toEqual({
    format: "oos-settings",
    version: 1,
    network: "../ties.csv",
    options: { agents: "../agents.csv", cost: 2, waves: 2, prices: [1, 4, 5], budget: 1 },
  });
  expect(untimed(json(`plan ${from}`))).toEqual(untimed(first));
  expect(json(`plan ${from} --waves 3 --price-step 2`).rules).toEqual({ waves: 3, priceStep: 2, budget: 1 });
  expect(json(`verify ${from} plan.json`)).toMatchObject({ valid: true, profit: first.profit });
  expect(json(`info ${from}`).agents).toBe(3);
  expect(run(`solve ${from}`).stderr).toMatch(/From .*--cost 2.*\n.*does not use its --waves, --prices, --budget/);
});

test("every option of a command that reads a network can be saved, or is about one run only", () => {
  const commands = createProgram().commands.filter(({ options }) => options.some(({ long }) => long === "--settings"));
  const names = new Set(commands.flatMap(({ options }) => options.map((option) => option.attributeName())));
  const isUnknown = (name) => {
    try {
      writeSettings({ network: "n", options: { [name]: null } });
    } catch (error) {
      return /has no option/.test(error.message);
    }
  };
  expect(commands).toHaveLength(12);
  const once = ["json", "matrix", "out", "plan", "relaxed", "saveSettings", "settings", "size", "to", "try"];
  expect([...names].filter(isUnknown).sort()).toEqual(once);
});

test("saving loses nothing in silence", () => {
  const { run, path } = workspace(FILES);
  const refused = (args, input?) => {
    const { status, stderr } = run(args, input);
    expect(status).toBe(2);
    return stderr;
  };
  expect(refused(`${SAVE} agents.csv`)).toMatch(/would lose what the file holds/);
  expect(readFileSync(path("agents.csv"), "utf8")).toBe(FILES["agents.csv"]);
  expect(refused(`${SAVE} c.json --out ./c.json`)).toMatch(/replace the settings/);
  expect(refused("plan - --save-settings c.json", FILES["ties.csv"])).toMatch(/standard input/);
  expect(refused(`${SAVE} c.json --where Nothing=1`)).toMatch(/Nothing/);
  expect(existsSync(path("c.json"))).toBe(false);
  run(`${SAVE} c.json`);
  expect(run("info --settings c.json --cost 3 --save-settings c.json").stderr).not.toMatch(/no longer/);
  expect(run("info ties.csv --cost 3 --save-settings c.json").stderr).toMatch(/no longer has .*--budget/);
  expect(refused("plan")).toMatch(/missing required argument 'file'/);
  expect(refused("verify ties.csv")).toMatch(/missing required argument 'plan'/);
});

test("from a pilot on, a round with its fit is one command", () => {
  const { json, run, path, folder } = workspace();
  cpSync(new URL("../../../examples", import.meta.url), folder, { recursive: true });
  const pilot = json(
    "pilot referrals.csv --agents customers.csv --cost 40 --currency £ --size 150 --waves 2 --prices £25,£35,£45 --out a.csv --save-settings c.json",
  );
  expect([pilot.offers.length, pilot.outlook.length]).toEqual([150, 3]);
  const answer = (waves) => {
    const rows = readFileSync(path("a.csv"), "utf8")
      .split("\n")
      .map((row) => row.split(","));
    for (const [at, row] of rows.entries())
      if (row[4] === "" && row[3] <= waves) row[4] = row[2] < 20 + ((at * 7) % 35) ? "yes" : "no";
    writeFileSync(path("a.csv"), rows.join("\n"));
  };
  expect(run("plan --settings c.json").stderr).toMatch(/There are no answers/);
  answer(2);
  const first = json(
    "plan --settings c.json --by Segment --budget 900 --work-limit 500 --draws 100 --out a.csv --save-settings c.json",
  );
  expect(first).toMatchObject({ currency: "£", rules: { waves: 6, budget: 900 }, soFar: { offers: 150 } });
  answer(first.offers[0].wave);
  const next = json("plan --settings c.json");
  expect(next.soFar.offers).toBe(150 + first.waves[0].offers);
  json("fit --settings c.json --out fitted.json");
  expect(untimed(json("plan fitted.json --settings c.json"))).toEqual(untimed(next));
  expect(run("plan --settings c.json").stdout).toMatch(/One owning friend adds −?£.*Expected profit +£[\d,.]{1,5} /s);
});

test("a pilot does not ask whether a column of spending holds the values", () => {
  const { json } = workspace({ ...FILES, "agents.csv": "id,Total Spend\nann,£5\nbob,£1\ncy,£9\n" });
  expect(json("pilot ties.csv --agents agents.csv --size 3 --prices 1,2")).not.toHaveProperty("outlook");
});
