// Files that open by saying how many agents and ties they have: Matrix Market, and lists of ties with a line of counts.
import { InputError } from "@oos/model";
import { count, quote } from "@oos/model/text";
import { Direction, type Draft } from "../draft.js";
import { LIMITS, tooMany } from "../limits.js";
import { checkRoomForAgents } from "../memory.js";
import { NO_COLUMN, type ReadOptions } from "../options.js";
import type { Findings } from "../report.js";
import type { TextIndex } from "../text-index.js";
import { commonWidth, type Row } from "./cells.js";
import { readTies } from "./edge-list.js";
import type { Layout } from "./layout.js";
import { readColumnMajor } from "./matrix.js";
import { ambiguity } from "./preview.js";
import type { Table } from "./table.js";

const BANNER = /^%+\s*MatrixMarket\s+matrix\s+(\S+)\s+(\S+)\s+(\S+)/i;

export function isMatrixMarket({ comments }: Table): boolean {
  return BANNER.test(comments[0] ?? "");
}

/** Entry (i, j) is a tie from i to j, which works both ways if the banner says "symmetric". */
export async function readMatrixMarket(table: Table, options: ReadOptions): Promise<Draft> {
  const [, storage, field, symmetry] = BANNER.exec(table.comments[0].toLowerCase()) ?? [];
  const odd = field === "complex" ? field : /^(?:general|symmetric)$/.test(symmetry) ? undefined : symmetry;
  if (odd) {
    const remedy = "Save it as a real matrix, general or symmetric.";
    throw new InputError(`The Matrix Market file is ${quote(odd)}, which is not read.`, remedy, { line: 1 });
  }
  const [first] = table.sample;
  const [size, columns, entries] = countsIn(first) ?? [];
  const place = { line: first?.line };
  if (size === undefined || (entries === undefined) !== (storage === "array")) {
    throw new InputError(
      "The Matrix Market file does not give its size.",
      "Add the line of rows, columns and entries.",
      place,
    );
  }
  if (size !== columns) {
    const problem = `The matrix has ${count(size, "row")} and ${count(columns, "column")}, so they are not the same agents.`;
    throw new InputError(problem, "Give a square matrix.", place);
  }
  if (storage === "array") return readColumnMajor(table, size, symmetry === "symmetric");
  const stated = {
    sourceColumn: "1",
    targetColumn: "2",
    weightColumn: commonWidth(table.sample.slice(1)) > 2 ? "3" : NO_COLUMN,
  };
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const draft = await readTies(table, belowCounts(table), { ...stated, ...given });
  if (draft.edges.source.length !== entries) {
    const problem = `The file declares ${count(entries, "entry", "entries")} and has ${draft.edges.source.length}.`;
    throw new InputError(problem, "Check that it is complete, or correct this line.", place);
  }
  checkIndices(draft, size);
  addDeclaredAgents(draft.agents.index, size, table.findings);
  return {
    ...draft,
    edges: { ...draft.edges, direction: symmetry === "general" ? Direction.directed : Direction.undirected },
  };
}

/** The format counts from 1, but some programs write it from 0. */
function checkIndices({ agents: { index }, edges }: Draft, size: number): void {
  const last = index.find("0") >= 0 ? size - 1 : size;
  const agent = index.texts.findIndex((id) => Number(id) > last || Number(id) < 0);
  if (agent < 0) return;
  const line = edges.lineOf(edges.source.findIndex((source, edge) => source === agent || edges.target[edge] === agent));
  const problem = `The index ${index.textAt(agent)} is outside the matrix, which has ${count(size, "row")}.`;
  throw new InputError(problem, "Correct the entry, or the size at the top.", { line });
}

function countsIn(row: Row | undefined): number[] | undefined {
  return row && /^\d+ \d+(?: \d+)?$/.test(row.cells.join(" ")) ? row.cells.map(Number) : undefined;
}

/** The numbers of agents and of ties, if the first row could be those: `n m`, or `n n m`. */
export function declaredCounts({ sample }: Table): [agents: number, ties: number] | undefined {
  const counts = countsIn(sample[0]);
  if (!counts || counts[0] < 2 || (counts.length === 3 && counts[0] !== counts[1])) return undefined;
  return [counts[0], counts[counts.length - 1]];
}

/** Moves the table past its first row. */
export function belowCounts(table: Table): Layout {
  const [first, ...rows] = table.sample;
  table.skipTo(first.line + 1);
  table.findings.otherLines++;
  const width = Math.max(2, rows[0]?.cells.length ?? 0, commonWidth(rows));
  return { rows, width, filled: Array.from({ length: width }, (_, column) => column) };
}

/** Agents who have no tie are known only by the declared number. */
export function addDeclaredAgents(index: TextIndex, agents: number, { notes }: Findings): void {
  if (agents > LIMITS.agents) throw tooMany(LIMITS.agents, "agent");
  checkRoomForAgents(agents);
  if (index.size === agents) return;
  const base = index.find("0") >= 0 ? 0 : 1;
  if (index.allNumerals && index.texts.every((id) => Number(id) < base + agents)) {
    for (let agent = base; agent < base + agents; agent++) index.add(`${agent}`);
  } else notes.push(`found ${count(index.size, "agent")} where the file declares ${agents}`);
}

/** Refuses a first row that was read as a tie, and that counts the agents and ties below it. */
export function checkNoCounts(table: Table, { agents: { index }, edges }: Draft): void {
  const [agents, ties] = declaredCounts(table) ?? [0, 0];
  const { source, target } = edges;
  const rows = source.length - 1;
  const narrower = table.sample.slice(1).every(({ cells }) => cells.length > 2) && table.sample[0].cells.length === 2;
  const exact = [ties, 2 * ties, ties / 2].includes(rows);
  if (
    agents === 0 ||
    rows < (narrower && exact ? 2 : 3) ||
    !(exact || narrower || (rows >= 10 && ties > agents + 1 && ties > rows / 2))
  )
    return;
  const isBelow = (agent: number): boolean => source.includes(agent, 1) || target.includes(agent, 1);
  const onlyAbove = new Set([source[0], target[0]].filter((agent) => !isBelow(agent)));
  const below = index.texts.filter((_, agent) => !onlyAbove.has(agent));
  const largest = below.reduce((most, id) => Math.max(most, Number(id)), 0);
  const fits = largest <= agents && (rows === ties || narrower || (largest >= agents - 1 && ties > agents));
  if (!fits && !(exact && below.length === agents && ties > agents)) return;
  const choices = [
    { options: { header: true }, effect: "if it does" },
    { options: { header: false }, effect: "if it is a tie" },
  ];
  const problem = `This line seems to count the agents (${agents}) and the ties (${ties}) below it.`;
  throw ambiguity(problem, choices, { line: table.sample[0].line });
}
