import { isDeepStrictEqual } from "node:util";
import { type AnswersTable, readAnswers } from "@oos/io";
import { checkAnswersKept, fileSource } from "@oos/io/node";
import { type CompactNetwork, InputError } from "@oos/model";
import { respellOptions } from "@oos/model/text";
import { type Guard, isSameFile } from "../out-file.js";
import { notice } from "../output.js";
import type { AnswersFlags } from "./answers-flags.js";

export function checkAnswersFlags(
  file: string,
  { answers, agents }: AnswersFlags & { readonly agents?: string },
): void {
  if (answers === "-" && [file, agents].includes("-")) {
    throw new InputError("Only one file can come from standard input.", "Give the other by name.");
  }
}

export async function readAnswersFile(
  path: string,
  flags: AnswersFlags,
  network: CompactNetwork,
): Promise<AnswersTable> {
  const table = await readQuietly(path, flags, network);
  const message = [table.notice, table.advice].filter(Boolean).join(" ");
  if (table.notice) for (const line of withAnswersFlags(message).split("\n")) notice(line);
  return table;
}

async function readQuietly(path: string, flags: AnswersFlags, network: CompactNetwork): Promise<AnswersTable> {
  try {
    return await readAnswers(await fileSource(path), {
      network,
      exactIds: flags.exactIds,
      sentWaves: flags.sentWaves,
      sheet: flags.answersSheet,
      decimal: flags.answersDecimal,
      encoding: flags.answersEncoding,
      idColumn: flags.answersIdColumn,
      waveColumn: flags.answersWaveColumn,
      priceColumn: flags.answersPriceColumn,
      acceptedColumn: flags.answersAcceptedColumn,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(withAnswersFlags(error.problem), withAnswersFlags(error.remedy), error.place);
  }
}

/** Renames the reader's options to those that the flags for answers set: `decimal` to `answersDecimal`. */
function withAnswersFlags(message: string): string {
  return respellOptions(message, (name, value) => {
    const option =
      name === "sentWaves" || name === "exactIds" ? name : `answers${name[0].toUpperCase()}${name.slice(1)}`;
    return `\`${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``;
  });
}

/** The guard for a plan's CSV. It holds all of `table`, so it may replace that very file unless it has changed. */
export function guardOfPlan(flags: AnswersFlags, network: CompactNetwork, table?: AnswersTable): Guard {
  return async (path) => {
    if (!table || !isSameFile(path, flags.answers)) return checkAnswersKept(path, { ...table, network });
    // A workbook keeps its other sheets and its formulas only if it stays.
    if (table.report.sheet !== undefined) return checkAnswersKept(path);
    if (isDeepStrictEqual(cellsOf(await readQuietly(path, flags, network)), cellsOf(table))) return;
    const problem = "The answers were changed during the search, and writing here would lose the change.";
    throw new InputError(problem, "Run the command again.", { file: path });
  };
}

function cellsOf({ answers, unanswered }: AnswersTable): object[] {
  return [...answers.map(({ place: _, ...answer }) => answer), ...unanswered];
}
