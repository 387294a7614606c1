// A campaign goes back and forth between OOS and a spreadsheet. What the user typed is recorded apart, and must be found.
import fc from "fast-check";
import { inferSchema, initParser } from "udsv";
import { expect, test } from "vitest";
import { read, workbook } from "../../test/helpers.js";
import { type AnswersTable, readAnswers, readPlan, writePlan } from "../index.js";

const AGENTS = ["ann", "007", "Zoë", "Lee, Bo", "#1042", "o;k", "12"];
const AMOUNTS = ["position", "price", "wave", "value", "margin", "chance"];
const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const amountOf = (cell: string) => Number(cell.replace(",", "."));

const agent = fc.constantFrom(...AGENTS);
const price = fc.constantFrom(5, 12.5, -0.25, 1.234, 1250, 19.99);
const text = fc.constantFrom("02134", "1,5", "1.250", 'said "no"; twice', "née Müller", "+44 20", "=1+1", "yes", "-3");
const round = fc.record({
  offers: fc.uniqueArray(
    fc.record({ agent, price, isNext: fc.boolean(), reply: fc.constantFrom("yes", "Ja", "no", "FALSE", "") }),
    {
      selector: (offer) => offer.agent,
      minLength: 2,
    },
  ),
  edits: fc.array(fc.record({ agent, column: fc.constantFrom("phone", "note", "Zip; code"), text }), { maxLength: 5 }),
  saved: fc.constantFrom("point", "comma", "workbook"),
  isReversed: fc.boolean(),
});

function rowsOf(csv: string): Record<string, string>[] {
  const plain = csv.replace("\ufeff", "");
  const schema = inferSchema(plain, { col: plain["position".length], row: "\n", encl: '"' });
  return initParser(schema).stringObjs(plain);
}

function save(rows: Record<string, string>[], how: string, isReversed: boolean) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const cellsOf = (row) =>
    names.map((name) => (row[name] && AMOUNTS.includes(name) ? amountOf(row[name]) : (row[name] ?? "")));
  const inOrder = (list) => (isReversed ? list.toReversed() : list);
  const lines = [names, ...inOrder(rows).map(cellsOf)].map(inOrder);
  if (how === "workbook")
    return workbook({ plan: lines.map((cells) => cells.map((cell) => (cell === "" ? null : cell))) });
  const [delimiter, mark] = how === "comma" ? ";," : ",.";
  const textOf = (cell) =>
    typeof cell === "number" ? `${cell}`.replace(".", mark) : /[",;]/.test(cell) ? quoted(cell) : cell;
  return lines.map((cells) => `${cells.map(textOf).join(delimiter)}\r\n`).join("");
}

test("every answer and cell outlasts the rounds, with either decimal mark and as a workbook", async () => {
  const agents = `id,value,phone\n${AGENTS.map((id, at) => `${quoted(id)},1,555 ${at}\n`).join("")}`;
  const { network } = await read("source,target\nann,007\n", { agents, keepColumns: true });
  const property = fc.asyncProperty(fc.array(round, { minLength: 3, maxLength: 5 }), async (rounds) => {
    const answers = new Map();
    const typed = new Map(AGENTS.map((id) => [id, {}]));
    let table: AnswersTable | undefined;
    for (const [at, { offers: drawn, edits, saved, isReversed }] of [...rounds, rounds[0]].entries()) {
      const open = drawn.filter(({ agent }) => !answers.has(agent));
      const offers = open.map(({ agent, price, isNext }) => ({
        agent,
        price,
        wave: at + (isNext ? 1 : 2),
        value: 20.5,
        chance: 0.125,
      }));
      offers.sort((one, other) => one.wave - other.wave);
      const plan = { rules: {}, ceiling: 0, cost: 0.5, profitSoFar: 0, answers: table?.answers, offers };
      const csv = [...writePlan(plan, "csv", network, table)].join("");

      const back = await readPlan({ data: csv });
      expect(back.offers).toEqual(offers.map(({ value: _, ...offer }) => offer));
      expect(
        new Map(back.answers?.map(({ agent, wave, price, accepted }) => [agent, { wave, price, accepted }])),
      ).toEqual(answers);
      const rows = rowsOf(csv);
      if (csv.includes("position;"))
        expect(rows.flatMap((row) => AMOUNTS.map((name) => row[name])).join()).not.toContain(".");
      for (const [id, cells] of typed) {
        const row = rows.find(({ agent }) => agent === id);
        // An apostrophe keeps a spreadsheet from taking text for a formula.
        for (const [name, cell] of Object.entries(cells))
          expect(row?.[name].replace(/^'/, ""), `${id} ${name}`).toBe(cell);
      }

      for (const { agent, price, isNext, reply } of open) {
        if (!isNext || !reply) continue;
        rows.find((row) => row.agent === agent).accepted = reply;
        answers.set(agent, { wave: at + 1, price, accepted: reply === "yes" || reply === "Ja" });
      }
      for (const { agent, column, text } of edits) {
        const row = rows.find((one) => one.agent === agent);
        if (row) row[column] = typed.get(agent)[column] = text;
      }
      const decimal = saved === "comma" ? "," : undefined;
      table = await readAnswers({ data: save(rows, saved, isReversed) }, { decimal });
    }
  });
  await fc.assert(property, { seed: 24, numRuns: 200 });
});
