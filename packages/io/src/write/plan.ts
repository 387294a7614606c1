import { type Answer, type AnyNetwork, InputError, type Plan } from "@oos/model";
import { asCompact } from "@oos/model/internal/network";
import { show } from "@oos/model/internal/options";
import { printable } from "@oos/model/text";
import type { AnswersTable } from "../read-answers.js";
import { csvCell } from "../table/guard.js";
import { type CampaignPlan, csvCampaign } from "./campaign.js";
import { repeatable } from "./chunks.js";

export const PLAN_FORMAT = "oos-plan";
/** Version 2 adds `rules` and `answers`. A plan without them is written as version 1, which earlier releases open too. */
export const PLAN_VERSION = 2;
// In characters: a chunk of JSON, and an offer without its id.
const [CHUNK_LENGTH, ITEM_LENGTH] = [50_000, 40];

/**
 * A plan as chunks of text. JSON holds every key of the object given; CSV holds the offers. The CSV of a plan from
 * `planCampaign` also has their values and margins, an empty column `accepted`, and the attributes of the network's agents.
 * It starts with the plan's `answers`, so it can replace the file that they came from.
 *
 * @param table where the answers or the earlier plan were read. Its semicolons are kept, and the cells of its other rows.
 *
 * @example
 * const csv = [...writePlan(plan, "csv")].join("");
 */
export function writePlan(
  plan: Plan,
  format: "json" | "csv",
  network?: AnyNetwork,
  table?: AnswersTable,
): Iterable<string> {
  if (format !== "json" && format !== "csv") {
    throw new InputError(`A plan cannot be written as ${show(format)}.`, "Choose json or csv.");
  }
  const has = (...keys: string[]): boolean => keys.every((key) => key in plan);
  // The plan that `stress` makes of a campaign has no rules, but still has its answers.
  const isCampaign = has("rules", "ceiling") || has("answers", "profitSoFar");
  if (format === "json") return repeatable(() => jsonPlan(plan, isCampaign ? PLAN_VERSION : 1));
  if (!isCampaign && !table) return repeatable(() => csvPlan(plan));
  const takesAnswers = isCampaign || table?.report.columns.accepted !== undefined;
  return repeatable(() => csvCampaign(plan, takesAnswers ? "campaign" : "order", network && asCompact(network), table));
}

/**
 * A pilot as CSV for a CRM, with an empty column `accepted` and the attributes of the network's agents. Once that column is
 * filled in, `readAnswers` reads it.
 *
 * @param table where the pilot's earlier `answers` were read, as for `writePlan`
 */
export function writePilot(
  pilot: Pick<Plan, "offers" | "cost"> & { readonly answers?: readonly Answer[] },
  network?: AnyNetwork,
  table?: AnswersTable,
): Iterable<string> {
  return repeatable(() => csvCampaign(pilot, "pilot", network && asCompact(network), table));
}

function* jsonPlan({ offers, ...others }: CampaignPlan, version: number): Generator<string> {
  const header = { format: PLAN_FORMAT, version };
  yield "{\n";
  for (const [key, value] of Object.entries({ ...header, ...others, ...header })) {
    if (key === "answers" && version > 1 && others.answers) yield* jsonList(key, others.answers, ",\n");
    else {
      const text = JSON.stringify(value);
      if (text !== undefined) yield printable(`  ${JSON.stringify(key)}: ${text},`).concat("\n");
    }
  }
  yield* jsonList("offers", offers, "\n}\n");
}

/** A line for each item. */
function* jsonList(key: string, items: readonly { readonly agent: string }[], ending: string): Generator<string> {
  yield `  "${key}": [`;
  for (let at = 0, end = 0; at < items.length; at = end) {
    // Measuring the ids brings them into the cache together. JSON would wait for one after another, and take twice as long.
    for (let size = 0; size < CHUNK_LENGTH && end < items.length; end++)
      size += ITEM_LENGTH + `${items[end].agent}`.length;
    const batch = printable(JSON.stringify(items.slice(at, end)).slice(1, -1));
    // A quote inside a string is escaped, so this matches only between items.
    yield `${at === 0 ? "" : ","}\n    ${batch.replaceAll('},{"agent":', '},\n    {"agent":')}`;
  }
  yield `${items.length > 0 ? "\n  " : ""}]${ending}`;
}

function* csvPlan({ offers }: Plan): Generator<string> {
  const labelled = offers.some(({ label }) => label !== undefined);
  yield `position,agent,price,wave${labelled ? ",label" : ""}\n`;
  for (let at = 0; at < offers.length; at++) {
    const { agent, price, wave, label } = offers[at];
    yield `${at + 1},${csvCell(agent)},${price},${wave}${labelled ? `,${csvCell(label)}` : ""}\n`;
  }
}
