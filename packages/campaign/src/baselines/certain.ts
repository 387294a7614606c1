import type { CanonicalForm } from "@oos/model";
import type { Steps } from "@oos/model/internal/budget";
import { amountsByEntry, buildAdjacency, inducedSubgraphs, pick } from "@oos/model/internal/graph";
import { isAvailable } from "@oos/model/internal/network";
import type { Baselines } from "../result.js";
import { NO_PRICE, profitFor, type Terms } from "../terms.js";
import { type Baseline, baselinesOf } from "./baselines.js";

// Where buyers harm each other, so many of a segment's prices are tried, the most promising first.
const MAX_TRIED = 24;

/** For exact numbers. They are the best of their kind unless buyers harm each other, or segments share a cap. */
export function certainBaselines(form: CanonicalForm, terms: Terms): Steps<Baselines> {
  const groupOf = new Int32Array(form.margin.length).map((_, agent) =>
    form.margin[agent] > 0 && profitFor(terms, form.margin[agent]) > 0 && isAvailable(form.network, agent) ? 0 : -1,
  );
  const [harms] = inducedSubgraphs(form, groupOf, 1, (tie) => form.forward[tie] < 0 || form.backward[tie] < 0);
  const margin = pick(form.margin, harms.agents);
  const adjacency = buildAdjacency(margin.length, harms.source, harms.target);
  const { start, neighbour } = adjacency;
  const gainOut = amountsByEntry(adjacency, pick(form.forward, harms.ties), pick(form.backward, harms.ties));

  /** Asks each in turn who pays its markup whatever the others do, and takes none of them below theirs. */
  const profitOf = (members: readonly Int32Array[], markups: readonly number[]): number => {
    const left = margin.slice();
    const asked = new Float64Array(margin.length);
    let [profit, offers] = [0, 0];
    for (const segment of [...members.keys()].sort((one, other) => markups[other] - markups[one])) {
      const markup = markups[segment];
      for (const agent of markup > 0 ? members[segment] : []) {
        let fits = left[agent] >= markup && offers < terms.maxOffers;
        for (let at = start[agent]; fits && at < start[agent + 1]; at++)
          fits = asked[neighbour[at]] === 0 || left[neighbour[at]] + gainOut[at] >= asked[neighbour[at]];
        if (!fits) continue;
        for (let at = start[agent]; at < start[agent + 1]; at++) left[neighbour[at]] += Math.min(gainOut[at], 0);
        asked[agent] = markup;
        profit += markup;
        offers++;
      }
    }
    return profit;
  };

  return baselinesOf(form, harms.agents, function* (members): Steps<Baseline> {
    const markups: number[] = [];
    for (const all of members) {
      const sorted = pick(margin, all)
        .map((own) => profitFor(terms, own))
        .sort();
      const boundAt = (at: number): number => sorted[at] * Math.min(sorted.length - at, terms.maxOffers);
      const firsts = [...sorted.keys()].filter((at) => sorted[at] !== sorted[at - 1]);
      let best = { markup: NO_PRICE, profit: 0 };
      for (const at of firsts.sort((one, other) => boundAt(other) - boundAt(one)).slice(0, MAX_TRIED)) {
        if (boundAt(at) <= best.profit) break;
        const profit = profitOf([all], [sorted[at]]);
        if (profit > best.profit) best = { markup: sorted[at], profit };
        yield all.length + neighbour.length;
      }
      markups.push(best.markup);
    }
    return { prices: markups.map((markup) => markup + terms.cost), profit: profitOf(members, markups) };
  });
}
