import { ANY_VALUE, checkOptions } from "@oos/model/internal/options";
import type { Ip1 } from "./build.js";

export interface LpFileOptions {
  /** Lets the variables range from 0 to 1. By Theorem 3 the optimum is the same. */
  readonly relaxed?: boolean;
}

const CHUNK_LENGTH = 1 << 16;

/**
 * IP-1 in the CPLEX LP format, as chunks of text to be joined or streamed.
 *
 * @example
 * const text = [...writeLpFile(buildIp1(network))].join("");
 */
export function* writeLpFile(program: Ip1, options: LpFileOptions = {}): Generator<string> {
  checkOptions("writeLpFile", options, { relaxed: ANY_VALUE }, { allowOthers: true });
  let chunk = "";
  for (const line of linesOf(program, options.relaxed ?? false)) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

function* linesOf(program: Ip1, relaxed: boolean): Generator<string> {
  const { objective, matrix } = program;
  yield "\\ IP-1 of Optimal-Offer-Sequence. x: the agent buys. gamma: both ends of a tie buy. lambda: at least one does.";
  yield "Maximize";
  yield " profit:";
  for (const [column, amount] of objective.entries()) {
    yield `  ${amount < 0 ? "-" : "+"} ${Math.abs(amount)} ${program.variableName(column)}`;
  }
  yield "Subject To";
  for (let row = 0; row < matrix.rows; row++) {
    const first = matrix.start[row];
    const [plus, minus] = matrix.value[first] > 0 ? [first, first + 1] : [first + 1, first];
    const difference = `${program.variableName(matrix.column[plus])} - ${program.variableName(matrix.column[minus])}`;
    yield ` ${program.constraintName(row)}: ${difference} <= 0`;
  }
  yield relaxed ? "Bounds" : "Binary";
  for (let column = 0; column < matrix.columns; column++) {
    yield relaxed ? ` 0 <= ${program.variableName(column)} <= 1` : ` ${program.variableName(column)}`;
  }
  yield "End";
}
