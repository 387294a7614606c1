import { formatPercent } from "./format.js";

/**
 * Errors in words, such as "20% in values, 10% in influence".
 *
 * @param hasValueSd whether some agent of the network states a `valueSd`
 */
export function describeErrors(
  errors: Readonly<
    Record<"valueError" | "influenceError" | "sharedError", number> &
      Partial<Record<"sharedInfluenceError" | "influenceExponent" | "offerCost", number>>
  >,
  hasValueSd = false,
): string {
  const { valueError, influenceError, sharedError, sharedInfluenceError, influenceExponent, offerCost } = errors;
  const inValues = `${formatPercent(valueError)} in values`;
  const phrases = [
    hasValueSd ? `valueSd where stated, else ${inValues}` : inValues,
    `${formatPercent(influenceError)} in influence`,
    ...(sharedError > 0 ? [`${formatPercent(sharedError)} shared by all`] : []),
    ...(sharedInfluenceError ? [`${formatPercent(sharedInfluenceError)} in all influence at once`] : []),
    ...(influenceExponent === undefined ? [] : [`an influence exponent of ${influenceExponent}`]),
  ];
  return `${phrases.join(", ")}${offerCost ? `; each offer costs ${offerCost}` : ""}`;
}
