// What people should know of a fit before they trust it.
import type { Answer } from "@oos/model";
import { count, formatNumber, quote } from "@oos/model/text";
import type { Belief, Posterior } from "../response/posterior.js";
import type { Fit } from "./fit.js";

// A segment with fewer answers than this takes much of its value from the others.
const FEW_ANSWERS = 10;
const MAX_NAMED = 5;

function listed(items: readonly string[]): string {
  const more = items.length - MAX_NAMED;
  return items.slice(0, MAX_NAMED).join(", ") + (more > 0 ? ` and ${formatNumber(more, { typeset: true })} more` : "");
}

function rangeOf({ interval }: Belief): string {
  return interval.map((end) => formatNumber(end, { digits: 2 })).join(" to ");
}

export function outlierNotice(outliers: readonly Answer[]): string | undefined {
  if (outliers.length === 0) return undefined;
  const told = outliers.map(({ agent, accepted, price, place }) => {
    const line = place?.line === undefined ? "" : ` (line ${place.line})`;
    return `${quote(agent)} ${accepted ? "accepted" : "refused"} ${price}${line}`;
  });
  return `The model can hardly explain ${count(outliers.length, "answer")}: ${listed(told)}. A mistyped price can distort the whole fit, so check, and fit again.`;
}

/** @param plain the influence that the additive probit finds, which knows of no shared tastes */
export function influenceWarning(influence: Belief, plain?: Belief): string | undefined {
  if (influence.interval[0] > 0) return undefined;
  if (influence.interval[1] < 0) {
    return `Influence is negative (${rangeOf(influence)}): owning friends made agents less likely to accept. Check the signs of the weights.`;
  }
  const alike =
    plain && plain.interval[0] > 0
      ? " Friends of buyers did buy more often, but their likeness alone could explain that."
      : "";
  return `Influence cannot be told from zero: it may be anything from ${rangeOf(influence)}.${alike} Ask more of the buyers' friends before you pay for it with offers below cost.`;
}

export function noticesOn(
  { values, influence }: Pick<Fit, "values" | "influence">,
  posterior: Pick<Posterior, "influence">,
  hadOwners: boolean,
): string[] {
  const segments = Object.entries(values);
  const on = (holds: (answers: number, accepted: number) => boolean, what: string): string | undefined => {
    const names = segments.filter(([, { answers, accepted }]) => holds(answers, accepted)).map(([name]) => quote(name));
    if (names.length === 0 || segments.length === 1) return undefined;
    const [subject, its] = names.length > 1 ? ["segments", "Their values are"] : ["segment", "Its value is"];
    return `${what} the ${subject} ${listed(names)}. ${its} guessed in part from the others, with a wide range.`;
  };
  return [
    hadOwners
      ? influenceWarning(posterior.influence, influence)
      : "Nobody had more owning friends than the others when asked, so the answers say nothing of influence. Ask the buyers' friends in a later wave, and check the waves and the direction of the ties.",
    on((answers) => answers === 0, "There are no answers from"),
    on((answers, accepted) => answers > 0 && accepted === answers, "Everyone accepted in"),
    on((answers, accepted) => answers > 0 && accepted === 0, "Nobody accepted in"),
    on(
      (answers, accepted) => answers < FEW_ANSWERS && accepted > 0 && accepted < answers,
      "There are few answers from",
    ),
  ].filter((notice) => notice !== undefined);
}
