import type { Campaign } from "@oos/campaign";
import type { CompactNetwork } from "@oos/model";
import type { LegendEntry } from "../charts/chart.js";
import { COLORS } from "../colors.js";
import { agentRoles, ROLE_COLORS, type Role } from "../explain.js";
import { figure } from "../text.js";

/** To a plan, one who has refused an offer is excluded. To a reader, the two differ. */
export type Standing = Role | "declined";
export type Palette = Readonly<Record<Standing, string>>;

export const ROLE_NAMES: Readonly<Record<Standing, string>> = {
  subsidised: "Subsidised",
  paying: "Paying",
  skipped: "Skipped",
  adopted: "Own it already",
  declined: "Said no",
  excluded: "Excluded",
};

export const ROLES = Object.keys(ROLE_NAMES) as Standing[];
export const PALETTE: Palette = { ...ROLE_COLORS, declined: COLORS.brown };
/** Waves take every hue from amber round to teal, which leaves green and the greys. */
export const PALETTE_BESIDE_WAVES: Palette = {
  ...PALETTE,
  adopted: "#62a02c",
  declined: "#5c6470",
  excluded: "#5c6470",
};

/** @param network as it is after the answers */
export function standingsOf(network: CompactNetwork, campaign: Campaign): Standing[] {
  const declined = new Set(campaign.answers?.flatMap(({ agent, accepted }) => (accepted ? [] : agent)));
  return agentRoles(network, campaign).map((role, agent) => (declined.has(network.ids[agent]) ? "declined" : role));
}

export function countRoles(roles: readonly Standing[]): Record<Standing, number> {
  const counts = { subsidised: 0, paying: 0, skipped: 0, adopted: 0, declined: 0, excluded: 0 };
  for (const role of roles) counts[role]++;
  return counts;
}

export function roleLegend(roles: readonly Standing[], palette = PALETTE): (LegendEntry & { role: Standing })[] {
  const counts = countRoles(roles);
  return ROLES.filter((role) => counts[role] > 0).map((role) => ({
    role,
    label: `${ROLE_NAMES[role]}: ${figure(counts[role])}`,
    color: palette[role],
  }));
}
