import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { PROGRAM, workspace } from "../../test/cli.js";

const TIES = "Friends\nFrom;To;Weight;Note\nann;bob;2,5;x\nbob;ann;2,5;x\nbob;cy;4;x\ncy;cy;1;x\n";
const AGENTS = "id,label,value\nann,Ann \u001b[2J,3\nbob,,7\ndee,,1\n";

test("JSON holds the counts, the ranges and the report", () => {
  const { json } = workspace({ "ties.csv": TIES, "agents.csv": AGENTS });
  expect(json("info ties.csv --agents agents.csv --cost 2")).toMatchObject({
    agents: 4,
    ties: 2,
    symmetric: true,
    method: "mincut",
    cost: 2,
    isolated: 1,
    ranges: { inB: { min: 0, max: 7 }, phiBB: { min: 2.5, max: 4 }, degree: { min: 0, max: 2 } },
    format: "csv",
    delimiter: ";",
    columns: { source: "From", target: "To", phiBB: "Weight" },
    ignored: ["Note"],
    selfLoops: 1,
    repeats: 1,
    agentsTable: { matched: 2, added: 1, missing: 1 },
  });
});

test("a person gets a table, notices, and no control sequence", () => {
  const { run } = workspace({ "ties.csv": TIES, "agents.csv": AGENTS });
  const { stdout, stderr } = run("info ties.csv --agents agents.csv --reverse");
  expect(stdout).toMatch(/Format +csv, semicolons, decimal commas, utf-8\n/);
  expect(stdout).toMatch(/Direction +Ties work one way: each target influences its source, as you chose.\n/);
  expect(stdout).toMatch(/Assumed +1 of 4 agents has no stated value/);
  expect(stdout).toMatch(/Weight \(phiBB\) +2.5 to 4\n/);
  expect(stdout).toMatch(/Method +presolve, then search with a bound\n/);
  expect(stdout).toContain('"ann" ("Ann \\u001b[2J")');
  expect(stderr).toMatch(
    /^oos: ties.csv: skipped 1 self-loop.*\noos: agents.csv: matched 2 agents.*\noos: .*--only-listed.*\n$/,
  );
});

test("reads gzip from standard input, with options for the columns", () => {
  const args = "info - --no-header --delimiter : --source-column 2 --target-column 3 --weight-column 1";
  expect(workspace().json(args, gzipSync("5:a:b\n")).ranges.phiBB).toEqual({ min: 5, max: 5 });
});

test("amounts that cannot be solved are described, and converted, all the same", () => {
  const { json } = workspace({ "t.csv": "from,to,weight\na,b,1e18\nb,c,0.5\n" });
  expect(json("info t.csv --cost 3")).toMatchObject({
    symmetric: true,
    exact: false,
    moneyFault: expect.stringMatching(/"a" and "b"/),
  });
  expect(json("convert t.csv --cost 3 --out n.json").ties).toBe(2);
});

test("bad input gets one line and status 2", () => {
  const { status, stdout, stderr } = workspace({ "t.csv": "a,b,1\nb,c,lots\n" }).run("info t.csv --json");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^oos: t.csv, line 2: The weight is "lots"[^\n]*\n$/);
});

test.each([
  ["t.csv", "a,b\n", []],
  ["t.json", '{ "nodes": [], "edges": [] }', []],
  ["t.graphml", '<graphml><graph edgedefault="directed"/></graphml>', ["library-saxes.cjs"]],
])("reading %s loads only the libraries that it needs", (name, content, libraries) => {
  const listing = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
  const { folder } = workspace({ [name]: content, "list.cjs": listing });
  const { status, stderr } = spawnSync(process.execPath, ["-r", "./list.cjs", PROGRAM, "info", name], {
    cwd: folder,
    encoding: "utf8",
  });
  expect([status, stderr.match(/library-.*/g) ?? []]).toEqual([0, libraries]);
});
