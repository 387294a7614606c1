import { InputError } from "@oos/model";
import { looksNumeric } from "@oos/model/internal/amounts";
import { count, quote } from "@oos/model/text";
import { withInput } from "../bytes/input.js";
import { LIMITS, tooMany } from "../limits.js";
import { checkTableOptions, type Source, type TableOptions } from "../options.js";
import { startFindings } from "../report.js";
import { Table } from "./table.js";

/** The rows of a rectangular table of numbers that has no names. */
export async function readNumberTable(source: Source, options: TableOptions = {}): Promise<number[][]> {
  checkTableOptions("readNumberTable", options);
  return withInput(source, { findings: startFindings(source.name), encoding: options.encoding }, async (input) => {
    if (input.zip) throw new InputError("The file is a workbook or a zip archive.", "Save the matrix as CSV.");
    const table = await Table.open(input, options);
    const rows: number[][] = [];
    await table.forEachRow(({ cells, line }) => {
      const width = rows[0]?.length ?? cells.length;
      if (cells.length !== width || cells.some((cell) => cell.trim() === "")) {
        const problem = `The row has ${count(cells.filter((cell) => cell.trim()).length, "number")}, not ${width}.`;
        throw new InputError(problem, "Give every row as many numbers as the first, zeros included.", { line });
      }
      const word = cells.find((cell) => !looksNumeric(cell));
      if (word !== undefined) {
        throw new InputError(
          `${quote(word)} is not a number.`,
          "Give numbers only, with no names for rows or columns.",
          { line },
        );
      }
      if (width * (rows.length + 1) > LIMITS.edges) throw tooMany(LIMITS.edges, "number", line);
      const row: number[] = cells.map((cell, column) =>
        table.amounts.read(cell, "cell", line, (amount) => {
          row[column] = amount;
        }),
      );
      rows.push(row);
    });
    return rows;
  });
}
