import { InputError } from "@oos/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../test/helpers.js";

const ID_STYLES = [
  (id) => `${id}`,
  (id) => `${1000 + id}`,
  (id) => `C-${id}`,
  (id) => `u${id}@example.org`,
  (id) => `Ann ${"abcdefghijklmnopqrstuvwxyz"[id]}`,
];
const WORDS = ["met at work", "called twice", "old friend", "", "see notes", "new", "ask again"];
// The last two say nothing of the direction.
const END_NAMES = [
  ["source", "target"],
  ["From", "To"],
  ["referrer_id", "customer_id"],
  ["caller", "callee"],
  ["who", "whom"],
  ["kuka", "kenelle"],
];
const EXTRAS = [
  { names: ["date", "päivä"], cell: (row) => `2026-0${1 + (row % 9)}-1${row % 7}` },
  { names: ["timestamp", "hetki"], cell: (row) => `${1767225601 + ((row * 7919) % 5000)}` },
  { names: ["id", "seq", "n", "rivi"], cell: (row) => `${row + 1}` },
  { names: ["t", "tick"], cell: (row) => `${20 * (row + 1)}` },
  { names: ["note", "huomio"], cell: (row) => WORDS[(row * row) % WORDS.length] },
];

const TITLES = ["", "", "Friends in May 2026\n\n", "Our export\nMade by: sales\n", '"A note\nof two lines"\n'];
const FOOTERS = [
  "",
  "",
  "\nEnd of report",
  "\n\nFriends\nGenerated: 2026-01-02\nAcme",
  "\n(20 rows)",
  "\n\nPage 1 of 1",
];
// Another spelling for each style of id, where it has one.
const SPELLINGS = [(id) => `${id}.0`, (id) => `'${id}`, (id) => `'${id}`, (id) => id.toUpperCase(), (id) => id];

const table = fc.record({
  pairs: fc.uniqueArray(
    fc.tuple(fc.nat(11), fc.nat(11)).filter(([one, other]) => one !== other),
    {
      minLength: 20,
      maxLength: 50,
      selector: (pair) => [...pair].sort().join(),
    },
  ),
  style: fc.nat(ID_STYLES.length - 1),
  ends: fc.nat(END_NAMES.length - 1),
  weighted: fc.boolean(),
  extras: fc.uniqueArray(fc.tuple(fc.nat(EXTRAS.length - 1), fc.nat(3)), {
    maxLength: 3,
    selector: ([extra]) => extra,
  }),
  order: fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
  title: fc.constantFrom(...TITLES),
  footer: fc.constantFrom(...FOOTERS),
  delimiter: fc.constantFrom(",", ";", "\t"),
  respelled: fc.boolean(),
});

const unordered = (edge) => edge.replace(/^(.*)>(.*):/, (_, one, other) => `${[one, other].sort()}:`);

test("titles, footers, more columns in any order and other spellings give the same network or a question", async () => {
  let accepted = 0;
  const property = fc.asyncProperty(table, async ({ pairs, style, ends, weighted, extras, order, ...dress }) => {
    const idOf = ID_STYLES[style];
    const weightOf = (row) => (weighted ? 1 + ((row * 5) % 9) : 1);
    const plain = new Set(pairs.filter((_, row) => row % 2 === 0).flat());
    const spelled = (id, row) => (dress.respelled && row % 2 && plain.has(id) ? SPELLINGS[style](idOf(id)) : idOf(id));
    const columns = [
      ...[0, 1].map((end) => [END_NAMES[ends][end], ...pairs.map((pair, row) => spelled(pair[end], row))]),
      ...(weighted ? [["weight", ...pairs.map((_, row) => weightOf(row))]] : []),
      ...extras.map(([extra, name]) => {
        const { names, cell } = EXTRAS[extra];
        return [names[name % names.length], ...pairs.map((_, row) => cell(row))];
      }),
    ];
    const shuffled = [...columns.keys()].sort((one, other) => order[one] - order[other]).map((at) => columns[at]);
    const lines = columns[0].map((_, row) => shuffled.map((column) => column[row]).join(dress.delimiter));
    const text = dress.title + lines.join("\n") + dress.footer;
    const comparable = (edges) => (ends < 4 ? edges : edges.map(unordered)).sort();
    const expected = comparable(pairs.map(([one, other], row) => `${idOf(one)}>${idOf(other)}:${weightOf(row)}`));
    const result = await read(text, { directed: true }).catch((error) => error);
    if (!(result instanceof Error)) accepted++;
    else expect(result).toBeInstanceOf(InputError);
    // Following the first advice must not give another network either.
    const { edges, network } = result.choices?.length
      ? await read(text, { directed: true, ...result.choices[0].options })
      : result;
    expect([comparable(edges ?? []), network?.ids.length], `${text}\n${result}`).toEqual([
      expected,
      new Set(pairs.flat()).size,
    ]);
  });
  await fc.assert(property, { seed: 15, numRuns: 600 });
  expect(accepted).toBeGreaterThan(450);
});
