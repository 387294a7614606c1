/** Every way in which a plan can come about or be bettered. */
export const HEURISTICS = [
  "sandwich start",
  "order start",
  "given start",
  "cascade start",
  "certain start",
  "restart",
  "restart with everyone",
  "subset cut",
  "joining cut",
  "part of a cut",
  "descent",
  "added tiers",
  "tier floor",
  "tier shift",
  "simulated prices",
  "simulated waves",
] as const;

export type Heuristic = (typeof HEURISTICS)[number];

/** How often each heuristic had a part in a new best plan. A plan carries the count, so that it crosses threads. */
export type Wins = Readonly<Partial<Record<Heuristic, number>>>;

export function withWins(wins: Wins | undefined, winners: readonly Heuristic[]): Wins {
  const more = { ...wins };
  for (const name of new Set(winners)) more[name] = (more[name] ?? 0) + 1;
  return more;
}

export interface Searched<Plan> {
  readonly plan: Plan;
  /** One for each part. */
  readonly wins: readonly Wins[];
}
