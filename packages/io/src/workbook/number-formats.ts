// The two kinds of number format that change what a cell means: dates, and codes such as a zip code or a phone number.

/** "date", a function that shows a whole number as its code, or undefined for an amount. */
export type NumberFormat = "date" | ((whole: number) => string) | undefined;

const BUILT_IN_DATES = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const LITERAL = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };

export function builtInFormat(id: string): NumberFormat {
  return BUILT_IN_DATES.test(id) ? "date" : undefined;
}

export function customFormat(stated: string): NumberFormat {
  const format = stated.slice(0, 255);
  if (/[dmyhs]/i.test(format.replace(LITERAL, "").replace(/general|standard/gi, ""))) return "date";
  // Excel's own formats for phone numbers have a short form first, as in [<=9999999]###-####;(###) ###-####.
  const [first, second = first] = format.split(";");
  if (!isCode(first)) return undefined;
  const limit = Number(/\[<=(\d+)\]/.exec(first)?.[1] ?? Number.POSITIVE_INFINITY);
  return (whole) => codeOf(`${whole}`, whole <= limit ? first : second);
}

/** No amount is padded with zeros, or has a hyphen between its digits. */
function isCode(format: string): boolean {
  const bare = format.replace(/\\-|"-"/g, "-").replace(LITERAL, "");
  return !/[.,%e/?]/i.test(bare) && /^[^0#]*0[0#]|[0#]-[0#]/.test(bare);
}

/** Digits fill the format from the right, and its first place takes those that are left over. */
function codeOf(digits: string, format: string): string {
  const parts = format.match(new RegExp(`${LITERAL.source}|.`, "g")) ?? [];
  const places = parts.flatMap((part, at) => (part === "0" || part === "#" ? [at] : []));
  const shown = parts.map((part) => (/^[[_*]/.test(part) ? "" : part.replace(/^\\|"/g, "")));
  for (const [nth, at] of places.entries()) {
    const end = Math.max(0, digits.length - places.length + nth + 1);
    shown[at] = digits.slice(nth === 0 ? 0 : Math.max(0, end - 1), end) || (parts[at] === "0" ? "0" : "");
  }
  return shown.join("").trim();
}

/** As in ISO 8601. Less than a day is a time without a date. */
export function dateOf(days: number, from1904: boolean): string {
  const seconds = Math.round((days - DAYS_TO_1970[from1904 ? "from1904" : "from1900"]) * 86_400);
  const text = new Date(seconds * 1000).toISOString();
  return days >= 0 && days < 1 ? text.slice(11, 19) : text.replace(/(?:T00:00:00)?\.000Z$/, "");
}
