// AssemblyScript: the passes over all ties that reach into memory at random. src/tie-kernel.ts drives them.

export { deal, searchBucket } from "./pairs";
export { credit, place } from "./walk";
