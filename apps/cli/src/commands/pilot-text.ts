import type { Pilot } from "@oos/campaign";
import { count, formatNumber } from "@oos/model/text";
import { table } from "../table.js";
import { moneyOf } from "./money-text.js";

interface Context {
  readonly agents: number;
  readonly costStated: boolean;
  readonly assumptions: readonly string[];
  /** Where the offers were written. */
  readonly paths: readonly string[];
}

export function describePilot(pilot: Pilot, { agents, costStated, assumptions, paths }: Context): string[] {
  const { offers, prices, cost, budgetUsed, outlook } = pilot;
  const { exact } = moneyOf(pilot);
  const waves = new Set(offers.map(({ wave }) => wave)).size;
  const asked = formatNumber(offers.length, { typeset: true });
  return [
    ...table([
      ["Offers", `${asked} of ${count(agents, "agent")}, in ${count(waves, "wave")}`],
      ["Prices", prices.map(exact).join(", ")],
      ["Unit cost", costStated ? exact(cost) : "0, since no --cost is given"],
      ["Subsidies if all accept", exact(budgetUsed)],
    ]),
    "",
    ...(outlook
      ? [...describeOutlook(pilot), "", ...assumptions]
      : ["To see what it will cost and how much it will tell, add guesses: --value and --influence."]),
    paths.length > 0
      ? `The offers are in ${paths.join(" and ")}. Send each wave once the one before has answered, and write yes or no under "accepted".`
      : "For every offer, add --out pilot.csv.",
  ];
}

function describeOutlook(pilot: Pilot): string[] {
  const { exact, estimate } = moneyOf(pilot);
  const rows = (pilot.outlook ?? []).map(({ size, expectedSales, expectedProfit, expectedBudgetUsed, precision }) => [
    `${size === pilot.offers.length ? "this: " : ""}${size}`,
    `${Math.round(expectedSales)}`,
    estimate(expectedProfit),
    estimate(expectedBudgetUsed),
    ...(precision
      ? [precision.value, precision.oneFriend, precision.threeFriends].map((width) => `±${exact(width)}`)
      : ["too few to fit"]),
  ]);
  return [
    "If the guesses are right:",
    ...table([["Offers", "Sales", "Profit", "Subsidies", "Value", "One friend", "Three friends"], ...rows], "rrrrrrr"),
    "± is half the 95% interval that the fit will give for the mean value, and for what owning friends add.",
  ];
}
