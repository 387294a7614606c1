import { KINDS, PARAMETERS, UTILITY_FAMILIES } from "@oos/generators/catalog";
import { WRITE_FORMATS } from "@oos/io/formats";
import { orList } from "@oos/model/text";
import { Command } from "commander";
import { flagOf } from "../flag-name.js";
import { withInput } from "../input.js";
import { anyNumber, defineCommand, nonNegativeNumber, positiveWholeNumber, wholeNumber } from "../options.js";
import { table } from "../table.js";
import type { GenerateCommandOptions } from "./generate.js";
import type { Ip1Options } from "./ip1.js";
import type { MastCommandOptions } from "./mast.js";
import type { TuOptions } from "./tu.js";

export function researchCommands(): Command[] {
  return [generateCommand(), ip1Command(), tuCommand(), mastCommand()];
}

function generateCommand(): Command {
  const command = defineCommand(
    "generate",
    "Make a seeded network with utilities and a cost",
    "oos generate small-world --agents 500 --seed 7 --out network.json",
    "oos generate communities --utilities asymmetric --incumbent 0.2 --out contested.json",
  )
    .argument("<kind>", "one of the kinds below")
    .option(
      "--out <file>",
      `a ${orList(WRITE_FORMATS.map((format) => `.${format}`))} file, with .gz to compress (default: standard output)`,
    )
    .option("--to <format>", `${orList(WRITE_FORMATS)} (default: by the name, else json)`);
  for (const [name, { type, description }] of Object.entries(PARAMETERS)) {
    if (type === "string") command.option(`${flagOf(name)} <name>`, description);
    else command.option(`${flagOf(name)} <number>`, description, anyNumber);
  }
  return command
    .addHelpText("after", catalogHelp)
    .action(async (kind: string, options: GenerateCommandOptions) =>
      (await import("./generate.js")).generateNetwork(kind, options),
    );
}

function catalogHelp(): string {
  const rowsOf = (entries: Record<string, { description: string; defaults: object }>): string[] =>
    table(
      Object.entries(entries).flatMap(([name, { description, defaults }]) => {
        const flags = Object.entries(defaults)
          .filter(([, value]) => value !== "symmetric")
          .map(([option, value]) => `${flagOf(option)} ${value}`);
        return [["", name, description], ...(flags.length > 0 ? [["", "", `  ${flags.join(" ")}`]] : [])];
      }),
    );
  return ["", "Kinds, with their defaults:", ...rowsOf(KINDS), "", "Utilities:", ...rowsOf(UTILITY_FAMILIES)].join(
    "\n",
  );
}

function ip1Command(): Command {
  const command = defineCommand(
    "ip1",
    "Write the integer program IP-1 of a symmetric network, as a CPLEX LP file for other solvers",
    "oos ip1 examples/ties.csv --agents examples/agents.csv --cost 10 --out model.lp",
  )
    .option("--out <file>", "the LP file, with .gz to compress (default: standard output)")
    .option("--relaxed", "let the variables range from 0 to 1, which gives the same optimum");
  return withInput(command).action(async (file: string, options: Ip1Options) =>
    (await import("./ip1.js")).ip1(file, options),
  );
}

function tuCommand(): Command {
  const command = defineCommand(
    "tu",
    "Check that a network's IP-1, or any integer matrix, is totally unimodular",
    "oos tu examples/ties.csv",
  )
    .option("--matrix <file>", "check this table of whole numbers, without names, in place of a network")
    .option("--time-limit <seconds>", "answer undecided after this long (default: 10)", nonNegativeNumber);
  return withInput(command).action(async (file: string | undefined, options: TuOptions) =>
    (await import("./tu.js")).tu(file, options),
  );
}

// A tournament has no money in it and no agents table, and its edges are always directed.
const NOT_FOR_ARCS =
  /^--(settings|save-settings|currency|cost|agents|value|influence|directed|undirected|id-column|match)\b/;

function mastCommand(): Command {
  const command = defineCommand(
    "mast",
    "Decide whether a tournament has a ranking with at least θ backward arcs",
    "oos generate tournament --agents 12 --out arcs.json",
    "oos mast arcs.json --theta 45",
  )
    .argument("<arcs>", 'the arcs from source to target, or "-" for standard input')
    .requiredOption(
      "--theta <count>",
      "how many arcs must point from a later node to an earlier one",
      positiveWholeNumber,
    )
    .option("--out <file>", "also write the network that the tournament reduces to")
    .option("--time-limit <seconds>", "answer undecided after this long (default: 10)", nonNegativeNumber)
    .option("--work-limit <amount>", "answer undecided after this much work, as in solve", positiveWholeNumber)
    .option("--seed <number>", "for the search", wholeNumber)
    .option("--threads <count>", "how many threads to use", positiveWholeNumber);
  for (const option of withInput(new Command()).options) {
    if (!NOT_FOR_ARCS.test(option.flags)) command.addOption(option);
  }
  return command.action(async (file: string, options: MastCommandOptions) =>
    (await import("./mast.js")).mast(file, options),
  );
}
