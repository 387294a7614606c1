// Tables in which a row gives any number of ties: referrals, surveys, and pairs marked yes or no.
import { count } from "@oos/model/text";
import { type Findings, listOf } from "../report.js";
import { TextIndex } from "../text-index.js";
import { isMissing } from "./names.js";

/** What exports put where nobody referred a customer. */
const NOBODY = /^(?:no ?(?:one|body|referr?(?:er|al))|organic|direct|self|unknown|-1)$/i;

export interface SparseTies {
  readonly index: TextIndex;
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** Each tie's row. */
  readonly row: Int32Array;
}

/**
 * @param ends the source's column and then each target's, as numbers in `cells`, or -1 where a cell is empty
 * @param columns `isTie` is 1 in the rows whose agents are tied, and `roster` is the end that lists every agent
 */
export function sparseTies(
  cells: TextIndex,
  ends: readonly Int32Array[],
  { isTie, roster }: { readonly isTie?: Float64Array; readonly roster?: Int32Array },
  { notes }: Findings,
): SparseTies {
  const ids = idsOf(cells, roster !== undefined && !roster.includes(cells.find("0")), notes);
  const index = new TextIndex();
  const known = new Int32Array(cells.size).fill(-1);
  const agentOf = (cell: number): number => {
    if (cell < 0 || ids[cell] === "") return -1;
    if (known[cell] < 0) known[cell] = index.add(ids[cell]);
    return known[cell];
  };
  const [sources, ...targets] = ends;
  const [source, target, row] = [0, 1, 2].map(() => new Int32Array(sources.length * targets.length));
  let ties = 0;
  let untied = 0;
  for (let at = 0; at < sources.length; at++) {
    const from = agentOf(sources[at]);
    const before = ties;
    for (const column of targets) {
      const to = agentOf(column[at]);
      if (from < 0 || to < 0 || (isTie && isTie[at] !== 1)) continue;
      source[ties] = from;
      target[ties] = to;
      row[ties++] = at;
    }
    if (ties === before) untied++;
  }
  if (untied > 0) notes.push(`found no tie in ${count(untied, "row")}`);
  return { index, source: source.slice(0, ties), target: target.slice(0, ties), row: row.slice(0, ties) };
}

/** The id that each cell stands for, or "" for nobody. */
function idsOf({ texts }: TextIndex, zeroIsNobody: boolean, notes: string[]): string[] {
  const markers = texts.filter(
    (text) => isMissing(text) || NOBODY.test(text) || (zeroIsNobody && /^0(?:\.0)?$/.test(text)),
  );
  if (markers.length > 0) notes.push(`took ${listOf(markers)} for nobody`);
  return texts.map((text) => (markers.includes(text) ? "" : text));
}
