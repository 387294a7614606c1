import type { CampaignReview } from "@oos/analysis";
import type { CampaignResult } from "@oos/campaign";
import { describeRules } from "@oos/model/text";
import { type Content, html } from "../html.js";
import { tableOf } from "../page/page.js";
import { moneyOf } from "../text.js";
import { toCome } from "./waves.js";

export function ruleCostsSection(campaign: CampaignResult, { relaxations }: CampaignReview): Content {
  if (relaxations.length === 0) return undefined;
  const { rules, expectedProfit, currency } = campaign;
  const isExact = expectedProfit === undefined;
  const amount = moneyOf(campaign)[isExact ? "total" : "estimate"];
  const rows = relaxations.map(({ rule, value, profit, gain }) => [
    describeRules({ [rule]: rules[rule], currency }).replace(/^./, (first) => first.toUpperCase()),
    value === undefined ? "no such rule" : describeRules({ [rule]: value, currency }),
    amount(profit),
    gain > 0 ? amount(gain) : "nothing",
  ]);
  const columns = ["Rule", "Compared with", isExact ? "Profit then" : "Expected then", "The rule costs"];
  const caveat = relaxations.some(({ proven }) => !proven) && " These are the best plans found in a short search.";
  return html`<section><h2>What each rule costs${toCome(campaign)}</h2><p>Each row plans again with one rule loosened and the others kept.${caveat}</p>${tableOf({ columns, rows })}</section>\n`;
}
