import { basename } from "node:path";
import type { Context } from "./benchmark.js";
import { open, type PublicInstance } from "./public-data.js";
import { solveAndVerify, type TimedResult } from "./workload.js";

export function percent(fraction: number, digits = 3): string {
  return `${(100 * fraction).toFixed(digits)}%`;
}

export function nameOf({ path }: Pick<PublicInstance, "path">): string {
  return basename(path).replace(/\..*/, "");
}

/** Solves a public instance, and checks the plan and that the bound is not below the known profit. */
export async function solvePublic(
  context: Context,
  instance: PublicInstance,
  seconds: number,
  flags: readonly string[] = [],
): Promise<TimedResult> {
  const { network, args } = await open(context, instance);
  const { answer } = solveAndVerify(context.folder, network, [
    ...args,
    ...flags,
    "--time-limit",
    context.quick ? 1 : seconds,
  ]);
  if (answer.upperBound < instance.best) throw new Error(`the bound ${answer.upperBound} is below ${instance.best}`);
  return answer;
}
