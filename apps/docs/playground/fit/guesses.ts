// A fit replaces the values, so a column of them can only be one more column that predicts, under another name.

export const GUESSES = "guessedValue";
/** The CLI takes only these for guesses. */
export const namesGuesses = (column?: string): boolean => /^(?:value|inB)$/i.test(column ?? "");
