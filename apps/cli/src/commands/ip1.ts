import { isStandardOutput } from "@oos/io/node";
import { count } from "@oos/model/text";
import { buildIp1, type LpFileOptions, writeLpFile } from "@oos/symmetric";
import { type InputOptions, readInput } from "../input.js";
import type { JsonOption } from "../options.js";
import { checkOutput, writeOutput } from "../out-file.js";
import { notice, printChunks, printJson, printLines } from "../output.js";

export interface Ip1Options extends InputOptions, LpFileOptions, JsonOption {
  readonly out?: string;
}

export async function ip1(file: string, options: Ip1Options): Promise<void> {
  const { out = "-", json } = options;
  await checkOutput(out, [file, options.agents]);
  const program = buildIp1((await readInput(file, options)).network);
  const { exact, matrix } = program;
  if (!exact) notice("The amounts were rounded to keep their sums within 2^53.");
  const summary = { variables: matrix.columns, constraints: matrix.rows, exact };
  const text = writeLpFile(program, options);
  if (isStandardOutput(out)) return printChunks(json ? insideJson(summary, text) : text);
  await writeOutput(out, text);
  const size = `${count(matrix.columns, "variable")} and ${count(matrix.rows, "constraint")}`;
  await (json ? printJson({ out, ...summary }) : printLines([`Wrote IP-1, with ${size}, to ${out}.`]));
}

/** The summary with the file's text under `lp`. That can be longer than a string may be, so it is never joined. */
function* insideJson(summary: object, text: Iterable<string>): Generator<string> {
  yield `${JSON.stringify(summary).slice(0, -1)},"lp":"`;
  for (const chunk of text) yield JSON.stringify(chunk).slice(1, -1);
  yield '"}\n';
}
