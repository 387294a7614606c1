import { writeSettings } from "@oos/io";
import { expect, test } from "vitest";
import { basisOf, ownSubject } from "../playground/choices.js";
import { Engine } from "../playground/engine/engine.js";
import { filesOf, workIn } from "../playground/saving/settings-file.js";
import { unzipped, zipOf } from "../playground/saving/zip.js";
import { example, inShell } from "./playground-user.js";

const TABLES = Object.fromEntries(["referrals.csv", "customers.csv", "pilot.csv"].map((name) => [name, example(name)]));
const FILES = Object.entries(TABLES).map(([name, text]) => new File([text], name));
const COMMON = { agents: "customers.csv", answers: "pilot.csv", cost: 40, workLimit: 2000 };
const settingsFile = (options, network = "referrals.csv") =>
  new File([writeSettings({ network, options })], "shop.json");

test.each([
  { fit: true, using: ["Value"], community: "Segment", influenceExponent: 0.5, seed: 3, draws: 1000 },
  { influence: 8, tiers: 2, answersWaveColumn: "2", sentWaves: 3 },
])("the CLI's settings %j give the CLI's plan", async (options) => {
  const file = settingsFile({ ...COMMON, ...options });
  const { work, notices } = await workIn(file, FILES, []);
  const engine = new Engine();
  const basis = basisOf(work, ownSubject(work.files), await engine.load(work.files, () => {}));
  await engine.search({ id: 1, goal: "launch", ...basis, workLimit: basis.settings.workLimit, isLonger: false });
  const command = "oos plan --settings shop.json --out plan.csv";
  const expected = await inShell(command, { ...TABLES, "shop.json": await file.text() });
  expect([await (await engine.file("plan.csv", "")).text(), notices]).toEqual([expected, []]);
});

test("whatever a settings file lacks or cannot bring along is named", async () => {
  await expect(workIn(settingsFile(COMMON), FILES.slice(0, 1), [])).rejects.toThrow(
    'It needs "customers.csv" and "pilot.csv" too.',
  );
  await expect(workIn(settingsFile({ agents: "a/x.csv" }, "b/x.csv"), [], [])).rejects.toThrow("one name");
  const { notices } = await workIn(settingsFile({ timeLimit: 5, sentWaves: 2 }), FILES.slice(2), FILES);
  expect(notices.join(" ")).toMatch(/no use of "pilot.csv".*cannot apply "timeLimit" and "sentWaves"/);
});

test("a zip keeps apart files of one name, and a damaged one is refused", async () => {
  const [ties, agents] = ["ties", "agents"].map((text) => new File([text], "export.csv"));
  const saved = filesOf(
    { files: { ties, agents, options: {} }, settings: {}, pilot: { size: 9 }, earlier: [] },
    { cost: 0 },
  );
  const zip = await zipOf(saved);
  const files = await unzipped(new File([zip], "campaign.zip"));
  const { work } = await workIn(files.pop(), files, []);
  expect([await work.files.ties.text(), await work.files.agents.text()]).toEqual(["ties", "agents"]);
  expect(work).toMatchObject({ cost: { amount: 0 }, pilot: { size: 9 } });
  await expect(unzipped(new File([zip.slice(0, 50)], "campaign.zip"))).rejects.toThrow("The zip cannot be opened");
});
