import type { CutProblem } from "../cut/problem.js";

/** No order of these buyers has a smaller outlay: a sale earns at most the best margin and a heaviest tie for each before it. */
export function outlayFloor({ margin, weight }: CutProblem, buyers: Int32Array): number {
  let best = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < buyers.length; at++) if (margin[buyers[at]] > best) best = margin[buyers[at]];
  let heaviest = 0;
  for (let tie = 0; tie < weight.length; tie++) if (weight[tie] > heaviest) heaviest = weight[tie];
  let outlay = 0;
  for (let sold = 0; sold < buyers.length && best + sold * heaviest < 0; sold++) outlay -= best + sold * heaviest;
  return outlay;
}
