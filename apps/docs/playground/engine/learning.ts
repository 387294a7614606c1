// What the page shows of a pilot, of answers and of their fit.
import { drawPilot, type Fit, type PilotOptions, type Posterior } from "@oos/campaign";
import { unlistedNoticeOf, writePilot } from "@oos/io";
import { currencyOf, InputError } from "@oos/model";
import { posteriorChart } from "@oos/report";
import type { Inputs } from "./inputs.js";
import type { Answers, AnswersView, Basis, FitView, PilotView } from "./protocol.js";

/** For `catch`: passes over bad input, and nothing else. */
function ignoreInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

const withFit = (basis: Basis, fit: boolean): Basis => ({ ...basis, settings: { ...basis.settings, fit } });

export async function pilotViewOf(inputs: Inputs, basis: Basis, settings: PilotOptions): Promise<PilotView> {
  // Answers that are too few for a fit are the very reason for a further pilot.
  const { network, table } =
    (await inputs.of(basis).catch(ignoreInputError)) ?? (await inputs.of(withFit(basis, false)));
  const { influenceExponent, offerCost } = basis.settings;
  const pilot = drawPilot(network, { ...settings, influenceExponent, offerCost, answers: table?.answers });
  const outsiders = unlistedNoticeOf(pilot.offers, inputs.loaded.unlisted);
  return {
    ...pilot,
    notices: outsiders ? [...pilot.notices, outsiders] : pilot.notices,
    csv: new Blob([...writePilot(pilot, network, table)], { type: "text/csv" }),
  };
}

export async function answersViewOf(inputs: Inputs, given: Answers, earlier: readonly Answers[]): Promise<AnswersView> {
  const { answers, notice, advice } = await inputs.answers(given);
  const tables = await Promise.all(earlier.map((other) => inputs.answers(other).catch(ignoreInputError)));
  const lost = new Set(tables.flatMap((table) => table?.answers.map(({ agent }) => agent) ?? []));
  for (const { agent } of answers) lost.delete(agent);
  return {
    answers: answers.length,
    accepted: answers.filter(({ accepted }) => accepted).length,
    lost: lost.size,
    notice: notice && [notice, advice].filter(Boolean).join(" "),
  };
}

export async function fitViewOf(inputs: Inputs, basis: Basis, width: number): Promise<FitView> {
  const { network, fit } = await inputs.of(withFit(basis, true));
  const { values, by, posterior: whole } = fit as Fit;
  const { draws: _, ...posterior } = whole as Posterior;
  const currency = currencyOf(network);
  const chart = await posteriorChart(posterior, { currency });
  return { values, by, posterior, currency, svg: chart.svg(width) };
}
