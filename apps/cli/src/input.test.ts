import { readNetwork } from "@oos/io";
import { expect, test } from "vitest";
import { workspace } from "../test/cli.js";
import { createProgram } from "./program.js";

// Each command hands all its options to the reader, which refuses a key that resembles one of its own.
test("no command has a flag that the reader takes for a typo", async () => {
  const readers = createProgram().commands.filter(({ options }) =>
    options.some(({ long }) => long === "--agents-sheet"),
  );
  const keys = new Set(readers.flatMap(({ options }) => options.map((option) => option.attributeName())));
  const refusalOf = (key: string) =>
    readNetwork({ data: "a,b" }, { [key]: "1" }).then(
      () => "",
      (error) => error.message,
    );
  expect([...keys]).toEqual(expect.arrayContaining(["seed", "out", "matrix"]));
  expect(await refusalOf("directd")).toMatch(/has no option "directd".*"directed"/);
  for (const key of keys) expect(await refusalOf(key)).not.toMatch(/has no option/);
});

test("a refused table is shown as text, with flags that read it", () => {
  const { run, json } = workspace({ "ties.csv": "from,to,is active\na,b,TRUE\nb,c\u001b,FALSE\n" });
  const { status, stderr } = run("info ties.csv");
  expect(status).toBe(2);
  expect(stderr).toContain("--weight-column 'is active'");
  expect(stderr).toMatch(
    /\n {2}header +from +to +is active\n {2}line 2 +a +b +TRUE\n {2}line 3 +b +c\\u001b +FALSE\n$/,
  );
  expect(json(["solve", "ties.csv", "--weight-column", "is active"]).profit).toBe(1);
});
