export interface NumberStyle {
  /** Rounds to this many significant digits, but keeps every whole one. Default: no rounding. */
  readonly digits?: number;
  /** For pages: commas between thousands, and a true minus sign. Without it, the text can be pasted as a number. */
  readonly typeset?: boolean;
  /** Such as "£" or "EUR". An amount in a currency is typeset, and its cents have two digits. */
  readonly currency?: string;
}

/** An amount of money, or any other number, for people to read. */
export function formatNumber(amount: number, { digits, typeset, currency }: NumberStyle = {}): string {
  let shown = amount;
  if (digits) shown = Math.abs(amount) >= 10 ** (digits - 1) ? Math.round(amount) : Number(amount.toPrecision(digits));
  if (currency) {
    const size = formatNumber(Math.abs(shown), { typeset: true }).replace(/\.\d$/, "$&0");
    return (shown < 0 ? "−" : "") + (/\p{Sc}$/u.test(currency) ? currency + size : `${size}\u00a0${currency}`);
  }
  if (!typeset) return String(shown);
  // Intl is avoided because it takes milliseconds to load.
  return String(shown)
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
    .replace(/^-/, "−");
}

export interface PercentStyle extends Pick<NumberStyle, "typeset"> {
  /** Round a gap up and a share of the best down, so that neither claims more than was proven. Default: to nearest. */
  readonly round?: "up" | "down";
}

/** A fraction as a percentage of about three digits: `formatPercent(0.1234)` is "12.3%". */
export function formatPercent(fraction: number, { round, typeset }: PercentStyle = {}): string {
  const size = Math.abs(fraction);
  const scale = size >= 1 ? 1 : size >= 0.1 ? 10 : 100;
  // Without this, the last bit of 0.07 × 10,000 would round it up to 7.01%.
  const scaled = Number((fraction * 100 * scale).toPrecision(15));
  const rounded = Math[round === "up" ? "ceil" : round === "down" ? "floor" : "round"](scaled) / scale;
  return rounded === 0 && fraction > 0 ? "<0.01%" : `${formatNumber(rounded, { typeset })}%`;
}

/** `count(1200, "tie")` is "1,200 ties". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(amount, { typeset: true })} ${amount === 1 ? singular : plural}`;
}

/** `orList(["a", "b", "c"])` is "a, b or c". */
export function orList(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}
