import type { Comparison, CostCurve } from "@oos/analysis";
import { type AnyNetwork, type EdgeWeightGetter, InputError, type NodeValueGetter, type Solution } from "@oos/model";
import { asCompact } from "@oos/model/internal/network";
import { checkOptionNames, GRAPH_RULES } from "@oos/model/internal/options";
import { describeAdditive, describeFriendsCountedOn } from "@oos/model/text";
import { cashChart } from "./charts/cash.js";
import { comparisonChart, rivalNotes } from "./charts/comparison.js";
import { costChart } from "./charts/cost.js";
import { type StressFigures, stressChart } from "./charts/stress.js";
import { agentRoles } from "./explain.js";
import { html, type Markup } from "./html.js";
import { countRoles } from "./network/roles.js";
import { networkSection } from "./network/section.js";
import { figuresOf, headlineOf, summaryOf } from "./page/headline.js";
import { chartSection } from "./page/page.js";
import { checkPlan, MISMATCH_REMEDY, reportPage } from "./page/report-page.js";

/** A section is left out if its analysis is. */
export interface ReportContents {
  readonly network: AnyNetwork;
  readonly solution: Solution;
  /** What the report is about, such as the name of the network's file. */
  readonly title?: string;
  /** Sentences on how the network was read, such as those of `assumptionsOf` in `@oos/io`. */
  readonly assumptions?: readonly string[];
  /** The limit that the solution was made under. */
  readonly maxOffers?: number;
  readonly curve?: CostCurve;
  readonly comparison?: Comparison;
  readonly stress?: StressFigures;
  /** For a graphology graph, as in `compact`. */
  readonly getEdgeWeight?: EdgeWeightGetter;
  readonly getNodeValue?: NodeValueGetter;
}

const CONTENTS = ["network", "solution", "title", "assumptions", "maxOffers", "curve", "comparison", "stress"];

/**
 * One HTML page that explains a plan of `solve`. It works offline and stays under 5 MB.
 *
 * @example
 * const page = await reportHtml({ network, solution, curve: await costCurve(network, { solution }) });
 */
export async function reportHtml(contents: ReportContents): Promise<string> {
  checkOptionNames("reportHtml", contents, [...CONTENTS, ...Object.keys(GRAPH_RULES)]);
  const { solution, curve, comparison, stress, maxOffers = comparison?.maxOffers ?? curve?.maxOffers } = contents;
  const network = asCompact(contents.network, contents);
  checkPlan(network, solution);
  if (comparison && comparison.cost !== solution.cost) {
    throw new InputError(
      `The comparison is for a unit cost of ${comparison.cost}, not ${solution.cost}.`,
      MISMATCH_REMEDY,
    );
  }
  const roles = agentRoles(network, solution);
  const situation = { solution, roles: countRoles(roles), agents: network.ids.length, maxOffers, curve, stress };
  const assumed = [
    ...(contents.assumptions ?? []),
    describeAdditive(network) ?? "",
    ...describeFriendsCountedOn(network, solution),
  ]
    .join(" ")
    .trim();
  const sells = solution.offers.length > 0;
  const sections = html`${[
    figuresOf(situation),
    stress && sells && chartSection(await stressChart(stress)),
    sells && chartSection(await cashChart(solution)),
    curve && chartSection(await costChart(curve, { cost: solution.cost })),
    comparison && (await comparisonSection(comparison)),
    await networkSection(network, solution, roles, "role"),
  ]}`;
  return reportPage({
    network,
    plan: solution,
    title: contents.title,
    headline: headlineOf(situation),
    summary: html`${summaryOf(situation)}${assumed && html`<p>${assumed}</p>`}`,
    sections,
    pricing: "Each price is all that the agent would pay, and offers of one wave can go out together.",
  });
}

async function comparisonSection(comparison: Comparison): Promise<Markup> {
  const notes = rivalNotes(comparison).map(([name, note]) => html`<li><b>${name}</b>: ${note}</li>`);
  return chartSection(await comparisonChart(comparison), html`<ul>${notes}</ul>`);
}
