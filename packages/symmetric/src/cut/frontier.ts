import { type Excerpt, excerptOf, picked } from "./excerpt.js";
import type { CutProblem } from "./problem.js";
import type { Flow } from "./push-relabel.js";
import type { Split } from "./split.js";

/**
 * Once loads are nearly level, an agent whose load is far above 0 only ever gives, and one far below only takes. Flow
 * is then needed only on the few ties near the boundary. That is a guess until `settle` confirms it.
 */
export class Frontier {
  /** The part of the split that the flow may change, with its agents numbered afresh. */
  readonly flow: Flow;
  private readonly excerpt: Excerpt;
  private readonly width: number;

  /** Lets agents with a load within `width` of 0 go either way. */
  constructor(
    problem: CutProblem,
    private readonly split: Split,
    width: number,
  ) {
    const near = split.tiesAcross(width);
    // With most ties in it anyway, a guess saves less than a wrong one costs.
    this.width = near.length > problem.weight.length / 2 ? Number.POSITIVE_INFINITY : width;
    const all = this.width === width || near.length === problem.weight.length ? near : split.tiesAcross(this.width);
    this.excerpt = excerptOf(problem, all);
    const { source, target, agent } = this.excerpt;
    this.flow = { source, target, held: heldByEnd(problem, split, this.excerpt.tie), load: picked(split.load, agent) };
  }

  /** Copies the flow back. True if every agent who was taken only to give, or only to take, is still on its side of 0. */
  settle(): boolean {
    const { split, width } = this;
    const { tie, agent } = this.excerpt;
    const { held, load } = this.flow;
    for (let at = 0; at < tie.length; at++) split.setShare(tie[at], held[2 * at]);
    let holds = true;
    for (let at = 0; at < agent.length; at++) {
      const before = split.load[agent[at]];
      split.load[agent[at]] = load[at];
      if (before > width ? load[at] <= 0 : before < -width && load[at] >= 0) holds = false;
    }
    return holds;
  }

  /** Marks those of its agents in `chosen`, which are given by their numbers in the flow. */
  mark(agents: Int32Array, chosen: Uint8Array): void {
    for (let at = 0; at < agents.length; at++) chosen[this.excerpt.agent[agents[at]]] = 1;
  }
}

function heldByEnd({ weight }: CutProblem, split: Split, tie: Int32Array): Float64Array {
  const held = new Float64Array(2 * tie.length);
  for (let at = 0; at < tie.length; at++) {
    const share = split.shareOf(tie[at]);
    held[2 * at] = share;
    held[2 * at + 1] = weight[tie[at]] - share;
  }
  return held;
}
