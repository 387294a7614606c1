import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Where the build leaves V8's code for the program. It suits only the Node that made it, hence the name. */
export function cachePath(dist: string): string {
  return join(dist, `main-${process.version}-${process.platform}-${process.arch}.cache`);
}

/** The bundled program as a CommonJS function. The cache spares compiling it on every start. */
export function programScript(dist: string): Script {
  const filename = join(dist, "main.cjs");
  const cachedData = existsSync(cachePath(dist)) ? readFileSync(cachePath(dist)) : undefined;
  return new Script(`(function (require, __filename) {${readFileSync(filename, "utf8")}\n})`, { filename, cachedData });
}
