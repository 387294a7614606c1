import { InputError } from "@oos/model";
import { looksNumeric } from "@oos/model/internal/amounts";
import { mention, show } from "@oos/model/internal/options";
import { commonWidth, isComment, type Row, SPACES, Splitter } from "./cells.js";

// In order of precedence: a table with tabs may well have commas and spaces in its cells, but not the reverse.
const DELIMITERS = ["\t", ";", ",", "|", SPACES];
const WORDS = new Map(Object.entries({ tab: "\t", "\\t": "\t", space: SPACES, comma: ",", semicolon: ";", pipe: "|" }));
const QUOTED_CELL = /(?<=^|[,;\t|])"[^"]*(?:""[^"]*){0,9999}"?/gm;
const NETWORKX_ROW = /^[^\s,;]+ [^\s,;]+ \{.*\}\s*$/;

export function delimiterOf(option: string): string {
  const delimiter = WORDS.get(String(option).toLowerCase()) ?? option;
  if (/^[\t -~]$/.test(delimiter) && !/["\d.-]/.test(delimiter)) return delimiter;
  throw new InputError(
    `${mention("delimiter")} cannot be ${show(option)}.`,
    'Give one character such as ";", or tab or space.',
  );
}

/** The rows that can be made of some lines. Faults are left for the real reading to report. */
export function sampleRows(lines: readonly string[], firstLine: number, delimiter: string): Row[] {
  const rows: Row[] = [];
  let splitter = new Splitter(delimiter);
  for (const [at, text] of lines.entries()) {
    if (!splitter.inQuotes && isComment(text)) continue;
    try {
      const row = splitter.split(text, firstLine + at);
      if (row && row.cells.length > 0) rows.push(row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      splitter = new Splitter(delimiter);
    }
  }
  return rows;
}

/** The delimiter under which there is a known header, or else the one that splits the most rows. */
export function detectDelimiter(sample: readonly string[], isHeader: (cells: readonly string[]) => boolean): string {
  // The lines of a quoted cell are no rows, though under a wrong delimiter they would split like rows.
  const lines = sample
    .join("\n")
    .replace(QUOTED_CELL, (cell) => (cell.includes("\n") ? '"…"' : cell))
    .split("\n");
  const present = DELIMITERS.filter((delimiter) => lines.some((text) => text.includes(delimiter)));
  const splits = present.map((delimiter) => ({ delimiter, rows: sampleRows(lines, 1, delimiter) }));
  const spaced = splits.find(({ delimiter }) => delimiter === SPACES)?.rows ?? [];
  if (spaced.length > 0 && spaced.every(({ line }) => NETWORKX_ROW.test(lines[line - 1]))) return SPACES;
  // Any title or footer has spaces, so there only rows of one width count.
  const width = commonWidth(spaced.filter(({ cells }) => cells.length > 1));
  const scores = splits.map(
    ({ rows }) => rows.filter(({ cells }) => (rows === spaced ? cells.length === width : cells.length > 1)).length,
  );
  const best = Math.max(...scores);
  const heads = (cells: readonly string[], delimiter: string): boolean =>
    cells.length > 1 && !(delimiter === SPACES && /[,;|]/.test(cells.join(""))) && isHeader(cells);
  const headed = splits.find(
    ({ delimiter, rows }, at) =>
      2 * scores[at] >= best && rows.slice(0, 30).some(({ cells }) => heads(cells, delimiter)),
  );
  if (headed) return headed.delimiter;
  // Tabs that only some rows have are just more space.
  const strayTabs =
    spaced.some(({ line }) => !lines[line - 1].includes("\t")) &&
    spaced.every(({ cells }) => cells.length === spaced[0].cells.length);
  const isSpaced = ({ cells, line }: Row): boolean => isSpacedRow(cells, strayTabs ? "" : lines[line - 1]);
  if (spaced.length > 0 && spaced.every(isSpaced)) return SPACES;
  // A title may hold spaces, so spaces must win by more than a line or two.
  const chosen = splits.find(
    (_, at) => scores[at] > 0 && scores[at] >= Math.min(0.8 * best, Math.max(best - 2, best / 2)),
  );
  return chosen?.delimiter ?? ",";
}

/** Such as `a b 2,5`, whose comma is a decimal mark, or numbers between a mixture of spaces and tabs. */
function isSpacedRow(cells: readonly string[], text: string): boolean {
  if (cells.length < 2 || /[,;|]/.test(cells[0] + cells[1]) || !cells.slice(2).every(looksNumeric)) return false;
  return !text.includes("\t") || (/\d +\d/.test(text) && cells.every((cell) => /^[\d.e+-]+$/.test(cell)));
}
