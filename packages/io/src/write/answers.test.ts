import { expect, test } from "vitest";
import { bytes, read, refusal } from "../../test/helpers.js";
import { readAnswers, readPlan, writePlan } from "../index.js";

const offer = (agent, price, wave) => ({ agent, price, wave, value: price, margin: price - 10 });
const planOf = (answers, offers) => ({ rules: { waves: 3 }, ceiling: 9, profitSoFar: 0, answers, offers });
const text = (...args) => [...writePlan(...args)].join("");

test("the CSV gives back every cell of the answered rows, round after round", async () => {
  const agents = "id,value,Phone,price\nann,1,555 1,7\nbob,1,555 2,8\ncy,1,555 3,9\ndee,1,555 4,6\n";
  const { network } = await read("ann,bob\ncy,dee", { agents, keepColumns: true, valueColumn: "value" });
  const table = await readAnswers({
    data:
      "Note,position,agent,price,wave,accepted,value,margin,Phone,agent_price,\n" +
      'ring later,3,cy,20,2,,20,10,555 3,9,\n"said ""no"", twice",2,bob,7.5,1,N,7.5,-2.5,,8,\n=1+1,1,ann,5,1,Y,5,-5,555 9,7,beside\n',
  });
  const offers = [offer("cy", 12, 2), offer("dee", 13, 3)];
  const csv = text(planOf(table.answers, offers), "csv", network, table);
  expect(csv.split("\n")).toEqual([
    "position,agent,price,wave,accepted,value,margin,Phone,agent_price,Note,column 11",
    '2,bob,7.5,1,no,7.5,-2.5,,8,"said ""no"", twice",',
    "1,ann,5,1,yes,5,-5,555 9,7,'=1+1,beside",
    "3,cy,12,2,,12,2,555 3,9,ring later,",
    "4,dee,13,3,,13,3,555 4,6,,",
    "",
  ]);
  const again = await readAnswers({ data: csv });
  expect(text(planOf(again.answers, offers), "csv", network, again)).toBe(csv);
});

test("keeps the semicolons and decimal commas of the answers, and marks text beyond ASCII as UTF-8", async () => {
  const table = await readAnswers({ data: bytes("agent;wave;price;accepted;margin\nZoë;1;7,5;ja;-2,5\n", "latin1") });
  const csv = text(planOf(table.answers, [offer("b", 11.5, 2)]), "csv", undefined, table);
  expect(csv).toBe(
    "\ufeffposition;agent;price;wave;accepted;value;margin\n;Zoë;7,5;1;yes;;-2,5\n2;b;11,5;2;;11,5;1,5\n",
  );
});

test.each(["csv", "json"])("a %s plan is read with its answers apart from its offers", async (format) => {
  const answers = [
    { agent: "a", wave: 1, price: 5, accepted: true },
    { agent: "b", wave: 1, price: 6, accepted: false },
  ];
  const data = text(planOf(answers, [offer("c", 12, 2)]), format);
  expect(await readPlan({ data })).toMatchObject({ answers, offers: [{ agent: "c", price: 12, wave: 2 }] });
  expect(await refusal(readPlan({ data: data.replace(/true|yes/, '"maybe"') }))).toMatch(/line \d+: .*"maybe"/);
});

test("a campaign's CSV has its answers even under headings in capitals", async () => {
  const data = "POSITION,AGENT,PRICE,WAVE,ACCEPTED,VALUE,MARGIN\n,a,5,1,no,,\n2,b,6,2,,6,1\n";
  expect(await readPlan({ data })).toMatchObject({
    answers: [{ agent: "a", accepted: false }],
    offers: [{ agent: "b" }],
  });
});

test("a plan of version 1 has no answers, whatever keys and columns its user added", async () => {
  const offers = [{ agent: "a", price: 5 }];
  expect(await readPlan({ data: JSON.stringify({ version: 1, answers: [7], offers }) })).toEqual({ offers });
  expect(await readPlan({ data: "agent,price,accepted\na,5,maybe\n" })).toEqual({ offers });
});
