import { InputError } from "@oos/model";
import { type Chunks, chunksOf, concat } from "../bytes/chunks.js";
import { gunzip } from "../bytes/gunzip.js";
import { checkSize, checkUnpacked, LIMITS } from "../limits.js";

interface Entry {
  readonly deflated: boolean;
  readonly checksum: Uint8Array;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const [END, END_64, ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
const LONG = 0xffffffff;
const DEFLATE = 8;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 0xff);

export function damagedWorkbook(): InputError {
  return new InputError("The workbook is truncated or damaged.", "Save or download it again.");
}

/** The name of a part may be spelt in either case, and with or without a URI's escapes. */
function keyOf(path: string): string {
  const key = path.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

/** A zip archive in memory, whose files are unpacked as streams and within the limits. */
export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;

  static async open(chunks: Chunks): Promise<Zip> {
    const parts: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      checkSize(size, LIMITS.heldBytes);
      parts.push(chunk.slice());
    }
    try {
      return new Zip(concat(parts));
    } catch (error) {
      // The view throws this for a position outside the file.
      throw error instanceof RangeError ? damagedWorkbook() : error;
    }
  }

  private constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = view;
    let at = view.getUint32(this.lastRecord(END) + 16, true);
    if (at === LONG) at = Number(view.getBigUint64(this.lastRecord(END_64) + 48, true));
    while (view.getUint32(at, true) === ENTRY && this.entries.size < LIMITS.columns) at = this.readEntry(at);
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  async *read(path: string): Chunks {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw damagedWorkbook();
    const { view, bytes } = this;
    const { offset, packedSize } = entry;
    if (offset + 30 > bytes.length) throw damagedWorkbook();
    checkUnpacked(entry.size, packedSize, "If it is genuine, save the sheet as CSV.");
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    if (!entry.deflated) return yield* chunksOf(packed);
    // Gzip wraps the same data and the same checksum, so one unpacker serves both.
    const size = Uint8Array.from([0, 8, 16, 24], (shift) => entry.size >>> shift);
    let left = entry.size;
    for await (const chunk of gunzip(chunksOf([GZIP_HEADER, packed, entry.checksum, size]), damagedWorkbook)) {
      left -= chunk.length;
      if (left < 0) throw damagedWorkbook();
      yield chunk;
    }
  }

  private lastRecord(signature: number): number {
    let at = this.bytes.length - 22;
    while (this.view.getUint32(at, true) !== signature) at--;
    return at;
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const { view, bytes } = this;
    const extraAt = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = extraAt + view.getUint16(at + 30, true);
    // Numbers too large for their field follow one another in the extra field with tag 1.
    let long = extraAt;
    while (long < extraEnd && view.getUint16(long, true) !== 1) long += 4 + view.getUint16(long + 2, true);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const short = view.getUint32(at + field, true);
      if (short !== LONG) return short;
      long += 8;
      return Number(view.getBigUint64(long - 4, true));
    });
    const path = keyOf(new TextDecoder().decode(bytes.subarray(at + 46, extraAt)));
    const deflated = view.getUint16(at + 10, true) !== 0;
    this.entries.set(path, { deflated, checksum: bytes.subarray(at + 16, at + 20), size, packedSize, offset });
    return extraEnd + view.getUint16(at + 32, true);
  }
}
