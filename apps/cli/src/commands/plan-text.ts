import type { BoundedCampaign, Campaign, CampaignResult, ExpectedCampaign } from "@oos/campaign";
import { type CompactNetwork, sumMoney, type WholeCampaign } from "@oos/model";
import {
  count,
  describeCoarseStep,
  describeErrors,
  describeFriendsCountedOn,
  describeRules,
  formatNumber,
  formatPercent,
} from "@oos/model/text";
import { withFlags } from "../flag-words.js";
import type { Output } from "../out-file.js";
import { table } from "../table.js";
import { describeEnd, describeSoFar } from "./answers-text.js";
import { moneyOf } from "./money-text.js";
import { describeSubsidies, gapOf, NEXT_STEP, underWay, whereWritten } from "./solve-text.js";

const MAX_WAVES_LISTED = 24;
const MAX_SEGMENTS_LISTED = 6;

export function shareOfCeiling(profit: number, ceiling: number): string {
  return formatPercent(ceiling > 0 ? profit / ceiling : 1, { round: "down" });
}

export function describeCampaign(
  result: CampaignResult & { readonly whole?: WholeCampaign },
  network: CompactNetwork,
  assumptions: readonly string[],
  outputs: readonly Output<string>[],
): string[] {
  const sells = result.offers.length > 0;
  const isCertain = result.expectedProfit === undefined;
  const notes = [
    ...assumptions,
    ...describeFriendsCountedOn(network, result),
    isCertain && sells
      ? "Every number is taken as exact. For guesses, add an error, such as --value-error 20%."
      : undefined,
    isCertain ? NEXT_STEP[result.stoppedBy] : undefined,
    ...whereWritten(outputs),
  ];
  if (sells && outputs.length === 0) notes.push("For every offer, add --out plan.csv.");
  const step = result.profit < result.ceiling ? describeCoarseStep(network, result.rules) : undefined;
  const body = sells ? waveTable(result) : (describeEnd(result) ?? nobodyBuys(result, step !== undefined));
  return [
    ...describeSoFar(result, result.whole),
    ...table(isCertain ? totals(result, network) : expectations(result, network)),
    "",
    ...body,
    ...(step ? [withFlags(step)] : []),
    "",
    ...notes.filter((note) => note !== undefined),
  ];
}

function totals(result: BoundedCampaign, network: CompactNetwork): string[][] {
  const { profit, upperBound, ceiling, offers, waves } = result;
  const { exact } = moneyOf(result);
  const proof =
    result.status === "optimal"
      ? "proven optimal under these rules"
      : `no plan under these rules earns more than ${exact(upperBound)}: gap ${gapOf(profit, upperBound)}`;
  const kept = ceiling > 0 ? `, of which this plan keeps ${shareOfCeiling(profit, ceiling)}` : "";
  const buyers = `${formatNumber(offers.length, { typeset: true })} of ${count(network.ids.length, "agent")}`;
  const sales = [
    ["Buyers", `${buyers}, in ${count(waves.length, "wave")}`],
    ["Prices", describePrices(result)],
    ["Revenue", exact(result.revenue)],
    ["Subsidies", describeSubsidies(result)],
    ["Unit cost", exact(result.cost)],
    ["Deepest outlay", exact(result.deepestOutlay)],
  ];
  return [
    ["Profit", `${exact(profit)} (${proof})`],
    ["Ceiling", `${exact(ceiling)} without rules${kept}`],
    ...baselineRows(result),
    ["Rules", describeRules({ ...result.rules, currency: result.currency })],
    ...(offers.length > 0 ? sales : []),
    ...underWay(network),
  ];
}

function expectations(result: ExpectedCampaign, network: CompactNetwork): string[][] {
  const { expectedProfit, standardError, draws, offers, waves } = result;
  const { exact, estimate } = moneyOf(result);
  const asked = `${formatNumber(offers.length, { typeset: true })} of ${count(network.ids.length, "agent")}`;
  const ifAny = (...rows: string[][]): string[][] => (offers.length > 0 ? rows : []);
  return [
    [
      "Expected profit",
      offers.length > 0
        ? `${estimate(expectedProfit)} (standard error ${formatNumber(standardError, { currency: result.currency, digits: 2 })}, on ${count(draws, "fresh draw")})`
        : "0",
    ],
    ...ifAny(
      ["5th to 95th percentile", `${estimate(result.p5)} to ${estimate(result.p95)}`],
      [result.soFar?.offers ? "Chance of a further loss" : "Chance of a loss", formatPercent(result.lossChance)],
    ),
    ...baselineRows(result),
    ["Errors", describeErrors(result.errors, network)],
    ["Rules", describeRules({ ...result.rules, currency: result.currency })],
    ...ifAny(
      ["Offers", `${asked}, in ${count(waves.length, "wave")}`],
      ["Expected sales", result.expectedSales.toFixed(1)],
      ["Prices", describePrices(result)],
      ["Subsidies if all accept", describeSubsidies(result)],
      ["Unit cost", exact(result.cost)],
    ),
    ...underWay(network),
  ];
}

/** What the network adds is the plan's lead over these. */
function baselineRows({ baselines, currency, expectedProfit }: CampaignResult): string[][] {
  if (!baselines) return [];
  const { exact, estimate } = moneyOf({ currency });
  const earned = expectedProfit === undefined ? exact : estimate;
  const { onePrice, bySegment } = baselines;
  const prices = Object.entries(bySegment?.prices ?? {}).map(([name, price]) => `${name} ${exact(price)}`);
  const at = prices.length > 0 && prices.length <= MAX_SEGMENTS_LISTED ? ` at ${prices.join(", ")}` : "";
  return [
    [
      "One price, one wave",
      `${earned(onePrice.expectedProfit)}${onePrice.price === undefined ? "" : ` at ${exact(onePrice.price)}`}`,
    ],
    ...(bySegment ? [["A price per segment", `${earned(bySegment.expectedProfit)}${at}`]] : []),
  ];
}

function describePrices({ offers, currency }: Campaign): string {
  const { exact } = moneyOf({ currency });
  const prices = Float64Array.from(new Set(offers.map(({ price }) => price))).sort();
  return prices.length <= 8
    ? Array.from(prices, exact).join(", ")
    : `${count(prices.length, "price")}, from ${exact(prices[0])} to ${exact(prices[prices.length - 1])}`;
}

function waveTable(result: CampaignResult): string[] {
  const { exact, estimate } = moneyOf(result);
  const [headings, figures] =
    result.expectedProfit === undefined
      ? [
          ["Profit", "Cash so far"],
          result.waves.map(({ profit, cash }) => [profit, sumMoney([result.profitSoFar ?? 0, cash])].map(exact)),
        ]
      : [
          ["Expected sales", "Expected profit"],
          result.waves.map((wave) => [wave.expectedSales.toFixed(1), estimate(wave.expectedProfit)]),
        ];
  const rows = result.waves.map(({ wave, offers, lowestPrice, highestPrice }, at) =>
    [wave, offers, [...new Set([lowestPrice, highestPrice])].map(exact).join(" to "), ...figures[at]].map(String),
  );
  if (rows.length > MAX_WAVES_LISTED) rows.splice(MAX_WAVES_LISTED / 2, rows.length - MAX_WAVES_LISTED, ["…"]);
  return table([["Wave", "Offers", "Prices", ...headings], ...rows], "rrrrr");
}

function nobodyBuys({ status, cost, ceiling, currency }: CampaignResult, hasAdvice: boolean): string[] {
  const { exact } = moneyOf({ currency });
  const finding =
    status === "optimal"
      ? `The best plan is to sell to nobody: none under these rules makes a profit at a unit cost of ${exact(cost)}.`
      : `No plan was found that ${status ? "makes a profit under these rules" : "pays on average under these rules and errors"} at a unit cost of ${exact(cost)}.`;
  const advice =
    ceiling > 0
      ? "Looser rules may pay. To see which, add an option such as --try waves=2,6,12."
      : "To see at what cost selling starts to pay, run oos sweep.";
  return hasAdvice ? [finding] : [finding, advice];
}
