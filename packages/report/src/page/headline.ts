import type { CostCurve } from "@oos/analysis";
import type { Solution } from "@oos/model";
import { count, formatNumber, formatPercent } from "@oos/model/text";
import type { StressFigures } from "../charts/stress.js";
import type { Role } from "../explain.js";
import { type Content, html, type Markup } from "../html.js";
import { figure, moneyOf } from "../text.js";
import { type Card, cardsOf, riskCard, riskSentence } from "./figures.js";

export interface Situation {
  readonly solution: Solution;
  readonly roles: Readonly<Record<Role, number>>;
  readonly agents: number;
  readonly maxOffers?: number;
  readonly curve?: CostCurve;
  readonly stress?: StressFigures;
}

export function headlineOf({ solution, agents }: Situation): string {
  const { offers, profit, status, cost } = solution;
  const money = moneyOf(solution);
  if (offers.length === 0) {
    return `Sell to nobody: no plan ${status === "optimal" ? "" : "found "}makes a profit at a unit cost of ${money.price(cost)}`;
  }
  const whom = offers.length === agents && agents > 1 ? "all" : `${figure(offers.length)} of`;
  return `Sell to ${whom} ${count(agents, "agent")} for a profit of ${money.total(profit)}: a ceiling, if every number is exact`;
}

export function summaryOf(situation: Situation): Markup {
  const sentences = [proofOf(situation), ...splitOf(situation), ...underWay(situation)];
  return html`${caveatOf(situation)}<p>${sentences.join(" ")}</p>`;
}

/** Why a firm should not expect the headline's profit. */
function caveatOf({ solution: { offers, currency }, stress }: Situation): Content {
  if (offers.length === 0) return undefined;
  const prices = count(new Set(offers.map(({ price }) => price)).size, "price");
  const waves = count(offers[offers.length - 1].wave, "wave");
  const risk = stress && `${riskSentence(stress, moneyOf({ currency }))} `;
  return html`<p>The plan takes ${waves} and ${prices}, and leaves no buyer anything to spare. ${risk}For a launch to run, plan a campaign with your rules and your uncertainty.</p>`;
}

function proofOf({ solution, maxOffers }: Situation): string {
  const { status, profit, upperBound } = solution;
  const money = moneyOf(solution);
  const plan = maxOffers === undefined ? "plan" : `plan of at most ${count(maxOffers, "offer")}`;
  if (status === "optimal") return `It is proven that no ${plan} earns more.`;
  const gap = formatPercent((upperBound - profit) / upperBound, { round: "up" });
  const within = profit > 0 ? `, so this one is within ${gap} of the best` : "";
  return `It is proven that no ${plan} earns more than ${money.total(upperBound)}${within}.`;
}

function splitOf({ solution: { offers, cost, profit, currency }, roles: { subsidised, paying } }: Situation): string[] {
  const money = moneyOf({ currency });
  if (offers.length === 0) return [];
  if (subsidised === 0) return [`Every sale covers the unit cost of ${money.price(cost)}.`];
  const paid = offers.reduce((sum, { price }) => sum + (price < 0 ? 1 : 0), 0);
  const ofWhom = paid > 0 ? `, and pays ${figure(paid)} of them to take it` : "";
  return [
    `The plan sells to ${count(subsidised, "agent")} below the unit cost of ${money.price(cost)}${ofWhom}.`,
    ...(profit >= 0 ? [`It earns that back from the other ${count(paying, "buyer")}.`] : []),
  ];
}

function underWay({ roles: { adopted, excluded } }: Situation): string[] {
  const groups = [
    ...(adopted > 0 ? [`${count(adopted, "agent who owns", "agents who own")} the product already`] : []),
    ...(excluded > 0 ? [`${count(excluded, "agent")} who may not be approached`] : []),
  ];
  return groups.length > 0 ? [`This allows for ${groups.join(" and ")}.`] : [];
}

export function figuresOf({ solution, curve, stress }: Situation): Content {
  const { offers, profit, status, revenue, subsidies, deepestOutlay, cost } = solution;
  const money = moneyOf(solution);
  const sales: (Card | undefined)[] = [
    stress && riskCard(stress, money),
    ["Buyers", figure(offers.length), `in ${count(offers.at(-1)?.wave ?? 0, "wave")}`],
    [
      "Revenue",
      money.total(revenue),
      subsidies > 0 ? `before ${money.total(subsidies)} paid to buyers` : "before unit costs",
    ],
    ["Deepest outlay", money.total(deepestOutlay), "cash needed"],
  ];
  return cardsOf([
    ["Profit", money.total(profit), status === "optimal" ? "proven optimal" : "best found"],
    ...(offers.length > 0 ? sales : []),
    curve && [
      "Break-even cost",
      formatNumber(curve.breakEvenCost, { typeset: true, digits: 4, currency: solution.currency }),
      `${curve.status === "optimal" ? "" : "best found; "}now ${money.price(cost)}`,
    ],
  ]);
}
