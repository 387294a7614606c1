import type { Belief, Fit, Posterior } from "@oos/campaign";
import { count, describeCurve, formatNumber, printable } from "@oos/model/text";
import { table } from "../table.js";

export function describeFit({ values, by }: Fit, posterior: Posterior, currency?: string): string[] {
  const segments = Object.entries(values);
  const total = (key: "answers" | "accepted"): number => segments.reduce((sum, [, value]) => sum + value[key], 0);
  const rows = [
    [currency ? `Amounts in ${currency}` : "", "Estimate", "95% interval", "Accepted"],
    ...segments.map(([name, { accepted, answers }]) => [
      by === undefined ? "Value" : `Value: ${name}`,
      ...cellsOf(posterior.values[name]),
      `${accepted} of ${answers}`,
    ]),
    ...posterior.using.map(({ column, level, ...belief }) => [
      printable(level === undefined ? `Each unit of ${column}` : `${column}: ${level}`),
      ...cellsOf(belief),
    ]),
    // `influence` is for each unit of a tie's weight, which may be a guess.
    ["Influence of a first friend", ...cellsOf(posterior.curve[0])],
    ["Exponent (1 adds friends up)", ...cellsOf(posterior.exponent)],
    ["Spread between people", ...cellsOf(posterior.valueSd)],
    ["Spread between communities", ...cellsOf(posterior.tasteSd)],
  ];
  const scored = posterior.waves.flatMap(({ wave, offers, sales, forecast }) =>
    forecast ? [[wave, offers, sales, forecast.join(" to ")].map(String)] : [],
  );
  const score = table([["Wave", "Offers", "Accepted", "Forecast from earlier waves"], ...scored], "rrrr");
  return [
    `Fitted to ${count(total("answers"), "answer")}, of which ${formatNumber(total("accepted"), { typeset: true })} accepted.`,
    "",
    ...table(rows, "lrrr"),
    "",
    ...(scored.length > 0 ? [...score, ""] : []),
    ...describeCurve({ ...posterior, currency }),
    ...posterior.notices,
  ];
}

/** Shows the digits that the interval leaves worth reading: down to the second of its width. */
function cellsOf({ estimate, interval }: Belief): string[] {
  const width = interval[1] - interval[0];
  if (width === 0) return [formatNumber(estimate, { digits: 3 }), ""];
  const decimals = Math.min(Math.max(0, 1 - Math.floor(Math.log10(width / 2))), 20);
  const show = (amount: number): string => (Number(amount.toFixed(decimals)) + 0).toFixed(decimals);
  return [show(estimate), interval.map(show).join(" to ")];
}
