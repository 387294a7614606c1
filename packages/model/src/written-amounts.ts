// Amounts as people and spreadsheets write them.
import { isCurrencyName } from "./currency.js";

export type Mark = "." | ",";

const MARKS = [".", ","] as const;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// What could be a currency: a sign, perhaps after a country's letters, or a word.
const UNIT = /[A-Z]{0,3}\p{Sc}|S\/\.?|\p{L}+\.?/gu;
const CURRENCY_LETTERS =
  "kr Kr zł Kč Ft Fr fr SFr sFr TL R Rp Rs RM Ksh KSh TSh USh Tk Bs Gs KM DH DA LE S/ đ kn р 円 元 원 บาท".split(" ");
const CURRENCY_NAME =
  /^(?:(?:euro|dollar|pound|peso|franc|rupee)s?|rupiah|yen|yuan|rmb|baht|kronor|kroner|lei|din|дин|лв|руб|грн|тг)$/i;
// In small letters, these codes are more often words.
const WORDS_AND_CODES = /^(?:all|top|try|cup|pen|mad|bob|ron|sar|gel)$/;
let currencyCodes: readonly string[] | undefined;
// Thousands come in threes, or in twos before the last three as in India.
const GROUPED = {
  ".": /^[1-9]\d{0,2}(?:(?:[, '’]\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$/,
};
const LONGEST_AMOUNT = 400;
const LONGEST_PRICE = 24;

/** A number as programs write it, or NaN. Unlike `Number`, it takes no blanks, hexadecimals or infinities. */
export function plainNumber(text: string): number {
  const amount = PLAIN.test(text) ? Number(text) + 0 : Number.NaN;
  return Number.isFinite(amount) ? amount : Number.NaN;
}

export function isCurrency(unit: string): boolean {
  const bare = unit.replace(/\.$/, "");
  if (/^[A-Z]{0,3}\p{Sc}$/u.test(unit) || CURRENCY_LETTERS.includes(bare) || CURRENCY_NAME.test(bare)) return true;
  if (!/^(?:[A-Z]{3}|[a-z]{3})$/.test(unit) || WORDS_AND_CODES.test(unit)) return false;
  currencyCodes ??= Intl.supportedValuesOf("currency");
  return currencyCodes.includes(unit.toUpperCase());
}

/** Whether an amount or a column's name shows a currency. */
export function showsCurrency(text: string): boolean {
  return text.slice(0, LONGEST_AMOUNT).match(UNIT)?.some(isCurrency) ?? false;
}

/** The currency that some cells show, if it is only one. A column's name counts if it has a sign or a code in capitals. */
export function currencyAmong(cells: readonly string[], names: readonly string[]): string | undefined {
  const amounts = cells.filter((cell) => !PLAIN.test(cell) && cell.length < LONGEST_PRICE && looksNumeric(cell));
  const shown = new Set([
    ...amounts.flatMap((cell) => readings(cell).currency ?? []),
    ...names.flatMap((name) => name.match(/[A-Z]{0,3}\p{Sc}|(?<=[([])[A-Z]{3}(?=[)\]])/gu)?.filter(isCurrency) ?? []),
  ]);
  return shown.size === 1 ? [...shown].find(isCurrencyName) : undefined;
}

/** What a cell comes to under each decimal mark, NaN where it makes no sense. */
export function readings(cell: string): Record<Mark, number> & { currency?: string } {
  if (cell.length > LONGEST_AMOUNT) return { ".": Number.NaN, ",": Number.NaN };
  // Full-width digits and every kind of space become plain ones. NFKC would also turn 2² into 22.
  const plain = cell.replace(/[\uff01-\uff5e\s]/g, (character) => character.normalize("NFKC")).replace(/[−–—]/g, "-");
  const currencies: string[] = [];
  const bare = plain
    .replace(UNIT, (unit, at: number) => {
      const isInside = /\d/.test(plain.slice(0, at)) && /\d/.test(plain.slice(at));
      return isInside || !isCurrency(unit) || currencies.push(unit) > 2 ? unit : "";
    })
    .trim()
    // A dash stands for no cents, as in 18,- and 18:-, or alone for zero, as accountants write it.
    .replace(/(?<=\d)(?:([.,])--?|[:/]-)(?=\s*\)?$)/, (_, mark) => (mark ? `${mark}00` : ""))
    .replace(/^--?$/, "0");
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(bare);
  const digits = (negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+/, "")).trim();
  const under = (mark: Mark): number => {
    const ungrouped = GROUPED[mark].test(digits) ? digits.replace(mark === "." ? /[^\d.]/g : /[^\d,]/g, "") : digits;
    if (/^[+-]/.test(ungrouped) || (mark === "," && ungrouped.includes("."))) return Number.NaN;
    return (negative ? -1 : 1) * plainNumber(ungrouped.replace(mark, ".")) + 0;
  };
  return { ".": under("."), ",": under(","), currency: currencies[0] };
}

/** The decimal mark that a cell shows its table to have, if it does. */
export function markShownBy(cell: string, reading = readings(cell)): Mark | undefined {
  const possible = MARKS.filter((mark) => !Number.isNaN(reading[mark]));
  if (reading["."] === reading[","]) return undefined;
  // No country that writes $ or £ first has a decimal comma with three digits after it.
  return possible.length === 1 || /^[-(]?[$£].*,/.test(cell) ? possible[0] : undefined;
}

export function looksNumeric(cell: string | undefined): boolean {
  if (!cell) return false;
  if (PLAIN.test(cell)) return true;
  // R12 and TL-104 are more often ids than amounts.
  if (!/[\d\uff10-\uff19\p{Sc}]/u.test(cell) || /^[A-Za-z]+-?\d+$|^\d+[A-Z]$/.test(cell)) return false;
  const reading = readings(cell);
  return !Number.isNaN(reading["."]) || !Number.isNaN(reading[","]);
}
