// Memory is handed out upwards and never taken back. It starts as zeros, and pages that are never written cost nothing.
// It never grows, because that detaches a buffer, after which V8 checks every typed array in the process for the same.

// Vectors are read and written past the end of what is needed.
const SLACK: u64 = 64;

let used: u64 = SLACK;

/** The address of so many new bytes, or 0 if there are not so many left. A large block starts a cache line. */
export function allocate(bytes: u32): u32 {
  const start = bytes < 1024 ? (used + 7) & ~7 : (used + 63) & ~63;
  if (start + bytes + SLACK > (<u64>memory.size()) << 16) return 0;
  used = start + bytes;
  return <u32>start;
}
