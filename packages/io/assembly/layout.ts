// What src/table/plain-rows.ts and the kernel share. Rows are worked on in batches.

// A column is four words: its role, its dictionary, its cells and its results. A column of text with no dictionary has
// each cell decoded anew. A result is a double for a number, and an integer for a text.
export const COLUMN_BYTES: u32 = 16;
export const DICTIONARY: u32 = 4;
export const CELLS: u32 = 8;
export const RESULTS: u32 = 12;

export const SKIP = 0;
export const NUMBER = 1;
export const ID = 3;

// A cell of text is four words: its start, its end, its value as a short numeral or else -1, and its place.
export const CELL_BYTES: u32 = 16;
export const END: u32 = 4;
export const NUMERAL: u32 = 8;
export const PLACE: u32 = 12;

export const NUMERAL_DIGITS = 7;
export const NUMERAL_LIMIT: u32 = 10000000;
