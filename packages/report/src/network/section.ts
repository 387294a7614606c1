import type { CompactNetwork, Plan } from "@oos/model";
import type { Content } from "../html.js";
import { chartSection } from "../page/page.js";
import { MAX_DRAWN } from "./layout.js";
import { type Colouring, mapSection } from "./map.js";
import type { Standing } from "./roles.js";
import { summaryChart } from "./summary.js";

/** The network drawn agent by agent, or summed up if it is too large for that. */
export async function networkSection(
  network: CompactNetwork,
  plan: Plan,
  roles: readonly Standing[],
  colouring: Colouring,
): Promise<Content> {
  if (roles.length === 0) return undefined;
  if (roles.length <= MAX_DRAWN) return mapSection(network, plan, roles, colouring);
  return chartSection(await summaryChart(network, roles));
}
