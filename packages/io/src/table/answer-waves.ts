// A wave is written as a number, as a label such as "Wave 2", or as the day on which it went out.
import { InputError } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { count, quote } from "@oos/model/text";
import type { Row } from "./cells.js";
import { isMissing } from "./names.js";

const LABEL = /^(?:([\p{L}#][\p{L}\s#._-]*)(\d{1,7})|(\d{1,7})(?:st|nd|rd|th|\.)(\s[\p{L}\s]+)?)$/u;
// A spreadsheet counts its days from 1900. These are the years 2009 to 2064.
const SERIAL_DAY = /^[45]\d{4}(?=[.,]\d+$|$)/;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const CLOCK = /(?:T|,?\s+(?:at )?)\d\d?:\d\d.*/;
const REMEDY = "Write every wave as a number such as 2, or every wave as a date such as 2026-03-25.";

/** The number of each wave as it is written in a column. Dates count from the earliest day. */
export function wavesIn(
  rows: readonly Row[],
  column: number,
  notes: string[],
): { numbers: Map<string, number>; dated: boolean } {
  const lines = new Map(rows.toReversed().map(({ cells, line }) => [cells[column] ?? "", line]));
  const cells = [...lines.keys()].reverse().filter((cell) => !isMissing(cell));
  const clash = (one: string, other: string, problem: string): InputError =>
    new InputError(`The waves ${quote(one)} and ${quote(other)} ${problem}.`, REMEDY, { line: lines.get(other) });
  const dates = cells.filter((cell) => dayOf(cell, true) ?? dayOf(cell, false));
  const numbered = cells.flatMap((cell) => numberOf(cell) ?? []);
  if (dates[0] && numbered[0]) throw clash(dates[0], numbered[0].cell, "are a date and a number");
  const [first, ...labels] = numbered.filter(({ word }) => word);
  const other = labels.find(({ word }) => word !== first.word);
  if (other) throw clash(first.cell, other.cell, "may not be counted alike");
  if (!dates[0]) return { numbers: new Map(numbered.map(({ cell, wave }) => [cell, wave])), dated: false };
  const [ranks, rival = ranks] = [true, false].flatMap((dayFirst) => {
    const days = dates.map((cell) => dayOf(cell, dayFirst) ?? 0);
    const order = [...new Set(days)].sort((a, b) => a - b);
    return days.includes(0) ? [] : [days.map((day) => order.indexOf(day) + 1)];
  });
  const [dayFirst, monthFirst] = [false, true].map((way) => dates.find((cell) => !dayOf(cell, way)) ?? "");
  if (!ranks) throw clash(dayFirst, monthFirst, "have day and month the other way round");
  const moved = dates.filter((_, at) => ranks[at] !== rival[at]);
  if (moved[0]) throw clash(moved[0], moved[1] ?? dates[0], "have another order if the month comes first");
  notes.push(`took ${count(new Set(ranks).size, "day")} for the waves, from ${quote(dates[ranks.indexOf(1)])} on`);
  return { numbers: new Map(dates.map((cell, at) => [cell, ranks[at]])), dated: true };
}

function numberOf(cell: string): { cell: string; wave: number; word: string } | undefined {
  const [, before = "", after, ordinal, behind = ""] = LABEL.exec(cell) ?? [];
  if (SERIAL_DAY.test(cell)) return undefined;
  // Such as 1E+00, 1.000 or a full-width digit.
  const amount = plainNumber(cell.normalize("NFKC").replace(",", "."));
  const isWave = Number.isInteger(amount) && amount >= 0 && amount < 1e7;
  const digits = isWave ? amount : (after ?? ordinal);
  const word = (before + behind).toLowerCase().replace(/\P{L}/gu, "");
  return digits === undefined ? undefined : { cell, wave: Number(digits), word };
}

/** A number that puts days in order, such as 20260325. Undefined for a date with no year. */
function dayOf(cell: string, dayFirst: boolean): number | undefined {
  if (SERIAL_DAY.test(cell)) return Number.parseInt(cell, 10);
  const text = cell
    .slice(0, 100)
    .replace(CLOCK, "")
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
  const parts = (text.match(/\d+/g) ?? []).map(Number);
  const named = MONTHS.findIndex((month) => new RegExp(`(?<!\\p{L})${month}`, "iu").test(text)) + 1;
  const isYearFirst = /^\d{4}\b/.test(text);
  if (parts.length !== (named ? 2 : 3) || (!named && /[a-z]{4}/i.test(text))) return undefined;
  const [year] = parts.splice(isYearFirst ? 0 : -1, 1);
  // Only slashes and hyphens are used with the month first.
  const isDayFirst = !isYearFirst && (dayFirst || text.includes("."));
  const [month, day] = named ? [named, parts[0]] : isDayFirst ? parts.toReversed() : parts;
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? 10_000 * (year < 100 ? 2000 + year : year) + 100 * month + day : undefined;
}

export function notAWave(cell: string, line: number): InputError {
  return new InputError(`The wave is ${quote(cell)}, which is no whole number and no date.`, REMEDY, { line });
}
