import { type CompactNetwork, InputError, type Plan, type StatedPlan, verifyPlan } from "@oos/model";
import { count } from "@oos/model/text";
import { html, type Markup } from "../html.js";
import { MAP_STYLE } from "../network/map.js";
import { shorten } from "../text.js";
import { hasIncumbent, OFFERS_STYLE, offersSection } from "./offers.js";
import { pageOf } from "./page.js";

// Under 5 MB, with room for the page around the sections.
const MAX_BYTES = 4_800_000;
const LONGEST_TITLE = 200;

export const MISMATCH_REMEDY = "Give results for one network at one cost.";

export interface ReportParts {
  readonly network: CompactNetwork;
  readonly plan: Plan;
  readonly title?: string;
  readonly headline: string;
  readonly summary: Markup;
  readonly sections: Markup;
  /** A sentence on how the prices were set. */
  readonly pricing: string;
}

/** What every report shares: the header above its own sections, and below them the offers and the small print. */
export function reportPage({ network, plan, title: full, headline, summary, sections, pricing }: ReportParts): string {
  const title = full && shorten(full, LONGEST_TITLE);
  const subject = [title, count(network.ids.length, "agent"), count(network.source.length, "tie")].filter(Boolean);
  const top = html`<header><p class="subject">${subject.join(" · ")}</p><h1>${headline}</h1>${summary}</header>\n${sections}`;
  const room = MAX_BYTES - new TextEncoder().encode(top.text).length;
  const offers = plan.offers.length > 0 && offersSection(network, plan, pricing, room);
  return pageOf(
    title ? `${title}: ${headline}` : headline,
    [top, offers, footerOf(plan, network)],
    MAP_STYLE + OFFERS_STYLE,
  );
}

export function checkPlan(network: CompactNetwork, plan: StatedPlan): void {
  const [fault] = verifyPlan(network, plan).faults;
  if (fault) throw new InputError(`The plan does not fit the network. ${fault.message}`, MISMATCH_REMEDY);
}

function footerOf({ exact, roundingError = 0 }: Plan, network: CompactNetwork): Markup {
  const rounded =
    !exact &&
    ` The amounts had too many digits to add exactly, so they were rounded in the buyers' favour, which can hide a profit of up to ${roundingError}.`;
  return html`<footer><p>The model takes it that an agent accepts when indifferent, looks only at who owns the product so far, and never switches back.${hasIncumbent(network) && " The incumbent does not react."}${rounded}</p><p>Made by OOS.</p></footer>`;
}
