import { describe, expect, test } from "vitest";
import { read } from "../../test/helpers.js";
import { TableError } from "../index.js";

const faultOf = (text, options = {}) =>
  read(text, options).then(
    ({ edges }) => expect.unreachable(`Accepted: ${edges.slice(0, 9)}`),
    (error) => {
      if (error instanceof TableError) return error;
      throw error;
    },
  );
const lines = (length, line) => Array.from({ length }, (_, at) => line(at)).join("\n");

describe("referrals run from the referrer, and everyone listed is an agent", () => {
  test.each([
    "customer_id,referred_by\na,\nb,a\nc,a\nd,c\ne,",
    "Referred By,Signup Date,Customer\n,3/1/2026,a\na,3/2/2026,b\na,3/2/2026,c\nc,3/9/2026,d\n,4/1/2026,e",
    "id,user,plan,invited_by,created_at\n1,a,pro,NULL,1767225600\n2,b,pro,a,1767225700\n3,c,free,a,1767225800\n4,d,pro,c,1767225900\n5,e,pro,NULL,1767226000",
    "invitee_email,status,inviter_email\nb,sent,a\nc,sent,a\nb,accepted,a\nd,accepted,c\n,pending,e",
    "referee_name,referee_id,referrer_name,referrer_id\nBo,b,Al,a\nCy,c,Al,a\nDi,d,Cy,c\nEd,e,,",
    "Referrer,,Referee,\nname,id,name,id\nAl,a,Bo,b\nAl,a,Cy,c\nCy,c,Di,d\n,,Ed,e",
    "email,referral_code,referred_by_code\nal@x.org,a,\nbo@x.org,b,a\ncy@x.org,c,a\ndi@x.org,d,c\ned@x.org,e,",
    "Kunde;Datum;Geworben von\na;01.02.2026;\nb;02.02.2026;a\nc;02.02.2026;a\nd;03.02.2026;c\ne;04.02.2026;-",
    "customer,source,referrer\na,ads,organic\nb,link,a\nc,link,a\nd,mail,c\ne,ads,organic",
    "Referrals in May\n\nmember,sponsor\na,\nb,a\nc,a\nd,c\ne,\nTotal,",
  ])("%j", async (text) => {
    const { edges, network } = await read(text, { directed: true });
    expect([edges, [...network.ids].sort().join("")]).toEqual([["a>b:1", "a>c:1", "c>d:1"], "abcde"]);
  });

  test("pandas' 1.0 is customer 1", async () => {
    expect((await read(",id,referrer_id\n0,1,\n1,2,1.0\n2,3,2.0", { directed: true })).edges).toEqual([
      "1>2:1",
      "2>3:1",
    ]);
  });

  test("the first referral may come late", async () => {
    const text = `name,id,referred_by\n${lines(400, (at) => `N${at},${at},${at < 399 ? "" : 7}`)}`;
    const { edges, network } = await read(text, { directed: true });
    expect([edges, network.ids.length]).toEqual([["7>399:1"], 400]);
  });

  test("`reverse` turns round the columns as they stand", async () => {
    expect((await read("customer,referred_by\nb,a", { reverse: true })).edges).toEqual(["a>b:1"]);
  });
});

const TRIANGLE = ["a-b:1", "a-c:1", "b-c:1"];
const sorted = (edges) =>
  edges.map((edge) => edge.replace(/^(.*)-(.*):/, (_, ...ends) => `${ends.slice(0, 2).sort().join("-")}:`)).sort();

test.each([
  ["name,friend1,friend2,friend3\na,b,c,\nb,c,,\nc,,,", TRIANGLE],
  ["Timestamp,Friend 1,Friend 2,Age,Your name\n2026-01-01 10:00,b,c,14,a\n2026-01-01 10:05,c,N/A,15,b", TRIANGLE],
  ["Your name,Who is your closest friend?,Second closest friend,Age\na,b,c,20\nb,c,,21", TRIANGLE],
  ["began,secs,caller,callee\n1767225601,9,a,b\n1767225622,7,b,a\n1767225643,8,a,c\n1767225664,5,c,b", TRIANGLE],
  ["student,best_friend,second_friend\na,b,c\nb,a,c", TRIANGLE],
  [
    "ResponseId,Q1,Q2_1,Q2_2\nResponse ID,What is your name?,Who is a friend?,Who else is one?\nR_1,a,b,c\nR_2,b,c,",
    TRIANGLE,
  ],
  ["oppilas,kaveri 1,kaveri 2\na,b,c\nb,c,a\nc,a,b", TRIANGLE],
  ["id,nom1,nom2,nom3\n1,2,3,NA\n2,3,NA,NA\n3,NA,NA,NA", ["1-2:1", "1-3:1", "2-3:1"]],
  ["respondent,f1,f2,f3\n1,2,3,\n2,3,1,\n3,1,,2", ["1-2:1", "1-3:1", "2-3:1"]],
  ["id,friend1,friend2,friend3\n1,2,3,0\n2,3,0,0\n3,0,0,0", ["1-2:1", "1-3:1", "2-3:1"]],
  ["id,referred_by\n1,0\n2,1\n3,0", ["1-2:1"]],
  [",a,b,c,Yhteensä\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nKaikki,2,5,3,10", ["a-b:2", "b-c:3"]],
  [",a,b,(blank),Grand Total\na,,2,,2\nb,2,,,2\n(blank),,,,\nGrand Total,2,2,,4", ["a-b:2"]],
  ["id,user1,user2\n1,1,2\n2,2,3\n3,1,3", ["1-2:1", "1-3:1", "2-3:1"]],
  [
    "call_id,start_time,callee,caller,duration_s\nK1,09:00,b,a,30\nK2,09:10,a,b,45\nK3,09:20,c,a,5\nK4,09:30,c,b,61",
    TRIANGLE,
  ],
  ["date,from_number,to_number,type\n2026-01-01,+4912,+4913,sms\n2026-01-02,+4913,+4912,call", ["+4912-+4913:1"]],
  ["t,i,j,Si,Sj\n20,7,8,NUR,PAT\n20,8,9,PAT,NUR\n40,7,8,NUR,PAT", ["7-8:1", "8-9:1"]],
  ["timestamp,participant_a,participant_b,room\n1767225600,a,b,R1\n1767225620,a,c,R1\n1767225640,b,c,R2", TRIANGLE],
  ["aika,kuka,kenelle\n2026-01-01,a,b\n2026-01-02,a,c\n2026-01-02,b,c", TRIANGLE],
  ["person,friend,from,to\na,b,2020-01-01,2021-01-01\na,c,2020-01-01,2022-01-01\nb,c,2021-01-01,2022-01-01", TRIANGLE],
  ["from_name,from_id,to_id,to_name\na,1,2,b\na,1,3,c\nb,2,3,c", TRIANGLE],
  ["a,b,2026-01-01\na,c,2026-01-02\nb,c,2026-01-02", TRIANGLE],
  ["team,who,whom,weight\nred,a,b,2\nred,b,c,3", ["a-b:2", "b-c:3"]],
  ["People,People,Money\nwho,whom,weight\na,b,2\nb,c,3", ["a-b:2", "b-c:3"]],
  ["source,target,weight\nstring,string,float\na,b,2", ["a-b:2"]],
  ["Origen,Destino,Tipo,Peso\na,b,Dirigida,2\nb,c,No dirigida,3", ["a>b:2", "b-c:3"]],
  ["Source,Target,Type\na,b,Orienté\nb,c,Non orienté\nc,d,Ungerichtet\nd,e,有向", ["a>b:1", "b-c:1", "c-d:1", "d>e:1"]],
  [
    "Sum of weight,Column Labels,,,\nRow Labels,b,c,d,Grand Total\na,4,3,,7\nb,,2,,2\nc,,,5,5\nGrand Total,4,5,5,14",
    ["a>b:4", "a>c:3", "b>c:2", "c>d:5"],
  ],
  ["from,a,b,c,All\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nAll,2,5,3,10", ["a-b:2", "b-c:3"]],
  [",a,b,Total\na,0,2,2\nb,2,0,2", ["a-b:2"]],
  [",1,2,3,Summe\n1,0,2,0,2\n2,2,0,3,5\n3,0,3,0,3\nSumme,2,5,3,10", ["1-2:2", "2-3:3"]],
  [",Friend 1,Friend 2\nFriend 1,0,2\nFriend 2,2,0", ["Friend 1-Friend 2:2"]],
  ["%%MatrixMarket matrix coordinate real general\n% note\n3 3 2\n1 2 4\n3 1 .5", ["1>2:4", "3>1:0.5"]],
  ["%%MatrixMarket matrix array real general\n2 2\n0\n3\n4\n0", ["1>2:4", "2>1:3"]],
  ["%%MatrixMarket matrix array real symmetric\n3 3\n0\n3\n0\n0\n4\n0", ["1-2:3", "2-3:4"]],
])("%j needs no option", async (text, edges) => {
  expect(sorted((await read(text)).edges)).toEqual(edges);
});

test("Matrix Market's size brings in the agents without ties", async () => {
  expect((await read("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 1\n3 1")).network.ids).toEqual([
    "3",
    "1",
    "2",
    "4",
  ]);
});

const PAIRS = ["101 102", "102 103", "101 103", "103 104", "101 104", "102 104"];
const CONTACTS = sorted(PAIRS.map((pair) => `${pair.replace(" ", "-")}:1`));

describe("a refusal says what the table seems to be, and its first advice reads it so", () => {
  test.each([
    [lines(6, (at) => `${20 * at} ${PAIRS[at]}`), /log of contacts/, CONTACTS],
    [
      lines(900, (at) => `${20 * (at >> 2)}\t${PAIRS[at % 6].replace(" ", "\t")}\tNUR\tPAT`),
      /log of contacts/,
      CONTACTS,
    ],
    [lines(6, (at) => `${1767225600 - 7 * at} ${PAIRS[at]}`), /log of contacts/, CONTACTS],
    [lines(6, (at) => `2026-01-0${at + 1} ${PAIRS[at]}`), /times in column 1/, CONTACTS],
    [lines(6, (at) => `${PAIRS[at]} ${20 * at}`), /only rise/, CONTACTS],
    [lines(60, (at) => `${at + 1} ${PAIRS[at % 6]}`), /row numbers/, CONTACTS],
    [
      "140 7 12 MED\n160 7 11 MED\n500 7 9 ADM\n520 7 9 MED\n560 9 11 PAT",
      /log of contacts/,
      ["11-7:1", "11-9:1", "12-7:1", "7-9:1"],
    ],
    ["1 1 2\n2 2 3\n3 1 3\n4 3 4\n5 1 2\n6 2 3\n7 1 3", /row numbers/, ["1-2:1", "1-3:1", "2-3:1", "3-4:1"]],
    ["a,b,1,7\nb,c,2,3\nc,d,3,9\nd,e,4,1\ne,a,5,2", /only rise/, ["a-b:7", "a-e:2", "b-c:3", "c-d:9", "d-e:1"]],
    [
      "joukkue,kuka,kenelle,weight\nred,a,b,2\nred,b,c,3\nred,c,d,1\nred,e,f,1",
      /"kuka" and "kenelle"/,
      ["a-b:2", "b-c:3", "c-d:1", "e-f:1"],
    ],
    ["ego,alter,friend\na,b,TRUE\nb,c,FALSE\nc,d,yes", /"friend"/, ["a-b:1", "c-d:1"]],
    ["source,target,messages_per_day\na,b,4", /"messages_per_day"/, ["a-b:4"]],
    ["id,friend1,friend2\n1,2,3\n2,3,1\n3,1,2", /respondent/, ["1-2:1", "1-3:1", "2-3:1"]],
    ["a pp b\na pd c\nb pp c\nc pp a", /SIF/, TRIANGLE],
    ["1 2 3\n2 3 1\n3 1", /neighbours/, ["1-2:1", "1-3:1", "2-3:1"]],
    ["3 3\n0 1\n0 2\n1 2", /^line 1: .*count/, ["0-1:1", "0-2:1", "1-2:1"]],
    ["5 3\n1 2 7\n2 3 2\n1 4 5", /^line 1: .*count/, ["1-2:7", "1-4:5", "2-3:2"]],
  ])("%#: %j", async (text, problem, edges) => {
    const { message, choices } = await faultOf(text);
    expect(message).toMatch(problem);
    expect(sorted((await read(text, choices[0].options)).edges)).toEqual(edges);
    // No other advice ends in a second refusal of the layout.
    for (const { options } of choices) await read(text, { ...options, duplicates: "max" });
  });

  test("a line of counts brings in the agents without ties", async () => {
    expect((await read("5 3\n1 2\n2 3\n1 4", { header: true })).network.ids).toEqual(["1", "2", "3", "4", "5"]);
  });
});

test.each([
  ["c a comment, with a comma\np edge 3 2\ne 1 2\ne 2 3", /DIMACS/],
  ["% made by us\n4 4\n2 4\n1 3\n2 4\n1 3", /METIS/],
  ["4 4 001\n2 5 3 1\n1 5 3 2\n1 1 2 2 4 7\n3 7", /METIS/],
  ["dl n=3 format=fullmatrix\ndata:\n0 1 0\n1 0 1\n0 1 0", /UCINET/],
  ["DL\nN=3\nDATA:\n1 2", /UCINET/],
  ["a pp b c d\nb pp c\nc pp d", /SIF/],
  ["a b c d\nb c\nc d", /neighbours/],
  ["0 1 2 3\n1 0 2\n2 0 1\n3 0", /neighbours/],
  ["a: b c\nb: c", /neighbours/],
  ["ann,bob,cy\nbob,cy,ann\ncy,ann,bob", /neighbours/],
  ["Ann Lee Bob Ko\nBob Ko Cy Wu\nAnn Lee Cy Wu", /spaces/],
  ["Ann Lee Bob 2\nBob Cy 3\nCy Di Ma 1", /spaces/],
  ["New York Boston 3\nBoston Los Angeles 2", /spaces/],
  ["a,b,who,c\n0,2,a,1\n2,0,b,3\n1,3,c,0", /seems to be a matrix/],
  ["source target\nAnn Lee Bob", /spaces/],
  ["name,friends\na,b;c\nb,c;d\nc,a;d", /list of several/],
  ['from,to\na@x.org,"b@x.org, c@x.org"\nb@x.org,d@x.org', /list of several/],
  ["from,to\na,\"['b', 'c']\"\nb,\"['c', 'a']\"\nc,\"['a']\"", /list of several/],
  ["Id,Label\n1,Ann\n2,Bob", /`agents`/],
  ["name,age\nAnn,30\nBob,41", /`agents`/],
  ["email,segment\na@x.org,home\nb@x.org,work", /`agents`/],
  ["date,customer\n2026-01-01,a\n2026-01-02,b", /no list of ties/],
  ["%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4", /declares 2 entries and has 1/],
  ["%%MatrixMarket matrix coordinate real general\n3 4 1\n1 2 4", /not the same agents/],
  ["%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 1\n2 1 4", /skew/],
  ["%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 4 1", /line 4: The index 4 is outside/],
  ["%%MatrixMarket matrix coordinate real general\n3 3 2\n0 2 4\n2 3 1", /line 4: The index 3 is outside/],
])("%j is refused by name, with no advice that would misread it", async (text, problem) => {
  const { message, choices } = await faultOf(text);
  expect([message, choices]).toEqual([expect.stringMatching(problem), []]);
});

test("options win over the evidence", async () => {
  const options = { sourceColumn: "1", targetColumn: "2", weightColumn: "3" };
  expect(
    (
      await read(
        lines(6, (at) => `${20 * at} ${PAIRS[at]}`),
        options,
      )
    ).edges[0],
  ).toBe("0-101:102");
  expect((await read("from,to\na,b|c\nb,c", { targetColumn: "to" })).edges[0]).toBe("a-b|c:1");
});

test("a report and a refusal both have the first rows", async () => {
  const text = "Title\nday,to,from,calls\n3,b,a,7";
  const rows = [{ line: 3, cells: ["3", "b", "a", "7"] }];
  const header = ["day", "to", "from", "calls"];
  expect(await faultOf(text, { name: "t.csv" })).toMatchObject({
    name: "InputError",
    place: { file: "t.csv" },
    column: 3,
    preview: { header, rows },
  });
  const { report } = await read(text, { weightColumn: "calls" });
  expect(report.preview).toEqual({ header, rows, takenFor: [null, "target", "source", "phiBB"] });
  expect((await faultOf("from,to,weight\na,b,lots")).column).toBe(2);
});
