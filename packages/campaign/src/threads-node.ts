import { Worker } from "node:worker_threads";
import type { Threads } from "@oos/general/internal";
import { nodeThreads } from "@oos/general/internal/node";

export const threads: Threads | undefined = nodeThreads(
  (options) => new Worker(new URL("../dist/plan.worker.js", import.meta.url), options),
);
