import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PROGRAM, workspace } from "../test/cli.js";

const TELL_CACHE_USE = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(...given) {
      super(...given);
      console.error(this.cachedDataRejected === false ? "cached" : "compiled");
    }
  };`;

test("the build's cached code is used, and the program runs without it if it is damaged", ({ skip }) => {
  const { folder, path } = workspace({ "tell.cjs": TELL_CACHE_USE });
  const cache = readdirSync(dirname(PROGRAM)).filter((name) => name.endsWith(".cache"));
  expect(cache).toHaveLength(1);
  skip(!cache[0].includes(process.version), "The build was made by another version of Node.");
  for (const name of ["oos.cjs", "main.cjs", ...cache]) copyFileSync(join(dirname(PROGRAM), name), path(name));
  const run = () =>
    spawnSync(process.execPath, ["-r", "./tell.cjs", "oos.cjs", "--help"], { cwd: folder, encoding: "utf8" });
  const whole = run();
  expect(whole).toMatchObject({ status: 0, stderr: "cached\n", stdout: expect.stringContaining("Usage: oos") });
  truncateSync(path(cache[0]), 5000);
  expect(run()).toMatchObject({ status: 0, stderr: "compiled\n", stdout: whole.stdout });
});
