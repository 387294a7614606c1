import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { refusal } from "../test/helpers.js";
import { readSettings, writeSettings } from "./index.js";

const text = readFileSync(new URL("../fixtures/settings-v1.json", import.meta.url), "utf8");
const stored = JSON.parse(text);
const read = (data) => readSettings({ name: "c.json", data });

test("version 1 opens whole, also as Notepad saves it, and is written back the same", async () => {
  const { format: _, version: __, ...settings } = stored;
  expect(await read(text)).toEqual(settings);
  expect(await read(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"))).toEqual(settings);
  expect(JSON.parse(writeSettings(settings))).toEqual(stored);
});

test.each([
  [{ options: { budgte: 5 } }, /no option "budgte".*Did you mean.*budget/],
  [{ budget: 5 }, /"budget".*under "options"/],
  [{ pilot: { budget: 5 } }, /"pilot" has no option "budget"/],
  [{ options: { budget: "800" } }, /"budget" is "800"/],
  [{ options: { sharedError: 10 } }, /from 0 to 1/],
  [{ options: { agents: "-" } }, /path of a file/],
  [{ options: null }, /"options" is null/],
  [{ network: undefined }, /name no network/],
  [{ version: 2 }, /version 2.*Upgrade/],
  [{ format: "oos-plan" }, /holds no settings/],
])("refuses %j, and names the file", async (change, message) => {
  const said = await refusal(read(JSON.stringify({ ...stored, ...change })));
  expect(said).toMatch(message);
  expect(said).toContain("c.json");
});

test("names the line of a stray comma, and refuses a key that is given twice", async () => {
  expect(await refusal(read(text.replace("0.1", "0.1,")))).toMatch(/line 17.*not valid JSON/);
  expect(await refusal(read(text.replace('"cost": 40', '"budget": 40')))).toMatch(/line 15.*"budget" twice/);
});
