import type { CompactNetwork } from "./compact-network.js";

/**
 * What a fit has stored in a network, unchecked. `@oos/campaign` owns its format. An attribute of that name with no
 * draws is the user's own.
 */
export function posteriorIn({
  attributes,
}: Pick<CompactNetwork, "attributes">): { readonly mostFriends?: number } | undefined {
  const { posterior } = attributes ?? {};
  return typeof posterior === "object" && posterior && "draws" in posterior ? (posterior as object) : undefined;
}
