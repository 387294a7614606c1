import { InputError } from "@oos/model";
import { expect, test } from "vitest";
import * as agents from "../test/corpus/agents.js";
import type { Entry } from "../test/corpus/entry.js";
import * as ties from "../test/corpus/ties.js";
import { read } from "../test/helpers.js";
import { type TableChoice, TableError } from "./index.js";

const CORPUS = Object.entries({ ...ties, ...agents }).flatMap(([kind, entries]) =>
  Object.entries(entries).map(([name, entry]) => ({ name: `${kind}: ${name}`, ...entry })),
);

const inOrder = (parts: string[]): string => parts.sort().join(", ");

/** The reading in the notation of `means`, or the refusal. Any other error is a crash, and fails the test. */
async function readingOf({ ties, agents, options }: Entry, advice = {}): Promise<string | InputError> {
  try {
    const { edges, values } = await read(ties, { agents, directed: true, ...options, ...advice });
    const tied = new Set(edges.flatMap((edge) => edge.replace(/:[^:]*$/, "").split(">")));
    const stated = Object.entries(values).filter(([id, value]) => value !== 0 || !tied.has(id));
    return inOrder([...edges.map((edge) => edge.replace(/:1$/, "")), ...stated.map((pair) => pair.join("="))]);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function meaningOf({ means = "" }: Entry): string {
  const tied = new Set(means.split(", ").flatMap((part) => (part.includes(">") ? part.split(/[>:]/) : [])));
  return inOrder(means.split(", ").filter((part) => !(part.endsWith("=0") && tied.has(part.slice(0, -2)))));
}

const choicesIn = (reading: unknown): readonly TableChoice[] => (reading instanceof TableError ? reading.choices : []);

function verdictOn(entry: Entry, reading: string | InputError): "right" | "asked" | "wrong" {
  if (typeof reading === "string") return reading === meaningOf(entry) ? "right" : "wrong";
  const offersReadings = choicesIn(reading).length > 0;
  if (entry.isNo) return entry.isNo.test(reading.message) && !offersReadings ? "right" : "wrong";
  return offersReadings ? "asked" : "wrong";
}

test("no table is read wrongly, and only those that leave a doubt get a question", async () => {
  const found = { right: [], asked: [], wrong: [] };
  for (const entry of CORPUS) {
    const reading = await readingOf(entry);
    const verdict = verdictOn(entry, reading);
    found[verdict].push(verdict === "wrong" ? `${entry.name}: ${reading}` : entry.name);
  }
  expect.soft(found.wrong).toEqual([]);
  expect(found.asked).toEqual(CORPUS.filter(({ asks }) => asks).map(({ name }) => name));
});

test.each(CORPUS.filter(({ asks }) => asks))(
  "the first remedy is right, and none crashes, for $name",
  async (entry) => {
    const follow = async (advice: object, questions: number): Promise<unknown[]> => {
      const reading = await readingOf(entry, advice);
      if (questions === 0 || choicesIn(reading).length === 0) return [reading];
      const results = choicesIn(reading).map(({ options }) => follow({ ...advice, ...options }, questions - 1));
      return (await Promise.all(results)).flat();
    };
    const [first, ...others] = await follow({}, 2);
    expect(first).toBe(meaningOf(entry));
    expect(others.filter((reading) => typeof reading !== "string")).toEqual([]);
  },
);
