import type { Threads } from "@oos/general/internal";

/** Outside Node, everything runs on the calling thread. */
export const threads: Threads | undefined = undefined;
