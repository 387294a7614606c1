import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

// Enough rows for the paths that only large files take.
const [AGENTS, TIES_EACH] = [30_000, 9];

/** Has the launcher save V8's code for reading tables, solving and printing. */
export function saveCodeCache() {
  const folder = mkdtempSync(join(tmpdir(), "oos-build-"));
  const ids = Array.from({ length: AGENTS }, (_, id) => id);
  const tiesOf = (/** @type {number} */ id) =>
    Array.from({ length: TIES_EACH }, (_, at) => `${id},${(id + 3 ** at) % AGENTS},${1 + ((id + at) % 7)}\n`).join("");
  const files = {
    "ties.csv": `source,target,weight\n${ids.map(tiesOf).join("")}`,
    "agents.csv": `id,value\n${ids.map((id) => `${id},${id % 100}\n`).join("")}`,
    "small.csv": "from,to,weight\nann,bob,2.5\nbob,cy,4\ncy,ann,1\n",
  };
  const options = { cwd: folder, env: { ...process.env, OOS_SAVE_CODE_CACHE: "1" }, maxBuffer: 2 ** 26 };
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const words of ["ties.csv --agents agents.csv --cost 80 --json", "small.csv --directed --cost 1"])
      execFileSync(process.execPath, [resolve("dist/oos.cjs"), "solve", ...words.split(" ")], {
        ...options,
        stdio: "pipe",
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
