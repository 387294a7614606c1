// For a few dozen agents one refusal can sink a launch, and only simulation tells good waves from bad.
import type { Pacing } from "@oos/general/internal";
import type { Steps } from "@oos/model/internal/budget";
import type { Random } from "@oos/model/internal/random";
import { Pricer } from "../response/pricer.js";
import { givenBy, valuesIn } from "../response/schedule.js";
import { shiftTier } from "../search/tiers.js";
import { priceAbove, priceNear, withPrices } from "../terms.js";
import { CommonDraws, sdOf } from "./common-draws.js";
import { type ExpectedPlan, scheduleIn, type UncertainPart } from "./part.js";
import { refined } from "./refine.js";

// Moves that change nothing are made on the way to one that does. They make room between the waves.
const MAX_IDLE_MOVES = 100;
// As shares of the profit's standard deviation: the first temperature, and what better prices may add to a new plan.
const TEMPERATURE = 0.04;
const CORRECTABLE = 0.02;
// Its draws are a share of those that score a plan.
const CORRECTION = { draws: 0.25, stride: 0.2, rounds: 2 };

/**
 * Simulated annealing of the waves, with each plan scored on common draws and its prices corrected as it goes. Returns
 * the best plan on those draws.
 */
export function* annealBySimulation(
  part: UncertainPart,
  from: ExpectedPlan,
  random: Random,
  drawCount: number,
  pacing: Pacing,
  heat: number,
): Steps<ExpectedPlan> {
  const draws = new CommonDraws(part, random, drawCount);
  let current = yield* draws.measure(from);
  let best = current.plan;
  for (let trials = 0, progress = 0; progress < 1; progress = pacing(++trials)) {
    const sd = sdOf(current);
    const allowance = -Math.log(1 - random.fraction()) * heat * TEMPERATURE * sd * (1 - progress);
    const [same, changed] = changeOf(part, current.plan, random);
    current = { ...current, plan: same };
    yield 20 * (part.source.length + part.margin.length);
    // Correcting the prices can make up for a little more than the allowance.
    if (!changed || !(yield* draws.measure(changed, current, allowance + CORRECTABLE * sd, drawCount / 4))) continue;
    const corrected = yield* refined(
      part,
      changed,
      random,
      (made) => made / (CORRECTION.draws * drawCount),
      CORRECTION.stride,
      CORRECTION.rounds,
    );
    const measured = yield* draws.measure(corrected, current, allowance);
    if (measured && measured.plan.profit >= current.plan.profit - allowance) current = measured;
    if (current.plan.profit > best.profit) best = current.plan;
  }
  return best;
}

/** The same plan with its waves numbered anew, and a random change of it unless that breaks a limit. */
function changeOf(
  part: UncertainPart,
  given: ExpectedPlan,
  random: Random,
): [same: ExpectedPlan, changed: ExpectedPlan | undefined] {
  const { terms, start, neighbour } = part;
  let agent = random.below(given.wave.length);
  if (given.prices && random.below(4) === 0) {
    const width = Math.abs(given.markup[agent] + given.spillover[agent]) + terms.step;
    const share = (random.below(2) * 2 - 1) * 2 ** (-1 - 3 * random.fraction());
    const prices = shiftTier(terms, given.prices, random.below(given.prices.length), share, terms.step, width);
    return [given, carriedOver(part, given, given.wave, prices)];
  }
  const wave = given.wave.slice();
  const same = given.wave.slice();
  const move = (): void => {
    wave[agent] = random.below(8) === 0 ? terms.waves : random.below(terms.waves);
  };
  for (let idle = 0; idle < MAX_IDLE_MOVES && isSameOrder(part, wave, same); idle++) {
    same[agent] = wave[agent];
    agent = random.below(wave.length);
    // Most moves go to agents with an offer, and to a wave nearby.
    if (wave[agent] === terms.waves ? random.below(3) === 0 : random.below(2) === 0) move();
    else if (wave[agent] < terms.waves)
      wave[agent] = Math.min(Math.max(wave[agent] + random.below(5) - 2, 0), terms.waves - 1);
  }
  if (start[agent + 1] > start[agent] && random.below(4) === 0) {
    agent = neighbour[start[agent] + random.below(start[agent + 1] - start[agent])];
    move();
  }
  return [{ ...given, wave: same }, carriedOver(part, given, wave, given.prices)];
}

/** Whether the same agents are asked, and every tie between them runs the same way. */
function isSameOrder({ source, target, terms }: UncertainPart, one: Int32Array, other: Int32Array): boolean {
  const isAsked = (agent: number): boolean => one[agent] < terms.waves;
  const orderIn = (wave: Int32Array, tie: number): number => Math.sign(wave[source[tie]] - wave[target[tie]]);
  return (
    other.every((its, agent) => its < terms.waves === isAsked(agent)) &&
    source.every((agent, tie) => !isAsked(agent) || !isAsked(target[tie]) || orderIn(one, tie) === orderIn(other, tie))
  );
}

/** Prices for other waves, each as many standard deviations below its value as before. Nothing if they break a limit. */
function carriedOver(
  part: UncertainPart,
  plan: ExpectedPlan,
  wave: Int32Array,
  prices: ExpectedPlan["prices"],
): ExpectedPlan | undefined {
  const [before, after] = [scheduleIn(part, plan.wave), scheduleIn(part, wave)];
  const [valuesBefore, values] = [valuesIn(before), valuesIn(after)];
  const terms = withPrices(part.terms, prices);
  const pricer = Object.assign(new Pricer(terms), { budgetCharge: plan.budgetCharge });
  const [markup, spillover] = [plan.markup.slice(), plan.spillover.slice()];
  let spent = 0;
  for (const [offer, agent] of after.agents.entries()) {
    const was = before.agents.indexOf(agent);
    const mean = values.mean[offer];
    const [helpBefore, help] = [was < 0 ? 0 : givenBy(before, was), givenBy(after, offer)];
    const meanBefore = valuesBefore.mean[was];
    if (was < 0 || help !== helpBefore)
      spillover[agent] = help === 0 ? 0 : (was < 0 ? 0 : spillover[agent]) + help - helpBefore;
    pricer.best(mean, values.sd[offer], spillover[agent]);
    const normal = pricer.markup;
    if (was < 0) markup[agent] = normal;
    else if (mean !== meanBefore || help !== helpBefore || prices !== plan.prices) {
      pricer.best(meanBefore, valuesBefore.sd[was], plan.spillover[agent]);
      const wanted = terms.cost + normal + plan.markup[agent] - pricer.markup;
      const lower = priceNear(terms, wanted);
      const higher = priceAbove(terms, lower);
      markup[agent] = (higher - wanted < wanted - lower ? higher : lower) - terms.cost;
    }
    spent += Math.max(0, -markup[agent]);
  }
  return spent <= terms.budget && after.agents.length <= terms.maxOffers
    ? { ...plan, wave, markup, spillover, prices }
    : undefined;
}
