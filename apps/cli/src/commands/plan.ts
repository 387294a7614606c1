import { type CampaignProgress, type CampaignResult, planCampaign } from "@oos/campaign";
import { assumptionsOf, unlistedNoticeOf, writePlan } from "@oos/io";
import { type Answer, type CompactNetwork, wholeCampaignOf } from "@oos/model";
import { count, describeCurve, describeOverspend, describeUnlikelyOffers } from "@oos/model/text";
import { withFlags } from "../flag-words.js";
import { interruptible } from "../interrupt.js";
import { outputsOf, writeOutput } from "../out-file.js";
import { notice, printChunks, printLines } from "../output.js";
import { ProgressLine } from "../progress-line.js";
import { guardOfPlan } from "./answers-file.js";
import { readCampaign } from "./campaign-input.js";
import { errorOptionsIn } from "./error-flags.js";
import type { PlanFlags } from "./plan-flags.js";
import { describeCampaign } from "./plan-text.js";
import { noticeRounding } from "./rounding-text.js";
import { rulesIn } from "./rule-flags.js";
import { describeProgress } from "./solve-text.js";

export async function planCommand(file: string, flags: PlanFlags): Promise<void> {
  const outputs = await outputsOf(flags, ["json", "csv", "html"], [file], { keepsAnswers: true });
  const keepColumns = outputs.some(({ format }) => format !== "json");
  const input = await readCampaign(file, { keepColumns, ...flags });
  const { network, report, unlisted, table, fit, seconds: read } = input;
  const assumptions = assumptionsOf(report);
  if (!report.costStated) notice("No --cost is given, so a unit costs nothing to make.");
  const guard = guardOfPlan(flags, network, table);
  for (const { path, format } of outputs) if (format === "csv") await guard(path);
  const started = performance.now();
  const planned = await planWithProgress(network, flags, table?.answers);
  const seconds = { read: +read.toFixed(4), solve: +((performance.now() - started) / 1000).toFixed(4) };
  const { pilotWaves } = flags;
  const whole = wholeCampaignOf(planned, { pilotWaves });
  const result = { ...planned, whole, seconds };
  const outsiders = unlistedNoticeOf(result.offers, unlisted);
  noticeRounding(result);
  if (result.threadFallback) notice(`The search ran on one thread. ${result.threadFallback}`);
  if (flags.draws !== undefined && result.expectedProfit !== undefined && result.draws < flags.draws) {
    notice(`There was time for only ${count(result.draws, "draw")} of ${flags.draws}. For all, raise --time-limit.`);
  }
  if (result.stoppedBy === "signal") notice("Interrupted. This is the best plan so far.");
  const overspend = describeOverspend(whole, { ...result.rules, currency: result.currency });
  const warnings = [
    ...(fit?.posterior?.notices ?? []),
    overspend,
    result.soFar?.warning,
    describeUnlikelyOffers(result),
    outsiders,
  ];
  for (const warning of warnings) if (warning) notice(warning);
  // Plans first, so that a fault or Ctrl-C during the report cannot lose them.
  for (const { path, format } of outputs) {
    if (format !== "html")
      await writeOutput(path, writePlan(result, format, network, table), format === "csv" ? guard : undefined);
  }
  let page: string | undefined;
  for (const { path } of outputs.filter(({ format }) => format === "html")) {
    page ??= await (await import("./report.js")).campaignReportOn(
      {
        network,
        campaign: planned,
        assumptions: [...assumptions, ...(outsiders ? [withFlags(outsiders)] : [])],
        pilotWaves,
      },
      file,
      flags,
    );
    await writeOutput(path, [page]);
  }
  if (flags.json) await printChunks(writePlan(result, "json"));
  else {
    const curve = fit?.posterior ? [...describeCurve({ ...fit.posterior, currency: result.currency }), ""] : [];
    await printLines([...curve, ...describeCampaign(result, network, assumptions, outputs)]);
  }
}

async function planWithProgress(
  network: CompactNetwork,
  flags: PlanFlags,
  answers?: readonly Answer[],
): Promise<CampaignResult> {
  const { timeLimit, workLimit, seed, threads } = flags;
  const line = new ProgressLine();
  try {
    return await interruptible((signal) =>
      planCampaign(network, {
        ...rulesIn(flags),
        ...errorOptionsIn(flags),
        answers,
        timeLimit,
        workLimit,
        seed,
        threads,
        signal,
        onProgress: (progress) => line.show(progressText(progress)),
      }),
    );
  } finally {
    line.clear();
  }
}

function progressText({ seconds, profit, upperBound, gap = 0 }: CampaignProgress): string {
  if (upperBound === undefined) return `${seconds.toFixed(1)} s  expected profit ${profit}`;
  return describeProgress({ seconds, profit, upperBound, gap });
}
