#!/usr/bin/env node
// Starts the bundled program from the code that V8 compiled for it during the build.
const { existsSync, readFileSync, writeFileSync } = require("node:fs") as typeof import("node:fs");
const { join } = require("node:path") as typeof import("node:path");
const { Script } = require("node:vm") as typeof import("node:vm");

const filename = join(__dirname, "main.cjs");
// The code suits only the Node that made it. Any other compiles the program as usual.
const cache = join(__dirname, `main-${process.version}-${process.platform}-${process.arch}.cache`);
const script = new Script(`(function (require, __filename) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
// Only functions that have run are saved, so the build runs a few commands with this set.
if (process.env.OOS_SAVE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, filename);
