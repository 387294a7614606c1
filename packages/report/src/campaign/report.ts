import type { CampaignReview } from "@oos/analysis";
import type { CampaignResult, Posterior } from "@oos/campaign";
import {
  type AnyNetwork,
  afterAnswers,
  type GraphOptions,
  type WholeCampaignOptions,
  wholeCampaignOf,
} from "@oos/model";
import { asCompact, posteriorIn } from "@oos/model/internal/network";
import { ANY_VALUE, COST_HINT, checkOptions, GRAPH_RULES, type Rules, wholeNumber } from "@oos/model/internal/options";
import { posteriorChart } from "../charts/posterior.js";
import { html } from "../html.js";
import { standingsOf } from "../network/roles.js";
import { networkSection } from "../network/section.js";
import { chartSection } from "../page/page.js";
import { checkPlan, reportPage } from "../page/report-page.js";
import { assumptionsSection, figuresOf, headlineOf, summaryOf } from "./lead.js";
import { ruleCostsSection } from "./rule-costs.js";
import { segmentsSection } from "./segments.js";
import { answersSection, scheduleSection, wavesSection } from "./waves.js";

export interface CampaignReportContents extends GraphOptions, WholeCampaignOptions {
  /** As it was given to `planCampaign`. */
  readonly network: AnyNetwork;
  readonly campaign: CampaignResult;
  /** From `reviewCampaign`. Without it the page does not say what each rule costs. */
  readonly review?: CampaignReview;
  /** What the report is about, such as the name of the network's file. */
  readonly title?: string;
  /** Sentences on how the network was read, such as those of `assumptionsOf` in `@oos/io`. */
  readonly assumptions?: readonly string[];
  /** The agents' attribute to total by. Default: "segment", or else the first that holds a few different words. */
  readonly by?: string;
}

const RULES: Rules<CampaignReportContents> = {
  network: ANY_VALUE,
  campaign: ANY_VALUE,
  review: ANY_VALUE,
  title: ANY_VALUE,
  assumptions: [Array.isArray, "Give a list of sentences."],
  by: [(value) => typeof value === "string", "Give an attribute's name."],
  pilotWaves: wholeNumber(0),
  ...GRAPH_RULES,
};

/**
 * One HTML page on a campaign: what to do, what to expect, and why. It works offline and stays under 5 MB.
 *
 * @example
 * const page = await campaignReportHtml({ network, campaign, review: await reviewCampaign(network, campaign) });
 */
export async function campaignReportHtml(contents: CampaignReportContents): Promise<string> {
  checkOptions("campaignReportHtml", contents, RULES, COST_HINT);
  const { campaign, review, title, assumptions = [], by, pilotWaves } = contents;
  const given = asCompact(contents.network, contents);
  checkPlan(given, campaign);
  const network = afterAnswers(given, campaign.answers ?? []);
  const whole = wholeCampaignOf(campaign, { pilotWaves });
  // `planCampaign` has checked it.
  const posterior = posteriorIn(given) as Posterior | undefined;
  const sections = html`${[
    figuresOf(campaign, whole, review),
    scheduleSection(campaign),
    answersSection(campaign),
    posterior &&
      chartSection(
        await posteriorChart(posterior, campaign),
        posterior.notices.map((notice) => html`<p class="warning">${notice}</p>`),
      ),
    assumptionsSection(campaign, given, assumptions),
    review && ruleCostsSection(campaign, review),
    wavesSection(campaign),
    segmentsSection(network, campaign, by),
    await networkSection(network, campaign, standingsOf(network, campaign), "wave"),
  ]}`;
  return reportPage({
    network,
    plan: campaign,
    title,
    headline: headlineOf(campaign, whole),
    summary: summaryOf(campaign, given, whole, review),
    sections,
    pricing:
      campaign.expectedProfit === undefined
        ? "Each price is the highest that the rules allow, up to the agent's value."
        : "Each price weighs the chance of a refusal against what the sale is worth, to you and to later waves.",
  });
}
