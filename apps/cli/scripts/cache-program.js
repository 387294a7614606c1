// Saves V8's code for the bundled program. It solves a few small files first, since only functions that have run are kept.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const main = resolve("dist/main.cjs");
const require = createRequire(main);
const { cachePath, programScript } = require(resolve("dist/program-script.cjs"));
const script = programScript(resolve("dist"));

const folder = mkdtempSync(join(tmpdir(), "oos-build-"));
const [ties, agents, graph] = ["ties.csv", "agents.csv", "graph.json"].map((name) => join(folder, name));
writeFileSync(ties, "source,target,weight\n1,2,4\n2,ann,3.5\nann,1,5\nann,4,1\n");
writeFileSync(agents, "id,value\n1,3\n2,0\nann,1\n4,0\n");
const nodes = [{ key: "a", attributes: { value: 3 } }, { key: "b" }];
writeFileSync(graph, JSON.stringify({ nodes, edges: [{ source: "a", target: "b", attributes: { weight: 4 } }] }));

process.on("exit", () => {
  rmSync(folder, { recursive: true });
  writeFileSync(cachePath("dist"), script.createCachedData());
});
for (const words of [[ties, "--agents", agents], [ties, "--directed", "--json"], [graph]]) {
  process.argv = [process.execPath, main, "solve", ...words, "--cost", "2"];
  script.runInThisContext()(require, main);
}
