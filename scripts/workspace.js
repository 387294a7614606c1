// These scripts run on a fresh clone, so this module and its users import only what Node has.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {{ node: string }} [engines]
 * @property {Record<string, { types: string, default: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/** @type {(folder: string) => Manifest} */
export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every package and app, with its `path` from the root. */
export function members(root = ROOT) {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((path) => existsSync(join(root, path, "package.json")))
    .map((path) => ({ path, folder: join(root, path), manifest: manifestIn(join(root, path)) }));
}

export const published = (root = ROOT) => members(root).filter(({ manifest }) => !manifest.private);
export const libraries = (root = ROOT) => published(root).filter(({ manifest }) => manifest.exports);

/**
 * A library's entry points that have types, with each pattern such as `./internal/*` spelt out from its build.
 * @param {{ folder: string, manifest: Manifest }} library
 */
export function entriesOf({ folder, manifest: { name, exports = {} } }) {
  return Object.entries(exports).flatMap(([path, entry]) => {
    if (!entry.types) return [];
    const [directory, ending] = entry.types.split("*");
    const files = ending === undefined ? undefined : readdirSync(join(folder, directory));
    const stems = files?.flatMap((file) => (file.endsWith(ending) ? [file.slice(0, -ending.length)] : [])) ?? [""];
    return stems.map((stem) => ({
      specifier: name + path.slice(1).replace("*", stem),
      script: join(folder, entry.default.replace("*", stem)),
    }));
  });
}

export const CALLED_BY_PNPM = /^pnpm\//.test(process.env.npm_config_user_agent ?? "");

/**
 * The command for pnpm, which need not be installed: the one that called us, or the pinned one through npx.
 * @param {Pick<NodeJS.Process, "env" | "execPath">} [host]
 * @returns {string[]}
 */
export function pnpmCommand({ env, execPath } = process) {
  const caller = env.npm_execpath ?? "";
  if (/pnpm\.[cm]?js$/.test(caller)) return [execPath, caller];
  if (/pnpm\.exe$/.test(caller)) return [caller];
  const pinned = `${manifestIn(ROOT).packageManager}`;
  // On Windows npx is a batch file, which only a shell can start. There, npm's own script lies beside Node.
  const npm = /npm-cli\.js$/.test(caller) ? caller : join(dirname(execPath), "node_modules/npm/bin/npm-cli.js");
  return existsSync(npm) ? [execPath, npm, "exec", "--yes", "--no-global", "--", pinned] : ["npx", "--yes", pinned];
}

/**
 * Runs a step in the root and returns its standard output. A step that fails shows what it printed and ends this process.
 * @param {string[]} command
 * @param {{ quiet?: boolean }} [options] Unless quiet, the step prints to standard error as it goes.
 */
export function run([program, ...words], { quiet = false } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: ROOT,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", 2, 2],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    // npm hands its own flags down when it installs from git, and pnpm would obey them.
    env: { ...process.env, npm_config_force: undefined, npm_config_global: undefined, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status === 0) return stdout ?? "";
  process.stderr.write(`${stdout ?? ""}${stderr ?? ""}${error ? `${error.message}\n` : ""}`);
  process.exit(status ?? 1);
}

/**
 * Installs the dependencies, unless pnpm's record shows that it has.
 * @param {{ quiet?: boolean }} [options]
 */
export function install(options) {
  const [wanted, installed] = ["pnpm-lock.yaml", "node_modules/.pnpm/lock.yaml"].map((path) => join(ROOT, path));
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(wanted))) return;
  run([...pnpmCommand(), "install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], options);
}
