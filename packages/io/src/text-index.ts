import { resized } from "./columns.js";
import { LIMITS, tooMany } from "./limits.js";

/** Numerals of up to this many digits are looked up by value, with no hashing. */
const NUMERAL_DIGITS = 7;
const ZERO = 48;
const PRIME = 0x01000193;
// Random, so that no file is slow every time. The numbering does not depend on it.
const SEED = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);
const BATCH = 256;

/** Numbers distinct texts in order of first appearance. Unlike a Map, it finds a numeral by its value, with no string. */
export class TextIndex {
  size = 0;
  /** For each text, its value as a short numeral, or else its hash, which is negative. */
  private keys = new Int32Array(64);
  /** The first texts. Numerals after the last other text stay numbers until someone asks for them. */
  private readonly entries: string[] = [];
  private byNumeral: Int32Array = new Int32Array(1024);
  /** Open addressing over pairs of (hash, number plus 1). */
  private slots = new Int32Array(2 * 64);
  private hashed = 0;
  /** What `prefetch` has read. It is kept only so that the compiler keeps the reads. */
  prefetched = 0;

  get texts(): readonly string[] {
    this.spell();
    return this.entries;
  }

  textAt(number: number): string {
    return this.entries[number] ?? `${this.keys[number]}`;
  }

  /** For each text, its number in another index, or -1. */
  numbersIn(other: TextIndex): Int32Array {
    const { keys, entries } = this;
    const numbers = new Int32Array(this.size);
    for (let first = 0; first < numbers.length; first += BATCH) {
      const end = Math.min(first + BATCH, numbers.length);
      if (other.hashed > 0) other.prefetch(keys.subarray(first, end), true);
      for (let at = first; at < end; at++) numbers[at] = other.look(entries[at], keys[at], false);
    }
    return numbers;
  }

  /**
   * Brings what looking up some keys will read into the cache. A large table is slow to reach, and the processor overlaps
   * these short, independent reads, as it cannot those of one look-up after another.
   *
   * @param areKnown whether most of their texts are in the index, and will be compared
   */
  prefetch(keys: Int32Array, areKnown = false): void {
    const { slots, entries } = this;
    let bits = 0;
    for (let at = 0; at < keys.length; at++) bits |= slots[this.slotOf(keys[at])];
    for (let at = 0; areKnown && at < keys.length; at++) {
      const known = slots[this.slotOf(keys[at]) + 1];
      if (known > 0) bits |= entries[known - 1].charCodeAt(0);
    }
    this.prefetched = bits;
  }

  /** Whether every text is a short numeral with no leading zero. */
  get allNumerals(): boolean {
    return this.hashed === 0;
  }

  addNumeral(numeral: number): number {
    const known = numeral < this.byNumeral.length ? this.byNumeral[numeral] : 0;
    return known > 0 ? known - 1 : this.insertNumeral(numeral);
  }

  add(text: string, key = keyOf(text)): number {
    return this.look(text, key, true);
  }

  /** The text's number, or -1. */
  find(text: string): number {
    return this.look(text, keyOf(text), false);
  }

  private look(text: string, key: number, insert: boolean): number {
    if (key >= 0) return insert ? this.addNumeral(key) : (this.byNumeral[key] ?? 0) - 1;
    const { slots, entries } = this;
    for (let slot = this.slotOf(key); ; slot = (slot + 2) & (slots.length - 1)) {
      const known = slots[slot + 1];
      if (known === 0) return insert ? this.insert(slot, key, text) : -1;
      if (slots[slot] === key && entries[known - 1] === text) return known - 1;
    }
  }

  private slotOf(hash: number): number {
    return (hash << 1) & (this.slots.length - 1);
  }

  private insertNumeral(numeral: number): number {
    if (numeral >= this.byNumeral.length) this.byNumeral = resized(this.byNumeral, numeralTableLength(numeral));
    this.byNumeral[numeral] = this.append(numeral);
    return this.size - 1;
  }

  private insert(slot: number, hash: number, text: string): number {
    this.spell();
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.append(hash);
    this.entries.push(text);
    if (4 * ++this.hashed > this.slots.length) this.rehash();
    return this.size - 1;
  }

  private append(key: number): number {
    if (this.size >= LIMITS.agents) throw tooMany(LIMITS.agents, "agent");
    if (this.size === this.keys.length) this.keys = resized(this.keys, 2 * this.size);
    this.keys[this.size] = key;
    return ++this.size;
  }

  private spell(): void {
    const { entries, keys, size } = this;
    const from = entries.length;
    if (size > 2 * from) entries.length = size;
    for (let at = from; at < size; at++) entries[at] = keys[at].toString();
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    this.slots = slots;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = this.slotOf(old[from]);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** Memory that is never written costs nothing, so a table of numerals grows in few, long steps. */
function numeralTableLength(numeral: number): number {
  return Math.min(10 ** NUMERAL_DIGITS, Math.max(1 << 17, 8 * numeral));
}

/** A short numeral's value, or any other text's hash, which is negative. */
export function keyOf(text: string): number {
  const numeral = numeralOf(text);
  if (numeral >= 0) return numeral;
  let hash = SEED;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), PRIME);
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 13)) | -0x40000000;
}

/** The value of a short numeral with no leading zero, or -1. */
function numeralOf(text: string): number {
  if (text.length === 0 || text.length > NUMERAL_DIGITS || (text.length > 1 && text.charCodeAt(0) === ZERO)) return -1;
  let numeral = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    numeral = 10 * numeral + digit;
  }
  return numeral;
}
