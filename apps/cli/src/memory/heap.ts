// Estimates of whether a command could fill Node's heap. They err on the high side: being wrong that way costs only
// the start of a second process.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { OosError } from "@oos/model";
import { count } from "@oos/model/text";
import { type InputStart, STANDARD_INPUT } from "./standard-input.js";

const MIB = 2 ** 20;
/** The most that V8 sets aside for short-lived objects, which it counts in its limit. Measured on Node 20 and 24. */
const YOUNG_GENERATION_BYTES = (Number.parseInt(process.versions.node, 10) > 22 ? 192 : 48) * MIB;
/** Work that needs less than this is not worth loading node:v8 for. */
const ALWAYS_FITS = 16 * MIB;
/** The worst is a JSON list of empty objects or lists. */
const HEAP_PER_FILE_BYTE = 40;
const [HEAP_PER_AGENT, HEAP_PER_TIE] = [2000, 400];
const [USUAL_GZIP_RATIO, MAX_ZIP_RATIO] = [20, 1000];
const ALLOCATION_FAULT =
  /allocation failed|out of memory|(?:could not|cannot) allocate|^Invalid string length|^(?:Map|Set) maximum size/i;

/** The room for long-lived objects. */
function heapLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const stated = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  if (stated > 0) return stated * MIB;
  const whole = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  // V8 gives a small heap a smaller young generation.
  return Math.max(whole - YOUNG_GENERATION_BYTES, whole / 2);
}

const mayNotFit = (bytes: number): boolean => bytes > ALWAYS_FITS && bytes > heapLimit();

/** Whether reading these files could fill the heap. */
export function filesMayNotFit(paths: readonly string[], input?: InputStart): boolean {
  const sizes = paths.map((path) =>
    STANDARD_INPUT.includes(path) ? unpackedInputSize(input) : unpackedFileSize(path),
  );
  return mayNotFit(HEAP_PER_FILE_BYTE * sizes.reduce((sum, size) => sum + size, 0));
}

/** Whether solving a network of this size, and writing the result, could fill the heap. */
export function networkMayNotFit(agents: number, ties: number): boolean {
  return mayNotFit(HEAP_PER_AGENT * agents + HEAP_PER_TIE * ties);
}

function unpackedInputSize(input?: InputStart): number {
  return input?.complete ? unpackedSize(input.bytes.length, input.bytes, input.bytes.subarray(-4)) : Infinity;
}

function unpackedFileSize(path: string): number {
  let file: number | undefined;
  try {
    const stats = statSync(path);
    // A pipe has no size, and can be read only once.
    if (!stats.isFile()) return stats.isDirectory() ? 0 : Infinity;
    file = openSync(path, "r");
    const [head, tail] = [Buffer.alloc(2), Buffer.alloc(4)];
    readSync(file, head, 0, 2, 0);
    readSync(file, tail, 0, 4, Math.max(0, stats.size - 4));
    return unpackedSize(stats.size, head, tail);
  } catch {
    // What is wrong with the path is for its reader to say.
    return 0;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** @param tail the last four bytes */
function unpackedSize(size: number, head: Buffer, tail: Buffer): number {
  const mark = head.toString("latin1", 0, 2);
  if (mark === "PK") return MAX_ZIP_RATIO * size;
  // gzip ends with the size of its last part, which is nearly always its only one.
  return mark === "\x1f\x8b" && size > 4 ? Math.max(tail.readUInt32LE(), USUAL_GZIP_RATIO * size) : size;
}

export function heapIsFull(): OosError {
  const limit = Math.round(heapLimit() / MIB);
  return new OosError(
    `Out of memory: this needs more than Node's heap limit of ${count(limit, "MiB", "MiB")}.`,
    `Allow more with NODE_OPTIONS=--max-old-space-size=${Math.max(4096, 2 * limit)}, or use a smaller network.`,
  );
}

export function memoryIsFull(problem: string): OosError {
  return new OosError(problem, "Close other programs, or use a smaller network or a machine with more memory.");
}

/** The lack of memory that Node does report as an error, in words that name the remedy. Other errors stay as they are. */
export function withMemoryRemedy(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof OosError) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ERR_WORKER_OUT_OF_MEMORY") return heapIsFull();
  const failed = code === "ENOMEM" || (error instanceof RangeError && ALLOCATION_FAULT.test(error.message));
  return failed ? memoryIsFull(`Out of memory: ${error.message}.`) : error;
}
