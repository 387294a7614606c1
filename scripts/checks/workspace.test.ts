import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { manifestIn, members, pnpmCommand, ROOT } from "../workspace.js";
import { emptyFolder } from "./support.js";

test("where Node is laid out as on Windows, pnpm starts without a batch file", () => {
  const folder = emptyFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [execPath, npm] = ["node.exe", "node_modules/npm/bin/npm-cli.js"].map((path) => join(folder, path));
  mkdirSync(dirname(npm), { recursive: true });
  writeFileSync(npm, "");
  expect(pnpmCommand({ env: {}, execPath }).slice(0, 3)).toEqual([execPath, npm, "exec"]);
  expect(pnpmCommand({ env: { npm_execpath: "C:\\pnpm.exe" }, execPath })).toEqual(["C:\\pnpm.exe"]);
});

test("no package admits a Node without process.getBuiltinModule, which 21 and 22.0 to 22.2 lack", () => {
  const manifests = [manifestIn(ROOT), ...members().map(({ manifest }) => manifest)];
  expect(new Set(manifests.flatMap(({ engines }) => engines?.node ?? []))).toEqual(new Set(["^20.19 || >=22.3"]));
});
