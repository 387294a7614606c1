import type { Command } from "commander";
import { positiveWholeNumber } from "../options.js";

export interface AnswersFlags {
  readonly answers?: string;
  readonly answersSheet?: string;
  readonly answersDecimal?: "." | ",";
  readonly answersEncoding?: string;
  readonly answersIdColumn?: string;
  readonly answersWaveColumn?: string;
  readonly answersPriceColumn?: string;
  readonly answersAcceptedColumn?: string;
  readonly sentWaves?: number;
  /** One of the network's flags, which holds for the answers too. */
  readonly exactIds?: boolean;
}

/** Answers come back from a spreadsheet, so they are seldom saved as the network was, and have flags of their own. */
export function withAnswers(command: Command): Command {
  const flags = [
    ["--answers <file>", "CSV or xlsx of agent, wave, price and accepted, such as a plan that you filled in"],
    ["--answers-sheet <sheet>", "the workbook's sheet of answers, by name or number"],
    ["--answers-decimal <mark>", '"." or "," (detected unless given)'],
    ["--answers-encoding <name>", "such as windows-1251 (detected unless given)"],
    ["--answers-id-column <column>", "by name or number (default: the one that has the network's ids)"],
    ["--answers-wave-column <column>", "numbers, labels such as Wave 2, or the days on which offers went out"],
    ["--answers-price-column <column>", "the prices offered"],
    ["--answers-accepted-column <column>", "yes or no"],
  ];
  for (const [names, description] of flags)
    command.addOption(command.createOption(names, description).helpGroup("Answers:"));
  const sent = "waves 1 to k have gone out: an empty answer there means no, and a later yes came early";
  return command.addOption(
    command.createOption("--sent-waves <k>", sent).argParser(positiveWholeNumber).helpGroup("Answers:"),
  );
}
