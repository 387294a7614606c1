import { type Comparison, compare, type StrategyOutcome } from "@oos/analysis";
import { count, formatPercent } from "@oos/model/text";
import { STRATEGY_LABELS } from "@oos/report";
import { readInput } from "../input.js";
import { outputsOf } from "../out-file.js";
import { table } from "../table.js";
import { analyse, type DecisionFlags, limitNote, nameOfInput, present } from "./decision-run.js";
import { type MoneyText, moneyOf } from "./money-text.js";
import { noticeAdditive } from "./solve-text.js";

const COLUMNS = ["Strategy", "Profit", "Of the best", "Buyers", "Notes"];

export async function compareCommand(file: string, flags: DecisionFlags): Promise<void> {
  const outputs = await outputsOf(flags, ["csv", "html", "svg"], [file]);
  const { network, report } = await readInput(file, flags);
  noticeAdditive(network);
  const comparison = await analyse(flags, (options) => compare(network, options));
  const rows = rowsOf(comparison);
  const endings = comparison.strategies.map(({ stoppedBy }) => stoppedBy);
  await present<"csv">(
    {
      json: comparison,
      report,
      lines: [
        ...table([COLUMNS, ...rows], "lrrr"),
        ...limitNote(endings, "may raise the profit of what was cut short"),
      ],
      title: `Strategies compared: ${nameOfInput(file)}`,
      table: { columns: COLUMNS, rows },
      chart: ({ comparisonChart }) => comparisonChart(comparison),
      data: () => [
        "strategy,profit,buyers\n",
        ...comparison.strategies.map(({ name, profit, buyers }) => `${name},${profit},${buyers}\n`),
      ],
    },
    outputs,
    flags,
  );
}

function rowsOf({ strategies, currency }: Comparison): string[][] {
  const money = moneyOf({ currency });
  const best = Math.max(...strategies.map(({ profit }) => profit));
  return strategies.map((strategy) => {
    const { name, profit, buyers, stoppedBy } = strategy;
    // Rounded down, so that only the best shows as 100%.
    const share = best > 0 ? formatPercent(profit / best, { round: "down" }) : "";
    const notes = [...notesOn(strategy, money), ...(stoppedBy === "finished" ? [] : ["cut short"])];
    return [STRATEGY_LABELS[name], money.exact(profit), share, `${buyers}`, notes.join("; ")];
  });
}

function notesOn(
  { status, upperBound = 0, price, seeds, spread, buyers }: StrategyOutcome,
  { exact }: MoneyText,
): string[] {
  if (status) return [status === "optimal" ? "proven optimal" : `no plan earns more than ${exact(upperBound)}`];
  if (buyers === 0) return ["sells to nobody"];
  if (price !== undefined) return [`at a price of ${exact(price)}`];
  if (seeds === undefined || !spread) return [];
  const { orders, lowest, highest } = spread;
  return [
    count(seeds, "seed"),
    ...(lowest < highest ? [`${exact(lowest)} to ${exact(highest)} over ${orders} orders`] : []),
  ];
}
