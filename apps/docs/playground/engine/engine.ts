import { type CampaignProgress, planCampaign } from "@oos/campaign";
import { solve } from "@oos/general";
import { generate } from "@oos/generators";
import {
  type AnswersTable,
  assumptionsOf,
  noticeOf,
  type ReadResult,
  readAnswers,
  unlistedNoticeOf,
  writePlan,
} from "@oos/io";
import { type CompactNetwork, labelOf, sumMoney } from "@oos/model";
import { describeFriendsCountedOn } from "@oos/model/text";
import { cashChart } from "@oos/report";
import { highestCostOf } from "./cost-range.js";
import { reportOn, withMadeUpAnswers } from "./downloads.js";
import { drawingOf } from "./drawing.js";
import { explainerOf, planViewOf } from "./plan-view.js";
import type * as Protocol from "./protocol.js";
import { readFiles, sourceOf } from "./read-files.js";

// `solve` shows no plan until it ends, so a short run comes first.
const FIRST_OPTIMUM_WORK = 20_000;
// A live plan goes to the page at most this often, and takes at most this share of the time.
const LIVE = { seconds: 0.4, share: 0.1 };

function profitOf({ goal, result }: Protocol.Outcome): number {
  return (goal === "launch" ? result.expectedProfit : undefined) ?? result.profit;
}

/** One network and its latest plan. It lives in a worker, and the page gets only what it shows. */
export class Engine {
  private network!: CompactNetwork;
  private unlisted?: readonly string[];
  private exactIds?: boolean;
  private view!: Protocol.NetworkView;
  private onProgress!: (progress: Protocol.Progress) => void;
  private plan!: Protocol.PlanView;
  /** Where the answers of the latest launch were read. */
  private table?: AnswersTable;
  private explainer?: (agent: string) => Protocol.Reasons;
  private work = new AbortController();

  async load(
    origin: Protocol.Origin,
    onProgress: (progress: Protocol.Progress) => void,
  ): Promise<Protocol.NetworkView | Protocol.Refusal> {
    const read: (Partial<ReadResult> & { network: CompactNetwork }) | Protocol.Refusal =
      "generate" in origin ? { network: generate(origin.generate) } : await readFiles(origin);
    if ("problem" in read) return read;
    const { network, report } = read;
    this.network = network;
    this.unlisted = read.unlisted;
    this.exactIds = "options" in origin && origin.options.exactIds;
    this.onProgress = onProgress;
    this.view = {
      agents: network.ids.length,
      ties: network.source.length,
      cost: network.cost,
      highestCost: await highestCostOf(network),
      ...(report && { report, notice: noticeOf(report), assumptions: assumptionsOf(report) }),
      drawing: await drawingOf(network),
    };
    return this.view;
  }

  /** After `cancel` it gives the best plan so far. */
  search(request: Protocol.Request): Promise<Protocol.PlanView> {
    const network = { ...this.network, cost: request.cost };
    return request.goal === "launch"
      ? this.launch(network, request, this.begin())
      : this.optimum(network, request, this.begin());
  }

  cancel(): void {
    this.work.abort();
  }

  /** The id of the agent with this id or name. Failing that, of the first whose id or name has it in any letter case. */
  find(text: string): string | undefined {
    const { network } = this;
    if (network.ids.includes(text)) return text;
    const wanted = text.trim().toLowerCase();
    const first = (fits: (name: string) => boolean): string | undefined =>
      network.ids.find((id, agent) => fits(id.toLowerCase()) || fits(labelOf(network, agent)?.toLowerCase() ?? ""));
    return wanted ? (first((name) => name === wanted) ?? first((name) => name.includes(wanted))) : undefined;
  }

  explain(agent: string): Protocol.Reasons | undefined {
    if (!this.plan || !this.network.ids.includes(agent)) return undefined;
    this.explainer ??= explainerOf(this.network, this.plan);
    return this.explainer(agent);
  }

  async cash(step: number, width: number): Promise<Protocol.CashView> {
    const { result } = this.plan;
    const made = result.offers.slice(0, step);
    const chart = await cashChart(result, { current: made.length });
    return { svg: chart.svg(width), cash: sumMoney(made.flatMap(({ price }) => [price, -result.cost])) };
  }

  /** Undefined if it was cancelled. */
  async file(name: Protocol.Download, title: string): Promise<Blob | undefined> {
    const { network, plan } = this;
    if (name === "plan.csv")
      return new Blob([...writePlan(plan.result, "csv", network, this.table)], { type: "text/csv" });
    if (name === "plan.json") return new Blob([...writePlan(plan.result, "json")], { type: "application/json" });
    const signal = this.begin();
    try {
      const page = await reportOn({ network, title, assumptions: this.view.assumptions }, plan, signal);
      return signal.aborted ? undefined : new Blob([page], { type: "text/html" });
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  madeUpAnswers(): File | undefined {
    const { network, plan } = this;
    return plan.goal === "launch"
      ? new File(withMadeUpAnswers(network, plan.result), "made-up-answers.csv")
      : undefined;
  }

  private async launch(
    network: CompactNetwork,
    request: Protocol.Request,
    signal: AbortSignal,
  ): Promise<Protocol.PlanView> {
    const { id, settings, sentWaves, workLimit } = request;
    this.table =
      request.answers &&
      (await readAnswers(sourceOf(request.answers), { network, exactIds: this.exactIds, sentWaves }));
    const { answers, notice } = this.table ?? {};
    let shown = { profit: Number.NaN, nextAt: 0 };
    const onProgress = ({ seconds, profit, upperBound, best }: CampaignProgress): void => {
      if (signal.aborted) return;
      let plan: Protocol.PlanView | undefined;
      if (profit !== shown.profit && seconds >= shown.nextAt) {
        const began = performance.now();
        plan = this.keep(network, { goal: "launch", result: best() }, request);
        const spent = (performance.now() - began) / 1000;
        shown = { profit, nextAt: seconds + Math.max(LIVE.seconds, spent / LIVE.share) };
      }
      this.onProgress({ id, profit, upperBound, plan });
    };
    const result = await planCampaign(network, { ...settings, answers, workLimit, signal, onProgress });
    return { ...this.keep(network, { goal: "launch", result }, request), notice };
  }

  private async optimum(
    network: CompactNetwork,
    request: Protocol.Request,
    signal: AbortSignal,
  ): Promise<Protocol.PlanView> {
    const { id, workLimit } = request;
    const quick = await solve(network, { workLimit: FIRST_OPTIMUM_WORK, signal });
    const first = this.keep(network, { goal: "optimum", result: quick }, { ...request, workLimit: FIRST_OPTIMUM_WORK });
    if (quick.stoppedBy !== "work-limit") return first;
    const report = ({ profit, upperBound }: { profit: number; upperBound: number }, plan?: Protocol.PlanView): void =>
      this.onProgress({
        id,
        plan,
        profit: Math.max(profit, quick.profit),
        upperBound: Math.min(upperBound, quick.upperBound),
      });
    report(quick, first);
    const found = await solve(network, { workLimit, signal, onProgress: (progress) => report(progress) });
    const isBehind = found.stoppedBy === "signal" && found.profit < quick.profit;
    const result = isBehind ? { ...quick, stoppedBy: found.stoppedBy } : found;
    return this.keep(network, { goal: "optimum", result }, request);
  }

  private keep(network: CompactNetwork, outcome: Protocol.Outcome, request: Protocol.Request): Protocol.PlanView {
    const { plan } = this;
    const isWorse = request.isLonger && plan.request.id >= request.id - 1 && profitOf(outcome) < profitOf(plan);
    this.network = network;
    this.explainer = undefined;
    // The earlier plan keeps its own work limit, under which the CLI finds it.
    this.plan = isWorse
      ? { ...plan, request: { ...plan.request, id: request.id } }
      : {
          ...planViewOf(network, this.view.drawing, outcome, request),
          assumptions: describeFriendsCountedOn(network, outcome.result),
          warning: unlistedNoticeOf(outcome.result.offers, this.unlisted),
        };
    return this.plan;
  }

  private begin(): AbortSignal {
    this.work.abort();
    this.work = new AbortController();
    return this.work.signal;
  }
}
