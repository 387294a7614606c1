import { respellOptions } from "@oos/model/text";
import { flagOf } from "./flag-name.js";

/** A library's message with its options as flags that can be pasted into a shell. */
export function withFlags(message: string): string {
  return respellOptions(message, flagWith);
}

/** An option as it is typed. */
export function flagWith(name: string, value?: unknown): string {
  const flag = flagOf(name);
  if (value === undefined || value === true) return flag;
  if (value === false) return flag.replace("--", "--no-");
  // Each condition has a flag of its own, and the items of other lists have commas between them.
  return (name === "where" ? [value].flat() : [value]).map((item) => `${flag} ${shellWord(item)}`).join(" ");
}

function shellWord(value: unknown): string {
  const text = String(value);
  return /^[\p{L}\p{N}_./@%+:=,-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
