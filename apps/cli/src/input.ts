import type { FileReport, ReadResult } from "@oos/io";
import { READ_FORMATS } from "@oos/io/formats";
import type { ReadFileOptions } from "@oos/io/node";
import { AGENT_COLUMNS } from "@oos/model";
import { orList } from "@oos/model/text";
import { type Command, Option } from "commander";
import { networkMayNotFit } from "./memory/heap.js";
import { superviseIf } from "./memory/supervisor.js";
import { anyNumber, repeated } from "./options.js";
import { notice } from "./output.js";

export type InputOptions = ReadFileOptions;

type Flag = readonly [flags: string, description: string, parse?: typeof anyNumber | typeof repeated];

const AGENT_HEADINGS = AGENT_COLUMNS.map(({ name, alias }) => (alias ? `${alias} (${name})` : name));

const NETWORK_FLAGS: readonly Flag[] = [
  ["--cost <amount>", "what one unit costs to make (default: the file's, else 0)", anyNumber],
  ["--currency <sign>", "labels the amounts, such as £ or EUR, or none (default: what the tables show)"],
  ["--agents <file>", `table of id and any of ${orList([...AGENT_HEADINGS, "label"])}`],
  ["--value <amount>", "value of the product to agents who state none (default: 0)", anyNumber],
  ["--influence <amount>", "weight of ties that state none (default: 1)", anyNumber],
  ["--directed", "each source influences its target only"],
  ["--reverse", "each target influences its source only: follows, votes, trust"],
  ["--undirected", "every tie works both ways, whatever the file declares"],
  ["--duplicates <rule>", "sum, max or first, for a tie listed twice with different numbers"],
  ["--where <condition>", "keep only rows of the ties with COLUMN=A,B or COLUMN!=A,B; may be repeated", repeated],
  ["--only-listed", "drop whoever is not in the agents table, with their ties"],
];

const FILE_FLAGS: readonly Flag[] = [
  ["--format <name>", orList(READ_FORMATS)],
  ["--delimiter <character>", 'what parts the columns, such as ";", tab or space'],
  ["--decimal <mark>", '"." or ","'],
  ["--encoding <name>", "such as windows-1251 or shift_jis"],
  ["--header", "the first row of the ties names the columns"],
  ["--no-header", "the first row is a tie"],
  ["--source-column <column>", "by name, or by number from 1"],
  ["--target-column <column>", "by name or number, or several with commas between"],
  ["--weight-column <column>", "a column or an edge attribute, or none to ignore the weights"],
  ["--id-column <column>", "the ids in the agents table"],
  ["--value-column <column>", "the values in the agents table, a node attribute, or none"],
  ["--keep-columns", "keep the agents table's other columns as attributes"],
  ["--exact-ids", "keep apart spellings of one id, such as an e-mail address in two cases"],
  ["--match <what>", "id or label: how the agents table names the agents"],
  ["--sheet <sheet>", "the workbook's sheet of ties, by name or number"],
  ["--agents-sheet <sheet>", "the workbook's sheet of agents"],
];

const SETTINGS_FLAGS: readonly Flag[] = [
  ["--settings <file>", "take the network and the options from this file; a flag overrules it"],
  ["--save-settings <file>", "save them as JSON, all but --out and --json, for the next command"],
];

/** The options that say how files become a network, by their names in code. */
export const TABLE_OPTIONS: readonly string[] = [...NETWORK_FLAGS, ...FILE_FLAGS]
  .map(([flags]) => new Option(flags).attributeName())
  .filter((name) => name !== "cost" && name !== "currency");

/** Adds the `[file]` argument and the options that say how to read it. `checkArguments` sees that it is given. */
export function withInput(command: Command): Command {
  command.argument("[file]", 'the network, or "-" for standard input; --settings may name it');
  const groups = {
    "Settings:": SETTINGS_FLAGS,
    "Network:": NETWORK_FLAGS,
    "Reading the file (detected unless given):": FILE_FLAGS,
  };
  for (const [heading, flags] of Object.entries(groups)) {
    for (const [names, description, parse] of flags) {
      const option = command.createOption(names, description).helpGroup(heading);
      command.addOption(parse ? option.argParser<unknown>(parse as (text: string) => unknown) : option);
    }
  }
  return command;
}

/** Commander cannot require these itself, because the settings are read after it has parsed. */
export function checkArguments(command: Command): void {
  const missing = command.registeredArguments.find((_, at) => command.processedArgs[at] === undefined);
  // `oos tu --matrix` has no network, and says itself what it lacks.
  if (missing && command.name() !== "tu") command.error(`missing required argument '${missing.name()}'`);
}

/**
 * Reads the network, and prints the notice. `options` may hold the command's other options too.
 *
 * @param used the columns or attributes that the command itself uses, which the notice must not call ignored
 */
export async function readInput(
  file: string,
  options: InputOptions,
  used: readonly (string | undefined)[] = [],
): Promise<ReadResult & { seconds: number }> {
  const [{ readNetworkFile }, { noticeOf }] = await Promise.all([import("@oos/io/node"), import("@oos/io")]);
  const started = performance.now();
  const result = await readNetworkFile(file, options);
  const seconds = (performance.now() - started) / 1000;
  // A small file can declare a large network.
  superviseIf(() => networkMayNotFit(result.network.ids.length, result.network.source.length));
  const { report } = result;
  const without = <Report extends FileReport>(own: Report): Report => ({
    ...own,
    ignored: own.ignored.filter((name) => !used.some((column) => column?.toLowerCase() === name.toLowerCase())),
  });
  const message = noticeOf({ ...without(report), agentsTable: report.agentsTable && without(report.agentsTable) });
  for (const line of message?.split("\n") ?? []) notice(line);
  return { ...result, seconds };
}
