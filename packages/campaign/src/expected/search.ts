/**
 * The search for the highest expected profit. The driver anneals the mean field, simulation corrects the prices
 * (refine.ts) and, for a few dozen offers, the waves too (local-search.ts). Plans are compared on common draws.
 *
 * @module
 */
import type { Pacing } from "@oos/general/internal";
import type { Steps } from "@oos/model/internal/budget";
import { emptyPlan, type Part, sizeOf } from "../part.js";
import { certainObjective, searchCertain } from "../search/certain.js";
import { type Context, contextOf, Driver, type Objective, type Outcome } from "../search/driver.js";
import { exploreTiers } from "../search/explore-tiers.js";
import { type Scales, scalesOf } from "../search/scales.js";
import { withSandwichSet } from "../search/starts.js";
import { allowsEveryStep, hasSinglePrice } from "../terms.js";
import { CommonDraws, sdOf } from "./common-draws.js";
import { Field } from "./field.js";
import { annealBySimulation } from "./local-search.js";
import { type ExpectedPlan, errorsAt, type UncertainPart, withRoom } from "./part.js";
import { refined } from "./refine.js";

// The share of a run that goes to the waves, and the first stride of the prices. The field misjudges shared errors more.
const WITHOUT_SHARED_ERROR = { annealing: 0.7, stride: 0.3 };
const WITH_SHARED_ERROR = { annealing: 0.45, stride: 0.7 };
const REFINING = { drawsPerSweep: 4, maxDraws: 16_384, until: 0.97, trusted: 0.01 };
// Below this relative error, a search without error goes first. It takes a share of the budget, or so many steps for
// each agent and tie.
const NEARLY_CERTAIN = { error: 0.1, share: 0.5, stepsPerSize: 20_000 };
// Where prices cannot follow values, it leaves so many standard deviations of room, and pays at larger errors too.
const WITH_ROOM = { deviations: 2.5, error: 1, share: 0.3 };
// Single prices are tried so many standard deviations above the mean. The last has a chance of 2%, and offers need 1%.
const ABOVE_MEAN = [0, 1, 2.05];
// Up to this many agents and ties together, waves are searched by simulation. The rest was measured on the paper's club.
const MAX_SMALL_SIZE = 400;
const PROPOSALS = { count: 10, sweeps: 100, draws: 1024, stride: 0.6, maxOverdispersion: 8, maxCredit: 0.4 };
const EXPLORING = { draws: 512, trialsPerAgent: 25, heat: 1 };
const POLISHING = { draws: 2048, trialsPerAgent: 4, heat: 0.3 };

export class ExpectedObjective implements Objective<ExpectedPlan> {
  readonly scales: Scales;
  readonly evaluator: Field;
  readonly maxSweepsPerAgent = 30;
  readonly draws: CommonDraws;

  constructor(readonly part: UncertainPart) {
    this.scales = scalesOf(part);
    this.evaluator = new Field(part, this.scales);
    this.draws = new CommonDraws(part);
  }

  optimistic(): Part[] {
    const { part } = this;
    const errors = errorsAt(part, 0);
    const raised = (deviations: number): Float64Array =>
      part.margin.map((own, agent) => own + Math.floor(deviations * errors[agent]));
    return ABOVE_MEAN.map((deviations) => ({ ...part, margin: raised(deviations) }));
  }

  *finish({ plan, by }: Outcome<ExpectedPlan>): Steps<Outcome<ExpectedPlan>> {
    return { plan: yield* this.judged(plan), by };
  }

  /** The plan with its profit on the common draws. A profit that their noise could explain counts as none. */
  *judged(plan: ExpectedPlan): Steps<ExpectedPlan> {
    const measured = yield* this.draws.measure(plan);
    return measured.clearlyPays ? measured.plan : { ...plan, profit: Math.min(measured.plan.profit, 0) };
  }
}

export function* searchUnderError(part: UncertainPart, context: Context<ExpectedPlan>): Steps {
  const objective = new ExpectedObjective(part);
  const driver = new Driver(objective, context);
  const room = allowsEveryStep(part.terms) ? 0 : WITH_ROOM.deviations;
  const isNearlyCertain = part.relativeError < NEARLY_CERTAIN.error;
  if (isNearlyCertain || (room > 0 && part.relativeError < WITH_ROOM.error)) {
    const share = isNearlyCertain ? NEARLY_CERTAIN.share : WITH_ROOM.share;
    yield* startFromCertainty(withRoom(part, room), share, driver);
  }
  yield* exploreTiers(driver);
  yield* sizeOf(part) <= MAX_SMALL_SIZE ? searchSmall(objective, driver) : searchLarge(objective, driver);
}

/** As errors vanish, the field gets too sharp to anneal, and the plan has to approach the certain one. */
function* startFromCertainty(part: Part, share: number, driver: Driver<ExpectedPlan>): Steps {
  const { budget, random } = driver.context;
  let work = 0;
  const spent = (): number => Math.max(work / (NEARLY_CERTAIN.stepsPerSize * sizeOf(part)), budget.spent() / share);
  const context = contextOf(emptyPlan(part), random, spent);
  yield* new Driver(certainObjective(part), context).start({});
  // A single price has its best cascade among the first plans.
  for (const steps of hasSinglePrice(part.terms) ? [] : searchCertain(part, context)) {
    if (spent() >= 1) break;
    work += steps + 1;
    yield steps;
  }
  yield* driver.startFrom(context.incumbent, "certain start");
}

/** Corrects the prices of each run by simulation. */
function searchLarge(objective: ExpectedObjective, driver: Driver<ExpectedPlan>): Steps {
  const { part } = objective;
  const { errors, posterior } = part.model.scenarios;
  const isShared = posterior || errors.sharedError > 0 || errors.sharedInfluenceError;
  const { annealing: share, stride } = isShared ? WITH_SHARED_ERROR : WITHOUT_SHARED_ERROR;
  return driver.restarts(function* (from, pacing, name): Steps {
    let sweeps = 0;
    const annealing: Pacing = (done) => {
      sweeps = done;
      return pacing(share * done) / share;
    };
    const { plan } = yield* driver.run(from, { pacing: annealing, heat: 1 }, name);
    const { incumbent } = driver.context;
    const [begin, wanted] = [pacing(0), Math.min(REFINING.drawsPerSweep * sweeps, REFINING.maxDraws)];
    const refining: Pacing = (draws) =>
      Math.max(draws / wanted, (pacing(0) - begin) / Math.max(REFINING.until - begin, 1e-9));
    // A plan that is far behind would not catch up by better prices.
    const chosen = plan.profit < 0.9 * incumbent.profit ? incumbent : plan;
    const corrected = yield* refined(part, chosen, driver.context.random, refining, stride);
    const { profit } = yield* objective.judged(corrected);
    // The few common draws miss the rare collapses that lower prices guard against, so a near miss counts as a gain.
    const isNear = profit > 0 && profit >= (1 - REFINING.trusted) * chosen.profit && sweeps > objective.draws.count;
    driver.submit({
      plan: { ...corrected, profit: isNear ? Math.max(profit, chosen.profit * (1 + 1e-9)) : profit },
      by: ["simulated prices"],
    });
  });
}

/** Here the field is a poor judge, so it only proposes plans. Ends after a round without gain for each agent. */
function* searchSmall(objective: ExpectedObjective, driver: Driver<ExpectedPlan>): Steps {
  const { part } = objective;
  const { context } = driver;
  const { budget, random } = context;
  const improve = function* (from: ExpectedPlan, { draws, trialsPerAgent, heat }: typeof EXPLORING): Steps {
    const begin = budget.spent();
    // It takes at most half of what is left of the budget.
    const pacing: Pacing = (trials) =>
      Math.max(
        trials / (trialsPerAgent * part.margin.length),
        (2 * (budget.spent() - begin)) / Math.max(1 - begin, 1e-9),
      );
    const found = yield* annealBySimulation(part, from, random, draws, pacing, heat);
    const corrected = yield* refined(part, found, random, (made) => made / (8 * draws), WITHOUT_SHARED_ERROR.stride);
    driver.submit({ plan: yield* objective.judged(corrected), by: ["simulated waves"] });
  };
  for (let idle = 0; idle <= part.margin.length; ) {
    const { profit } = context.incumbent;
    yield* improve(yield* propose(objective, driver), EXPLORING);
    if (context.incumbent.profit > 0) yield* improve(context.incumbent, POLISHING);
    idle = context.incumbent.profit > 1.001 * profit ? 0 : idle + 1;
  }
}

/** The most promising of some plans that the field makes under random settings. */
function* propose(objective: ExpectedObjective, driver: Driver<ExpectedPlan>): Steps<ExpectedPlan> {
  const { part, evaluator: field } = objective;
  const { context } = driver;
  const { random } = context;
  const draws = new CommonDraws(part, random, PROPOSALS.draws);
  let best = { plan: context.incumbent, promise: Number.NEGATIVE_INFINITY };
  for (let proposal = 0; proposal < PROPOSALS.count; proposal++) {
    const { wave, prices } = context.incumbent;
    field.overdispersion = Math.fround(PROPOSALS.maxOverdispersion ** random.fraction());
    field.lastingCredit = PROPOSALS.maxCredit * random.fraction() ** 2;
    yield* driver.cool(
      { wave: yield* withSandwichSet(part, wave), prices },
      { pacing: (sweeps) => sweeps / PROPOSALS.sweeps, heat: 1 },
    );
    if (proposal % 2 === 1) field.blur = 0;
    const proposed = yield* driver.repaired();
    const measured = yield* draws.measure(
      yield* refined(part, proposed, random, (made) => made / PROPOSALS.draws, PROPOSALS.stride),
    );
    const { plan } = measured;
    if (plan.profit > context.incumbent.profit)
      driver.submit({ plan: yield* objective.judged(plan), by: ["restart with everyone", "simulated prices"] });
    // A plan that earns more has more to gain from better waves and prices.
    const promise = plan.profit + sdOf(measured) / 5;
    if (promise > best.promise) best = { plan, promise };
  }
  return best.plan;
}
