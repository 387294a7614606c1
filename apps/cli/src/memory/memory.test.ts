import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { PROGRAM, workspace } from "../../test/cli.js";
import { withMemoryRemedy } from "./heap.js";

const HUGE_NODE = `{"nodes":[{"id":"a","list":[${"{},".repeat(2e6)}{}]}]}`;
const REMEDY = /^oos: [^\n]*memory[^\n]*NODE_OPTIONS=--max-old-space-size=\d+[^\n]*\n$/;

test.each([
  ["a declared size", "info in", "*Vertices 15000000\n"],
  ["a declared size that can be read but not solved", "solve in --value 1 --out old.json", "*Vertices 480000\n"],
  ["one huge value", "convert in --out old.json", HUGE_NODE],
  ["a compressed file", "info in", gzipSync(HUGE_NODE)],
  ["standard input", "info -", HUGE_NODE],
])("under a small heap, %s gets one line with the remedy", (_, args, content) => {
  const { folder, path } = workspace({ in: content, "old.json": "old" });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=32", PROGRAM, ...args.split(" ")],
    {
      cwd: folder,
      input: content,
      encoding: "utf8",
    },
  );
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(REMEDY)]);
  expect([readdirSync(folder), readFileSync(path("old.json"), "utf8")]).toEqual([["in", "old.json"], "old"]);
});

// Standard input of this size takes the second process.
const MANY_TIES = `from,to,weight\n${Array.from({ length: 40_000 }, (_, at) => `${at},${at + 1},1\n`).join("")}`;

test("the second process gives its output, notices and status", () => {
  const { run } = workspace();
  const good = run("info - --json", `${MANY_TIES}b,b,1\n`);
  expect([good.status, JSON.parse(good.stdout).ties, good.stderr]).toEqual([
    0,
    40_000,
    expect.stringMatching(/self-loop/),
  ]);
  expect(run("info -", `${MANY_TIES}b,c,x\n`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 40002/),
  });
});

test("the heap limit that is reported is the one that was set", () => {
  const args = ["--max-old-space-size=32", "--max-semi-space-size=2", PROGRAM, "info", "-"];
  expect(spawnSync(process.execPath, args, { input: HUGE_NODE, encoding: "utf8" }).stderr).toContain("limit of 32 MiB");
});

test("short standard input is kept for a second process that turns out to be needed", () => {
  const args = ["--max-old-space-size=64", PROGRAM, "info", "-", "--json"];
  const { stdout } = spawnSync(process.execPath, args, { input: "*Vertices 50000\n", encoding: "utf8" });
  expect(JSON.parse(stdout).agents).toBe(50_000);
});

test.skipIf(process.platform === "win32")("a Ctrl-C that reaches both processes gives the plan so far", async () => {
  const ties = workspace().run("generate tournament --agents 150").stdout;
  const child = spawn(process.execPath, [PROGRAM, "solve", "-", "--json", "--time-limit", "60", "--value", "1"], {
    detached: true,
  });
  let stdout = "";
  child.stdout.on("data", (text) => {
    stdout += text;
  });
  child.stdin.end(ties + " ".repeat(300_000));
  // The notice about --value comes just before the search starts.
  await once(child.stderr, "data");
  await new Promise((resolve) => setTimeout(resolve, 1000));
  process.kill(-child.pid, "SIGINT");
  expect(await once(child, "close")).toEqual([0, null]);
  expect(JSON.parse(stdout).status).toBe("feasible");
});

test.skipIf(process.platform === "win32")("the second process ends with the first, and writes nothing", async () => {
  const oos = workspace();
  const ties = oos.run("generate tournament --agents 150").stdout;
  const child = oos.start("solve - --time-limit 5 --value 1 --out plan.json");
  child.stdout.resume();
  child.stdin.end(ties + " ".repeat(300_000));
  await once(child.stderr, "data");
  child.kill("SIGKILL");
  // Both processes hold the pipes, so they close when the second has ended.
  await once(child, "close");
  expect(readdirSync(oos.folder)).toEqual([]);
});

test.skipIf(process.platform === "win32")("the second process waits for room in a full pipe", () => {
  const { folder } = workspace({ "ties.csv": `${MANY_TIES}b,b,1\n` });
  // 64 KiB fill the pipe, whose reader starts late.
  const script = `{ head -c 65536 /dev/zero; "$0" "$1" info - <ties.csv 2>&1 >/dev/null; } | { sleep 4; tail -c +65537; }`;
  const { stdout } = spawnSync("sh", ["-c", script, process.execPath, PROGRAM], { cwd: folder, encoding: "utf8" });
  expect(stdout).toMatch(/self-loop/);
});

test("a failed allocation is the user's to mend, and other faults stay ours", () => {
  expect(withMemoryRemedy(new RangeError("Array buffer allocation failed")).message).toMatch(/^Out of memory.*smaller/);
  const bug = new RangeError("Invalid array length");
  expect(withMemoryRemedy(bug)).toBe(bug);
});
