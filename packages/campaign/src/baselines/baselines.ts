// What a firm would earn without the network: one wave, at one price or at a price for each segment.
import { type CanonicalForm, fromUnits } from "@oos/model";
import type { Steps } from "@oos/model/internal/budget";
import { estimateIn } from "../expected/describe.js";
import { wordsIn } from "../response/columns.js";
import { storedPosteriorOf } from "../response/posterior.js";
import type { Baselines } from "../result.js";
import { NO_PRICE } from "../terms.js";

const MAX_SEGMENTS = 100;

/** In units of money. */
export interface Baseline {
  /** For each segment, or `NO_PRICE` if none pays. */
  readonly prices: readonly number[];
  readonly profit: number;
}

/**
 * @param agents the numbers in the whole network of those who may be worth an offer
 * @param baselineOf takes the members of each segment, as places in `agents`
 */
export function* baselinesOf(
  form: CanonicalForm,
  agents: Int32Array,
  baselineOf: (members: readonly Int32Array[]) => Steps<Baseline>,
): Steps<Baselines> {
  const { network, unit } = form;
  const all = yield* baselineOf([agents.map((_, at) => at)]);
  const onePrice = {
    ...(all.prices[0] > NO_PRICE && { price: fromUnits(all.prices[0], unit) }),
    expectedProfit: estimateIn(form, all.profit),
  };
  const column =
    storedPosteriorOf(network)?.draws.columns[0].name ??
    ["segment", "Segment"].find((name) => network.agentAttributes?.some((own) => own?.[name] !== undefined));
  if (column === undefined) return { onePrice };
  const words = wordsIn(network, column);
  const members = new Map<string, number[]>();
  for (const [own, agent] of agents.entries())
    if (!members.get(words[agent])?.push(own)) members.set(words[agent], [own]);
  if (members.size < 2 || members.size > MAX_SEGMENTS) return { onePrice };
  const names = [...members.keys()].sort();
  const own = yield* baselineOf(names.map((name) => Int32Array.from(members.get(name) ?? [])));
  // Segments that compete for a cap or harm each other are priced apart, and may then do worse than one price for all.
  const each = own.profit >= all.profit ? own : { ...all, prices: names.map(() => all.prices[0]) };
  const prices = names.flatMap((name, at) =>
    each.prices[at] > NO_PRICE ? [[name, fromUnits(each.prices[at], unit)]] : [],
  );
  return { onePrice, bySegment: { prices: Object.fromEntries(prices), expectedProfit: estimateIn(form, each.profit) } };
}
