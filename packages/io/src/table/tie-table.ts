import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { Direction, type Draft } from "../draft.js";
import { checkNoFilter, type ReadOptions } from "../options.js";
import { withOneIdEach } from "../renumber.js";
import { type Findings, warn } from "../report.js";
import { isDictionary } from "./cells.js";
import { addDeclaredAgents, belowCounts, checkNoCounts, declaredCounts } from "./declared-size.js";
import { readTies } from "./edge-list.js";
import { namesEnds } from "./end-readings.js";
import { edgeHeaderTests, isColumnName } from "./header.js";
import { countsRows, findLayout, type Layout } from "./layout.js";
import { checkNotMatrix, checkOtherLayouts, notOneTieARow } from "./other-layouts.js";
import { ambiguity } from "./preview.js";
import type { Table } from "./table.js";
import { isWholeNetwork, readWholeNetwork } from "./whole-network.js";

/** Reads a table of ties, whatever stands above its rows. */
export async function readTieTable(table: Table, options: ReadOptions): Promise<Draft> {
  checkComments(table);
  // With no row in the sample, reading on finds the fault that hid them.
  if (table.sample.length === 0) await table.forEachRow(() => {});
  const { findings } = table;
  const counts = options.header ? declaredCounts(table) : undefined;
  const layout = counts ? belowCounts(table) : findLayout(table, edgeHeaderTests(options), options.header);
  if (isWholeNetwork(layout)) {
    checkNoFilter(options, "a whole network as OOS writes it");
    return readWholeNetwork(table, layout);
  }
  const byPosition = !layout.header && options.sourceColumn === undefined && options.targetColumn === undefined;
  if (byPosition && !isDictionary(layout.rows[0]?.cells[2] ?? "")) checkOtherLayouts(table, layout);
  if (options.sourceColumn === undefined && !namesEnds(layout.header ?? [])) checkNotMatrix(layout);
  const draft = await readTies(table, layout, options);
  if (counts) addDeclaredAgents(draft.agents.index, counts[0], findings);
  const takenFor = findings.preview?.takenFor ?? [];
  if (!layout.header && options.header === undefined && !options.where?.length) {
    if (takenFor[0] === "source" && takenFor[1] === "target") checkNoCounts(table, draft);
    checkFirstRow(layout, draft, findings);
  }
  if (byPosition && takenFor[0] === "source") noteCounter(layout, findings);
  const chosen =
    options.directed || options.reverse || options.undirected || draft.edges.direction !== Direction.unstated;
  if (!chosen && /^(?:% asym|# Directed graph)/.test(table.comments[0] ?? "")) {
    warn(
      findings,
      `took the ties as undirected, whatever the comment says (see ${mention("directed")} and ${mention("reverse")})`,
    );
  }
  return { ...(options.exactIds ? draft : withOneIdEach(draft, findings)), takesSpellings: true };
}

/** Files whose rows look like ties, and would be misread as such. */
function checkComments({ comments: [first = "", second = ""] }: Table): void {
  if (/^%\s*bip\b/.test(first)) {
    const problem = "This is a two-mode KONECT network, in which one number names different agents in the two columns.";
    throw new InputError(problem, "Give each column's ids a prefix of their own, and remove this line.", { line: 1 });
  }
  // NetworkX stamps its lists of neighbours with the time.
  if (/^# GMT \w{3} /.test(second)) throw notOneTieARow("a list of each agent's neighbours");
}

/** A first row of 0, 1, 2, or of two words that never come again, may be a header that we do not know. */
function checkFirstRow({ rows }: Layout, { agents, edges }: Draft, findings: Findings): void {
  const { source, target, phi, lineOf } = edges;
  if (source.length < 2) return;
  const names = [0, 1].map((agent) => agents.index.textAt(agent));
  const numbersColumns = rows[0].cells.length > 2 && rows[0].cells.every((cell, column) => cell === `${column}`);
  const areWords = Number.isNaN(phi.phiBB?.[0] ?? Number.NaN) && !names.some((name) => /^\d/.test(name));
  const isAlone = areWords && ![source, target].some((ends) => ends.includes(0, 1) || ends.includes(1, 1));
  if (!numbersColumns && !isAlone) return;
  const below = rows.slice(1).flatMap(({ cells }) => cells.slice(0, 2));
  const formOf = (id: string): string => `${[/\s/, /\d/, /@/, /^\p{Lu}/u].map((sign) => sign.test(id))}`;
  const standsOut = (name: string): boolean =>
    below.length > 4 && below.every((id) => formOf(id) !== formOf(name) || id.length + 2 < name.length);
  const isOnlyPair = (): boolean => {
    const ties = new Int32Array(agents.index.size);
    for (const ends of [source, target]) for (const agent of ends) ties[agent]++;
    const hasOthers = source.some((agent, edge) => edge > 0 && ties[agent] + ties[target[edge]] === 2);
    return source.length > 5 && !hasOthers && names.every((name) => /^\D{3,}$/.test(name) && !name.includes("@"));
  };
  const tie = `a tie between ${names.map(quote).join(" and ")}`;
  if (isAlone && (names.some(isColumnName) || names.every(standsOut) || isOnlyPair())) {
    const choices = [true, false].map((header) => ({
      options: { header },
      effect: `if it is a ${header ? "header" : "tie"}`,
    }));
    throw ambiguity(`This line could be a header, or ${tie}, who come up nowhere else.`, choices, { line: lineOf(0) });
  }
  warn(findings, `took line ${lineOf(0)} for ${tie} (${mention({ header: true })} says it is not)`);
}

/** Among numerals, an index looks like the sources of a tree. */
function noteCounter({ rows, filled }: Layout, { notes }: Findings): void {
  const isPath = rows.slice(0, -1).every(({ cells }) => Number(cells[1]) === Number(cells[0]) + 1);
  if (filled.length !== 3 || rows.length < 4 || !countsRows(rows, 0) || isPath) return;
  notes.push(`took column 1 for the source, though it counts the rows (${mention({ sourceColumn: "2" })} skips it)`);
}
