// AssemblyScript: the cut's passes over all ties and agents, with SIMD. src/cut/packed-split.ts lays out the memory, and
// src/cut/plain-split.ts does the same arithmetic without it.

export { level } from "./level";
export { addMargins, packLane, readHeld, readShares, writeHeld } from "./pack";
export { choosePositive, countTiers, deal } from "./rank";
export { select } from "./select";
export { credit, place } from "./walk";
