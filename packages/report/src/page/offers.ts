import type { CompactNetwork, Offer, Plan } from "@oos/model";
import { count, printable } from "@oos/model/text";
import { type PriceExplanation, priceExplainer, ROLE_COLORS } from "../explain.js";
import { html, Markup } from "../html.js";
import { figure, shorten } from "../text.js";
import { OFFERS_SCRIPT, PAGE } from "./offers-script.js";

const FRIENDS_NAMED = 3;
const LONGEST_NAME = 200;
const LONGEST_FRIEND = 60;

/** `chance` is 1 on exact numbers, and `label` may be empty. `friends` has a name and an amount for each of the few that count most. */
type Row = [
  id: string,
  label: string,
  wave: number,
  price: number,
  chance: number,
  ownValue: number,
  incumbent: number,
  earlierFriends: number,
  otherFriends: number,
  friendCount: number,
  ...friends: (string | number)[],
];

export const OFFERS_STYLE = `
.tools { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
.tools input { flex: 1 1 160px; min-width: 0; }
.tools output { flex: 1; color: var(--soft); font-size: 0.9rem; }
#offers td span { display: inline-block; width: max-content; max-width: min(44ch, 100vw - 66px); overflow-wrap: anywhere; vertical-align: top; }
#offers .name small { display: block; color: var(--soft); }
#offers td.name { white-space: nowrap; }
#offers td.name span { white-space: normal; }
#offers .price { font-weight: 650; }
#offers .subsidised .price { color: var(--loss); }
#offers .why { padding-left: 18px; color: var(--soft); font-size: 0.82rem; }
#offers .name i { display: inline-block; width: 8px; height: 8px; margin-right: 7px; border-radius: 50%; background: ${ROLE_COLORS.paying}; }
#offers .subsidised i { background: ${ROLE_COLORS.subsidised}; }
@media screen and (max-width: 700px) {
  #offers thead { display: none; }
  #offers tbody tr { display: flex; flex-wrap: wrap; gap: 0 10px; align-items: baseline; padding: 8px 0; border-bottom: 1px solid var(--rule); }
  #offers td { padding: 0; border: 0; }
  #offers .name { flex: 1 1 55%; }
  #offers .price { min-width: 18%; }
  #offers .part { color: var(--soft); font-size: 0.82rem; }
  #offers .part::before { content: attr(data-label) " "; }
  #offers .why { width: 100%; padding: 0; }
  #offers .why:empty { display: none; }
}
`;

/** Whether the network says anything of the product that agents have now. */
export function hasIncumbent({ inA, forward, backward }: CompactNetwork): boolean {
  const columns = [inA, forward.phiAA, forward.phiAB, backward.phiAA, backward.phiAB];
  return columns.some((column) => column?.some((amount) => amount !== 0));
}

/** The searchable table. Its rows go into the page as data, as many as fit in `bytes`, and are drawn a page at a time. */
export function offersSection(network: CompactNetwork, plan: Plan, pricing: string, bytes: number): Markup {
  const explain = priceExplainer(network, plan);
  const explained = (named: number): string[] => {
    const encoder = new TextEncoder();
    const rows: string[] = [];
    let left = bytes;
    for (const offer of plan.offers) {
      const row = asScriptData(rowOf(explain(offer.agent), offer, named));
      left -= encoder.encode(row).length + 1;
      if (left < 0) break;
      rows.push(row);
    }
    return rows;
  };
  let rows = explained(FRIENDS_NAMED);
  // Listing an offer matters more than naming its friends.
  if (rows.length < plan.offers.length) rows = explained(0);
  const cut =
    rows.length < plan.offers.length &&
    ` To keep this file small, only the first ${figure(rows.length)} of the ${count(plan.offers.length, "offer")} are listed. The plan as CSV has them all.`;
  return html`<section id="offers"><h2>The offers</h2>
<p>${pricing} An agent's value is its own, ${hasIncumbent(network) && "less what it gives up with the incumbent, "}plus what the product gains from friends who have it by then.${cut}</p>
<div class="tools on-screen"><input type="search" aria-label="Search the offers" placeholder="Name, id or #number"><select aria-label="Which offers"><option value="">All offers</option><option value="subsidised">Subsidised</option><option value="paying">Paying</option></select></div>
<div class="scroll"><table><thead></thead><tbody></tbody></table></div>
<div class="tools"><output aria-live="polite"></output><button type="button" class="on-screen" name="back">Previous</button><button type="button" class="on-screen" name="next">Next</button></div>
${plan.offers.length > PAGE && html`<p class="in-print">This is one page of the ${count(plan.offers.length, "offer")}. The others are in this report on a screen, and in the plan's CSV file.</p>`}
<noscript><p>This table needs JavaScript.</p></noscript>
<script type="application/json" id="offer-data">{"cost":${plan.cost},"currency":${new Markup(asScriptData(plan.currency ?? ""))},"rows":[${new Markup(rows.join(","))}]}</script>
<script>${new Markup(OFFERS_SCRIPT)}</script></section>\n`;
}

function rowOf(
  explanation: PriceExplanation,
  { wave, price, chance = 1 }: Offer & { chance?: number },
  named: number,
): Row {
  const { agent, label, ownValue, incumbent, earlierFriends, otherFriends, friends } = explanation;
  const tidy = (text: string, longest: number): string => printable(shorten(text, longest));
  const leading = friends.slice(0, named).flatMap((one) => [tidy(one.label ?? one.agent, LONGEST_FRIEND), one.amount]);
  return [
    tidy(agent, LONGEST_NAME),
    tidy(label ?? "", LONGEST_NAME),
    wave,
    price,
    chance,
    ownValue,
    incumbent,
    earlierFriends,
    otherFriends,
    friends.length,
    ...leading,
  ];
}

/** Without a "<", nothing can end the script element. */
function asScriptData(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}
