import { expect, test } from "vitest";
import { read, refusal, workbook } from "../test/helpers.js";

const TIES = "from,to\nann,bob";

test.each([
  "id,value\nann,3\nbob,4.5",
  "ann 3\nbob 4.5",
  "Values 2020\n\nValue (EUR);Region;ID\n3;north;ann\n4,5;south;bob\n",
  ",id,inB\n0,ann,3\n1,bob,4.5",
  ",value\nann,3\nbob,4.5",
  ",0\nann,3\nbob,4.5",
  '"value"\n"ann" 3\n"bob" 4.5',
  "name,value\nann,$3\nbob,$4.50\nTotal,$7.50",
  "Details,Values\nid,value,note\n,EUR\nann,3\nbob,4.5",
  "kunde,value\nann,3\nann,3\nbob,4.5",
])("reads %j", async (agents) => {
  expect((await read(TIES, { agents })).values).toEqual({ ann: 3, bob: 4.5 });
});

test("partial matches are counted, and the table's other agents join", async () => {
  const { values, notice } = await read(TIES, { agents: "id,value\nann,3\ncy,9", value: 1 });
  expect(values).toEqual({ ann: 3, bob: 1, cy: 9 });
  expect(notice).toBe(
    "agents.csv: matched 1 agent; added 1 agent without ties.\nagents.csv: found no row for 1 agent of the network (`onlyListed` drops them).",
  );
});

test("labels, flags and both utilities", async () => {
  const agents = "id,label,inA,inB,Adopted,excluded\nann,Ann Lee,1,2,Yes,\nbob,,3,,0,TRUE";
  const { network, notice } = await read(TIES, { agents });
  expect(network).toMatchObject({
    inA: Float64Array.of(1, 3),
    inB: Float64Array.of(2, 0),
    adopted: Uint8Array.of(1, 0),
    excluded: Uint8Array.of(0, 1),
    agentAttributes: [{ label: "Ann Lee" }, undefined],
  });
  expect(notice).toMatch(/no value in 1 row/);
});

test("the table overrules only what it states", async () => {
  const file =
    '{"attributes":{"format":"oos"},"nodes":[{"key":"a","attributes":{"inB":5}},{"key":"b","attributes":{"inB":6}}]}';
  expect((await read(file, { agents: "id,value\na,1\nb," })).values).toEqual({ a: 1, b: 6 });
  expect((await read(file, { agents: "id,excluded\na,1" })).values).toEqual({ a: 5, b: 6 });
});

test("a delimiter that is named for the ties does not bind a table without it", async () => {
  expect((await read("ann:bob", { delimiter: ":", agents: "id,value\nann,3" })).values).toEqual({ ann: 3, bob: 0 });
});

test("options name the columns", async () => {
  const agents = "code,who,spend,age\n1,ann,3,30\n2,bob,4,40";
  expect((await read(TIES, { agents, idColumn: "who", valueColumn: "spend" })).values).toEqual({ ann: 3, bob: 4 });
  expect(await refusal(read(TIES, { agents }))).toMatch(/`valueColumn/);
});

test("a table may know the agents by label, and says so where that is in doubt", async () => {
  const named = '*Vertices 2\n1 "Ann"\n2 "Bob"\n*Edges\n1 2';
  expect((await read(named, { agents: "id,value\nBob,4" })).values).toEqual({ 1: 0, 2: 4 });
  const swapped = '*Vertices 2\n1 "2"\n2 "1"\n*Edges\n1 2';
  const agents = "id,value\n1,10\n2,20";
  expect(await refusal(read(swapped, { agents }))).toMatch(/match: "id".*match: "label"/);
  expect((await read(swapped, { agents, match: "label" })).values).toEqual({ 1: 20, 2: 10 });
  expect((await read(swapped, { agents, match: "id" })).values).toEqual({ 1: 10, 2: 20 });
  expect(await refusal(read(named.replace("Bob", "Ann"), { agents: "id,value\nAnn,4" }))).toMatch(/Several agents/);
});

test.each([
  ["id,value\nANN,3", /^agents.csv: .*matches none.*"ANN".*"ann", "bob"/],
  ["id,value\nann,3\nann,4", /line 2 and on line 3/],
  ["id,value\nann,much", /^agents.csv, line 2: The value is "much"/],
  ["id,adopted\nann,maybe", /line 2.*"maybe"/],
  ["id,value", /no rows/],
  ["ann,Ann\nbob,Bob", /line 1: The value is "Ann"/],
  ["ann,1,2", /no header/],
  ["", /empty/],
])("refuses %j", async (agents, message) => {
  expect(await refusal(read(TIES, { agents }))).toMatch(message);
});

test.each([
  "id,handle,value\n1,ann,3\n2,bob,4.5",
  "name,signup,email,wtp\nAnn Lee,2026-01-01,ann,3\nBob Ko,2026-01-02,bob,4.5",
  "Details,Values\nid,value\nann,3\nbob,4.5",
  "id,value\nCustomer,Value in EUR\nann,3\nbob,4.5",
  "3,ann\n4.5,bob",
  "customer,Lifetime Value\nann,3\nbob,4.5",
])("the id in %j is the column that the network knows", async (agents) => {
  expect((await read(TIES, { agents })).values).toEqual({ ann: 3, bob: 4.5 });
});

test("among numerals, a count does not displace the id, and a second id is queried", async () => {
  const ties = "from,to\n1,2\n2,3";
  expect((await read(ties, { agents: "id,visits,value\n1,2,5\n2,3,6\n9,1,7" })).values).toEqual({
    1: 5,
    2: 6,
    3: 0,
    9: 7,
  });
  const agents = "id,customer_id,value\n1,3,5\n2,1,6\n3,2,7";
  const { choices } = await read(ties, { agents }).catch((error) => error);
  expect((await read(ties, { agents, ...choices[0].options })).values).toEqual({ 1: 6, 2: 7, 3: 5 });
});

test("a column that could be the value is queried, and each answer works", async () => {
  const agents = 'Customer ID,Name,Age,Lifetime Value\nann,Ann,30,"$1,200.50"\nbob,Bob,41,$8.00';
  const { choices, column } = await read(TIES, { agents }).catch((error) => error);
  const results = await Promise.all(choices.map(({ options }) => read(TIES, { agents, ...options })));
  expect([column, ...results.map(({ values }) => values)]).toEqual([3, { ann: 1200.5, bob: 8 }, { ann: 0, bob: 0 }]);
});

test("other columns are kept on request", async () => {
  const agents = "id,name,segment,zip,age,__proto__\nann,Ann,keen,01234,30,x\nbob,,,99999,41,";
  expect((await read(TIES, { agents })).network.agentAttributes).toEqual([{ label: "Ann" }, undefined]);
  expect(JSON.stringify((await read(TIES, { agents, keepColumns: true })).network.agentAttributes)).toBe(
    '[{"label":"Ann","segment":"keen","zip":"01234","age":30,"__proto__":"x"},{"zip":"99999","age":41}]',
  );
  expect((await read(TIES, { agents: "id,segment\nann,keen" })).notice).toMatch(/no column of values/);
});

test("rows without an id are counted, and a kept column is not called ignored", async () => {
  const agents = "Value,Id,segment\n3,ann,a\n7.5,,b\n4,bob,a";
  expect((await read(TIES, { agents, keepColumns: true })).notice).toBe("agents.csv: skipped 1 row with no id.");
});

test("segments that differ only in case or Unicode form get a line of their own", async () => {
  const agents = "id,value,segment\nann,1,Café\nbob,1,cafe\u0301\ncy,1,shop\ndi,1,shop";
  const { notice } = await read(TIES, { agents, keepColumns: true });
  expect(notice.split("\n")[1]).toMatch(/^agents.csv: kept apart "Café" and "cafe\u0301" in "segment"/);
});

test("a graph file keeps its ids, and the table's spellings find them", async () => {
  const file = JSON.stringify({ nodes: [{ id: "Ann@x.org" }, { id: "7" }, { id: "7.0" }], links: [] });
  const agents = "id,value\nann@x.org,3\n7,4\n7.0,5";
  expect((await read(file, { agents })).values).toEqual({ "Ann@x.org": 3, 7: 4, "7.0": 5 });
});

test("spellings that are listed with different values are refused, with the option that parts them", async () => {
  const [ties, agents] = ["from,to\nann@x.org,bob", "id,value\nann@x.org,3\nAnn@x.org,4"];
  expect(await refusal(read(ties, { agents }))).toMatch(/line 2 and on line 3.*`exactIds/);
  expect((await read(ties, { agents, exactIds: true })).values).toEqual({ "ann@x.org": 3, "Ann@x.org": 4, bob: 0 });
});

test("ids that a spreadsheet has rounded into one are named as the cause of a clash", async () => {
  const [ties, agents] = ["from,to\n1.23457E+18,7", "id,value\n1.23457E+18,3\n1.23457E+18,4"];
  expect(await refusal(read(ties, { agents }))).toMatch(/line 2 and on line 3.*rounded.*as text/);
});

test("a sheet of people beside the ties brings in those who have none", async () => {
  const ties = [
    ["From", "To"],
    ["ann", "bob"],
  ];
  for (const name of ["Elements", "Members"]) {
    const people = [
      ["Label", "Type"],
      ["ann", "Person"],
      ["bob", "Person"],
      ["cy", "Person"],
    ];
    expect((await read(workbook({ [name]: people, Connections: ties }))).network.ids).toEqual(["ann", "bob", "cy"]);
  }
});
