import { resized } from "../columns.js";
import { LIMITS, MIB, tooLong } from "../limits.js";
import type { Input } from "./input.js";

export const LF = 10;
export const CR = 13;
const SAMPLE_BYTES = 2 * MIB;

/** Reads an input a block of whole lines at a time. A line ends with LF, CR or both. */
export class Lines {
  /** The current block. Its last byte ends a line, so a scan needs no other check on its position. */
  bytes: Uint8Array = new Uint8Array(0);
  /** Where the next line starts in `bytes`. */
  at = 0;
  /** The number of the next line. */
  line = 1;
  /** The bytes before the current block. */
  passed = 0;
  /** Holds the block, and after it the start of the next line. */
  private buffer: Uint8Array = new Uint8Array(0);
  private used = 0;
  private ended = false;

  constructor(readonly input: Input) {}

  /** Makes sure that a line is ready, and `ahead` more bytes of lines. False if the input ends before that. */
  async fill(ahead = 0): Promise<boolean> {
    while (this.at + ahead >= this.bytes.length) if (!(await this.extend())) return false;
    return true;
  }

  /** The next line of the block, or undefined when the block is used up. */
  next(): string | undefined {
    const { bytes, at } = this;
    if (at >= bytes.length) return undefined;
    let end = at;
    while (bytes[end] !== LF && bytes[end] !== CR) end++;
    this.at = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    this.line++;
    return end === at ? "" : this.input.decoder.decode(bytes.subarray(at, end), this.line - 1);
  }

  skipEmpty(): void {
    const { bytes } = this;
    let { at } = this;
    for (; at < bytes.length && (bytes[at] === LF || bytes[at] === CR); at++) {
      if (bytes[at] === LF || bytes[at + 1] !== LF) this.line++;
    }
    this.at = at;
  }

  /** Calls `visit` with each line that is left. */
  async forEachLine(visit: (text: string, line: number) => void): Promise<void> {
    while (await this.fill()) {
      for (let text = this.next(); text !== undefined; text = this.next()) visit(text, this.line - 1);
    }
  }

  /** Up to `most` of the coming lines, which stay unread, and whether they are the last. */
  async sample(most: number): Promise<{ lines: string[]; complete: boolean }> {
    const lines: string[] = [];
    const { line } = this;
    let taken = 0;
    let complete = false;
    while (lines.length < most && (taken < SAMPLE_BYTES || lines.length < 3)) {
      complete = this.at + taken === this.bytes.length && !(await this.extend());
      if (complete) break;
      const start = this.at;
      this.at += taken;
      this.line = line + lines.length;
      lines.push(this.next() ?? "");
      taken = this.at - start;
      this.at = start;
    }
    this.line = line;
    return { lines, complete };
  }

  /** Adds lines to what is left of the block. */
  private async extend(): Promise<boolean> {
    this.buffer.copyWithin(0, this.at, this.used);
    this.used -= this.at;
    this.passed += this.at;
    const kept = this.bytes.length - this.at;
    let end = kept;
    while (end === kept && !this.ended) {
      const { done, value } = await this.input.chunks.next();
      const before = this.used;
      this.ended = done === true;
      if (!done) this.append(value);
      else if (before > kept) this.append(Uint8Array.of(LF));
      end = Math.max(kept, lastLineEnd(this.buffer, Math.max(kept, before - 1), this.used));
      if (this.used - end > LIMITS.lineBytes) throw tooLong("The line", this.line);
    }
    this.bytes = this.buffer.subarray(0, end);
    this.at = 0;
    return end > kept;
  }

  private append(chunk: Uint8Array): void {
    const used = this.used + chunk.length;
    if (used > this.buffer.length) this.buffer = resized(this.buffer, 2 * used);
    this.buffer.set(chunk, this.used);
    this.used = used;
  }
}

/** Where the last whole line ends, or 0. A CR at the very end waits, because its LF may open the next chunk. */
function lastLineEnd(bytes: Uint8Array, from: number, to: number): number {
  for (let end = bytes[to - 1] === CR ? to - 1 : to; end > from; end--) {
    if (bytes[end - 1] === LF || bytes[end - 1] === CR) return end;
  }
  return 0;
}
