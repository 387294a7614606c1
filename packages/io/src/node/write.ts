import { constants, rmSync, type Stats } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { AnyNetwork, GraphOptions } from "@oos/model";
import { printable } from "@oos/model/text";
import type { WriteFormat } from "../formats.js";
import { writeNetwork } from "../write/network.js";
import { codeOf, fileFault } from "./faults.js";
import { formatOfPath, isStandardOutput } from "./paths.js";

type Content = string | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Writes a file whole or not at all: a failure or Ctrl-C leaves an existing file as it was. A link is followed, and
 * the file keeps its permissions. "-" is standard output, and a name that ends in .gz is compressed.
 */
export async function writeFileSafely(path: string, content: Content): Promise<void> {
  const chunks = typeof content === "string" ? [content] : content;
  try {
    const stream = streamOf(path);
    if (stream) return await writeStream(stream, chunks);
    const { target, stats } = await destinationOf(path);
    const bytes = /\.gz$/i.test(path) ? (await import("./gzip.js")).gzip(chunks) : chunks;
    // A pipe or a device cannot be replaced, and has no content to harm.
    if (stats && !stats.isFile()) await fill(await open(path, "w"), bytes);
    else await replace(target, stats, bytes);
  } catch (error) {
    throw fileFault(error, "write", path);
  }
}

/** Throws what `writeFileSafely` would about the path, so that long work need not come first. */
export async function checkWritable(path: string): Promise<void> {
  if (streamOf(path)) return;
  await destinationOf(path).catch((error: unknown) => {
    throw fileFault(error, "write", path);
  });
}

/** Writes a network safely, in the format that the name asks for unless one is given. */
export async function writeNetworkFile(
  path: string,
  network: AnyNetwork,
  format?: WriteFormat,
  options?: GraphOptions,
): Promise<void> {
  await writeFileSafely(path, writeNetwork(network, formatOfPath(path, format), options));
}

/** Redirected, these lead to a file that others write to as well, which must not be replaced. */
function streamOf(path: string): NodeJS.WriteStream | undefined {
  if (isStandardOutput(path)) return process.stdout;
  return path === "/dev/stderr" || path === "/dev/fd/2" ? process.stderr : undefined;
}

async function destinationOf(path: string): Promise<{ target: string; stats?: Stats }> {
  const stats = await stat(path).catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT" || path === "") throw error;
    return undefined;
  });
  if (stats?.isDirectory() || /[/\\]$/.test(path)) throw { code: "EISDIR" };
  if (stats) await access(path, constants.W_OK);
  if (stats && !stats.isFile()) return { target: path, stats };
  const target = stats ? await realpath(path) : await endOfLinks(path);
  await access(dirname(target), constants.W_OK);
  return { target, stats };
}

/** Where a link to a file that does not exist yet points. */
async function endOfLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : endOfLinks(resolve(await realpath(dirname(path)), link));
}

async function replace(target: string, old: Stats | undefined, chunks: Exclude<Content, string>): Promise<void> {
  const draft = join(dirname(target), `.oos-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    // A program that listens for the signal decides for itself whether to exit.
    if (process.listeners(signal).some((listener) => !ownListeners.has(listener))) return;
    release();
    process.kill(process.pid, signal);
  };
  const release = (): void => {
    discard();
    process.off("exit", discard);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  ownListeners.add(onSignal);
  process.on("exit", discard);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  try {
    const file = await open(draft, "wx", old ? 0o600 : 0o666);
    await fill(file, chunks, async () => {
      // Only root may give a file away, and some disks have no modes.
      if (old) await file.chown(old.uid, old.gid).catch(() => {});
      if (old) await file.chmod(old.mode & 0o777).catch(() => {});
      await file.datasync();
    });
    await rename(draft, target);
  } finally {
    release();
  }
}

const ownListeners = new WeakSet<object>();

async function fill(file: FileHandle, chunks: Exclude<Content, string>, finish?: () => Promise<void>): Promise<void> {
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
    await finish?.();
  } finally {
    await file.close();
  }
}

async function writeStream(stream: NodeJS.WriteStream, chunks: Exclude<Content, string>): Promise<void> {
  const ignore = (): void => {};
  stream.on("error", ignore);
  for await (const chunk of chunks) {
    // A CSV cell keeps its control characters, which a terminal must not get.
    const safe = stream.isTTY && typeof chunk === "string" ? chunk.replace(/[^\n]+/g, printable) : chunk;
    const error = await new Promise((done) => stream.write(safe, done));
    // The reader has left, as `head` does. The listener stays for the event that is still to come.
    if (codeOf(error) === "EPIPE") return;
    if (error) throw error;
  }
  stream.off("error", ignore);
}
