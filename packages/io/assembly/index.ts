// AssemblyScript: reads rows of short numerals. src/table/numeral-rows.ts lays out the memory.

export { fetched, largestNumeral, numberRows } from "./numbering";
export { configure, scan, stoppedAt } from "./rows";
