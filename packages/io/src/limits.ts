import { InputError } from "@oos/model";
import { count } from "@oos/model/text";

export const MIB = 2 ** 20;

/** The manual's page of formats states these. */
export const LIMITS = {
  /** Of one input, after unpacking. */
  bytes: 16_384 * MIB,
  /** Of one line of a table, one XML tag or text, or one JSON node or edge. */
  lineBytes: 16 * MIB,
  /** Of what has to be held whole: a workbook, its shared strings, or JSON that names its format last. */
  heldBytes: 256 * MIB,
  /** Compressed data may unpack to `freeUnpackedBytes` plus `unpackRatio` times its own size. */
  freeUnpackedBytes: 32 * MIB,
  unpackRatio: 200,
  edges: 100_000_000,
  /** Just under the most that a JavaScript Map holds. */
  agents: 16_000_000,
  columns: 100_000,
  /** Of a table that is no matrix. */
  namedColumns: 5000,
  /** How near the end of a table its footer is looked for. */
  footerBytes: 4096,
  /** No limit on input: the memory that the reader of plain rows starts with. */
  kernelBytes: 48 * MIB,
  nesting: 200,
  /** Later edges keep their numbers, and lose their keys and other attributes. */
  edgesWithExtras: 1_000_000,
};

export function mebibytes(bytes: number): string {
  return count(Math.round(bytes / MIB), "MiB", "MiB");
}

export function tooMany(limit: number, thing: string, line?: number): InputError {
  const problem = `The file has more than ${count(limit, thing)}, which is the limit.`;
  return new InputError(problem, "Check that it is the right file, or split the network.", { line });
}

export function tooLong(thing: string, line?: number): InputError {
  const problem = `${thing} is longer than the limit of ${mebibytes(LIMITS.lineBytes)}.`;
  return new InputError(problem, "Check that this is the right file, and that it is not damaged.", { line });
}

export function tooDeep(line: number): InputError {
  const problem = `The nesting is deeper than the limit of ${count(LIMITS.nesting, "level")}.`;
  return new InputError(problem, "Flatten the file, or check that it is the right one.", { line });
}

export function checkSize(bytes: number, limit = LIMITS.bytes): void {
  if (bytes <= limit) return;
  const problem = `The file is larger than the limit of ${mebibytes(limit)}.`;
  throw new InputError(problem, "Check that it is the right file, or save just the ties as CSV.");
}

export function checkUnpacked(unpacked: number, packed: number, remedy: string): void {
  if (unpacked <= LIMITS.freeUnpackedBytes + LIMITS.unpackRatio * packed) return;
  const limit = `${mebibytes(LIMITS.freeUnpackedBytes)} plus ${LIMITS.unpackRatio} times its compressed size`;
  throw new InputError(`The file decompresses to more than the limit of ${limit}.`, remedy);
}
