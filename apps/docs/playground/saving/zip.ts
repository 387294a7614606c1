import { InputError } from "@oos/model";
import { baseName } from "./settings-file.js";

// Unpacking more than this would end the page.
const MAX_BYTES = 1e9;

export async function zipOf(files: ReadonlyMap<string, Blob>): Promise<Blob> {
  const { zipSync } = await import("fflate");
  const entries = await Promise.all(
    Array.from(files, async ([name, file]) => [name, new Uint8Array(await file.arrayBuffer())] as const),
  );
  return new Blob([zipSync(Object.fromEntries(entries), { level: 1 })], { type: "application/zip" });
}

/** The files in a zip, without their folders. Any other file stands for itself. */
export async function unzipped(file: File): Promise<File[]> {
  if (!/\.zip$/i.test(file.name)) return [file];
  const { unzipSync } = await import("fflate");
  const bytes = new Uint8Array(await file.arrayBuffer());
  let total = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    total += originalSize;
    if (total > MAX_BYTES) throw new Error("it holds more than 1 GB");
    // Leaves out folders, and the hidden files that macOS adds.
    return /^[^.]/.test(baseName(name));
  };
  try {
    return Object.entries(unzipSync(bytes, { filter })).map(([path, data]) => new File([data], baseName(path)));
  } catch (error) {
    const problem = `The zip cannot be opened: ${(error as Error).message}.`;
    throw new InputError(problem, "Unpack it, and drop its files.", { file: file.name });
  }
}
