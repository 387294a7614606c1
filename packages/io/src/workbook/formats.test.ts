// What the programs that write workbooks state, each in its own way.
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read, refusal, workbook } from "../../test/helpers.js";
import { readAnswers } from "../index.js";

const HEADER = ["source", "target", "weight"];
const ANSWERS = ["agent", "wave", "price", "accepted"];
const relationships = (...pairs: string[][]) =>
  strToU8(
    `<Relationships>${pairs.map(([kind, target], at) => `<Relationship Id="r${at}" Type="a/${kind}" Target="${target}"/>`).join("")}</Relationships>`,
  );

test.each([
  ["xl/workbook2.xml", "xl/_rels/workbook2.xml.rels", "sheet.xml", "xl/sheet.xml"],
  ["./xl/workbook.xml", "xl/_rels/workbook.xml.rels", "./sheets/./1.xml", "xl/sheets/1.xml"],
  ["/a/b/book.xml", "a/b/_rels/book.xml.rels", "../my%20sheet.xml", "a/my sheet.xml"],
  ["book.xml", "_rels/book.xml.rels", "/Data/Übersicht.xml", "data/%C3%9Cbersicht.xml"],
])("finds the parts of %s through their relationships", async (main, listed, target, sheet) => {
  const parts = unzipSync(workbook({ ties: [HEADER, ["a", "b", 2]] }));
  const data = zipSync({
    "_rels/.rels": relationships(["officeDocument", main]),
    [main.replace(/^\.?\//, "")]: parts["xl/workbook.xml"],
    [listed]: relationships(["worksheet", target], ["sharedStrings", "/text.xml"]),
    [sheet]: parts["xl/worksheets/0.xml"],
    "text.xml": parts["xl/sharedStrings.xml"],
  });
  expect((await read(data)).edges).toEqual(["a-b:2"]);
});

test.each([
  ["word/document.xml", /no workbook/],
  ["xl/book.bin", /binary workbook/],
])("an archive whose main part is %s is named for what it is", async (main, message) => {
  const data = zipSync({ "_rels/.rels": relationships(["officeDocument", main]), [main]: strToU8("<document/>") });
  expect(await refusal(read(data))).toMatch(message);
});

test("a flag may be stored as a digit or a word, and nothing else passes for no", async () => {
  const withFlags = (...flags: string[]) =>
    readAnswers({
      data: workbook({ a: [ANSWERS, ...flags.map((flag, at) => [at, 1, 5, { xml: ` t="b"><v>${flag}</v>` }])] }),
    });
  const { answers } = await withFlags("true", "TRUE", " 1 ", "false", "0");
  expect(answers.map(({ accepted }) => accepted)).toEqual([true, true, true, false, false]);
  expect(await refusal(withFlags("-1"))).toMatch(/"-1" is neither/);
});

const withFormat = (format: string) => ({
  "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format.replaceAll('"', "&quot;").replace("<", "&lt;")}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
});
const styled = (amount: number) => ({ xml: ` s="1"><v>${amount}</v>` });
const PHONE = "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####";

test.each([
  ["00000", 2134, "02134"],
  ["00000", 1234567, "1234567"],
  ["00000\\-0000", 21340012, "02134-0012"],
  ['"D-"00000', 1067, "D-01067"],
  ['0#" "##" "##" "##" "##', 612345678, "06 12 34 56 78"],
  [PHONE, 5550123, "555-0123"],
  [PHONE, 6175550123, "(617) 555-0123"],
  ["hh:mm", 0.5, "12:00:00"],
  ['#,##0 "€"', 2134, "2134"],
  ["0.00", 7, "7"],
])("a cell in the format %s keeps what it shows", async (format, amount, shown) => {
  const data = workbook(
    {
      a: [
        [...ANSWERS, "note"],
        ["a", 1, 5, "yes", styled(amount)],
      ],
    },
    6,
    withFormat(format),
  );
  expect((await readAnswers({ data })).answers[0].columns).toEqual({ note: shown });
});

test("an agent's zip code keeps its zeros, and a format makes no second agent of an id", async () => {
  const sheets = {
    ties: [HEADER, [styled(7), 8, 1], [9, 7, 1]],
    agents: [
      ["zip", "id", "value"],
      [styled(2134), styled(7), 5],
    ],
  };
  const { network } = await read(workbook(sheets, 6, withFormat("00000")), { keepColumns: true });
  expect([network.ids, network.agentAttributes[0]]).toEqual([["7", "8", "9"], { zip: "02134" }]);
});

test("a 0 is a result beside other results, even if the workbook asks to be recalculated", async () => {
  const formula = (result: number) => ({ xml: `><f>X1</f><v>${result}</v>` });
  const open = (version: string, row: unknown[]) =>
    read(
      workbook({ ties: [HEADER, ["a", "b", formula(0)], row] }, 6, {
        "xl/workbook.xml": `<workbook><sheets><sheet name="ties" r:id="r0"/></sheets><calcPr ${version} fullCalcOnLoad="1"/></workbook>`,
      }),
    );
  const [sameColumn, otherColumn] = [
    ["b", "c", formula(2)],
    ["b", formula(3), 2],
  ];
  const XLSXWRITER = 'calcId="124519"';
  expect(await open("", sameColumn)).toMatchObject({
    edges: ["a-b:0", "b-c:2"],
    notice: expect.stringContaining("0 for the result of 1 formula"),
  });
  expect((await open("", otherColumn)).edges).toEqual(["a-b:0", "b-3:2"]);
  expect((await open(XLSXWRITER, sameColumn)).edges).toEqual(["a-b:0", "b-c:2"]);
  expect(await refusal(open(XLSXWRITER, otherColumn))).toMatch(/never calculated/);
});

const EDGES = [
  [null, null, "Visual Properties"],
  ["Vertex 1", "Vertex 2", "Visibility"],
  ["a", "b", "Show"],
  ["b", "c", "Hide"],
];

test.each([
  ["Directed", {}, ["a>b:1", "b>c:1"], "file"],
  ["Undirected", {}, ["a-b:1", "b-c:1"], "file"],
  ["Directed", { undirected: true }, ["a-b:1", "b-c:1"], "option"],
  [null, {}, ["a-b:1", "b-c:1"], "default"],
])("NodeXL's direction %s holds under the options %j", async (word, options, ties, directionFrom) => {
  const Misc = [
    ["Valid Edge Visibilities", "Per-Workbook Setting", "Value"],
    ["Skip", "Graph Directedness", word],
  ];
  const { edges, report } = await read(
    workbook({ Edges: EDGES, Vertices: [["Vertex", "Color"], ["a"]], Misc }),
    options,
  );
  expect([edges, report.assumed.directionFrom]).toEqual([ties, directionFrom]);
});

test("NodeXL's skipped edges, vertices and groups are left out, and counted", async () => {
  const { edges, network, notice } = await read(
    workbook({
      Edges: [...EDGES, ["a", "c", "Skip"], ["a", "x", 0], ["d", "a"], ["a", "e"]],
      Vertices: [["Vertex", "Visibility"], ["a"], ["b", "Show"], ["c"], ["d", "Skip"], ["e"]],
      Groups: [["Group", "Visibility"], ["G1", "Skip"], ["G2"]],
      "Group Vertices": [
        ["Group", "Vertex"],
        ["G1", "e"],
        ["G2", "a"],
      ],
    }),
  );
  expect([edges, network.ids]).toEqual([
    ["a-b:1", "b-c:1"],
    ["a", "b", "c"],
  ]);
  expect(notice).toContain("left out 4 rows");
});
