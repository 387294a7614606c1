import { InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import type { ReadOptions } from "../options.js";
import { listOf, startFindings } from "../report.js";
import { agentHeaderTests } from "../table/agent-columns.js";
import { edgeHeaderTests } from "../table/header.js";
import { positionOf } from "../table/names.js";
import { fold, hasOnly, wordsOf } from "../table/vocabulary.js";
import type { Sheet, Workbook } from "./workbook.js";

const TIES_NAME =
  /^(?:ties?|edges?|edgelist|links?|arcs|relations(?:hips)?|friendships|connections|referrals|calls|nominations)$/;
const AGENTS_NAME = /^(?:agents?|nodes?|nodelist|vertices|people|customers|users|values)$/;

interface Candidate {
  readonly sheet: Sheet;
  readonly tiesHeader: boolean;
  readonly agentsHeader: boolean;
}

/**
 * The sheets of ties and of agents: those that the options name, else by their names, else by their headers.
 *
 * @param wanted a workbook of ties may hold agents too; a workbook given as the agents table must
 */
export async function chooseSheets(
  workbook: Workbook,
  options: ReadOptions,
  wanted: "ties" | "both" | "agents",
): Promise<{ first: Sheet; agents?: Sheet; ignored: string[] }> {
  const tables = await tablesIn(workbook, options);
  const agentsSheet = wanted === "ties" ? undefined : chosenSheet(workbook, options.agentsSheet, "agentsSheet");
  const isAgents = ({ agentsHeader, tiesHeader }: Candidate): boolean => agentsHeader && !tiesHeader;
  const hasAgentsName = ({ sheet }: Candidate): boolean => AGENTS_NAME.test(fold(sheet.name));
  // Kumu calls its agents elements.
  const listsPeople = ({ sheet: { name }, tiesHeader }: Candidate): boolean =>
    !tiesHeader && (fold(name) === "elements" || hasOnly(wordsOf(name), "person"));
  const first =
    wanted === "agents"
      ? (agentsSheet ?? pick(tables, [hasAgentsName, isAgents, () => true], "agentsSheet"))
      : (chosenSheet(workbook, options.sheet, "sheet") ??
        pick(
          tables.filter(({ sheet }) => sheet !== agentsSheet),
          [
            ({ sheet }) => TIES_NAME.test(fold(sheet.name)),
            ({ tiesHeader }) => tiesHeader,
            (table) => !isAgents(table) && !hasAgentsName(table),
            () => true,
          ],
          "sheet",
        ));
  if (!first) throw new InputError("The workbook is empty: no sheet has a table.", "Check that it is the right file.");
  const others = tables.filter(({ sheet }) => sheet !== first);
  const agents =
    wanted === "both"
      ? (agentsSheet ??
        pick(others, [(table) => hasAgentsName(table) && !table.tiesHeader, isAgents, listsPeople], "agentsSheet"))
      : undefined;
  const ignored = others.filter(({ sheet }) => sheet !== agents).map(({ sheet }) => `sheet ${sheet.name}`);
  return { first, agents, ignored };
}

/** The sheets that hold a row of two cells or more. */
async function tablesIn(workbook: Workbook, options: ReadOptions): Promise<Candidate[]> {
  const tables: Candidate[] = [];
  for (const sheet of workbook.sheets) {
    const table = await workbook.openSheet(sheet, startFindings(), options).catch((error: unknown) => {
      if (error instanceof InputError && error.problem.startsWith("The file is empty")) return undefined;
      throw error;
    });
    const rows = table?.sample.slice(0, 30).map(({ cells }) => cells) ?? [];
    await workbook.close();
    if (!rows.some((cells) => cells.filter(Boolean).length > 1)) continue;
    const [tiesHeader, agentsHeader] = [edgeHeaderTests, agentHeaderTests].map((tests) =>
      rows.some(tests(options).isKnown),
    );
    tables.push({ sheet, tiesHeader, agentsHeader });
  }
  return tables;
}

/** The one visible sheet that passes the first test that any passes. */
function pick(
  tables: readonly Candidate[],
  tests: readonly ((table: Candidate) => boolean)[],
  option: string,
): Sheet | undefined {
  const visible = tables.filter(({ sheet }) => !sheet.hidden);
  const fitting = tests.map((test) => visible.filter(test)).find((passed) => passed.length > 0) ?? [];
  if (fitting.length <= 1) return fitting[0]?.sheet;
  const names = listOf(fitting.map(({ sheet }) => sheet.name));
  throw new InputError(
    `Any of the sheets ${names} could hold the ${option === "sheet" ? "ties" : "agents"}.`,
    `Choose one with ${mention(option)}.`,
  );
}

export function chosenSheet({ sheets }: Workbook, chosen: string | undefined, option: string): Sheet | undefined {
  if (chosen === undefined) return undefined;
  const names = sheets.map(({ name }) => name);
  const sheet = sheets[positionOf(names, String(chosen))] ?? sheets[Number(chosen) - 1];
  if (sheet) return sheet;
  throw new InputError(
    `There is no sheet ${quote(String(chosen))}.`,
    `Give ${mention(option)} one of ${listOf(names)}.`,
  );
}
