import { type DiscountOutcome, runStrategy, type StressOptions, type StressResult, stress } from "@oos/analysis";
import { writePlan } from "@oos/io";
import { checkAnswersKept } from "@oos/io/node";
import { type CompactNetwork, InputError } from "@oos/model";
import { count, describeErrors, formatPercent } from "@oos/model/text";
import { flagOf } from "../flag-name.js";
import { readInput } from "../input.js";
import { outputsOf } from "../out-file.js";
import { table } from "../table.js";
import { analyse, type DecisionFlags, limitNote, nameOfInput, present } from "./decision-run.js";
import { errorOptionsIn } from "./error-flags.js";
import { type MoneyText, moneyOf } from "./money-text.js";
import { readNetworkAndPlan } from "./plan-file.js";

export interface StressFlags extends DecisionFlags, Omit<StressOptions, "signal" | "onProgress"> {
  readonly plan?: string;
}

const COLUMNS = ["Discount", "If all accept", "Mean", "5th pct.", "95th pct.", "Chance of a loss", "Mean buyers"];

export async function stressCommand(file: string, flags: StressFlags): Promise<void> {
  if (flags.plan !== undefined && flags.maxOffers !== undefined) {
    throw new InputError("--max-offers cannot change the plan given by --plan.", "Leave one of them out.");
  }
  const outputs = await outputsOf(flags, ["json", "csv", "html", "svg"], [file, flags.plan], {
    keepsAnswers: flags.plan !== undefined,
  });
  const {
    network,
    report,
    plan: given,
    table: earlier,
  } = flags.plan === undefined
    ? { ...(await readInput(file, flags)), plan: undefined, table: undefined }
    : await readNetworkAndPlan(file, flags.plan, flags, {
        keepColumns: outputs.some(({ format }) => format === "csv"),
      });
  const settings = { ...errorOptionsIn(flags), discounts: flags.discounts, allocation: flags.allocation };
  const { plan, ...result } = await analyse(flags, async (options) => {
    const { threads: _, maxOffers: __, ...limits } = options;
    // With no offers this takes no time, and a wrong setting is refused before the search.
    await stress(network, { offers: [] }, { ...settings, workLimit: 0 });
    return stress(network, given ?? (await runStrategy(network, "optimal", options)), { ...limits, ...settings });
  });
  const rows = result.discounts.map((outcome) => rowOf(outcome, moneyOf(result)));
  const savesPlan = outputs.some(({ format }) => format === "json" || format === "csv");
  await present<"json" | "csv">(
    {
      json: { ...result, ...{ offers: plan.offers } },
      report,
      lines: plan.offers.length > 0 ? describe(result, rows, savesPlan, network) : NO_OFFERS,
      title: `Stress test: ${nameOfInput(file)}`,
      table: { columns: COLUMNS, rows },
      chart: ({ stressChart }) => stressChart(result),
      data: (format) => writePlan(plan, format, undefined, earlier),
      guard: (path) => checkAnswersKept(path, earlier ?? given),
    },
    outputs,
    flags,
  );
}

const NO_OFFERS = [
  "The plan sells to nobody, so there is nothing to put at risk.",
  "To see at what cost selling starts to pay, run oos sweep.",
];

function rowOf(
  { discount, planned, mean, p5, p95, lossChance, meanBuyers }: DiscountOutcome,
  money: MoneyText,
): string[] {
  return [
    formatPercent(discount),
    ...[planned, mean, p5, p95].map(money.exact),
    formatPercent(lossChance),
    meanBuyers.toFixed(1),
  ];
}

function describe(
  result: Omit<StressResult, "plan">,
  rows: string[][],
  savesPlan: boolean,
  network: CompactNetwork,
): string[] {
  const { allocation, recommended: best } = result;
  const { exact } = moneyOf(result);
  const errorFlags = Object.entries(errorOptionsIn({ ...result, draws: undefined }))
    .filter(([name, amount]) => amount !== undefined && (amount > 0 || name === "influenceExponent"))
    .map(([name, amount]) => ` ${flagOf(name)} ${amount}`);
  const how = allocation === "risk" ? "shared out by risk" : "the same for every offer";
  const notes = [
    ...(best.mean > 0 ? [] : ["At these errors the plan does not pay on average, at any of these discounts."]),
    ...(savesPlan || best.discount === 0 ? [] : ["For the discounted plan, add --out plan.csv."]),
    `This only lowers prices. To choose whom to ask and when for these errors too, run oos plan${errorFlags.join("")}.`,
  ];
  return [
    ...table([
      ["Planned profit", exact(result.plannedProfit)],
      ["Errors", describeErrors(result, network)],
      ["Draws", `${result.draws}`],
    ]),
    "",
    ...table([COLUMNS, ...rows], "rrrrrrr"),
    "",
    `Best: ${best.discount > 0 ? `a discount of ${formatPercent(best.discount)}, ${how}` : "no discount"}. On ${count(result.freshDraws, "fresh draw")}:`,
    ...table([
      ["  Mean profit", `${exact(best.mean)} (standard error ${exact(best.standardError)})`],
      ["  5th to 95th percentile", `${exact(best.p5)} to ${exact(best.p95)}`],
      ["  Chance of a loss", formatPercent(best.lossChance)],
    ]),
    "",
    ...notes,
    ...limitNote([result.stoppedBy], "allows more draws"),
  ];
}
