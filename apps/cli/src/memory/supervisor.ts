// When its heap is full, Node aborts with a dump, and no handler in that process can step in. So a command that could
// fill it runs again in a child process, and this one reports how that ended.
import { readdirSync, rmSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { heapIsFull, memoryIsFull } from "./heap.js";
import type { InputStart } from "./standard-input.js";

/** In the child, the descriptor of the real standard error. Its descriptor 2 gets only what Node itself writes. */
const STDERR_VARIABLE = "OOS_SUPERVISED_STDERR";
const PARENT_VARIABLE = "OOS_SUPERVISOR_PID";
const [PARENT_CHECK_MILLISECONDS, FULL_PIPE_MILLISECONDS] = [100, 5];
const DUMP = /out of memory|FATAL ERROR: .*Allocation failed|Fatal JavaScript invalid (?:size|array length)|bad_alloc/i;
// On Windows the console tells both processes of Ctrl-C, and a signal that is passed on would end the child at once.
const PASSED_ON: readonly string[] = process.platform === "win32" ? [] : ["SIGINT", "SIGTERM", "SIGHUP"];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const stderrDescriptor = Number(process.env[STDERR_VARIABLE] ?? Number.NaN);
export const isSupervised = Number.isInteger(stderrDescriptor);

/** Thrown to start the command again in a child process. */
export class NeedsSupervisor extends Error {}

/** Call it before the command has printed anything or read from a pipe. */
export function superviseIf(mayNotFit: () => boolean): void {
  if (!isSupervised && mayNotFit()) throw new NeedsSupervisor();
}

/** In the child, takes back the real standard error, and ends when the parent does. */
export function startIfSupervised(): void {
  if (!isSupervised) return;
  restoreStandardError();
  setInterval(endIfOrphaned, PARENT_CHECK_MILLISECONDS).unref();
}

/** A parent cannot pass on the SIGKILL that ends it. On Windows, Node ends the child itself. */
export function endIfOrphaned(): void {
  if (isSupervised && process.ppid !== Number(process.env[PARENT_VARIABLE])) process.exit(1);
}

/** Notices and progress reach the user directly. */
function restoreStandardError(): void {
  const { isatty, WriteStream } = process.getBuiltinModule("node:tty");
  const { Writable } = process.getBuiltinModule("node:stream");
  const write = (chunk: Buffer, _: unknown, done: (error?: Error) => void): void => {
    try {
      for (let at = 0; at < chunk.length; ) at += writeOrWait(chunk, at);
      done();
    } catch (error) {
      done(error as Error);
    }
  };
  const value = isatty(stderrDescriptor) ? new WriteStream(stderrDescriptor) : new Writable({ write });
  Object.defineProperty(process, "stderr", { value });
}

/** The parent's Node has made a pipe non-blocking, so a write to a full one fails where it would have waited. */
function writeOrWait(chunk: Buffer, from: number): number {
  try {
    return writeSync(stderrDescriptor, chunk, from);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    endIfOrphaned();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_MILLISECONDS);
    return 0;
  }
}

/** Runs this command line in a child process and gives its exit status. Throws if it ran out of memory. */
export async function runSupervised(out: readonly string[], input?: InputStart): Promise<number> {
  const { spawn } = await import("node:child_process");
  const words = process.argv.slice(1);
  // A shell hands over <(command) as such a path.
  const named = words.flatMap((word) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word)?.[1] ?? []).map(Number);
  const spare = Math.max(2, ...named) + 1;
  const stdio = Array.from({ length: spare + 1 }, (_, at) =>
    at === 2 || (at === 0 && input) ? "pipe" : at === spare ? 2 : at < 2 || named.includes(at) ? at : "ignore",
  );
  const env = { ...process.env, [STDERR_VARIABLE]: `${spare}`, [PARENT_VARIABLE]: `${process.pid}` };
  const child = spawn(process.execPath, [...process.execArgv, ...words], { stdio, env });
  if (input && child.stdin) {
    // The child may have its answer, or its error, before it has read everything.
    child.stdin.on("error", () => {}).write(input.bytes);
    if (input.complete) child.stdin.end();
    else process.stdin.on("error", () => child.kill()).pipe(child.stdin);
  }
  let nodeOutput = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    nodeOutput += text;
  });
  const passOn = (signal: NodeJS.Signals): unknown => PASSED_ON.includes(signal) && child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [status, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
    child.on("error", reject).on("close", (...ending) => resolve(ending));
  }).finally(() => {
    if (input) process.stdin.destroy();
    for (const each of SIGNALS) process.off(each, passOn);
  });
  if (signal === "SIGKILL" || (status !== 0 && DUMP.test(nodeOutput))) {
    removeUnfinishedFiles(out, child.pid);
    throw signal === "SIGKILL"
      ? memoryIsFull("The system ended the work, most likely for lack of memory.")
      : heapIsFull();
  }
  process.stderr.write(nodeOutput);
  if (signal) process.kill(process.pid, signal);
  return status ?? 1;
}

/** `writeFileSafely` writes beside its target, under a name that has the process's id. */
function removeUnfinishedFiles(out: readonly string[], pid: number | undefined): void {
  for (const folder of out.map(dirname)) {
    try {
      for (const name of readdirSync(folder)) if (name.startsWith(`.oos-${pid}-`)) rmSync(join(folder, name));
    } catch {
      // The lack of memory is what the user must hear of.
    }
  }
}
