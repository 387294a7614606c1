/**
 * What an agent will pay. Given a scenario and the owners, its value less the unit cost is normal, around
 *
 *     own + shift + influence × (friend × g(exposure / friend) + other ties) + shared × ours
 *
 * `exposure` is the sum of the positive gains from owners, `friend` is the network's mean positive gain, and g is the
 * curve by which further friends add less. Running sums stay linear, and g is applied here, when they are read. With no
 * error and a straight g, this is Equation 3.
 *
 * @module
 */
import { type Draw, type Scenario, scenarioOf, shiftIn } from "./scenario.js";
import type { ValueModel } from "./value-model.js";

/** Box and Cox's curve: how many first friends so many are worth. An exponent of 1 adds them up, and below 0 they level off. */
export function influenceCurve(friends: number, exponent: number): number {
  if (exponent === 1) return friends;
  const log = friends > 0 ? Math.log(1 + friends) : 0;
  if (log === 0 || Math.abs(exponent) < 1e-6) return Math.fround(log / Math.LN2);
  return Math.fround((Math.exp(exponent * log) - 1) / (Math.exp(exponent * Math.LN2) - 1));
}

/** How far the curve takes an exposure from its plain sum, in the exposure's unit. */
export function bendOf(exposure: number, friend: number, exponent: number): number {
  return exponent === 1 ? 0 : friend * influenceCurve(exposure / friend, exponent) - exposure;
}

/** The distribution of any agent's value in one scenario. */
export class Response {
  /** Of the agent that was read last. The mean is less the unit cost. */
  mean = 0;
  sd = 0;
  private scenario?: Scenario;

  constructor(private readonly model: ValueModel) {}

  use(draw: Draw): void {
    this.scenario = scenarioOf(this.model.scenarios, draw, this.scenario?.effects);
  }

  /** Takes the agent's four sums, as `ValueModel` names them. */
  read(agent: number, additive: number, variance: number, ours: number, exposure: number): void {
    const { shared, influence, exponent, spread, effects } = this.scenario as Scenario;
    if (!effects && influence === 1 && exponent === 1) {
      this.mean = additive + shared * ours;
      this.sd = variance > 0 ? Math.sqrt(variance) : 0;
      return;
    }
    const { ownMargin, ownVariance, friend, scenarios } = this.model;
    const ties = additive - ownMargin[agent];
    const bend = bendOf(exposure, friend, exponent);
    const shift = effects && scenarios.posterior ? shiftIn(scenarios.posterior.design, effects, agent) : 0;
    this.mean = additive + shift + (influence - 1) * ties + influence * bend + shared * (ours + bend);
    // An error in an influence is a share of it, and so shrinks as the influences do.
    const scale = influence * (1 + (bend && bend / (exposure + Math.abs(ties - exposure))));
    this.sd = Math.sqrt(spread ** 2 * ownVariance[agent] + scale ** 2 * Math.max(variance - ownVariance[agent], 0));
  }
}
