/**
 * The search for waves, whatever scores them. A run cools a draft, repairs it, and then moves whole communities out and
 * in. The objective says what scores the moves, and has the last word on a plan.
 *
 * @module
 */
import { type Pacing, runsWithin } from "@oos/general/internal";
import type { Budget, Steps } from "@oos/model/internal/budget";
import { pick } from "@oos/model/internal/graph";
import type { Random } from "@oos/model/internal/random";
import { type Candidate, emptyPlan, type Part } from "../part.js";
import { allowsEveryStep, hasSinglePrice, priceNear, withPrices } from "../terms.js";
import { Annealer, type Cooling } from "./annealer.js";
import { bestCascade, cascadeAt } from "./cascade.js";
import type { Draft, Evaluator, PricingEvaluator } from "./evaluator.js";
import { type Heuristic, withWins } from "./heuristics.js";
import { repair } from "./repair.js";
import type { Scales } from "./scales.js";
import { depthsAlong, squeezed, withSandwichSet } from "./starts.js";
import { bestSubset, keepGainingGroups } from "./subset-cut.js";
import { fitTiers } from "./tiers.js";

/** A plan, with the heuristics that made it. */
export interface Outcome<Plan> {
  readonly plan: Plan;
  readonly by: readonly Heuristic[];
}

/** What is to be maximised: the profit, or its mean under error. */
export interface Objective<Plan extends Candidate> {
  readonly evaluator: PricingEvaluator<Plan>;
  readonly scales: Scales;
  /** A quicker evaluator for cooling, if the terms allow one. */
  readonly forCooling?: () => Evaluator;
  /** Under error: the part with own values ever further above their means, which a single price may count on. */
  optimistic?(): Part[];
  /** Past this many sweeps for each agent, a fresh run does more good than a longer one. */
  readonly maxSweepsPerAgent: number;
  /** Gives a plan that keeps the terms its last touches, and its profit. It may use the evaluator. */
  finish(outcome: Outcome<Plan>, driver: Driver<Plan>): Steps<Outcome<Plan>>;
}

/** As much of a search's context as the driver needs. */
export interface Context<Plan> {
  readonly budget: Pick<Budget, "spent">;
  readonly random: Random;
  readonly incumbent: Plan;
  submitSolution(plan: Plan): void;
}

/** Each agent's position in a good order, and its wave from 0 in a plan that the caller wants improved, or -1. */
export type Hints = Partial<Record<"position" | "given", Int32Array>>;

export function hintsFor({ position, given }: Hints, agents: Int32Array): Hints {
  return { position: position && pick(position, agents), given: given && pick(given, agents) };
}

// The share of the budget after which one first plan that pays is enough.
const STARTS_UNTIL = 0.25;
const RUNS = { firstSweeps: 16, stretchAfter: 0.015 };
// An estimate lags behind the moves, so it gets this many sweeps to catch up with a run.
const SETTLING_SWEEPS = 3;
const CUTS = ["subset cut", "joining cut"] as const;
// A cut and the judging of its plan take about as long as so many repairs, on Enron.
const REPAIRS_PER_CUT = 3;

export class Driver<Plan extends Candidate> {
  readonly part: Part;
  readonly evaluator: PricingEvaluator<Plan>;
  private readonly tiers: number;
  /** Whether no buyer harms another or takes its place. */
  private readonly wantsEveryone: boolean;
  private cooler?: { evaluator: Evaluator; annealer: Annealer };

  constructor(
    readonly objective: Objective<Plan>,
    readonly context: Context<Plan>,
  ) {
    this.evaluator = objective.evaluator;
    this.part = this.evaluator.part;
    this.tiers = this.part.terms.tiers;
    this.wantsEveryone =
      this.part.terms.maxOffers >= this.part.margin.length && this.part.gainIn.every((gain) => gain >= 0);
  }

  /** Submits first plans, each made in a few passes over the network. */
  *start({ position, given }: Hints): Steps {
    const { part, evaluator, context } = this;
    const { waves } = part.terms;
    const isLate = (): boolean => context.incumbent.profit > 0 && context.budget.spent() > STARTS_UNTIL;
    for (const optimistic of (hasSinglePrice(part.terms) && this.objective.optimistic?.()) || []) {
      const single = isLate() ? undefined : yield* bestCascade(optimistic);
      if (single) yield* this.startFrom({ wave: single.wave, prices: [single.price] }, "cascade start");
    }
    const everyone = yield* withSandwichSet(part, emptyPlan(part).wave);
    yield* this.startFrom({ wave: everyone }, "sandwich start");
    if (given) yield* this.startFrom({ wave: squeezed(given, waves) }, "given start");
    if (isLate()) return;
    // Few waves earn less than the sandwich counts on, so some of its communities may no longer pay.
    yield* evaluator.load({ wave: everyone });
    const subset = yield* bestSubset(evaluator, this.objective.scales.gain);
    if (differ(subset, everyone)) yield* this.startFrom({ wave: subset }, "subset cut");
    if (isLate()) return;
    if (position) yield* this.startFrom({ wave: squeezed(depthsAlong(part, position), waves) }, "order start");
    const cascade = allowsEveryStep(part.terms) && context.incumbent.profit > 0 ? undefined : yield* bestCascade(part);
    const prices = cascade && Number.isFinite(this.tiers) ? [cascade.price] : undefined;
    if (cascade || context.incumbent.profit === 0) {
      yield* this.startFrom({ wave: cascade?.wave ?? emptyPlan(part).wave, prices }, "cascade start");
    }
  }

  /** Submits the nearest plan to a draft. */
  *startFrom(draft: Draft, name: Heuristic): Steps {
    const { evaluator } = this;
    evaluator.offerCharge = 0;
    evaluator.relax(1, 0);
    yield* evaluator.load(draft);
    if (!draft.prices) yield* this.refit();
    const outcome = { plan: yield* this.repaired(1), by: [name] };
    if (evaluator.isExact) this.submit(outcome);
    else if (outcome.plan.profit > this.context.incumbent.profit / 2) yield* this.finish(outcome);
  }

  /**
   * Runs again and again from the best plan, for longer each time.
   *
   * @param makeRun does one run from a draft, and whatever else should share its time
   */
  *restarts(
    makeRun = (from: Draft, pacing: Pacing, name: Heuristic): Steps<unknown> =>
      this.run(from, { pacing, heat: 1 }, name),
  ): Steps {
    const { part, context } = this;
    const longest = this.objective.maxSweepsPerAgent * part.margin.length;
    // Trials of tiers have served as the short runs.
    const first = Number.isFinite(this.tiers) ? longest : RUNS.firstSweeps;
    let runs = 0;
    for (const pacing of runsWithin(context.budget, { first, longest, stretchAfter: RUNS.stretchAfter })) {
      const { wave, prices, profit } = context.incumbent;
      // Some runs bring everyone back, because poor waves can make a good community lose. The one long run does not.
      const isEarly = context.budget.spent() < RUNS.stretchAfter || !this.evaluator.isExact;
      if (profit > 0 && (++runs % 2 === 0 || !isEarly)) yield* makeRun({ wave, prices }, pacing, "restart");
      else yield* makeRun({ wave: yield* withSandwichSet(part, wave), prices }, pacing, "restart with everyone");
    }
  }

  /** Makes one run, and submits what comes of it. */
  *run(from: Draft, cooling: Cooling, name: Heuristic): Steps<Outcome<Plan>> {
    const { part, evaluator } = this;
    const { budget } = this.context;
    if (Number.isFinite(this.tiers) && !from.prices) {
      yield* evaluator.load(from);
      yield* this.refit();
      from = { ...from, prices: evaluator.prices };
    }
    const { minPrice, cost } = withPrices(part.terms, from.prices);
    // Where no sale can lose, a run wants all who can be reached, and no cut can do better.
    const wantsAll = evaluator.isExact && minPrice >= cost && this.wantsEveryone;
    if (wantsAll) {
      const { wave } = from;
      const reached = cascadeAt(part, minPrice).wave;
      from = {
        ...from,
        wave: reached.map((its, agent) =>
          its < part.terms.waves && wave[agent] < part.terms.waves ? wave[agent] : its,
        ),
      };
    }
    // Without error a tier can never rise above its lowest buyer, so to fit them while values wander only lowers them.
    // A fit does not see that a single price must also open the launch, so there it is only tried afterwards.
    const isSingle = hasSinglePrice(part.terms);
    const earlier = yield* this.cool(from, cooling, evaluator.isExact || isSingle ? undefined : () => this.refit());
    const cooled = budget.spent();
    let best: Outcome<Plan> = { plan: yield* this.repaired(), by: [name] };
    const timeForCut = REPAIRS_PER_CUT * (budget.spent() - cooled);
    if (earlier) best = yield* this.better(best, earlier);
    if (isSingle && !evaluator.isExact) {
      yield* this.refit();
      best = yield* this.better(best, { wave: best.plan.wave, prices: evaluator.prices });
    }
    // The time may run out during the cuts. An estimate cannot be submitted, so there they give way to `finish`.
    if (evaluator.isExact) this.submit(best);
    for (const cut of wantsAll ? [] : CUTS)
      if (evaluator.isExact || budget.spent() + timeForCut <= 1) best = yield* this.afterCut(best, cut);
    return yield* this.finish(best);
  }

  /** The nearest plan to a changed one, if it earns more, and otherwise the same. */
  private *better(best: Outcome<Plan>, change: Draft, ...names: Heuristic[]): Steps<Outcome<Plan>> {
    yield* this.evaluator.load({ ...best.plan, ...change });
    const plan = yield* this.repaired();
    return plan.profit > best.plan.profit ? { plan, by: [...best.by, ...names] } : best;
  }

  /** A subset cut chooses among a plan's buyers, and a joining cut among the sandwich set too. */
  private *afterCut(best: Outcome<Plan>, cut: (typeof CUTS)[number]): Steps<Outcome<Plan>> {
    const { part, evaluator } = this;
    const { wave } = best.plan;
    const offered = cut === "joining cut" ? yield* withSandwichSet(part, wave) : wave;
    if (offered !== wave && !differ(offered, wave)) return best;
    yield* this.resume({ ...best.plan, wave: offered });
    const subset = yield* bestSubset(evaluator, this.objective.scales.gain, wave);
    if (!differ(subset, wave)) return best;
    const whole = yield* this.better(best, { wave: subset }, cut);
    if (whole !== best || !evaluator.isExact) return whole;
    yield* evaluator.load(best.plan);
    yield* keepGainingGroups(evaluator, subset);
    return evaluator.profit > best.plan.profit ? { plan: evaluator.toPlan(), by: [...best.by, "part of a cut"] } : best;
  }

  /** Cools a draft, and leaves the last plan in the evaluator. Returns a better one from on the way, if there was any. */
  *cool(from: Draft, cooling: Cooling, refit?: () => Steps): Steps<Draft | undefined> {
    const { evaluator, annealer } = this.coolerOf();
    const earlier = yield* annealer.cool(from, cooling, refit);
    if (evaluator !== this.evaluator) yield* this.evaluator.load(evaluator);
    return earlier;
  }

  /** Loads a draft, unless the evaluator holds its waves and tiers. */
  *resume(draft: Draft): Steps {
    const { evaluator } = this;
    if (draft.prices !== evaluator.prices || differ(draft.wave, evaluator.wave)) yield* evaluator.load(draft);
  }

  /** The nearest plan to the evaluator's that keeps the terms. */
  *repaired(sweeps = SETTLING_SWEEPS): Steps<Plan> {
    const { evaluator } = this;
    const annealer = evaluator.isExact ? undefined : this.coolerOf().annealer;
    for (let sweep = 0; annealer && sweep < sweeps; sweep++) yield* annealer.sweep();
    yield* repair(evaluator, annealer && ((surcharge) => annealer.sweep(surcharge)));
    return evaluator.toPlan();
  }

  /** Fits the tiers to the evaluator's offers, where their number is limited. */
  *refit(): Steps {
    const { evaluator, tiers } = this;
    const prices = Number.isFinite(tiers) ? yield* fitTiers(evaluator, tiers, this.context.random) : [];
    if (prices.length > 0) evaluator.usePrices(prices);
    // With no offer to go by, any one price keeps the rule.
    else if (Number.isFinite(tiers) && !evaluator.prices)
      evaluator.usePrices([priceNear(this.part.terms, this.part.terms.cost)]);
  }

  submit({ plan, by }: Outcome<Plan>): void {
    const { incumbent } = this.context;
    if (plan.profit > incumbent.profit) this.context.submitSolution({ ...plan, wins: withWins(incumbent.wins, by) });
  }

  private *finish(outcome: Outcome<Plan>): Steps<Outcome<Plan>> {
    const finished = yield* this.objective.finish(outcome, this);
    this.submit(finished);
    return finished;
  }

  /** Made on first use, since most small parts are solved without it. */
  private coolerOf(): { evaluator: Evaluator; annealer: Annealer } {
    if (this.cooler) return this.cooler;
    const evaluator = this.objective.forCooling?.() ?? this.evaluator;
    this.cooler = { evaluator, annealer: new Annealer(evaluator, this.objective.scales, this.context.random) };
    return this.cooler;
  }
}

/** A context for a search that nobody else sees. */
export function contextOf<Plan>(incumbent: Plan, random: Random, spent = (): number => 0): Context<Plan> {
  const context = {
    budget: { spent },
    random,
    incumbent,
    submitSolution(plan: Plan): void {
      context.incumbent = plan;
    },
  };
  return context;
}

function differ(one: Int32Array, other: Int32Array): boolean {
  for (let agent = 0; agent < one.length; agent++) if (one[agent] !== other[agent]) return true;
  return false;
}
