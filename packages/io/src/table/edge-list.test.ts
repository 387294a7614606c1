import { describe, expect, test } from "vitest";
import { read, refusal } from "../../test/helpers.js";

const CLEAN = ["Ann-Bob:2.5", "Bob-Cy:4"];

describe("an ordinary table gives the same ties as a clean one", () => {
  test.each(
    Object.entries({
      "no header": "Ann,Bob,2.5\nBob,Cy,4",
      spaces: "Ann  Bob 2.5\n  Bob\tCy 4 \n",
      "spaces and a decimal comma": "Ann Bob 2,5\nBob Cy 4\n",
      "tabs and a decimal comma": "Ann\tBob\t2,5\nBob\tCy\t4\n",
      semicolons: "Ann;Bob;2,5\nBob;Cy;4\n",
      bars: "from|to|weight\nAnn|Bob|2.5\nBob|Cy|4\n",
      "old Mac line ends": "from,to,weight\rAnn,Bob,2.5\rBob,Cy,4\r",
      "mixed line ends": "from,to,weight\r\nAnn,Bob,2.5\rBob,Cy,4\n\x1a",
      "stray spaces and case": ' SOURCE , Target ,WEIGHT \n Ann , "Bob" , 2.5\nBob\u00a0,Cy,4\n',
      quotes: '"source","target","weight"\n"Ann","Bob","2.5"\n"Bob","Cy","4"\n',
      "empty rows": "\n,,\nsource,target,weight,\n\nAnn,Bob,2.5,\n  \n,,,\nBob,Cy,4,\n,,\n",
      "a title": "Friends, as of May 2020\n\nsource,target,weight\nAnn,Bob,2.5\nBob,Cy,4\n",
      "a title and no header": "Our own friends\nAnn,Bob,2.5\nBob,Cy,4\n",
      "export details": "Exported:;today\nBy:;sales\n;;\nsource;target;weight\nAnn;Bob;2.5\nBob;Cy;4\n",
      "a row of group names": "People,,Money\nsource,target,weight\nAnn,Bob,2.5\nBob,Cy,4\n",
      "a row of units": "source,target,weight\n,,EUR\nAnn,Bob,2.5\nBob,Cy,4\n",
      "a total": "source,target,weight\nAnn,Bob,2.5\nBob,Cy,4\nTotal,,6.5\n",
      "Excel's hint": "sep=:\nsource:target:weight\nAnn:Bob:2.5\nBob:Cy:4\n",
      "a margin": ",,,\n,source,target,weight\n,Ann,Bob,2.5\n,Bob,Cy,4\n",
      "a margin and no header": ",Ann,Bob,2.5\n,Bob,Cy,4\n",
      "pandas' index": ",source,target,weight\n0,Ann,Bob,2.5\n1,Bob,Cy,4\n",
      "pandas' index, twice": ",Unnamed: 0,source,target,weight\n0,0,Ann,Bob,2.5\n1,1,Bob,Cy,4\n",
      "pandas' index and numbered columns": ",0,1,2\n0,Ann,Bob,2.5\n1,Bob,Cy,4\n",
      "pandas' numbered columns": "0,1,2\nAnn,Bob,2.5\nBob,Cy,4\n",
      "pandas' index and no header": "0,Ann,Bob,2.5\n1,Bob,Cy,4\n",
      "R's write.csv": '"","V1","V2","V3"\n"1","Ann","Bob",2.5\n"2","Bob","Cy",4\n',
      "R's write.csv2": '"";"from";"to";"weight"\n"1";"Ann";"Bob";2,5\n"2";"Bob";"Cy";4\n',
      "R's write.table": '"from" "to" "weight"\n"1" "Ann" "Bob" 2.5\n"2" "Bob" "Cy" 4\n',
      "R's write.table of some rows": '"from" "to" "weight"\n"7" "Ann" "Bob" 2.5\n"3" "Bob" "Cy" 4\n',
      "a column called #": "#,source,target,weight\n1,Ann,Bob,2.5\n2,Bob,Cy,4\n",
      "other columns, in any order":
        'Weight (€),note,year,To,From\n2.5,"met, once",2020,Bob,Ann\n4,"two\nlines",2021,Cy,Bob\n',
      "node_1 and node_2": "node_1,node_2,strength\nAnn,Bob,2.5\nBob,Cy,4\n",
      "names in another language": "Quelle;Ziel;Gewicht\nAnn;Bob;2,5\nBob;Cy;4\n",
      "names of its own": "giver,taker,weight\nAnn,Bob,2.5\nBob,Cy,4\n",
      "a header in a comment": "# made by us\n# weight source target\n2.5 Ann Bob\n4 Bob Cy\n",
      comments: "% sym posweighted\n% 2 3 3\nAnn Bob 2.5 # close\n# gone\nBob Cy 4\n",
      "a timestamp after the weight": "Ann,Bob,2.5,1296629343.62073\nBob,Cy,4,1308241841.27267\n",
      "NetworkX's dictionaries":
        "Ann Bob {'tag': 'a, b: {', 'weight': 2.5}\nBob Cy {'old': {'weight': 1}, 'weight': np.int64(4)}\n",
      "NetworkX's dictionaries after commas": "Ann,Bob,{'weight': 2.5, 'a': 1}\nBob,Cy,{'weight': 4}\n",
      currency: 'source,target,weight\nAnn,Bob,$2.50\nBob,Cy," $ 4.00 "\n',
      "currency after the amount": "source;target;weight\nAnn;Bob;2,50 €\nBob;Cy;4 €\n",
      "Matrix Market's size line": "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\nAnn Bob 2.5\nBob Cy 4\n",
    }),
  )("%s", async (_, text) => {
    const { edges, network } = await read(text);
    expect(edges).toEqual(CLEAN);
    expect(network.ids).toEqual(["Ann", "Bob", "Cy"]);
  });
});

test.each([
  ["node_1,node_2\n1,2\n2,3", ["1-2:1", "2-3:1"]],
  ["u v\n1 2\n2 3", ["1-2:1", "2-3:1"]],
  ["id1,id2\nann,bob", ["ann-bob:1"]],
  ["person,friend\nann,bob", ["ann-bob:1"]],
  ["user1,user2\nuser3,user4", ["user1-user2:1", "user3-user4:1"]],
  ["a,b\nc,d", ["a-b:1", "c-d:1"]],
  ["a,b,2\nb,c,3\nc,a,1", ["a-b:2", "b-c:3", "c-a:1"]],
  ["1 2 3\n2 3 4\n3 4 5", ["1-2:3", "2-3:4", "3-4:5"]],
  ["i,j,x\n1,2,5", ["1-2:5"]],
  ["loser,winner\na,b", ["b-a:1"]],
  ["u,v\n0,1\n1,0", ["0-1:1"]],
  [",0,1,2\n0,7,8,1\n1,8,9,2\n2,9,5,3\n3,5,7,4", ["7-8:1", "8-9:2", "9-5:3", "5-7:4"]],
  ["0,1,2\n7.0,8.0,1.5", ["7.0-8.0:1.5"]],
  ["a,b\n1,a", ["a-b:1", "1-a:1"]],
  ["a,b\nc,d,2\nd,a,3", ["a-b:1", "c-d:2", "d-a:3"]],
  ["start,end,2\nend,x,3", ["start-end:2", "end-x:3"]],
  ["Ann Lee,Bo Ko,5\nBo Ko,Cy,1", ["Ann Lee-Bo Ko:5", "Bo Ko-Cy:1"]],
  ["Lee, Ann\tKo, Bo\t5", ["Lee, Ann-Ko, Bo:5"]],
  ["1, 2, 3\n2, 5, 4", ["1-2:3", "2-5:4"]],
  ["1 2\t3 99\n2 5\t4 99", ["1-2:3", "2-5:4"]],
  ["a b {}\nb c {}", ["a-b:1", "b-c:1"]],
  ["007,7\n1e5,100000\n__proto__,constructor", ["007-7:1", "1e5-100000:1", "__proto__-constructor:1"]],
  ["source,target,timestamp\na,b,1296629343", ["a-b:1"]],
  ["SOURCE,TARGET,RATING,TIME\na,b,-4,1296629343", ["a-b:-4"]],
  ["Source,Target,Type,Weight\na,b,Directed,4\nb,c,Undirected,1\nc,d,,2", ["a>b:4", "b-c:1", "c-d:2"]],
  ["source,target,type\na,b,friend", ["a-b:1"]],
  ["from,to,directed\na,b,TRUE\nb,c,no", ["a>b:1", "b-c:1"]],
  ["0 1 5\n1 2 3\n2 0 4", ["0-1:5", "1-2:3", "2-0:4"]],
])("%j", async (text, edges) => {
  expect((await read(text)).edges).toEqual(edges);
});

test.each([
  ["source,target,weight\na,b,3\nb,c,lots", /line 3: The weight is "lots"/],
  ["a,b,lots\nb,c,3", /line 1: The weight is "lots"/],
  ["a,b,NaN\nc,d,3", /line 1: The weight is "NaN"/],
  ["source,target,weight\na,b,1e999", /line 2.*not a number/],
  ["source,target,weight\na,b,0x10", /line 2.*not a number/],
  ["source,target,weight\na,b,50%", /line 2.*not a number/],
  ["source,target,weight\na,b,3\nb,a,4", /line 2 and on line 3.*`duplicates.*`directed/],
  ['source,target,weight\n\n"a\nb",c,1\nx,y,1\n# note\nc,"a\nb",2', /line 3 and on line 7/],
  ["source,target,weight\nLee, Ann,Bo,5", /line 2: The row has 4 cells/],
  ["source,target,weight\n1,2,2,5\n2,3,1,5", /line 2: The row has 4 cells/],
  ["source,target\na,b\nc,", /line 3: The row has no target/],
  ['source,target\na,b\n"c,d\ne,f', /line 3: A quote opens/],
  ['source,target\n"a"x,b\nc,d', /line 2: A cell goes on/],
  ["source,target\na,b\nsource,target\nc,d", /line 3: The header is repeated/],
  ["source,target,weight", /no ties/],
  ["customer,signed_up,referred_by", /empty/],
  ["SQLite format 3\0\x10\0", /SQLite.*as CSV/],
  ["<stata_dta><header>\0", /Stata.*as CSV/],
  ['{"from": "a", "to": "b"}\n{"from": "b", "to": "c"}', /JSON Lines/],
  ['{"elements": [{"label": "a"}], "connections": [{"from": "a", "to": "b"}]}', /Kumu.*xlsx/],
  ["a\nb\nc", /one column.*`delimiter/],
  ["source,target,weight,Weight\na,b,1,2", /`weightColumn/],
  ["source,target,calls\na,b,7", /weightColumn: "calls".*weightColumn: "none"/],
  ["source,target,times met\na,b,7", /weightColumn: "times met"/],
  ["1 2 1082040961\n3 4 1082155839", /timestamps.*weightColumn: "none"/],
  ["id,value\na,1\nb,2", /`agents/],
  ["0,7,8,1\n1,8,9,2\n2,9,5,3\n3,5,7,4\n4,5,8,1", /row numbers.*sourceColumn: "2"/],
  ["#run.py\n# GMT Mon Jan 6 10:00:00 2020\n# \n1 2 3\n2 3", /one tie a row/],
  ["# a\nb 1\n# b\nc 2", /one tie a row/],
  ["% bip unweighted\n1 1\n1 2", /two-mode/],
  ["a b c\nb c\nc", /neighbours/],
  ["source,target\nann,#cats\n#cats,bob", /line 3.*comment/],
  ["#cats,bob\nann,#cats", /line 1.*comment/],
  ["source,target,type\na,b,directed\nb,c,sideways", /line 3.*"sideways"/],
  ["source,target,weight\na,b,$1\nb,c,€2", /line 3.*one currency/],
])("refuses %j", async (text, message) => {
  expect(await refusal(read(text))).toMatch(message);
});

describe("options", () => {
  const twice = "a,b,0.1\nb,a,0.2";
  test.each([
    [twice, { duplicates: "sum" }, ["a-b:0.3"]],
    [twice, { duplicates: "max" }, ["a-b:0.2"]],
    [twice, { duplicates: "first" }, ["a-b:0.1"]],
    [twice, { directed: true }, ["a>b:0.1", "b>a:0.2"]],
    ["a,b,2\nb,c,3", { reverse: true }, ["b>a:2", "c>b:3"]],
    ["from,to,type\na,b,directed", { undirected: true }, ["a-b:1"]],
    ["from,to,weight\na,b,\nb,c,2", { influence: 7 }, ["a-b:7", "b-c:2"]],
    ["x,y,z\n1,a,b", { sourceColumn: "Z", targetColumn: "2", weightColumn: "x" }, ["b-a:1"]],
    ["0,7,8,1\n1,8,9,2", { sourceColumn: "2" }, ["7-8:1", "8-9:2"]],
    ["1 2 1082040961", { weightColumn: "none" }, ["1-2:1"]],
    ["left,right\na,b", { header: true }, ["a-b:1"]],
    ["from,to\na,b", { header: false }, ["from-to:1", "a-b:1"]],
    ["a,x:b:2", { delimiter: ":" }, ["a,x-b:2"]],
    ["a b {'w': 3}", { weightColumn: "w" }, ["a-b:3"]],
  ])("%j with %j", async (text, options, edges) => {
    expect((await read(text, options)).edges).toEqual(edges);
  });

  test.each([
    [{ format: "dot" }, /`format` is "dot"/],
    [{ delimiter: "ab" }, /`delimiter/],
    [{ cost: Number.NaN }, /`cost` is NaN/],
    [{ weightColumn: "w" }, /no column "w".*"from", "to"/],
    [{ sourceColumn: "to", targetColumn: "2" }, /both the source and the target/],
    [{ directed: true, undirected: true }, /contradicts/],
  ])("refuses %j", async (options, message) => {
    expect(await refusal(read("from,to\na,b", options))).toMatch(message);
  });
});

test("a weight that first turns up after the sample is read", async () => {
  const rows = Array.from({ length: 500 }, (_, at) => `${at} ${at + 1}\n`).join("");
  expect((await read(`${rows}0 2 9\n`)).edges.at(-1)).toBe("0-2:9");
});

test("the model's own names give every entry of Φ", async () => {
  const { network } = await read("source,target,phiAA,phi_BB\na,b,1,4\nb,c,2,");
  expect(network.forward).toEqual({ phiAA: Float64Array.of(1, 2), phiBB: Float64Array.of(4, 0) });
});

test("one notice counts what was skipped, merged and ignored", async () => {
  const text = "# note\nTitle\nfrom,to,weight,colour\na,b,1,red\nb,a,1,red\na,a,1,red\nb,c,,red\n";
  expect((await read(text, { name: "t.csv" })).notice).toBe(
    't.csv: skipped 1 self-loop, 1 comment line, 1 title or total line; merged 1 repeated tie; ignored "colour"; gave influence 1 to 1 tie with no weight.',
  );
  expect((await read("from,to\na,b")).notice).toBeUndefined();
});

test.each([
  ["from,to\nAnn,bob\nann,cy", /similar ids, such as "ann" and "Ann"/],
  ["from,to\na b,c\na\u00a0b,c", /similar ids/],
  ["from,to\n1,2.0\n2,3.0", /"2.0" for "2".*`exactIds`/],
  ["from,to\n4.95E+04,7\n7,49506", /"4.95E\+04".*spreadsheet/],
  ["from,to\n1234567890123450000,7\n7,1234567890123460000", /"1234567890123450000".*spreadsheet.*as text/],
  ["from,to\na,NA\nb,NA", /"NA".*missing/],
  ["left,right\na,b\nb,c", /line 1 for a tie.*`header/],
  ["% asym unweighted\n1 2", /as undirected.*`directed/],
  ["from,to,Status\na,b,Paid\nb,c,Expired", /every row for a tie.*"Paid", "Expired".*`where`/],
  ["from,to,count\na,b,2", /"count" for the weight/],
])("a likely slip in %j is in the notice", async (text, notice) => {
  expect((await read(text)).notice).toMatch(notice);
});
