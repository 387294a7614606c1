import { ruleCosts } from "@oos/analysis";
import { profitOfAnswers, sumMoney } from "@oos/model";
import { describeErrors, describeRules } from "@oos/model/text";
import { flagOf } from "../flag-name.js";
import { outputsOf } from "../out-file.js";
import { table } from "../table.js";
import { readCampaign } from "./campaign-input.js";
import { analyse, limitNote, nameOfInput, present } from "./decision-run.js";
import { errorOptionsIn } from "./error-flags.js";
import { moneyOf } from "./money-text.js";
import type { PlanFlags } from "./plan-flags.js";
import { shareOfCeiling } from "./plan-text.js";
import { rulesIn, type Trial } from "./rule-flags.js";

const CSV_COLUMNS = {
  certain: ["value", "status", "profit", "upperBound", "buyers", "waves", "budgetUsed"],
  underError: ["value", "profit", "standardError", "buyers", "waves", "budgetUsed"],
} as const;

/** `oos plan --try`: the profit at each of several values of one rule. */
export async function tryCommand(file: string, flags: PlanFlags, trial: Trial): Promise<void> {
  const outputs = await outputsOf(flags, ["csv", "html", "svg"], [file]);
  const { network, report, table: read } = await readCampaign(file, flags);
  const answers = read?.answers;
  const result = await analyse(flags, (options) =>
    ruleCosts(network, { ...options, ...rulesIn(flags), ...errorOptionsIn(flags), ...trial, answers }),
  );
  const { rule, trials, ceiling, errors, currency } = result;
  const { exact } = moneyOf(result);
  const soFar = answers?.length ? profitOfAnswers(answers, network.cost, flags.offerCost) : undefined;
  const earned = errors ? "Expected profit" : "Profit";
  const columns = [
    flagOf(rule),
    ...(soFar === undefined ? [earned] : ["Whole campaign", `${earned} to come`]),
    ...["Gain", ...(errors ? ["Standard error", "Offers"] : ["Of the ceiling", "Bound", "Buyers"]), "Subsidies"],
  ];
  const csvColumns = CSV_COLUMNS[errors ? "underError" : "certain"];
  const rows = trials.map(({ value, profit, upperBound, standardError = 0, buyers, budgetUsed }, at) => {
    const gain = at > 0 ? `+${exact(sumMoney([profit, -trials[at - 1].profit]))}` : "";
    const profits = soFar === undefined ? [profit] : [sumMoney([soFar, profit]), profit];
    return [
      value,
      ...profits.map(exact),
      gain,
      ...(errors ? [] : [shareOfCeiling(profit, ceiling)]),
      exact(upperBound ?? standardError),
      buyers,
      exact(budgetUsed),
    ].map(String);
  });
  const others = describeRules({ ...result.rules, currency }) || "none";
  await present<"csv">(
    {
      json: { ...result, ...{ profitSoFar: soFar } },
      report,
      lines: [
        ...table([
          ...(errors ? [] : [["Ceiling", `${exact(ceiling)} without rules`]]),
          ["Other rules", others],
          ...(errors ? [["Errors", describeErrors(errors, network)]] : []),
          ...(soFar === undefined
            ? []
            : [["Profit so far", `${exact(soFar)}, which only the whole campaign includes`]]),
        ]),
        "",
        ...table([columns, ...rows], "r".repeat(columns.length)),
        ...limitNote([result.stoppedBy], `may find better plans${errors ? "" : " or lower bounds"}`),
      ],
      title: `What ${flagOf(rule)} costs: ${nameOfInput(file)}`,
      notes: [`Other rules: ${others}.`],
      table: { columns, rows },
      chart: ({ ruleCostsChart }) => ruleCostsChart(result),
      data: () => [csvColumns, ...trials.map((row) => csvColumns.map((name) => row[name]))].map((row) => `${row}\n`),
    },
    outputs,
    flags,
  );
}
