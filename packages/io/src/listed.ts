import { InputError, type Offer } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count } from "@oos/model/text";
import type { Draft } from "./draft.js";
import type { ReadOptions } from "./options.js";
import { renumbered } from "./renumber.js";
import { type AgentsReport, listOf } from "./report.js";

/** The draft as its agents table has it: in that table's spelling, and under `onlyListed` without anyone else. */
export function asListed(
  joined: Draft,
  agentsTable: AgentsReport | undefined,
  { onlyListed }: ReadOptions,
): { draft: Draft; agentsTable?: AgentsReport; unlisted?: string[] } {
  const { index, table } = joined.agents;
  if (!table || !agentsTable) {
    if (!onlyListed) return { draft: joined };
    const problem = `${mention("onlyListed")} keeps those in the agents table, and there is none.`;
    throw new InputError(problem, `Give one with ${mention("agents")}.`);
  }
  const { listed } = table;
  const { missing, notes } = agentsTable;
  const spellings = joined.takesSpellings ? table.spellings : new Map<number, string>();
  if (!onlyListed || missing === 0) {
    const unlisted = missing > 0 ? index.texts.filter((_, agent) => !listed[agent]) : undefined;
    return { draft: spellings.size > 0 ? renumbered(joined, spellings) : joined, agentsTable, unlisted };
  }
  const draft = renumbered(joined, spellings, (agent) => listed[agent]);
  const edges = joined.edges.source.length - draft.edges.source.length;
  const note = `dropped ${count(missing, "agent")} whom it does not list, with ${count(edges, "tie")}`;
  return { draft, agentsTable: { ...agentsTable, missing: 0, notes: [...notes, note] } };
}

/**
 * A warning, if a plan makes offers to people who are not in the agents table.
 *
 * @param unlisted as `readNetwork` gives it
 */
export function unlistedNoticeOf(
  offers: readonly Pick<Offer, "agent">[],
  unlisted: readonly string[] = [],
): string | undefined {
  if (unlisted.length === 0) return undefined;
  const outside = new Set(unlisted);
  const agents = offers.flatMap(({ agent }) => (outside.has(agent) ? agent : []));
  if (agents.length === 0) return undefined;
  const whom = `${count(agents.length, "person", "people")} whom the agents table does not list`;
  return `Warning: the plan makes offers to ${whom}: ${listOf(agents)}. ${mention("onlyListed")} leaves them out.`;
}
