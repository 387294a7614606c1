import { expect, test } from "vitest";
import { bytes, refusal, workbook } from "../test/helpers.js";
import { readAnswers, readNetwork } from "./index.js";

const HEADER = "agent,wave,price,accepted";
const read = (data, options = {}) => readAnswers({ name: "plan.csv", data }, options);
const brief = ({ answers }) => answers.map((one) => `${one.agent} ${one.wave} ${one.price} ${one.accepted}`);
const BOTH = ["Zoë 1 1234.5 true", "007 2 -3 false"];

test.each([
  ["plain", `${HEADER}\nZoë,1,1234.5,yes\n007,2,-3,no\ncy,2,9,\n`],
  [
    "German Excel",
    bytes("Agent;Wave;Price;Accepted\r\nZoë;1;1.234,50 \x80;WAHR\r\n007;2;-3,00 \x80;FALSCH\r\n;;;\r\n", "latin1"),
  ],
  [
    "Unicode text",
    bytes("\ufeffaccepted\tprice\tagent\twave\r\nOui\t1 234,5\tZoë\t1\r\nnon\t-3\t007\t2\r\n", "utf16le"),
  ],
  ["with a title and a total", `Spring launch\n\n${HEADER}\nZoë,1,"$1,234.50",Y\n007,2,($3.00),N\nTotal,,1231.5,1\n`],
  ["from pandas", `,${HEADER}\n0,Zoë,1.0,1234.5,1.0\n1,007,2.0,-3.0,0.0\n2,cy,2.0,9.0,\n`],
  ["two files joined", `${HEADER}\nZoë,1,1234.5,✔️\n${HEADER}\n007,2,-3,Declined\nZoë,1,1234.5,yes\n007,3,5,\n`],
  ["other names", "Customer ID,Round,Offer price (EUR),Response\nZoë,1,1234.5,bought\n007,2,-3,lost\ncy,2,9,pending\n"],
  [
    "xlsx",
    workbook({
      Notes: [["a", "b"]],
      Empty: [],
      Plan: [HEADER.split(","), ["Zoë", 1, 1234.5, true], ["007", 2, -3, " No. "]],
    }),
  ],
])("reads a table that is %s", async (_, data) => {
  expect(brief(await read(data))).toEqual(BOTH);
});

test("waits for the decimal mark, and asks where the table never shows it", async () => {
  const rows = "agent;wave;price;accepted\na;1;1.250;yes\n";
  expect(brief(await read(`${rows}b;1;2,5;no\n`))[0]).toBe("a 1 1250 true");
  expect(await refusal(read(rows))).toMatch(/line 2: "1.250" could mean/);
  expect(brief(await read(rows, { decimal: "." }))).toEqual(["a 1 1.25 true"]);
});

test("takes a row that starts like a comment for a row", async () => {
  expect(brief(await read(`${HEADER}\n#1042,1,5,yes\n# sent on Monday\n`))).toEqual(["#1042 1 5 true"]);
});

test("keeps every other cell under a name of its own", async () => {
  const { answers, unanswered, notice } = await read(
    `${HEADER},note,note,Price (list),__proto__,\n'=a,1,5,yes,"two\nlines",'=1+1,9,p,beside\nb,1,5,,call back\n'=a,1,5,yes,again\n`,
  );
  expect(answers).toMatchObject([{ agent: "=a", price: 5, place: { file: "plan.csv", line: 2 } }]);
  expect(Object.entries(answers[0].columns)).toEqual([
    ["note", "two\nlines; again"],
    ["note 2", "=1+1"],
    ["Price (list)", "9"],
    ["__proto__", "p"],
    ["column 9", "beside"],
  ]);
  expect(unanswered).toMatchObject([{ agent: "b", wave: 1, columns: { note: "call back" } }]);
  expect(notice).toBe("plan.csv: took 1 offer with no answer up to wave 1 as not made; merged 1 repeated row.");
});

test.each([
  ["b,1,5,maybe", /line 3: The answer "maybe" is neither yes nor no/],
  ["b,1,5,x", /line 3: The answer "x"/],
  ["b,1,5,-", /line 3: The answer "-"/],
  ["b,1,5,2", /line 3: The answer "2"/],
  ["a,1,5,no", /line 3: "a" refused 5 in wave 1 here, but accepted 5 in wave 1 on line 2/],
  ["a,2,5,yes", /line 3: .* on line 2/],
  ["a,1,6,yes", /line 3: .* on line 2/],
  ["b,,5,yes", /line 3: The row has an answer, but no wave/],
  [",1,,no", /line 3: .* no agent or price/],
  ["b,1.5,5,yes", /line 3: The wave is "1.5"/],
  ["b,0,5,yes", /line 3: The wave of "b" is 0/],
  ["b,1,free,yes", /line 3: The price is "free"/],
  ["b,1,30,1,no", /line 3: The row has 5 cells/],
])("refuses %s by line", async (row, message) => {
  expect(await refusal(read(`${HEADER}\na,1,5,yes\n${row}\n`))).toMatch(message);
});

test("refuses what is no table of answers", async () => {
  expect(await refusal(read("position,agent,price,wave\n1,a,5,1\n"))).toMatch(/no column "accepted"/);
  expect(await refusal(read(`${HEADER},accepted\na,1,5,yes,no\n`))).toMatch(/Columns 4 .* and 5.*`acceptedColumn: "4"/);
  expect(await refusal(read("a,1,5,yes\n"))).toMatch(/no header/);
  expect(await refusal(read('{"offers": []}'))).toMatch(/JSON.*as CSV/);
  expect(await refusal(read(workbook({ a: [["x", "y"]] })))).toMatch(/No sheet/);
});

test("asks which of two sheets, and names the sheet and the row of a fault", async () => {
  const header = HEADER.split(",");
  const data = workbook({ One: [header, ["a", 1, 5, "yes"]], Two: [header, [], ["b", 2, 5, "perhaps"]] });
  expect(await refusal(read(data))).toMatch(/"One", "Two"/);
  expect(brief(await read(data, { sheet: "One" }))).toEqual(["a 1 5 true"]);
  expect(await refusal(read(data, { sheet: "2" }))).toMatch(/sheet "Two", line 3/);
});

test.each([
  ["beside an answer", "a,1,5,?\nb,1,5,no\nc,2,5,\n", true],
  ["for a whole wave", "b,1,5,no\na,2,5,?\nc,3,5,\n", true],
  ["in a wave that has not gone out", "b,1,5,no\nc,2,5,\na,3,5,?\n", false],
])("a question mark %s is warned of only if it may have been a tick", async (_, rows, warns) => {
  const { notice = "" } = await read(`${HEADER}\n${rows}`);
  expect(/"\?" for no answer from "a".*tick/.test(notice)).toBe(warns);
});

test("in a sent wave no answer means no, unless one is awaited", async () => {
  const table = await read(`${HEADER}\na,1,5,yes\nb,1,6,\nc,2,7,#N/A\nd,2,8,pending\ne,3,9,\nb,1,6,yes\n`, {
    sentWaves: 2,
  });
  expect(brief(table)).toEqual(["a 1 5 true", "b 1 6 true", "c 2 7 false"]);
  expect(table.unanswered.map(({ agent }) => agent)).toEqual(["d", "e"]);
  expect((await read(`${HEADER}\na,1,5,yes\nb,1,6,\n`)).advice).toContain("sentWaves");
});

test("an early buyer counts in the last wave sent, and a refusal shows that its wave went out", async () => {
  const rows = `${HEADER}\na,1,5,yes\nb,2,6,\n`;
  const early = await read(`${rows}c,3,7,yes\n`);
  expect(early.answers[1]).toMatchObject({ agent: "c", wave: 1, columns: { "planned wave": "3" } });
  expect(early.notice).toContain('"c" to have answered early');
  expect(brief(await read(`${rows}c,3,7,yes\n`, { sentWaves: 2 }))).toContain("c 2 7 true");
  expect(brief(await read(`${rows}c,3,7,no\n`))).toContain("c 3 7 false");
  expect(await refusal(read(`${rows}c,3,7,no\n`, { sentWaves: 2 }))).toMatch(/line 4: .*last wave sent is given as 2/);
});

test("a buyer who had no offer is told how to enter", async () => {
  expect(await refusal(read(`${HEADER}\na,,,yes\n`))).toMatch(/had no offer, give the price paid and the last wave/);
});

test("the agents table's adopted takes the words of accepted", async () => {
  const agents = "id,value,adopted\na,1,bought\nb,1,✓\nc,1,sí\nd,1,declined\ne,1,Нет\n";
  const { network } = await readNetwork({ data: "a,b\nb,c\nd,e\n" }, { agents: { data: agents } });
  expect([...network.adopted]).toEqual([1, 1, 1, 0, 0]);
});
