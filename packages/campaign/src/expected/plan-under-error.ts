// Prepares the search under error, and measures its plan on fresh draws.
import { runSearch } from "@oos/general/internal";
import { type CanonicalForm, fromUnits, type LaunchRules } from "@oos/model";
import { type Budget, finish, finishPaced } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import type { Continuation } from "../answers/continue.js";
import { baselinesOf } from "../baselines/baselines.js";
import { expectedBaseline } from "../baselines/expected.js";
import { ceilingOf, upperSandwich } from "../ceiling.js";
import type { CampaignOptions } from "../options.js";
import { sizeOf } from "../part.js";
import { errorsIn } from "../response/errors.js";
import { STEPS_PER_ANSWER } from "../response/simulator.js";
import { MIN_DRAWS, spreadOf } from "../response/statistics.js";
import { ADDITIVE, modelInUnits } from "../response/value-model.js";
import type { Baselines, Campaign } from "../result.js";
import { contextOf, Driver, hintsFor } from "../search/driver.js";
import type { Searched } from "../search/heuristics.js";
import { campaignSolver } from "../solver.js";
import { limitsTotals, type Terms } from "../terms.js";
import { describe, estimateIn } from "./describe.js";
import { type Forecast, forecastOf } from "./forecast.js";
import { noOffers, uncertainPartOf } from "./part.js";
import type { ExpectedCampaign } from "./result.js";
import { ExpectedObjective } from "./search.js";

// The default number of fresh draws falls with the size of the network.
const FRESH_DRAWS = { min: 1000, max: 20_000, timesSize: 2e7 };
// A pass of them gets this share of the time limit, and in any case so many seconds. Time is kept for several passes.
// Draws that were asked for, or that a posterior needs, get up to `maxShare` of the limit, and their first pass this
// much of the time that is left.
const FORECAST = { share: 0.02, seconds: 0.15, passes: 4, maxShare: 0.5, firstOfRest: 0.4, forPosterior: 128 };
const BASELINE_DRAWS = 256;
const PREVIEW_DRAWS = { max: 1000, timesSize: 2e6 };
// What comparing one plan may take, as a share of all the steps that the limits allow.
const EFFORT = { share: 0.005, min: 1e5, max: 1e7 };
const STEPS_PER_SECOND = 1e8;
// On fewer agents, the search is over before a worker has started.
const MIN_AGENTS_FOR_THREADS = 6;

/** What `planCampaign` has made of its arguments. */
export interface Setting extends Pick<Continuation, "continued" | "profitSoFar"> {
  readonly form: CanonicalForm;
  readonly rules: LaunchRules;
  readonly terms: Terms;
  readonly budget: Budget;
  /** Each agent's wave in the plan to improve on, or -1. */
  readonly given?: Int32Array;
}

type Ending = Pick<Campaign, "stoppedBy" | "threadFallback">;

export async function planUnderError(
  { form, rules, terms, budget, given, continued, profitSoFar }: Setting,
  options: CampaignOptions,
): Promise<Searched<ExpectedCampaign>> {
  const { timeLimit, workLimit, seed = 1, threads, signal, onProgress, offerCost = 0 } = options;
  const errors = errorsIn(options);
  const ceiling = await ceilingOf(form, 0, { timeLimit, workLimit, seed, threads, signal });
  const steps = workLimit === undefined ? STEPS_PER_SECOND * budget.seconds : budget.maxWork;
  const effort = Math.min(Math.max(EFFORT.share * steps, EFFORT.min), EFFORT.max);
  const settings = { sandwich: ceiling.sandwich, offerCost: offerCost * 10 ** form.unit.decimals, seed, effort };
  const model = modelInUnits(form, errors);
  // A fit's additive numbers can be too low for the first friends, so who may be worth an offer is judged by those.
  if (model.scenarios.posterior) {
    const { initial: margin, forward, backward } = model.sums[ADDITIVE];
    settings.sandwich = (await finishPaced(upperSandwich({ ...model, margin, forward, backward }))).chosen;
  }
  const { part, agents } = uncertainPartOf(form, model, terms, settings);
  const size = 1 + sizeOf(part);
  const { draws = Math.min(Math.max(Math.round(FRESH_DRAWS.timesSize / size), FRESH_DRAWS.min), FRESH_DRAWS.max) } =
    options;
  const seconds = budget.seconds;
  const insisted = options.draws ?? (model.scenarios.posterior ? FORECAST.forPosterior : 0);
  const needed =
    (insisted * (STEPS_PER_ANSWER * agents.length + part.source.length)) / STEPS_PER_SECOND / FORECAST.firstOfRest;
  const kept = Math.min(Math.max(FORECAST.passes * FORECAST.share * seconds, needed), FORECAST.maxShare * seconds);
  if (Number.isFinite(kept)) budget.deadline -= 1000 * kept;

  const resultOf = (forecast: Forecast, ending: Ending & { baselines?: Baselines }): ExpectedCampaign => {
    const { waves, offers, ...figures } = describe(form, agents, forecast, settings.offerCost);
    const stated = { ceiling: fromUnits(ceiling.bound, form.unit), rules, errors: { ...errors, offerCost } };
    const earned = (profitSoFar ?? 0) * 10 ** form.unit.decimals;
    const whole = profitSoFar !== undefined && {
      wholeLossChance: spreadOf(forecast.profits.map((profit) => profit + earned)).lossChance,
    };
    return continued({ ...figures, ...whole, ...stated, ...ending, waves, offers });
  };
  const first = contextOf(noOffers(part), new Random(seed), () => budget.spent());
  const hints = hintsFor({ position: ceiling.position, given }, agents);
  if (agents.length > 0) await finishPaced(new Driver(new ExpectedObjective(part), first).start(hints));
  // Agents who neither influence each other nor compete are priced exactly by the first plan.
  const isSettled = agents.length === 0 || (part.source.length === 0 && !limitsTotals(terms));
  const state = { part, incumbent: first.incumbent, dualBound: Number.POSITIVE_INFINITY };
  const report = (): void => {
    const { incumbent: plan } = state;
    const draws = Math.min(Math.max(PREVIEW_DRAWS.timesSize / size, MIN_DRAWS), PREVIEW_DRAWS.max);
    const best = (): ExpectedCampaign =>
      resultOf(finish(forecastOf(part, plan, (made) => made >= draws)), { stoppedBy: "signal" });
    onProgress?.({ seconds: budget.elapsed, profit: estimateIn(form, plan.profit), best });
  };
  const { stoppedBy, threadFallback } = await runSearch(
    {
      solver: campaignSolver,
      parts: isSettled ? [] : [state],
      budget,
      loadThreads: async () => (await import("#threads")).threads,
      inMoney: (units) => units,
      proof: "never",
    },
    {
      seed,
      workLimit: workLimit && (1 - ceiling.share) * workLimit,
      threads: agents.length < MIN_AGENTS_FOR_THREADS ? 1 : threads,
      onProgress: onProgress && report,
    },
  );

  const began = budget.elapsed;
  const allowed = Math.max(insisted > 0 ? (seconds - began) * FORECAST.firstOfRest : 0, FORECAST.share * seconds);
  const isLate = (): boolean => budget.elapsed - began > Math.max(signal?.aborted ? 0 : allowed, FORECAST.seconds);
  // A pass that finds offers to leave out is followed by another, which gets as many draws.
  let enough = draws;
  const isEnough = (made: number): boolean => {
    if (enough === draws && made >= MIN_DRAWS && isLate()) enough = Math.min(made, draws);
    return made >= enough;
  };
  const forecast = await finishPaced(forecastOf(part, state.incumbent, isEnough));
  const result = resultOf(forecast, {
    baselines: await finishPaced(
      baselinesOf(form, agents, (members) => expectedBaseline(part, members, Math.min(forecast.draws, BASELINE_DRAWS))),
    ),
    stoppedBy,
    ...(threadFallback && { threadFallback }),
  });
  onProgress?.({ seconds: budget.elapsed, profit: result.expectedProfit, best: () => result });
  return { plan: result, wins: [state.incumbent.wins ?? {}] };
}
