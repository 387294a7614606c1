import { withoutWebAssembly } from "@oos/testing";
import fc from "fast-check";
import { inferSchema, initParser } from "udsv";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { bytes, inPieces, read, withLimits } from "../../test/helpers.js";
import { LIMITS } from "../limits.js";
import { RowKernel } from "./row-kernel.js";

// The last rows of a file go to the general reader, which would leave the kernel nothing of a small table.
const { footerBytes } = LIMITS;
beforeEach(() => void Object.assign(LIMITS, { footerBytes: 0 }));
afterEach(() => {
  Object.assign(LIMITS, { footerBytes });
  vi.restoreAllMocks();
});

function countingRows() {
  const scan = vi.spyOn(RowKernel.prototype, "scan");
  return () => scan.mock.results.reduce((sum, { value }) => sum + Math.max(value, 0), 0);
}

const numeral = fc.oneof(fc.nat(9), fc.nat(1e5), fc.constantFrom(0, 10, 1e5, 1e7, 2 ** 32 + 1), fc.nat(99)).map(String);
const odd = fc.string({ unit: fc.constantFrom(...`0019-.,; \t"'#%=ae{éà李\u00a0\u3000`), maxLength: 5 });
const digits = fc.stringMatching(/^-?\d{0,18}([.,]\d{0,18})?$/);
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 8 }, rare);
const outcome = (data, options) => read(data, options).catch((error) => error.message);

test("the kernel gives exactly what the general reader does", async () => {
  const row = fc.tuple(mostly(numeral, odd), mostly(numeral, odd), fc.oneof(numeral, mostly(digits, odd)));
  const line = fc.tuple(row, mostly(fc.constant(3), fc.constant(2)), fc.constantFrom("\n", "\n", "\r\n", "\r"));
  const table = fc.tuple(
    fc.constantFrom(",", ";", "\t", " "),
    fc.array(line, { maxLength: 6 }),
    fc.constantFrom(".", ",", undefined),
  );
  let accepted = 0;
  const rowsScanned = countingRows();
  await fc.assert(
    fc.asyncProperty(table, async ([delimiter, lines, decimal]) => {
      const rows = lines.map(([cells, width, end]) => cells.slice(0, width).join(delimiter) + end);
      const text = `${["from", "to", "weight"].join(delimiter)}\n${rows.join("")}`;
      const options = { delimiter, decimal, duplicates: "first" };
      const fast = await outcome(text, options);
      expect(fast).toEqual(await withoutWebAssembly(() => outcome(text, options)));
      if (typeof fast !== "string") accepted++;
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(accepted).toBeGreaterThan(250);
  expect(rowsScanned()).toBeGreaterThan(500);
});

test.each([
  ["07,7,1", "07-7:1"],
  ["0,00,007", "0-00:7"],
  ["9999999,10000000,9999999", "9999999-10000000:9999999"],
  ["1,2,123456789012345", "1-2:123456789012345"],
  ["1,2,0.1234567890123", "1-2:0.1234567890123"],
  ["1,2,0.30000000000000004", "1-2:0.30000000000000004"],
  ["1,2,-0", "1-2:0"],
  ["1,2,-12.", "1-2:-12"],
  ["1,2,1e3", "1-2:1000"],
  ["1,2,", "1-2:1"],
  ["1,2:,3", "1-2::3"],
  ["1/,2,3", "1/-2:3"],
  [`${"1".repeat(40)},2,3`, `${"1".repeat(40)}-2:3`],
])("the row %s is %s", async (row, edge) => {
  expect((await read(`from,to,weight\n${row}\n`, { decimal: "." })).edges.at(-1)).toBe(edge);
});

test("rows come out as udsv parses them", async () => {
  const id = fc.oneof(numeral, fc.stringMatching(/^[a-zé][a-z ,"\n]{0,5}[a-z]$/));
  const rows = fc.array(fc.tuple(id, id, fc.double({ min: -1e9, max: 1e9, noNaN: true })), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(rows, async (stated) => {
      const cell = (text) => (/[,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const text = `from,to,weight\n${stated.map(([one, other, weight], at) => `${cell(one)},${cell(`${other}${at}`)},${weight}\n`).join("")}`;
      const parsed = initParser(inferSchema(text, { col: ",", row: "\n", encl: '"' })).stringArrs(text);
      const expected = parsed
        .filter(([one, other]) => one !== other)
        .map(([one, other, weight]) => `${one}>${other}:${+weight + 0}`);
      expect((await read(text, { directed: true })).edges.sort()).toEqual(expected.sort());
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("numerals of every length are one agent on every path", async () => {
  const ids = [9, 1023, 1024, 2 ** 17, 9_999_999, 1e7, 2 ** 32 + 9].map(String);
  const text = ["#", ...ids.map((id) => `0,${id}`), ...ids.map((id) => `"${id}",x`), ...ids.map((id) => `é,${id}`)];
  expect((await read(text.join("\n"))).network.ids).toEqual(["0", ...ids, "x", "é"]);
});

test("where the chunks end makes no difference", async () => {
  const rows = Array.from({ length: 6000 }, (_, at) => `${at % 7 ? at : `"é\r\n${at}"`},${at + 1},${at % 9}.5\r\n`);
  const data = bytes(`from,to,weight\r\n${rows.join("")}`);
  const whole = await read(data);
  expect(whole.edges.at(-1)).toBe("é\r\n5999-6000:5.5");
  for (const size of [13, 1000, 16_385]) expect((await read(inPieces(data, size))).edges).toEqual(whole.edges);
  const broken = bytes(`from,to,weight\r\n${rows.join("")}x,y,z`);
  expect(await outcome(inPieces(broken, 13), {})).toMatch(/^line 6860:/);
});

test("ids of any length, quoted line breaks and the line of a fault come out the same across chunks and batches", async () => {
  const stem = fc.nat(45).chain((length) => fc.constantFrom("x", "é").map((letter) => letter.padEnd(length, "x")));
  const id = fc.oneof(
    numeral,
    fc.tuple(stem, fc.nat(3)).map((parts) => parts.join("")),
    fc.nat(9).map((at) => `"a\r\nb${at}"`),
  );
  const rows = fc.array(fc.tuple(id, id, fc.nat(99)), { minLength: 100, maxLength: 1500, size: "max" });
  const ending = fc.constantFrom([], [], [Buffer.from("a,b,c\n")], [Buffer.from("\xe9,\u0081b,1\nx,y,1\n", "latin1")]);
  const rowsScanned = countingRows();
  await fc.assert(
    fc.asyncProperty(rows, ending, fc.integer({ min: 50, max: 9000 }), async (cells, last, size) => {
      const data = Buffer.concat([bytes(`from,to,weight\n${cells.map((row) => `${row}\r\n`).join("")}`), ...last]);
      const options = { duplicates: "sum" };
      const fast = await outcome(inPieces(data, size), options);
      expect(fast).toEqual(await withoutWebAssembly(() => outcome(data, options)));
      expect(typeof fast === "string" && /^line \d+/.test(fast)).toBe(last.length > 0);
    }),
    { seed: 3, numRuns: 30 },
  );
  expect(rowsScanned()).toBeGreaterThan(5000);
});

test("a kernel that runs out of memory gives way to a larger one", async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => `user${at % 7000},${"long".repeat(8)}${at}\n`);
  const data = bytes(`from,to\n${rows.join("")}`);
  const start = vi.spyOn(RowKernel, "start");
  const { edges } = await withLimits({ kernelBytes: 1000 }, () => read(inPieces(data, 4096)));
  expect(start.mock.calls.length).toBeGreaterThan(3);
  expect(edges).toEqual((await withoutWebAssembly(() => read(data))).edges);
});

test("long decimals round as Number does, even halfway between two doubles", async () => {
  const halfway = fc
    .bigInt(2n ** 52n, 2n ** 53n)
    .chain((whole) => fc.constantFrom(`${whole}.5`, `${2n * whole + 1n}`, `${whole}.49`));
  const printed = fc.double({ min: 1e-6, max: 1e18, noNaN: true }).map(String);
  const typed = fc.stringMatching(/^-?\d{1,10}\.\d{5,24}$/);
  const texts = fc.sample(fc.oneof(halfway, printed, typed), { seed: 4, numRuns: 20_000 });
  const rowsScanned = countingRows();
  const { network } = await read(`from,to,weight\n${texts.map((text, at) => `x,${at},${text}\n`).join("")}`, {
    decimal: ".",
  });
  expect([...network.forward.phiBB]).toEqual(texts.map((text) => Number(text) + 0));
  expect(rowsScanned()).toBeGreaterThan(12_000);
});
