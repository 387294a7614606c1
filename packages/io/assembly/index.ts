// AssemblyScript: reads the ordinary rows of any delimited table, with SIMD. src/table/plain-rows.ts drives it.

export { createDictionary } from "./dictionary";
export { usePowersAt } from "./digits";
export { allocate } from "./memory";
export { fetched, gather, listNew, lookUp } from "./numbering";
export { scan } from "./scan";
