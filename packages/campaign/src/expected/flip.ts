import { chanceOf } from "../response/chance.js";
import { type Simulator, STEPS_PER_ANSWER, uniformFor } from "../response/simulator.js";
import { SUMS } from "../response/value-model.js";

const NONE = -1;
const UNLISTED = -2;

/** Measures what one answer does to the later waves of a play, by changing it and following all that it changes. */
export class Flipper {
  /** The steps that the last measurement took. */
  steps = 0;
  /** What the changed answers add to each offer's four sums. It is all zeros between measurements. */
  private readonly changes: Float64Array;
  /** The offers whose sums have changed, as a linked list for each wave. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private waiting = 0;

  constructor(private readonly simulator: Simulator) {
    const { planned, wave } = simulator.schedule;
    this.changes = new Float64Array(planned.length);
    this.first = new Int32Array((wave.at(-1) ?? 0) + 1).fill(NONE);
    this.next = new Int32Array(wave.length).fill(UNLISTED);
  }

  /**
   * How much more the later waves of the last play earn if this offer is accepted than if it is refused.
   *
   * @param spillovers rough answers for the later offers. As control variates they lower the noise and leave the mean.
   */
  spilloverOf(offer: number, markups: Float64Array, spillovers: Float64Array): number {
    const { simulator, changes, first, next } = this;
    const { accepted, chance, key, response, schedule } = simulator;
    const direction = accepted[offer] ? -1 : 1;
    let difference = 0;
    this.steps = 0;
    this.spread(offer, direction);
    for (let wave = schedule.wave[offer] + 1; this.waiting > 0; wave++) {
      while (first[wave] !== NONE) {
        const other = first[wave];
        first[wave] = next[other];
        next[other] = UNLISTED;
        this.waiting--;
        simulator.read(other, changes);
        const its = chanceOf(response.mean - markups[other], response.sd);
        for (let at = SUMS * other; at < SUMS * (other + 1); at++) changes[at] = 0;
        const turned = +(uniformFor(key, schedule.agents[other]) < its) - accepted[other];
        difference += (its - chance[other]) * (markups[other] + spillovers[other]) - turned * spillovers[other];
        this.steps += STEPS_PER_ANSWER;
        if (turned !== 0) this.spread(other, turned);
      }
    }
    return direction * difference;
  }

  private spread(offer: number, direction: number): void {
    const { start, later, gains, wave } = this.simulator.schedule;
    const { changes, first, next } = this;
    for (let entry = start[offer], end = start[offer + 1]; entry < end; entry++) {
      const other = later[entry];
      for (let sum = 0; sum < SUMS; sum++) changes[SUMS * other + sum] += direction * gains[SUMS * entry + sum];
      if (next[other] !== UNLISTED) continue;
      next[other] = first[wave[other]];
      first[wave[other]] = other;
      this.waiting++;
    }
    this.steps += 1 + start[offer + 1] - start[offer];
  }
}
