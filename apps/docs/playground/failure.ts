import { printable } from "@oos/model/text";

/** What to say of an error. One from a worker has only its name and its message. */
export function messageOf(error: unknown): string {
  const { name, message } = error as Error;
  if (name === "InputError" || name === "MethodError") return printable(message);
  if (name === "NotReadableError" || name === "NotFoundError")
    return "The file has changed since it was chosen. Choose it again.";
  return printable(`Internal fault. Reload the page, and please report it: ${message}`);
}
