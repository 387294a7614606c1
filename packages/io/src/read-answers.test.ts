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
  ["b,1,NA,yes", /line 3: The row has an answer, but no price/],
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
  expect(await refusal(read(workbook({ a: [["x", "y"]], b: [["z"]] })))).toMatch(/No sheet/);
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

const network = { ids: ["ann@x.org", "bob@x.org", "501"] };

test.each([
  "Email,Wave,Price (USD),Accepted?\nANN@x.org,1,5,yes\n501.0,2,6,no",
  "Id,Agent,Recipient,Round,Price,Bought\n501,Jo,ann@x.org,1,5,yes\n502,Jo,'501,2,6,no",
  "Offers in May\n\nwho,wave,price,accepted\nann@x.org,1,5,yes\n501,2,6,no\n\nOffers\nGenerated by: Jo Doe",
  "accepted,wave,price,who\nyes,1,5,ann@x.org\nno,2,6,501\n\nAll rights reserved by us",
])("the id is the column that the network knows, in its spelling: %j", async (text) => {
  expect(brief(await read(text, { network }))).toEqual(["ann@x.org 1 5 true", "501 2 6 false"]);
});

test("says which ids it respelled, finds that they clash, and can leave them", async () => {
  const rows = `${HEADER}\nAnn@x.org,1,5,yes\n`;
  expect((await read(rows, { network })).notice).toMatch(/"Ann@x.org" for "ann@x.org".*`exactIds`/);
  expect(await refusal(read(`${rows}ann@x.org,1,5,no`, { network }))).toMatch(/line 3: .* on line 2/);
  expect(brief(await read(rows, { network, exactIds: true }))).toEqual(["Ann@x.org 1 5 true"]);
});

test("options name the columns, and the refusal names those options", async () => {
  const text = "Kunde;Welle;Preis;Liste;Gekauft\n501;1;5;9;ja\nbob@x.org;2;6,5;9;nein";
  const options = { waveColumn: "Welle", priceColumn: 3, acceptedColumn: "gekauft" };
  expect(await refusal(read(text, { network }))).toMatch(/`waveColumn` and `priceColumn` and `acceptedColumn`/);
  for (const more of [{ network }, { idColumn: "Kunde" }]) {
    expect(brief(await read(text, { ...options, ...more }))).toEqual(["501 1 5 true", "bob@x.org 2 6.5 false"]);
  }
  expect(await refusal(read(text, { ...options, idColumn: "2" }))).toMatch(/named twice/);
});

const inWaves = (...waves: string[]) =>
  read(`${HEADER}\n${waves.map((wave, at) => `${at},"${wave}",5,no`).join("\n")}`);

test.each([
  ["Wave 2", "wave 1", "Wave 3"],
  ["2E+00", "１", "3.000"],
  ["W2", "1", "W03"],
  ["2nd wave", "1st wave", "3rd wave"],
  ["2026-01-02", "2025-12-30T09:00:00Z", "2026-01-10 08:00"],
  ["46024", "46021.375", "46032"],
  ["20260102", "20251230", "20260110"],
  ["01/04/2026", "25/03/2026", "08/04/2026"],
  ["4/1/26", "3/25/26 9:00 AM", "4/8/26"],
  ["01.04.2026", "02.03.2026", "01.05.2026"],
  ["1 Apr 2026", "March 25, 2026", "08-Apr-26"],
])("the waves %s, %s and %s are 2, 1 and 3", async (...waves) => {
  expect((await inWaves(...waves)).answers.map(({ wave }) => wave)).toEqual([2, 1, 3]);
});

test("a day is one wave, and its date stays beside the answer", async () => {
  const { answers, notice } = await inWaves("2026-03-01 09:00", "2026-03-01 09:05", "2026-03-08 09:00");
  expect(answers.map(({ wave }) => wave)).toEqual([1, 1, 2]);
  expect([answers[2].columns, notice]).toEqual([{ "wave date": "2026-03-08 09:00" }, expect.stringMatching(/2 days/)]);
});

test.each([
  ["01/04/2026", "02/03/2026", /another order if the month comes first.*2026-03-25/],
  ["25/03/2026", "03/26/2026", /the other way round/],
  ["2026-03-01", "2", /a date and a number/],
  ["Pilot 1", "Wave 1", /not be counted alike/],
  ["1", "spring", /line 3: The wave is "spring"/],
])("refuses the waves %s and %s", async (one, other, message) => {
  expect(await refusal(inWaves(one, other))).toMatch(message);
});

test("a currency in the price's name makes three digits a question", async () => {
  expect(await refusal(read("agent,wave,price (IDR),accepted\na,1,180.000,yes"))).toMatch(/could mean 180 or 180000/);
});
