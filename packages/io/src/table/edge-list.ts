import { InputError } from "@oos/model";
import { PHI_NAMES } from "@oos/model/internal/network";
import { count, quote } from "@oos/model/text";
import { Direction, type Draft, type DraftEdges } from "../draft.js";
import type { ReadOptions } from "../options.js";
import { pickEdges, renumbered } from "../renumber.js";
import type { Findings } from "../report.js";
import { MISSING_IDS } from "../similar-ids.js";
import { TextIndex } from "../text-index.js";
import { flagsOf } from "./agent-table.js";
import { isDictionary } from "./cells.js";
import { fromDictionary } from "./dictionary.js";
import { directionOfWord } from "./direction.js";
import { type EdgeColumns, findEdgeColumns } from "./edge-columns.js";
import { type Layout, noteColumns } from "./layout.js";
import { columnSetting, flagOf, TOTAL } from "./names.js";
import { notOneTieARow } from "./other-layouts.js";
import { type Columns, readColumns } from "./read-columns.js";
import { sparseTies } from "./sparse-ties.js";
import type { Table } from "./table.js";
import { conditionOf, meets, noteConditions, noteStatus } from "./where.js";

/** Reads the rows of a list of ties, from where the table stands. */
export async function readTies(table: Table, layout: Layout, options: ReadOptions): Promise<Draft> {
  const { findings } = table;
  const dictionaries = !layout.header && isDictionary(layout.rows[0]?.cells[2] ?? "");
  const inOrder = { sourceColumn: "1", targetColumn: "2", weightColumn: "3" };
  const conditions = [options.where ?? []].flat().map((text) => conditionOf(text, layout));
  const filters = conditions.map(({ column }) => column);
  const columns = await findEdgeColumns(table, layout, dictionaries ? inOrder : options, filters);
  const { source, targets, phiAA, phiAB, phiBA, direction, gaps, yesOrNo } = columns;
  findings.notes.push(...columns.notes);
  noteColumns(
    table,
    layout,
    { source, target: targets, phiAA, phiAB, phiBA, direction, phiBB: columns.phiBB },
    filters,
  );
  // Without a header, the first weight may turn up far down the file.
  const open = !layout.header && layout.filled.length === 2 && options.weightColumn === undefined;
  if (open) columns.phiBB = layout.width;
  const [index, words] = [new TextIndex(), new TextIndex()];
  const end = (column: number) => ({ column, index, unlessEmpty: `${columnSetting(layout.header, column)}!=` });
  let dropped = 0;
  const read = await readColumns(table, {
    width: open ? layout.width + 1 : layout.width,
    wanted: [
      { ...end(source), name: "source", required: !gaps || targets.length > 1 },
      ...targets.map((column) => ({ ...end(column), name: "target", required: !gaps })),
      { column: direction, name: "direction", index: words },
      ...[phiAA, phiAB, phiBA].map((column, at) => ({ column, name: PHI_NAMES[at] })),
      { column: columns.phiBB, name: "weight", index: yesOrNo ? words : undefined },
    ],
    prepare: (row) => {
      if (dictionaries) row.cells[2] = fromDictionary(row, options.weightColumn ?? "weight", findings);
      const total = TOTAL.test(row.cells[0]) && !(row.cells[source] && row.cells[targets[0]]);
      if (total) findings.otherLines++;
      else if (conditions.filter((condition) => !meets(row, condition)).length > 0) dropped++;
      else return true;
      return false;
    },
    prepareAll: filters.length > 0,
    records: { sample: layout.rows },
  });
  if (filters.length > 0) noteConditions(conditions, read.rows, dropped, findings);
  else noteStatus(layout, findings);
  checkRepeatedHeader(layout, columns, read, index);
  checkHashtags(table, index);
  // In LGL, a line such as "# ann" names the source of the rows below it.
  const isLgl = open && table.comments.length === 1 && table.commentWords.some((word) => index.find(word) >= 0);
  if (isLgl) throw notOneTieARow("an LGL file");
  const stated = PHI_NAMES.filter((name) => columns[name] >= 0 && !(yesOrNo && name === "phiBB"));
  const edges: DraftEdges = {
    source: read.texts[source],
    target: read.texts[targets[0]],
    direction: direction < 0 ? Direction.unstated : directionsOf(read, direction, words),
    phi: Object.fromEntries(stated.map((name) => [name, read.numbers[columns[name]]])),
    lineOf: read.lineOf,
  };
  if (!gaps && !yesOrNo) return withoutEmptyRows({ agents: { index, fields: {}, attributes: [] }, edges }, findings);
  const isTie = yesOrNo ? flagsOf(read, columns.phiBB, words, "weight") : undefined;
  const ties = sparseTies(
    index,
    [source, ...targets].map((column) => read.texts[column]),
    { isTie, roster: read.texts[columns.roster] },
    findings,
  );
  return {
    agents: { index: ties.index, fields: {}, attributes: [] },
    edges: { ...pickEdges(edges, ties.row), source: ties.source, target: ties.target },
  };
}

/** A database writes NULL at both ends of a row that names nobody. */
function withoutEmptyRows(draft: Draft, { notes }: Findings): Draft {
  const { source, target } = draft.edges;
  const nobody = MISSING_IDS.map((id) => draft.agents.index.find(id)).filter(
    (agent) => agent >= 0 && source.every((one, edge) => (one === agent) === (target[edge] === agent)),
  );
  if (nobody.length === 0) return draft;
  const kept = renumbered(draft, new Map(), (agent) => !nobody.includes(agent));
  notes.push(`skipped ${count(source.length - kept.edges.source.length, "row")} with nobody at either end`);
  return kept;
}

function directionsOf({ texts, lineOf }: Columns, column: number, words: TextIndex): Uint8Array {
  const codes = words.texts.map((word) => directionOfWord(word) ?? flagOf(word));
  return Uint8Array.from(texts[column], (word, row) => {
    const code = word < 0 ? Direction.unstated : codes[word];
    if (code !== undefined) return code;
    const problem = `The direction is ${quote(words.texts[word])}.`;
    throw new InputError(problem, "Write directed or undirected.", { line: lineOf(row) });
  });
}

/** Files joined end to end repeat their header, which would make two agents of its names. */
function checkRepeatedHeader({ header }: Layout, columns: EdgeColumns, read: Columns, index: TextIndex): void {
  const ends = [columns.source, columns.targets[0]];
  const [source, target] = ends.map((at) => (/^\d?$/.test(header?.[at] ?? "") ? -1 : index.find(header?.[at] ?? "")));
  if (source < 0 || target < 0) return;
  const row = read.texts[ends[0]].findIndex((agent, at) => agent === source && read.texts[ends[1]][at] === target);
  if (row >= 0) throw new InputError("The header is repeated here.", "Remove this line.", { line: read.lineOf(row) });
}

function checkHashtags({ doubtfulComment: line }: Table, index: TextIndex): void {
  const id = line === undefined ? undefined : index.texts.find((text) => /^[#%]/.test(text));
  if (id === undefined) return;
  const problem = `This line starts like a comment, but so does the id ${quote(id)}.`;
  throw new InputError(problem, "Put quotes around ids that start with # or %, or remove the comment.", { line });
}
