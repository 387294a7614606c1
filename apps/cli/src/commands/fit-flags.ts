import type { Command } from "commander";

/** The columns of the agents table that a fit uses. */
export function withFitFlags(command: Command): Command {
  return command
    .option("--by <column>", "estimate a value for each segment in this column of the agents table")
    .option("--using <columns>", "further columns that predict value, such as Spend,Region", (text) =>
      text.split(",").map((name) => name.trim()),
    )
    .option("--community <column>", "who shares a taste (default: the communities that the ties show)");
}
