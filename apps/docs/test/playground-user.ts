import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { FLAGS } from "../scripts/preview.js";

export const eventually = (read) => expect.poll(read, { timeout: 90_000 });
export const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const example = (name: string) => readFileSync(fromRoot(`examples/${name}`), "utf8");
export const asFiles = (files: Record<string, string>) =>
  Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));

/** No cell of these files has a comma. */
export function rowsOf(csv: string) {
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replace("\ufeff", "").split(","));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}
export const csvOf = (rows: object[]) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");

/** For tests that need no picture, which is slow to draw in software. */
export const NO_WEBGL = [...FLAGS, "--disable-3d-apis"];

/** Pastes a command into a shell, in a folder with these files and the examples. Gives the file that it wrote last. */
export async function inShell(command: string, files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "oos-playground-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(fromRoot("examples"), join(cwd, "examples"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, NODE: process.execPath, CLI: fromRoot("apps/cli/dist/oos.cjs") };
  await promisify(execFile)("sh", ["-ec", `oos() { "$NODE" "$CLI" "$@"; }\n${command}`], { cwd, env });
  return readFileSync(join(cwd, command.split(" ").at(-1)), "utf8");
}

/** The playground in the words of someone who uses it. The first example may still be on its way. */
export async function open(visit, options?) {
  const page = await visit("playground.html", options);
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const region = (name: string) => page.getByRole("region", { name, exact: true });
  const user = {
    page,
    button,
    region,
    field: (name: string) => page.getByRole("spinbutton", { name, exact: true }),
    status: () => page.getByRole("status").innerText(),
    figure: (name: string) => page.locator(`[data-figure=${name}]`).innerText(),
    reasons: () => region("Why that price").innerText(),
    settled: () => page.locator(".playground[data-busy=false]").waitFor(),
    /** The profit on the plan's page, once the search has ended. */
    async profit() {
      await button("Plan").click();
      await user.settled();
      return user.figure("profit");
    },
    /** Says that the files mean just what they state: no cost, no other value and no error. */
    async takeAsExact() {
      await user.set("Cost of one unit", 0);
      await user.set("Value without friends", 0);
      await button("Plan").click();
      await user.set("Uncertainty in values, in percent", 0);
      await button("Data").click();
    },
    async example(title: string) {
      await button("Data").click();
      await button(title).click();
      await user.settled();
    },
    async generate(kind: string, agents: number, seed = 1) {
      await button("Data").click();
      if (!(await page.isVisible("[name=kind]"))) await page.getByText("Generate a network").click();
      await page.selectOption("[name=kind]", kind);
      await user.field("People").fill(`${agents}`);
      await user.field("Seed").fill(`${seed}`);
      await button("Make the network").click();
    },
    async set(name: string, value: number | "") {
      await user.field(name).fill(`${value}`);
      await page.keyboard.press("Enter");
    },
    async drop(files: Record<string, string | Uint8Array>, shown = Object.keys(files)[0]) {
      const contents = Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString("base64")]);
      const dataTransfer = await page.evaluateHandle((all) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of all)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      }, contents);
      await page.dispatchEvent("h1", "drop", { dataTransfer });
      await page.getByText(shown).filter({ visible: true }).first().waitFor();
      await user.settled();
    },
    download: async (name: string, press?) => `${await user.downloadBytes(name, press)}`,
    async downloadBytes(name: string, press = () => button(name).click()) {
      const [file] = await Promise.all([page.waitForEvent("download"), press()]);
      return readFileSync(await file.path());
    },
    /** Presses Tab until the control has the focus. */
    async tabTo(control) {
      await control.waitFor();
      const isAhead = await control.evaluate(
        (target) => document.activeElement.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      const target = await control.elementHandle();
      for (let presses = 0; !(await target.evaluate((own) => own === document.activeElement)); presses++) {
        expect(presses, `${control}`).toBeLessThan(70);
        await page.keyboard.press(isAhead ? "Tab" : "Shift+Tab");
      }
    },
  };
  await button("Data").waitFor();
  return user;
}
