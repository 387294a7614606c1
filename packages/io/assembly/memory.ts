// Memory is handed out upwards and never taken back. It starts as zeros, and pages that are never written cost nothing.

const PAGE_BYTES: u64 = 65536;
const MAX_BYTES: u64 = (1 << 31) - PAGE_BYTES;
// A scan reads a vector past the end of what it needs.
const SLACK: u64 = 64;

let used: u64 = 64;

/** The address of so many new bytes, or 0 if they are not to be had. */
export function allocate(bytes: u32): u32 {
  const end = (used + bytes + SLACK + 63) & ~63;
  const pages = <i32>((end + PAGE_BYTES - 1) / PAGE_BYTES) - memory.size();
  if (end > MAX_BYTES || (pages > 0 && memory.grow(max(pages, memory.size() >> 2)) < 0)) return 0;
  const start = <u32>used;
  used = end;
  return start;
}
