import { progressOf, runSearch } from "@oos/general/internal";
import { type AnyNetwork, type CanonicalForm, fromUnits } from "@oos/model";
import { Budget, finishPaced, type Steps } from "@oos/model/internal/budget";
import { decimalsOf } from "@oos/model/internal/money";
import { asCompact, indexAgents } from "@oos/model/internal/network";
import { COST_HINT, checkOptions } from "@oos/model/internal/options";
import { formOf } from "@oos/model/internal/pricing";
import { Random } from "@oos/model/internal/random";
import { continuationOf } from "./answers/continue.js";
import { certainBaselines } from "./baselines/certain.js";
import { ceilingOf } from "./ceiling.js";
import { MAX_EXACT_AGENTS } from "./exact/exact.js";
import { planUnderError } from "./expected/plan-under-error.js";
import { firstPlan, type State, solveSmallParts } from "./first-plans.js";
import { CAMPAIGN_RULES, type CampaignOptions } from "./options.js";
import type { Candidate } from "./part.js";
import { chargesValues, type Presolved, presolve } from "./presolve.js";
import { NO_OFFER, priceWaves } from "./price-waves.js";
import { errorsIn, isUncertain } from "./response/errors.js";
import type { BoundedCampaign, Campaign, CampaignResult } from "./result.js";
import { amountsIn, rulesIn, termsOf } from "./rules/index.js";
import { type Hints, hintsFor } from "./search/driver.js";
import type { Searched } from "./search/heuristics.js";
import { campaignSolver } from "./solver.js";
import { profitFor, type Terms, withPrices } from "./terms.js";

// Time kept back from the search for pricing the final plan.
const CLOSING_MILLISECONDS = { perTie: 0.00005, perAgent: 0.002 };

/**
 * The best plan that can be found under a firm's rules, with a proven bound on what any plan under them earns. Every
 * offer is accepted, in whatever order the agents of a wave answer.
 *
 * With an error, a `valueSd` or an `offerCost`, offers may be refused. The plan is then the one with the highest
 * `expectedProfit` that can be found, and has no bound.
 *
 * @example
 * const { profit, ceiling, offers } = await planCampaign(network, { waves: 4, prices: [0, 9.99, 19.99], budget: 500 });
 */
export async function planCampaign(network: AnyNetwork, options: CampaignOptions = {}): Promise<CampaignResult> {
  return (await planWithWins(network, options)).plan;
}

/** The same, with each heuristic's wins in every part of the network. */
export async function planWithWins(network: AnyNetwork, options: CampaignOptions): Promise<Searched<CampaignResult>> {
  checkOptions("planCampaign", options, CAMPAIGN_RULES, COST_HINT);
  const { timeLimit, workLimit, seed, threads, signal, onProgress } = options;
  const budget = new Budget(options);
  const rules = rulesIn(options);
  const { network: remaining, used, continued, profitSoFar } = continuationOf(asCompact(network, options), options);
  const underError = isUncertain(remaining, errorsIn(options)) || Boolean(options.offerCost);
  // Under error a price can lie between any two values, so the unit must hold the step too, and cents of a gain.
  const amounts = [...amountsIn(rules, used), ...(underError ? [rules.priceStep ?? 0, 0.01] : [])];
  const form = formOf(remaining, { minDecimals: decimalsOf(amounts) });
  const terms = termsOf(rules, form.unit, form.cost, used);
  const money = (units: number): number => fromUnits(units, form.unit);
  budget.deadline -=
    CLOSING_MILLISECONDS.perTie * form.source.length + CLOSING_MILLISECONDS.perAgent * form.margin.length;
  const given = options.start && wavesIn(form, options.start);
  if (underError) return planUnderError({ form, rules, terms, budget, given, continued, profitSoFar }, options);

  const isFree = chargesValues(form, terms) && Math.min(terms.maxPrice, terms.maxOffers) === Number.POSITIVE_INFINITY;
  const ceiling = await ceilingOf(form, isFree ? terms.waves : 0, { timeLimit, workLimit, seed, threads, signal });
  const baselines = await finishPaced(certainBaselines(form, terms));
  const presolved = await finishPaced(presolve(form, terms, ceiling.sandwich));
  const certain = presolved.loners.reduce((sum, agent) => sum + profitFor(terms, form.margin[agent]), 0);
  const states = await finishPaced(firstPlans(presolved, { position: ceiling.position, given }, new Random(seed ?? 1)));
  if (Number.isFinite(budget.maxWork)) budget.work += ceiling.share * budget.maxWork;
  await budget.finish(solveSmallParts(states, budget));

  /** Takes the plans as they are now, and prices them later. */
  const snapshot = (ending: Pick<Campaign, "stoppedBy" | "threadFallback" | "baselines">): (() => BoundedCampaign) => {
    const plans = states.map(({ incumbent }) => incumbent);
    const bound = states.reduce((sum, state) => sum + state.dualBound, certain);
    const upperBound = money(Math.min(ceiling.bound, bound));
    return () => {
      const { profit, offers, ...totals } = joinParts(form, terms, presolved, plans);
      if (!(upperBound >= profit)) throw new Error(`The bound ${upperBound} is below a plan that earns ${profit}`);
      const verdict =
        profit === upperBound
          ? ({ status: "optimal", method: "exact", stoppedBy: "finished" } as const)
          : ({ status: "feasible", method: "heuristic", stoppedBy: ending.stoppedBy } as const);
      const { status, ...how } = { ...ending, ...verdict };
      return continued({ status, profit, upperBound, ceiling: money(ceiling.bound), rules, ...totals, ...how, offers });
    };
  };
  const open = states.filter(({ incumbent, dualBound }) => incumbent.profit < dualBound);
  const settled = states.reduce(
    (sum, { incumbent, dualBound }) => sum + (incumbent.profit < dualBound ? 0 : dualBound),
    certain,
  );
  const { stoppedBy, threadFallback } = await runSearch(
    {
      solver: campaignSolver,
      parts: open,
      budget,
      loadThreads: async () => (await import("#threads")).threads,
      inMoney: (units) => money(settled + units),
      ceiling: ceiling.bound - settled,
    },
    {
      seed,
      workLimit: workLimit && Math.max(0, workLimit * (1 - budget.spent())),
      // The exact method is over before a worker has started.
      threads: open.every(({ part }) => part.margin.length <= MAX_EXACT_AGENTS) ? 1 : threads,
      onProgress: onProgress && ((progress) => onProgress({ ...progress, best: snapshot({ stoppedBy: "signal" }) })),
    },
  );
  const result = snapshot({ baselines, stoppedBy, ...(threadFallback && { threadFallback }) })();
  onProgress?.({ ...progressOf(budget.elapsed, result.profit, result.upperBound), best: () => result });
  return { plan: result, wins: states.map(({ incumbent }) => incumbent.wins ?? {}) };
}

function* firstPlans({ parts }: Presolved, hints: Hints, random: Random): Steps<State[]> {
  const states: State[] = [];
  for (const { part, agents } of parts) states.push(yield* firstPlan(part, hintsFor(hints, agents), random));
  return states;
}

/** Each agent's wave in a plan, or -1. The plan may be for another network, so unknown agents are passed over. */
function wavesIn({ network }: CanonicalForm, { offers }: NonNullable<CampaignOptions["start"]>): Int32Array {
  const index = indexAgents(network);
  const waves = new Int32Array(index.size).fill(-1);
  for (const { agent, wave } of offers) if (index.has(agent)) waves[index.get(agent) as number] = wave;
  return waves;
}

/** Joins the parts' plans. Only a single part can have tiers. */
function joinParts(
  form: CanonicalForm,
  terms: Terms,
  { loners, parts }: Presolved,
  plans: readonly Candidate[],
): ReturnType<typeof priceWaves> {
  const wave = new Int32Array(form.margin.length).fill(NO_OFFER);
  for (const agent of loners) wave[agent] = 0;
  for (const [index, { part, agents }] of parts.entries()) {
    const own = plans[index].wave;
    // Every part starts in the first wave, and skips none.
    const used = new Map(Array.from(Int32Array.from(new Set(own)).sort(), (its, at) => [its, at]));
    for (let at = 0; at < agents.length; at++)
      if (own[at] < part.terms.waves) wave[agents[at]] = used.get(own[at]) as number;
  }
  return priceWaves(form, withPrices(terms, plans[0]?.prices), wave);
}
