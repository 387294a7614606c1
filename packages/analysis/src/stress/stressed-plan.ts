import type { Errors } from "@oos/campaign";
import {
  ADDITIVE,
  EXPOSURE,
  givenBy,
  modelInUnits,
  type Schedule,
  SUMS,
  scheduleOf,
  sumOver,
  valuesIn,
} from "@oos/campaign/internal";
import { type CompactNetwork, type MoneyUnit, type StatedOffer, toUnits } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { decimalsOf, floorUnits } from "@oos/model/internal/money";
import { indexAgents } from "@oos/model/internal/network";
import { formOf, wavesOf } from "@oos/model/internal/pricing";

/** A plan ready to be discounted and simulated, by offer and in whole units. */
export interface StressedPlan {
  readonly schedule: Schedule;
  /** Fine enough for discounts. */
  readonly unit: MoneyUnit;
  readonly cost: number;
  readonly offerCost: number;
  readonly prices: Float64Array;
  /** The sizes of all amounts that make up each price, of which a discount is a share. */
  readonly sizes: Float64Array;
  /** The mean of each buyer's value less the unit cost, and its standard deviation, if every earlier offer was accepted. */
  readonly margins: Float64Array;
  readonly risks: Float64Array;
  /** The most that may come off each price. A sale that helps no later one is not worth making below cost. */
  readonly maxReductions: Float64Array;
}

const MAX_SUM = 2 ** 50;
// Prices get at least cents, and enough decimals for a tenth of a typical error.
const [MIN_DECIMALS, UNITS_PER_RISK] = [2, 10];

/** @param offers wave by wave */
export function stressedPlanOf(
  network: CompactNetwork,
  offers: readonly StatedOffer[],
  errors: Errors,
  offerCost = 0,
): StressedPlan {
  const index = indexAgents(network);
  const buyers = Int32Array.from(offers, ({ agent }) => index.get(agent) as number);
  const wave = new Int32Array(offers.length);
  for (const [turn, positions] of wavesOf(offers).entries()) for (const at of positions) wave[at] = turn;
  const form = formOf(network, { buyers });
  const model = modelInUnits(form, errors);
  const coarse = scheduleOf(model, buyers, wave);
  const size = (ours: number, theirs: number): number => 10 ** form.unit.decimals * (Math.abs(ours) + Math.abs(theirs));
  const sizeSums = sumOver(
    network,
    network.inB.map((ours, agent) => size(ours, network.inA[agent])),
    size,
  );
  const ofSizes = scheduleOf({ ...model, sums: model.sums.with(EXPOSURE, sizeSums) }, buyers, wave);
  const sizes = ofSizes.planned.filter((_, at) => at % SUMS === EXPOSURE);

  const stated = offers.map(({ price }) => price);
  const paid = stated.reduce((sum, price) => sum + Math.abs(toUnits(price, form.unit)), 0);
  const totalSize = sumOf(sizes) + paid + Math.abs(form.cost) * stated.length;
  const wanted = decimalsOf(stated, MIN_DECIMALS);
  const meanRisk = sumOf(valuesIn(coarse).sd) / stated.length || Number.POSITIVE_INFINITY;
  let [decimals, factor] = [form.unit.decimals, 1];
  while ((decimals < wanted || factor * meanRisk < UNITS_PER_RISK) && 10 * factor * (totalSize + 1) <= MAX_SUM) {
    [decimals, factor] = [decimals + 1, 10 * factor];
  }
  const unit = { ...form.unit, decimals, exact: form.unit.exact && decimalsOf(stated) <= Math.max(decimals, 0) };
  const cost = factor * form.cost;
  const prices = Float64Array.from(stated, (price) => floorUnits(price, unit));
  const schedule = factor === 1 ? coarse : scheduleOf(modelInUnits(form, errors, factor), buyers, wave);
  const { mean: margins, sd: risks } = valuesIn(schedule);
  // The plan is verified, so only the rounding of values can leave one below a price that claims to be certain. That
  // does not hold of a posterior's values.
  for (const [at, { chance }] of model.scenarios.posterior ? [] : offers.entries()) {
    const shortfall = prices[at] - cost - schedule.planned[SUMS * at + ADDITIVE];
    if (chance === undefined && shortfall > 0) schedule.planned[SUMS * at + ADDITIVE] += shortfall;
  }
  return {
    schedule,
    unit,
    cost,
    prices,
    sizes: sizes.map((amount) => factor * amount),
    margins,
    risks,
    offerCost: offerCost * 10 ** decimals,
    maxReductions: prices.map((price, at) =>
      givenBy(schedule, at, EXPOSURE) > 0 ? Number.POSITIVE_INFINITY : Math.max(0, price - cost),
    ),
  };
}
