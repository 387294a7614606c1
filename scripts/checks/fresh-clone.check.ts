// One clone goes through a new user's first commands, and then through a release.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksIn, shows } from "../../apps/docs/test/markdown.js";
import { manifestIn, published, ROOT } from "../workspace.js";
import { emptyFolder, freshClone, SHARED_BUILD_CACHE, sh } from "./support.js";

const folder = emptyFolder();
const clone = join(folder, "clone");
const env = {
  npm_config_prefix: join(folder, "global"),
  ...SHARED_BUILD_CACHE,
};
const bash = (script: string, cwd = clone) => sh(cwd, ["bash", "-eo", "pipefail", "-c", script], env);
const pnpm = `npx -y ${manifestIn(ROOT).packageManager}`;
const blocksOf = (path: string) => blocksIn(readFileSync(join(ROOT, path), "utf8"));

beforeAll(async () => {
  mkdirSync(join(env.npm_config_prefix, "lib"), { recursive: true });
  await freshClone(clone);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the README's first commands print the CLI's output and nothing else", async () => {
  const [{ code, output }] = blocksOf("README.md").filter(({ mark }) => !mark);
  expect(code).toContain(`${pnpm} start`);
  const printed = await bash(code);
  expect(printed).not.toMatch(/pnpm|turbo/i);
  expect(shows(output, printed), printed).toBe(true);
});

test("that command has the caller's folder and standard input, and the CLI's exit status", async () => {
  const examples = join(clone, "examples");
  const json = await bash(`${pnpm} start solve - --agents agents.csv --cost 10 --json < ties.csv`, examples);
  expect(JSON.parse(json).profit).toBe(24);
  expect(await bash(`${pnpm} start solve missing.csv || echo $?`)).toBe("2\n");
});

test("the manual's commands install oos", async () => {
  rmSync(join(clone, "node_modules"), { recursive: true, force: true });
  for (const { code } of blocksOf("apps/docs/getting-started.md").filter(({ mark }) => mark === "clone"))
    await bash(code);
  expect(await bash('"$npm_config_prefix"/bin/oos solve examples/ties.csv', ROOT)).toContain("proven optimal");
});

test("a changeset becomes one new version, changelogs and tarballs that pin each other", async () => {
  const [major, minor] = manifestIn(join(clone, "apps/cli")).version.split(".").map(Number);
  writeFileSync(join(clone, ".changeset/dry-run.md"), '---\n"@oos/io": minor\n---\n\nRehearse a release.\n');
  await bash(`${pnpm} release:version`);
  const { version } = manifestIn(clone);
  expect([`${major}.${minor + 1}.0`, `${major + 1}.0.0`]).toContain(version);
  expect(readdirSync(join(clone, ".changeset"))).toEqual(["config.json"]);
  expect(readFileSync(join(clone, "packages/io/CHANGELOG.md"), "utf8")).toContain("Rehearse a release.");

  // A changeset that reached main before the merge must not hold the release back. Only its tag does.
  writeFileSync(join(clone, ".changeset/late.md"), '---\n"@oos/io": patch\n---\n\nCome late.\n');
  expect(await bash("node scripts/release-tag.js")).toBe(`tag=v${version}\ndue=true\n`);
  expect(await bash(`git tag v${version} && node scripts/release-tag.js`)).toContain("due=false");

  // Packing takes `dist` as it is, except that the CLI holds its version, so that one is bundled again.
  await bash(
    `${pnpm} install --frozen-lockfile && ${pnpm} --filter @oos/cli build && ${pnpm} exec node scripts/pack.js release`,
  );
  expect(await bash("node apps/cli/dist/oos.cjs --version")).toBe(`${version}\n`);
  for (const { manifest } of published(clone)) {
    const tarball = `release/${manifest.name.replace("@oos/", "oos-")}-${version}.tgz`;
    expect(existsSync(join(clone, tarball)), tarball).toBe(true);
    const packed = JSON.parse(await bash(`tar -xzOf ${tarball} package/package.json`));
    const siblings = Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith("@oos/"));
    for (const name of siblings) expect(packed.peerDependencies[name], `${name} in ${tarball}`).toBe(version);
  }
});
