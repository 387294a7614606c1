import { type CampaignProgress, planCampaign } from "@oos/campaign";
import { solve } from "@oos/general";
import { generate } from "@oos/generators";
import { unlistedNoticeOf, writePlan } from "@oos/io";
import { labelOf, sumMoney } from "@oos/model";
import { describeFriendsCountedOn } from "@oos/model/text";
import { cashChart } from "@oos/report";
import { settingsFor } from "../saving/saved-options.js";
import { reportOn, withMadeUpAnswers } from "./downloads.js";
import { type Input, Inputs } from "./inputs.js";
import { answersViewOf, fitViewOf, pilotViewOf } from "./learning.js";
import { networkViewOf } from "./network-view.js";
import { explainerOf, planViewOf } from "./plan-view.js";
import type * as Protocol from "./protocol.js";
import { readFiles } from "./read-files.js";

// `solve` shows no plan until it ends, so a short run comes first.
const FIRST_OPTIMUM_WORK = 20_000;
// A live plan goes to the page at most this often, and takes at most this share of the time.
const LIVE = { seconds: 0.4, share: 0.1 };

function profitOf({ goal, result }: Protocol.Outcome): number {
  return (goal === "launch" ? result.expectedProfit : undefined) ?? result.profit;
}

/** One network and its latest plan. It lives in a worker, and the page gets only what it shows. */
export class Engine {
  private inputs!: Inputs;
  /** What the latest plan was made from. */
  private input!: Input;
  private view!: Protocol.NetworkView;
  private onProgress!: (progress: Protocol.Progress) => void;
  private plan!: Protocol.PlanView;
  private explainer?: (agent: string) => Protocol.Reasons;
  private work = new AbortController();

  async load(
    origin: Protocol.Origin,
    onProgress: (progress: Protocol.Progress) => void,
  ): Promise<Protocol.NetworkView | Protocol.Refusal> {
    const loaded = "generate" in origin ? { network: generate(origin.generate) } : await readFiles(origin);
    if ("problem" in loaded) return loaded;
    this.inputs = new Inputs(loaded, "ties" in origin ? origin : undefined);
    this.onProgress = onProgress;
    this.view = await networkViewOf(loaded);
    return this.view;
  }

  pilot(basis: Protocol.Basis, settings: Protocol.PilotSettings, outlook: boolean): Promise<Protocol.PilotView> {
    return pilotViewOf(this.inputs, basis, { ...settings, outlook });
  }

  answers(given: Protocol.Answers, earlier: readonly Protocol.Answers[]): Promise<Protocol.AnswersView> {
    return answersViewOf(this.inputs, given, earlier);
  }

  fit(basis: Protocol.Basis, width: number): Promise<Protocol.FitView> {
    return fitViewOf(this.inputs, basis, width);
  }

  /** After `cancel` it gives the best plan so far. */
  async search(request: Protocol.Request): Promise<Protocol.PlanView> {
    const signal = this.begin();
    if (request.goal === "launch") return this.launch(await this.inputs.of(request), request, signal);
    return this.optimum(await this.inputs.of({ ...request, answers: undefined }), request, signal);
  }

  cancel(): void {
    this.work.abort();
  }

  /** The id of the agent with this id or name. Failing that, of the first whose id or name has it in any letter case. */
  find(text: string): string | undefined {
    const { network } = this.inputs.loaded;
    if (network.ids.includes(text)) return text;
    const wanted = text.trim().toLowerCase();
    const first = (fits: (name: string) => boolean): string | undefined =>
      network.ids.find((id, agent) => fits(id.toLowerCase()) || fits(labelOf(network, agent)?.toLowerCase() ?? ""));
    return wanted ? (first((name) => name === wanted) ?? first((name) => name.includes(wanted))) : undefined;
  }

  explain(agent: string): Protocol.Reasons | undefined {
    if (!this.plan || !this.input.network.ids.includes(agent)) return undefined;
    this.explainer ??= explainerOf(this.input.network, this.plan);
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
    const { plan } = this;
    const { network, table, assumptions } = this.input;
    if (name === "plan.csv") return new Blob([...writePlan(plan.result, "csv", network, table)], { type: "text/csv" });
    if (name === "plan.json") return new Blob([...writePlan(plan.result, "json")], { type: "application/json" });
    const signal = this.begin();
    try {
      const { pilotWaves } = plan.request.settings;
      const page = await reportOn({ network, title, assumptions, pilotWaves }, plan, signal);
      return signal.aborted ? undefined : new Blob([page], { type: "text/html" });
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  madeUpAnswers(): File | undefined {
    const { input, plan } = this;
    return plan.goal === "launch"
      ? new File(withMadeUpAnswers(input.network, plan.result), "made-up-answers.csv")
      : undefined;
  }

  private async launch(input: Input, request: Protocol.Request, signal: AbortSignal): Promise<Protocol.PlanView> {
    const { id, settings, workLimit } = request;
    let shown = { profit: Number.NaN, nextAt: 0 };
    const onProgress = ({ seconds, profit, upperBound, best }: CampaignProgress): void => {
      if (signal.aborted) return;
      let plan: Protocol.PlanView | undefined;
      if (profit !== shown.profit && seconds >= shown.nextAt) {
        const began = performance.now();
        plan = this.keep(input, { goal: "launch", result: best() }, request);
        const spent = (performance.now() - began) / 1000;
        shown = { profit, nextAt: seconds + Math.max(LIVE.seconds, spent / LIVE.share) };
      }
      this.onProgress({ id, profit, upperBound, plan });
    };
    const options = { ...settingsFor(settings, "plan"), answers: input.table?.answers, workLimit, signal, onProgress };
    return this.keep(input, { goal: "launch", result: await planCampaign(input.network, options) }, request);
  }

  private async optimum(input: Input, request: Protocol.Request, signal: AbortSignal): Promise<Protocol.PlanView> {
    const { id, workLimit } = request;
    const { network } = input;
    const quick = await solve(network, { workLimit: FIRST_OPTIMUM_WORK, signal });
    const first = this.keep(input, { goal: "optimum", result: quick }, { ...request, workLimit: FIRST_OPTIMUM_WORK });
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
    return this.keep(input, { goal: "optimum", result }, request);
  }

  private keep(input: Input, outcome: Protocol.Outcome, request: Protocol.Request): Protocol.PlanView {
    const { plan } = this;
    const isWorse = request.isLonger && plan.request.id >= request.id - 1 && profitOf(outcome) < profitOf(plan);
    const { network, assumptions, fit } = input;
    this.input = input;
    this.explainer = undefined;
    // The earlier plan keeps its own work limit, under which the CLI finds it.
    this.plan = isWorse
      ? { ...plan, request: { ...plan.request, id: request.id } }
      : {
          ...planViewOf(network, this.view.drawing, outcome, request),
          assumptions: [...assumptions, ...describeFriendsCountedOn(network, outcome.result)],
          notices: fit?.posterior?.notices,
          warning: unlistedNoticeOf(outcome.result.offers, this.inputs.loaded.unlisted),
        };
    return this.plan;
  }

  private begin(): AbortSignal {
    this.work.abort();
    this.work = new AbortController();
    return this.work.signal;
  }
}
