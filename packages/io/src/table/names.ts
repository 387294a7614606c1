import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { LIMITS } from "../limits.js";
import { NO_COLUMN } from "../options.js";
import { listOf } from "../report.js";
import { ambiguity, TableError } from "./preview.js";
import { fold } from "./vocabulary.js";

/** What programs and people write for "nothing here". */
export function isMissing(cell: string): boolean {
  return /^(?:|-+|\.|#?n\/a|NA|nan|null|none|\\N|\(blank\))$/i.test(cell) && cell !== "Na" && cell !== "Nan";
}

const AGENT = "(?:node|vertex|agent|user|person|member|customer|actor|character|author|account|name|id)";
export const ID_NAMES = [
  /^id$/,
  new RegExp(`^${AGENT}id$|^(?:node|vertex|agent|key)$`),
  new RegExp(`^${AGENT}$|^label$`),
];

/** A quick test, which spares a wide matrix all the others. */
export function hasWords(cells: readonly string[]): boolean {
  return cells.length <= LIMITS.namedColumns && cells.some((cell) => cell.length > 1 && /\p{L}\D/u.test(cell));
}

/** The column that the first fitting pattern names, or -1. Two that fit one pattern are an error. */
export function findColumn(header: readonly string[], patterns: readonly RegExp[], option?: string): number {
  const names = header.map(fold);
  for (const pattern of patterns) {
    const columns = [...names.keys()].filter((column) => pattern.test(names[column]));
    if (columns.length === 1) return columns[0];
    if (columns.length > 1) {
      const which = columns.map((column) => `${column + 1} (${quote(header[column])})`).slice(0, 2);
      const problem = `Columns ${which.join(" and ")} could mean the same thing.`;
      if (!option) throw new TableError(problem, "Remove or rename one of them.", {}, { column: columns[1] });
      const choices = which.map((_, at) => ({
        options: { [option]: columnSetting(header, columns[at]) },
        effect: at === 0 ? "for the first" : "for the second",
      }));
      throw ambiguity(problem, choices, { column: columns[1] });
    }
  }
  return -1;
}

/** The position of a name: as written, else in any spelling. -1 if it is not there. */
export function positionOf(names: readonly string[], chosen: string): number {
  const exact = names.indexOf(chosen);
  return exact >= 0 || fold(chosen) === "" ? exact : names.map(fold).indexOf(fold(chosen));
}

/** How an option names a column: by its name if that is handy and its own, else by its number. */
export function columnSetting(header: readonly string[] | undefined, column: number): string {
  const name = header?.[column] ?? "";
  const handy = /^[\p{L}\p{N}][^,`\p{C}]{0,39}$/u.test(name) && name !== NO_COLUMN;
  return handy && header?.indexOf(name) === header?.lastIndexOf(name) ? name : `${column + 1}`;
}

/** A column as a message names it. */
export function columnTitle({ name, at }: { readonly name: string; readonly at: number }): string {
  return name ? quote(name) : `column ${at + 1}`;
}

/** The column that an option names, by name or by number from 1. */
export function chosenColumn(
  { header, width }: { readonly header?: readonly string[]; readonly width: number },
  chosen: string,
  option: string,
): number {
  const column = positionOf(header ?? [], String(chosen));
  if (column >= 0) return column;
  if (/^[1-9]\d*$/.test(chosen) && Number(chosen) <= width) return Number(chosen) - 1;
  const names = header ? `one of ${listOf(header)}, or ` : "";
  throw new InputError(
    `There is no column ${quote(String(chosen))}.`,
    `Give ${mention(option)} ${names}a number from 1 to ${width}.`,
  );
}

const YES = /^(?:true|yes|y|t|1(?:\.0)?|wahr|ja|vrai|oui|verdadero|sí|sim)$/i;
const NO = /^(?:false|no|n|f|0(?:\.0)?|falsch|nein|faux|non|falso|não)$/i;

/** 1 or 0 for any usual spelling of yes or no, else undefined. */
export function flagOf(text: string): number | undefined {
  return YES.test(text.trim()) ? 1 : NO.test(text.trim()) ? 0 : undefined;
}

/** The name of a row or column of totals. */
export const TOTAL =
  /^(?:(?:grand\s|sub)?totals?|sum|summe|gesamt(?:ergebnis|summe)?|total g[eé]n[eé]ral|total geral|totale(?: complessivo)?|eindtotaal):?$/i;
