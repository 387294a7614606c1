// A call works on one tile of ties. The tile is cut into four lanes, and a group holds one tie of each. So neighbouring
// ties, which often share an agent, are in different groups. A group is four vectors of 32-bit integers: sources,
// targets, what the sources hold and what the targets hold. The loads start at address 0, and a tie names an agent
// by the address of its load.

export const TARGETS: usize = 16;
export const SOURCES_HOLD: usize = 32;
export const TARGETS_HOLD: usize = 48;
export const GROUP_BYTES: usize = 64;

/** The entries of a column of 32-bit integers for the four agents named at an address. */
export function gather(column: usize, agents: usize): v128 {
  let entries = v128.load_zero<i32>(column + load<u32>(agents));
  entries = v128.load_lane<i32>(column + load<u32>(agents, 4), entries, 1);
  entries = v128.load_lane<i32>(column + load<u32>(agents, 8), entries, 2);
  return v128.load_lane<i32>(column + load<u32>(agents, 12), entries, 3);
}
