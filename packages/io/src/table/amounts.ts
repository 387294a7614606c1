import { InputError } from "@oos/model";
import { type Mark, markShownBy, plainNumber, readings } from "@oos/model/internal/amounts";
import { mention } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { ambiguity } from "./preview.js";

const WHOLE = /^[+-]?\d+$/;
const EMPTY = /^\s*(?:NA|#?[Nn]\/[Aa]|NULL|null|\\N|#NV|<NA>)?\s*$/;
const MAX_UNDECIDED = 10_000;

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
    const shown = this.mark ? undefined : markShownBy(cell, reading);
    if (shown) this.settle(shown, line);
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
