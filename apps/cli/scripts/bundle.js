// Bundles the CLI with the OOS packages. Only the manifest's `dependencies` stay outside.
//
// Start-up decides the layout. Node loads one CommonJS file far sooner than dozens of ES module chunks, so all our code
// is in main.cjs, where a module still runs only when first imported. Each large library gets a file of its own.
// The command itself is the launcher, which spares compiling main.cjs each time.
import { chmodSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { saveCodeCache } from "./code-cache.js";
import { noticesFor } from "./notices.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
// Optional add-ons and other back ends, which piscina and BullMQ ask for only under options that we never set.
const NEVER_LOADED = ["@napi-rs/nice", "@valkey/valkey-glide", "msgpackr-extract", "pg"];
const external = [...Object.keys(manifest.dependencies), ...NEVER_LOADED];
const ALWAYS_NEEDED = ["commander", "flatqueue", "leven"];

/** @type {import("esbuild").BuildOptions} */
const common = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external,
  // Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  metafile: true,
  logLevel: "warning",
};
/** @type {import("esbuild").BuildOptions} */
const commonJs = { ...common, format: "cjs", outExtension: { ".js": ".cjs" } };

/** @type {Map<string, string>} The file that each library's bundle starts from, by the bundle's name. */
const libraries = new Map();
const bundleNameOf = (/** @type {string} */ path) => `library-${path.replace(/\W+/g, "-")}`;

/** @type {import("esbuild").Plugin} */
const setLibrariesApart = {
  name: "set-libraries-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      const stays = /^(node:|@oos\/)/.test(path) || [...external, ...ALWAYS_NEEDED].includes(path);
      if (stays || pluginData || kind === "entry-point" || importer.includes(".pnpm")) return undefined;
      const name = bundleNameOf(path);
      libraries.set(name, (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path);
      return { path: `./${name}.cjs`, namespace: "library" };
    });
    // Through a CommonJS module of ours, so that esbuild honours the library's own `default` export.
    bundler.onResolve({ filter: /./, namespace: "library" }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: "library" }, ({ path }) => ({
      contents: `import * as library from "${path}"; export * from "${path}"; export default library.default;`,
    }));
  },
};

/** @type {import("esbuild").Plugin} One copy of a library that another one requires, as BullMQ does ioredis. */
const shareLibraries = {
  name: "share-libraries",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) => {
      const shared = kind === "require-call" && libraries.has(bundleNameOf(path));
      return shared ? { path: `./${bundleNameOf(path)}.cjs`, external: true } : undefined;
    });
  },
};

/** Packages start a worker from `../dist/NAME.worker.js`, so each has to lie flat in our `dist` too. */
const workers = Object.keys(manifest.devDependencies)
  .filter((name) => name.startsWith("@oos/") && name !== "@oos/testing")
  .flatMap((name) => readdirSync(`node_modules/${name}/dist`).map((file) => `node_modules/${name}/dist/${file}`))
  .filter((path) => path.endsWith(".worker.js"));

/** Piscina starts the `worker.js` that lies beside its own code. */
const piscina = createRequire(realpathSync("node_modules/@oos/experiments/package.json")).resolve("piscina");
workers.push(join(dirname(piscina), "worker.js"));

rmSync("dist", { recursive: true, force: true });
const results = [
  await build({
    ...commonJs,
    entryPoints: ["src/main.ts"],
    // import() becomes a `require` at the same moment, since a cached script cannot reach the loader of ES modules.
    supported: { "dynamic-import": false },
    plugins: [setLibrariesApart],
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  await build({ ...commonJs, entryPoints: { oos: "src/launcher.cts" } }),
  await build({
    ...commonJs,
    entryPoints: Object.fromEntries(libraries),
    plugins: [shareLibraries],
    // Shorter names keep the install small. Functions and classes keep theirs, since libraries read them.
    minifyIdentifiers: true,
    keepNames: true,
    // BullMQ's encoder would otherwise look for its native add-on.
    define: { "process.env.MSGPACKR_NATIVE_ACCELERATION_DISABLED": '"true"' },
  }),
  await build({
    ...common,
    entryPoints: workers.map((path) => ({ in: path, out: basename(path, ".js") })),
    format: "esm",
    splitting: true,
    // Bundled CommonJS modules still call `require` for Node's own.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  }),
];
chmodSync("dist/oos.cjs", 0o755);
saveCodeCache();
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(inputs));
