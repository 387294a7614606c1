import { describeErrors } from "@oos/model/text";
import type { StressFigures } from "../charts/stress.js";
import { type Content, html } from "../html.js";
import { type Money, percent } from "../text.js";

export type Card = readonly [name: string, value: string, note: string];

/** The row of key figures under a headline. */
export function cardsOf(cards: readonly (Card | undefined)[]): Content {
  const shown = cards.flatMap((card) =>
    card ? html`<div><dt>${card[0]}</dt><dd>${card[1]}<small>${card[2]}</small></dd></div>` : [],
  );
  return shown.length > 0 && html`<dl class="figures">${shown}</dl>\n`;
}

/** What a plan for exact numbers earns, at its own prices, if they are not exact. */
export function riskSentence(stress: StressFigures, money: Money): string {
  const [{ discount, mean }] = stress.discounts;
  return discount > 0
    ? ""
    : `If the numbers are typically off (${describeErrors(stress)}), these prices earn about ${money.estimate(mean)}.`;
}

export function riskCard(
  { discounts: [{ discount, mean, p5, p95 }], valueError }: StressFigures,
  money: Money,
): Card | undefined {
  if (discount > 0) return undefined;
  return [
    `At ${percent(valueError)} error`,
    money.estimate(mean),
    `likely ${money.estimate(p5)} to ${money.estimate(p95)}`,
  ];
}
