import { type AnyNetwork, fromUnits, type GraphOptions } from "@oos/model";
import { checkedForm } from "./symmetry.js";

/** A proof that no plan earns more than some amount, which anyone can check in linear time. */
export interface Certificate {
  /**
   * For each tie of the compact network, the part of its gain that is credited to its source, in the whole units of
   * `canonicalForm(network).unit`. The rest is credited to its target.
   */
  readonly shares: Float64Array;
}

/**
 * Whether a certificate proves that no plan for the network earns more than `upperBound`. It shares no code with the cut.
 *
 * A tie earns its gain only if both ends buy, so however the gain is split, a plan earns at most the sum over its
 * buyers of margin plus credits, and so at most the sum of those that are positive.
 *
 * @example
 * checkCertificate(network, solveSymmetric(network)); // true
 */
export function checkCertificate(
  network: AnyNetwork,
  { upperBound, certificate: { shares } }: { readonly upperBound: number; readonly certificate: Certificate },
  options?: GraphOptions,
): boolean {
  const { margin, source, target, forward, backward, unit } = checkedForm("checkCertificate", network, options);
  if (shares.length !== source.length) return false;
  const credited = margin.slice();
  for (let tie = 0; tie < shares.length; tie++) {
    const gain = Math.max(forward[tie], backward[tie], 0);
    const share = shares[tie];
    if (!Number.isInteger(share) || share < 0 || share > gain) return false;
    credited[source[tie]] += share;
    credited[target[tie]] += gain - share;
  }
  const proven = credited.reduce((sum, amount) => sum + Math.max(amount, 0), 0);
  return fromUnits(proven, unit) <= upperBound;
}
