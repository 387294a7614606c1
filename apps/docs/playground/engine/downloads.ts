import type { CampaignResult } from "@oos/campaign";
import { writePlan } from "@oos/io";
import type { CompactNetwork } from "@oos/model";
import { campaignReportHtml, reportHtml } from "@oos/report";
import type { Outcome } from "./protocol.js";

const ANALYSIS_SECONDS = 3;

interface Subject {
  readonly network: CompactNetwork;
  readonly title: string;
  readonly assumptions?: readonly string[];
  readonly pilotWaves?: number;
}

/** The page that `--out report.html` writes. */
export async function reportOn(
  { pilotWaves, ...subject }: Subject,
  outcome: Outcome,
  signal: AbortSignal,
): Promise<string> {
  const { compare, costCurve, reviewCampaign, stress } = await import("@oos/analysis");
  const { network } = subject;
  const limits = { timeLimit: ANALYSIS_SECONDS, signal };
  if (outcome.goal === "launch") {
    const campaign = outcome.result;
    return campaignReportHtml({
      ...subject,
      campaign,
      pilotWaves,
      review: await reviewCampaign(network, campaign, limits),
    });
  }
  const solution = outcome.result;
  return reportHtml({
    ...subject,
    solution,
    curve: await costCurve(network, { ...limits, solution }),
    comparison: await compare(network, { ...limits, solution }),
    stress: await stress(network, solution, limits),
  });
}

/** The plan's CSV with its next wave filled in. Each offer is accepted at random, with its chance. */
export function withMadeUpAnswers(network: CompactNetwork, campaign: CampaignResult): string[] {
  const next = campaign.waves[0]?.wave;
  const offers: readonly (CampaignResult["offers"][number] & { chance?: number })[] = campaign.offers;
  const madeUp = offers
    .filter(({ wave }) => wave === next)
    .map(({ agent, wave, price, chance = 1 }) => ({ agent, wave, price, accepted: Math.random() < chance }));
  const answered = {
    ...campaign,
    answers: [...(campaign.answers ?? []), ...madeUp],
    offers: offers.filter(({ wave }) => wave !== next),
  };
  return [...writePlan(answered, "csv", network)];
}
