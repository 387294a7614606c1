import type { CompactNetwork } from "./compact-network.js";
import { currencyIn } from "./currency.js";
import { formatNumber, formatPercent } from "./format.js";
import { posteriorIn } from "./posterior.js";

/**
 * Errors in words, such as "20% in values, 10% in influence".
 *
 * @param hasValueSd whether some agent states a `valueSd`, or the network itself, which may have a posterior too
 */
export function describeErrors(
  errors: Readonly<
    Record<"valueError" | "influenceError" | "sharedError", number> &
      Partial<Record<"sharedInfluenceError" | "influenceExponent" | "offerCost", number>> & { currency?: string }
  >,
  hasValueSd: boolean | Pick<CompactNetwork, "valueSd" | "attributes"> = false,
): string {
  const { valueError, influenceError, sharedError, sharedInfluenceError, influenceExponent, offerCost } = errors;
  const inValues = `${formatPercent(valueError)} in values`;
  const [hasSd, isFitted] =
    typeof hasValueSd === "object" ? [hasValueSd.valueSd, posteriorIn(hasValueSd)] : [hasValueSd];
  const currency = typeof hasValueSd === "object" ? currencyIn(hasValueSd) : { currency: errors.currency };
  const phrases = [
    isFitted ? "all that the fit leaves open" : hasSd ? `the stated spread of a value, else ${inValues}` : inValues,
    ...(isFitted && influenceError === 0 ? [] : [`${formatPercent(influenceError)} in influence`]),
    ...(sharedError > 0 ? [`${formatPercent(sharedError)} shared by all`] : []),
    ...(sharedInfluenceError ? [`${formatPercent(sharedInfluenceError)} in all influence at once`] : []),
    ...(influenceExponent === undefined ? [] : [`an influence exponent of ${influenceExponent}`]),
  ];
  return `${phrases.join(", ")}${offerCost ? `; each offer costs ${formatNumber(offerCost, currency)}` : ""}`;
}
