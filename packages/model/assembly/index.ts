// AssemblyScript: passes over long columns, which src/column-kernel.ts copies in a stretch at a time.

export { hasBrokenTie, losses, magnitude, survey } from "./checks";
export { fileRows, listHits, sift } from "./pairs";
