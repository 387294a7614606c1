/** What assembly/index.ts exports. A name that ends in "At" is an address. */
export interface Calls {
  packLane(slotAt: number, sourcesAt: number, targetsAt: number, weightsAt: number, ties: number): number;
  addMargins(statedAt: number, marginsAt: number, from: number, to: number): number;
  readHeld(listAt: number, count: number, heldAt: number, groupsAt: number, ties: number, tileBits: number): void;
  writeHeld(listAt: number, count: number, heldAt: number, groupsAt: number, ties: number, tileBits: number): void;
  readShares(tileAt: number, groups: number, sharesAt: number): void;
  choosePositive(from: number, to: number, chosenAt: number): number;
  countTiers(from: number, to: number, chosenAt: number, sizesAt: number): void;
  deal(from: number, to: number, chosenAt: number, cursorsAt: number, orderAt: number): void;
  level(tileAt: number, groups: number): number;
  select(
    tileAt: number,
    groups: number,
    firstTie: number,
    keysAt: number,
    givesAbove: number,
    takesAbove: number,
    takesBelow: number,
    marksAt: number,
    foundAt: number,
  ): number;
  place(orderAt: number, from: number, to: number, marginsAt: number, positionsAt: number, profitsAt: number): void;
  credit(
    tileAt: number,
    groups: number,
    positionsAt: number,
    profitsAt: number,
    lastTiedAt: number,
    notesAt: number,
  ): void;
}
