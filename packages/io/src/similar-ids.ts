import { count, quote } from "@oos/model/text";
import { type Findings, listOf, warn } from "./report.js";
import type { TextIndex } from "./text-index.js";

export const MISSING_IDS = ["NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "#N/A", "\\N"];
const ERROR_VALUES = ["#REF!", "#VALUE!", "#NAME?"];
// Printable ASCII without capitals, and the small letters of Latin-1, are plain already, unless they end like "7.0".
const MAY_DIFFER_FROM_PLAIN = /[^!-@[-~ß-ÿ]|\.0+$/;
// A column with more values than this holds names or notes, and no segments.
const MAX_SEGMENTS = 200;

/** Ids are kept as written, but "Ann" beside "ann " is more often a slip than two agents. */
export function noteSimilarIds(index: TextIndex, findings: Findings): void {
  if (index.allNumerals) return;
  const gaps = [...MISSING_IDS, ...ERROR_VALUES].filter((id) => index.find(id) >= 0);
  if (gaps.length > 0) warn(findings, `took ${listOf(gaps)} for an agent's id, though it often marks a missing one`);
  const rounded = roundedIn(index.texts.filter((id) => id.length > 4 && id[0] <= "9"));
  if (rounded !== undefined) {
    const remedy = "so that several people may have become one: export the ids as text";
    warn(findings, `took ${quote(rounded)} for an id as written, though a spreadsheet may have rounded it, ${remedy}`);
  }
  const twins = twinsIn(index);
  if (twins.length > 0) warn(findings, `kept apart ${count(twins.length, "pair")} of similar ids, such as ${twins[0]}`);
}

/** "Home" beside "home" would be fitted as two segments. */
export function noteSimilarValues(column: string, index: TextIndex, rows: number, findings: Findings): void {
  const twins = index.size <= MAX_SEGMENTS && index.size < rows ? twinsIn(index) : [];
  if (twins.length === 0) return;
  const differ = "which differ only in case, spacing or Unicode form";
  warn(findings, `kept apart ${twins.slice(0, 3).join(", ")} in ${quote(column)}, ${differ}`);
}

/** A spreadsheet keeps 15 digits of a number, and a program 17. It shows the rest as an exponent, or as zeros. */
export function roundedIn(ids: readonly string[]): string | undefined {
  const withExponent = ids.find((id) => /^\d(?:[.,]\d+)?(?:E\+\d{2,3}|e\+0?(?:1[5-9]|[2-9]\d))$/.test(id));
  const long = ids.filter((id) => id.length > 15 && /^\d+$/.test(id));
  const isRounded = (id: string): boolean => /^\d{15}0+$/.test(id) || (id.length > 17 && `${Number(id)}` === id);
  return withExponent ?? (long.every(isRounded) ? long[0] : undefined);
}

/** The pairs of texts that differ only in case, spacing or Unicode form, each in quotes. */
function twinsIn(index: TextIndex): string[] {
  const spellings = new Map<string, string>();
  const twins: string[] = [];
  for (const text of index.texts) {
    if (!MAY_DIFFER_FROM_PLAIN.test(text)) continue;
    const plain = text
      .normalize("NFKC")
      .replace(/\s+/g, " ")
      .trim()
      .toLowerCase()
      .replace(/^(\d+)\.0+$/, "$1");
    if (plain === text) continue;
    const twin = index.find(plain) >= 0 ? plain : spellings.get(plain);
    if (twin === undefined) spellings.set(plain, text);
    else twins.push(`${quote(twin)} and ${quote(text)}`);
  }
  return twins;
}
