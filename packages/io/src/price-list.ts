import { InputError } from "@oos/model";
import { plainNumber, showsCurrency } from "@oos/model/internal/amounts";
import { quote } from "@oos/model/text";
import { Amounts } from "./table/amounts.js";

/**
 * The prices in a list as people type it: "0,9.99,19.99", "£9.99, £1,299" or "9,99 €; 19,99 €". Without a currency or
 * semicolons, every comma parts two prices.
 */
export function readPrices(text: string): number[] {
  const isMarked = text.includes(";") || showsCurrency(text);
  const items = text.split(text.includes(";") ? ";" : isMarked ? /(?<!\d),|,(?!\d)|(?<=\.\d+),/ : ",");
  const amounts = new Amounts(",", []);
  amounts.showsMoney = true;
  const prices = items.map(() => Number.NaN);
  try {
    for (const [at, item] of items.entries()) {
      const revise = (amount: number): void => void prices.splice(at, 1, amount);
      revise(isMarked ? amounts.read(item.trim(), "price", 1, revise) : plainNumber(item.trim()));
    }
    amounts.finish();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    prices.fill(Number.NaN);
  }
  // In "£10,20" the comma may part two prices or the pence. Only a currency after them settles it.
  const isClear = text.includes(";") || !items.some((item) => /\d,\d\d?\s*$/.test(item));
  if (isClear && prices.every(Number.isFinite)) return prices;
  throw new InputError(
    `${quote(text)} is no clear list of prices.`,
    "Give numbers in one currency with commas between, such as 0, 9.99, 1299.",
  );
}
