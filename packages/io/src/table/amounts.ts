import { InputError } from "@oos/model";
import { isCurrencyName } from "@oos/model/internal/network";
import { mention } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { ambiguity } from "./preview.js";

export type Mark = "." | ",";

const WHOLE = /^[+-]?\d+$/;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const EMPTY = /^\s*(?:NA|#?[Nn]\/[Aa]|NULL|null|\\N|#NV|<NA>)?\s*$/;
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
const MAX_UNDECIDED = 10_000;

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
function readings(cell: string): Record<Mark, number> & { currency?: string } {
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

export function looksNumeric(cell: string | undefined): boolean {
  if (!cell) return false;
  if (PLAIN.test(cell)) return true;
  // R12 and TL-104 are more often ids than amounts.
  if (!/[\d\uff10-\uff19\p{Sc}]/u.test(cell) || /^[A-Za-z]+-?\d+$|^\d+[A-Z]$/.test(cell)) return false;
  const reading = readings(cell);
  return !Number.isNaN(reading["."]) || !Number.isNaN(reading[","]);
}

/** Ends the text that stands for a workbook's formula with no result. */
export const UNCALCULATED = " (never calculated)";

export function isUncalculated(cell: string): boolean {
  return cell[0] === "=" && cell.endsWith(UNCALCULATED);
}

export function uncalculatedFormula(cell: string, line?: number): InputError {
  const problem = `The formula ${quote(cell.slice(0, -UNCALCULATED.length))} was never calculated.`;
  const remedy =
    "Open the workbook in a spreadsheet program, recalculate and save it, or write the results themselves.";
  return new InputError(problem, remedy, { line });
}

interface Undecided {
  readonly cell: string;
  readonly line: number;
  readonly revise: (amount: number) => void;
}

/** Reads the numbers of one table, and learns its decimal mark from the first that can be read in only one way. */
export class Amounts {
  /** Money seldom has three decimals, so where a currency is shown 180.000 is in doubt. */
  showsMoney = false;
  private markLine?: number;
  private currency?: string;
  private undecided: Undecided[] = [];

  constructor(
    private readonly delimiter: string,
    private readonly notes: string[],
    public mark?: Mark,
  ) {}

  /**
   * NaN for an empty cell.
   *
   * @param revise gets the right amount later, if a cell such as 1,234 has to wait for the decimal mark
   */
  read(cell: string, name: string, line: number, revise: (amount: number) => void): number {
    if (WHOLE.test(cell) && cell.length < 300) return Number(cell) + 0;
    if (EMPTY.test(cell)) return Number.NaN;
    const plain = this.mark === "." ? plainNumber(cell) : Number.NaN;
    if (!Number.isNaN(plain)) return plain;
    const reading = readings(cell);
    const possible = ([".", ","] as const).filter((mark) => !Number.isNaN(reading[mark]));
    if (possible.length === 0) {
      if (isUncalculated(cell)) throw uncalculatedFormula(cell, line);
      const remedy = "Give a finite number, such as 2 or 0.5, or leave the cell empty.";
      throw new InputError(`The ${name} is ${quote(cell)}, which is not a number.`, remedy, { line });
    }
    this.checkCurrency(reading.currency, line);
    if (reading["."] === reading[","]) return reading["."];
    // No country that writes $ or £ first has a decimal comma with three digits after it.
    if (!this.mark && (possible.length === 1 || /^[-(]?[$£].*,/.test(cell))) this.settle(possible[0], line);
    if (this.mark) {
      if (possible.includes(this.mark)) return reading[this.mark];
      const why = this.markLine === undefined ? "" : ` as on line ${this.markLine}`;
      const problem = `The ${name} is ${quote(cell)}, which does not fit the decimal mark "${this.mark}"${why}.`;
      throw new InputError(problem, `Use one mark throughout, and name it with ${mention("decimal")}.`, { line });
    }
    if (this.undecided.length >= MAX_UNDECIDED) return reading[this.finish() ?? "."];
    this.undecided.push({ cell, line, revise });
    return reading["."];
  }

  /** Decides what is still open by the habits of the delimiter, unless it is money, or asks. Returns the mark, if one was needed. */
  finish(): Mark | undefined {
    if (this.undecided.length === 0) return this.mark;
    const usual = this.delimiter === ";" ? "," : ".";
    const odd = this.undecided.find(({ cell }) => !cell.includes(usual) || this.currency || this.showsMoney);
    if (odd) {
      const reading = readings(odd.cell);
      // Thousands are the likelier meaning.
      const marks: Mark[] = odd.cell.includes(",") ? [".", ","] : [",", "."];
      const choices = marks.map((decimal) => ({ options: { decimal }, effect: `for ${reading[decimal]}` }));
      throw ambiguity(`${quote(odd.cell)} could mean ${reading["."]} or ${reading[","]}.`, choices, odd);
    }
    if (usual === ",")
      this.notes.push(
        `took the comma in ${quote(this.undecided[0].cell)} for a decimal mark (see ${mention("decimal")})`,
      );
    this.settle(usual, this.undecided[0].line);
    return usual;
  }

  private settle(mark: Mark, line: number): void {
    this.mark = mark;
    this.markLine = line;
    for (const { cell, revise } of this.undecided) revise(readings(cell)[mark]);
    this.undecided = [];
  }

  private checkCurrency(currency: string | undefined, line: number): void {
    this.currency ??= currency;
    const [one, other] = [currency, this.currency].map((unit) => unit?.toLowerCase().replace(/(?<=...)s$|\.$/, ""));
    if (one === undefined || one === other) return;
    const problem = `The amounts are in both ${this.currency} and ${currency}.`;
    throw new InputError(problem, "Convert them to one currency.", { line });
  }
}
