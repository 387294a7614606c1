/** A small made-up table, and what its owner means by it. */
export interface Entry {
  readonly ties: string;
  readonly agents?: string;
  readonly options?: Record<string, unknown>;
  /** Ties as `a>b`, or `a>b:2` with a weight other than 1, and agents as `a=5`, or `a=0` for one with no tie and no value. */
  readonly means?: string;
  /** For a table that has no right reading: what the refusal has to say. */
  readonly isNo?: RegExp;
  /** Whether the table leaves a doubt, so that a question is the best that a reader can do. */
  readonly asks?: boolean;
}

export type Corpus = Readonly<Record<string, Entry>>;

export const rows = (...lines: string[]): string => `${lines.join("\n")}\n`;
