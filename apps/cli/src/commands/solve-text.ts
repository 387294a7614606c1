import type { Progress, SolveResult } from "@oos/general";
import { type CompactNetwork, type Plan, sumMoney } from "@oos/model";
import { count, describeAdditive, formatNumber, formatPercent } from "@oos/model/text";
import type { Output } from "../out-file.js";
import { notice } from "../output.js";
import { table } from "../table.js";
import { moneyOf } from "./money-text.js";

const OFFERS_AT_EACH_END = 5;

// With more waves than this, a plan is a yardstick and not something to send.
const MANY_WAVES = 8;

export const NEXT_STEP: Partial<Record<SolveResult["stoppedBy"], string>> = {
  "time-limit": "The time ran out. A higher --time-limit may find a better plan or a lower bound.",
  "work-limit": "The work limit was reached. A higher --work-limit may find a better plan or a lower bound.",
};

export function describeProgress({ seconds, profit, upperBound }: Progress): string {
  return `${seconds.toFixed(1)} s  profit ${profit}  bound ${upperBound}  gap ${gapOf(profit, upperBound)}`;
}

export function gapOf(profit: number, upperBound: number): string {
  return formatPercent(upperBound > profit ? (upperBound - profit) / upperBound : 0, { round: "up" });
}

export function describeResult(
  result: SolveResult,
  network: CompactNetwork,
  assumptions: readonly string[],
  outputs: readonly Output<string>[],
): string[] {
  const { offers } = result;
  const notes = [...assumptions, NEXT_STEP[result.stoppedBy]].filter((note) => note !== undefined);
  const waves = offers.at(-1)?.wave ?? 0;
  if (waves > MANY_WAVES) {
    notes.push(
      `This plan needs ${count(waves, "wave")}. For the best in a few, with a price list or a budget, run oos plan.`,
    );
  }
  notes.push(...whereWritten(outputs));
  if (outputs.length === 0 && offers.length > 2 * OFFERS_AT_EACH_END)
    notes.push("For every offer, add --out plan.csv.");
  const body = offers.length > 0 ? offerTable(result) : nobodyBuys(result);
  return [...table(totals(result, network)), "", ...body, "", ...notes];
}

/** What the sales below the unit cost fall short of it. The plan's own `subsidies` counts only negative prices. */
export function describeSubsidies({ offers, cost, subsidies: paid, currency }: Plan): string {
  const { exact } = moneyOf({ currency });
  const subsidised = offers.filter(({ price }) => price < cost);
  if (subsidised.length === 0) return exact(0);
  const shortfall = sumMoney(subsidised.flatMap(({ price }) => [cost, -price]));
  return `${exact(shortfall)} below cost, on ${count(subsidised.length, "sale")}${paid > 0 ? ` (${exact(paid)} is paid to buyers)` : ""}`;
}

export function whereWritten(outputs: readonly Output<string>[]): string[] {
  return outputs.map(({ path, format }) => `The ${format === "html" ? "report" : "plan"} is in ${path}.`);
}

/** Rows on the agents who get no offer because they have adopted or are excluded. */
export function underWay({ adopted, excluded }: CompactNetwork): string[][] {
  return Object.entries({ Adopted: adopted, Excluded: excluded }).flatMap(([heading, flags]) =>
    flags
      ? [
          [
            heading,
            count(
              flags.reduce((sum, flag) => sum + flag, 0),
              "agent",
            ),
          ],
        ]
      : [],
  );
}

function withinCap({ maxOffers }: SolveResult): string {
  return maxOffers === undefined ? "" : ` with at most ${count(maxOffers, "offer")}`;
}

function totals(result: SolveResult, network: CompactNetwork): string[][] {
  const { offers, profit, upperBound, presolve } = result;
  const { exact } = moneyOf(result);
  const proof =
    result.status === "optimal"
      ? `proven optimal${withinCap(result)}`
      : `no plan${withinCap(result)} earns more than ${exact(upperBound)}: gap ${gapOf(profit, upperBound)}`;
  const rows = [["Profit", `${exact(profit)} (${proof})`]];
  if (offers.length > 0) {
    const waves = count(offers[offers.length - 1].wave, "wave");
    rows.push(
      [
        "Buyers",
        `${formatNumber(offers.length, { typeset: true })} of ${count(network.ids.length, "agent")}, in ${waves}`,
      ],
      ["Revenue", exact(result.revenue)],
      ["Subsidies", describeSubsidies(result)],
      ["Unit cost", exact(result.cost)],
      ["Deepest outlay", exact(result.deepestOutlay)],
    );
  }
  rows.push(...underWay(network));
  rows.push(["Method", result.lpSolver ? `${result.method} (${result.lpSolver})` : result.method]);
  if (presolve) {
    const settled = count(presolve.agentsIn + presolve.agentsOut, "agent");
    rows.push(["Presolve", `settled who buys for ${settled}, and left ${count(presolve.tiesOpen, "tie")} open`]);
  }
  return rows;
}

function nobodyBuys(result: SolveResult): string[] {
  const verdict =
    result.status === "optimal"
      ? "The best plan is to sell to nobody: no plan"
      : "The best plan found is to sell to nobody: none found";
  return [
    `${verdict}${withinCap(result)} makes a profit at a unit cost of ${result.cost}.`,
    result.maxOffers === undefined
      ? "To see at what cost selling starts to pay, run oos sweep."
      : "A higher --max-offers may help. For lower costs, run oos sweep.",
  ];
}

function offerTable({ offers, currency }: Plan): string[] {
  const rowAt = (at: number): string[] => {
    const { agent, label, price, wave } = offers[at];
    return [
      `${at + 1}`,
      label === undefined ? agent : `${agent} (${label})`,
      formatNumber(price, { currency }),
      `${wave}`,
    ];
  };
  const rowsFrom = (first: number, length: number): string[][] => Array.from({ length }, (_, at) => rowAt(first + at));
  const rows =
    offers.length <= 2 * OFFERS_AT_EACH_END
      ? rowsFrom(0, offers.length)
      : [
          ...rowsFrom(0, OFFERS_AT_EACH_END),
          ["…"],
          ...rowsFrom(offers.length - OFFERS_AT_EACH_END, OFFERS_AT_EACH_END),
        ];
  return table([["#", "Agent", "Price", "Wave"], ...rows], "rlrr");
}

export function noticeAdditive(network: CompactNetwork): void {
  const sentence = describeAdditive(network);
  if (sentence) notice(sentence);
}
