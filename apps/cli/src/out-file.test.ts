import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../test/cli.js";

const TIES = { "ties.csv": "source,target,weight\nann,bob,4\nbob,cy,4\n" };
const NETWORK = "ties.csv --value 5 --cost 2";
const SENT = "agent,wave,price,accepted,note\nann,1,5,yes,paid\nbob,2,9,,call\n";

function expectRefusal(files: Record<string, string>, command: string, message: RegExp): void {
  const oos = workspace({ ...TIES, ...files });
  expect(oos.run(`${command} --out sent.csv`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(readFileSync(oos.path("sent.csv"), "utf8")).toBe(files["sent.csv"]);
}

test.each([
  `convert ${NETWORK}`,
  `sweep ${NETWORK}`,
  `compare ${NETWORK}`,
  `plan ${NETWORK} --try waves=2`,
  "generate tournament --agents 3",
])("%s does not write over answers", (command) =>
  expectRefusal({ "sent.csv": SENT }, command, /line 2: .*lose the answer of "ann"/),
);

test.each([
  ["yes", "no", /"ann", who accepted 5 in wave 1/],
  [",5,", ",4,", /"ann", who accepted 5 in wave 1/],
  ["paid", "", /"paid", under "note" in the row of "ann"/],
  ["call", "", /"call", under "note" in the row of "bob"/],
])("an older copy without %s does not replace the newer", (newer, older, message) => {
  expectRefusal(
    { "sent.csv": SENT, "old.csv": SENT.replace(newer, older) },
    `plan ${NETWORK} --answers old.csv`,
    message,
  );
});

test.each(["agent,wave,price,Zusage,note", "agent,Welle,price,Zusage,note"])(
  "answers under %s are guarded too",
  (header) => {
    expectRefusal({ "sent.csv": SENT.replace(/.*/, header) }, `plan ${NETWORK}`, /may lose answers/);
  },
);

test("a newer copy may replace an older, and any command its own earlier output", () => {
  const oos = workspace({ ...TIES, "old.csv": SENT, "new.csv": SENT.replace(",,call", ",no,call") });
  expect(oos.run(`plan ${NETWORK} --answers new.csv --out old.csv`).status).toBe(0);
  for (const command of ["plan", "plan", "solve", "solve", "stress", "sweep", "compare", "convert", "convert"]) {
    expect(oos.run(`${command} ${NETWORK} --out own.csv`), command).toMatchObject({ status: 0 });
  }
});

test("a correction that is saved during the search stays", async () => {
  const oos = workspace({ "sent.csv": "agent,wave,price,accepted\n1,1,5,no\n2,1,5,\n" });
  oos.run("generate tournament --agents 150 --out ties.json");
  const child = oos.start("plan ties.json --answers sent.csv --out sent.csv --time-limit 4 --threads 1");
  // The notice about the empty answer comes once the file has been read.
  await once(child.stderr, "data");
  await new Promise((resolve) => setTimeout(resolve, 500));
  const corrected = "agent,wave,price,accepted\n1,1,5,yes\n2,1,5,\n";
  writeFileSync(oos.path("sent.csv"), corrected);
  expect(await once(child, "exit")).toEqual([2, null]);
  expect(readFileSync(oos.path("sent.csv"), "utf8")).toBe(corrected);
});

test("stress keeps the user's columns and semicolons, and verify takes both files", () => {
  const oos = workspace({
    ...TIES,
    "sent.csv": "agent;wave;price;accepted;margin;note\nann;1;4.5;ja;2.5;paid\nbob;2;9;;7;call\n",
  });
  oos.run(`plan ${NETWORK} --answers sent.csv --prices 4.5,8.5 --out plan.csv`);
  oos.run(`stress ${NETWORK} --plan plan.csv --draws 50 --out safer.csv`);
  for (const name of ["plan.csv", "safer.csv"]) {
    expect(readFileSync(oos.path(name), "utf8")).toMatch(
      /^position;.*;note\n;ann;4\.5;1;yes;.*;paid\n(?:.*\n)*\d;bob;.*;call\n/,
    );
    expect(oos.json(`verify ${NETWORK} ${name}`).valid).toBe(true);
  }
});

test("after an early buyer the campaign goes on, and --sent-waves closes a wave", () => {
  const oos = workspace({ ...TIES, "sent.csv": `${SENT}cy,3,5,yes,\n` });
  const command = `plan ${NETWORK} --answers sent.csv --waves 3`;
  expect(oos.json(command).offers).toMatchObject([{ agent: "bob", wave: 2, price: 13 }]);
  expect(oos.json(`${command} --sent-waves 2`)).toMatchObject({ offers: [], soFar: { offers: 3, sales: 2 } });
});
