/**
 * Decides total unimodularity by tests of rising cost. A matrix with at most two non-zeros in each row or column, as
 * IP-1's is, is decided by Heller and Tompkins's colouring. Any other is reduced to cores: its independent blocks,
 * without empty, unit and repeated lines. A core passes if it or its transpose is a network matrix, and otherwise its
 * minors are searched, which can take exponential time. A "line" is a row or a column.
 *
 * @module
 */
import { Budget, type Steps } from "@oos/model/internal/budget";
import { checkOptions, RUN_RULES, type Rules } from "@oos/model/internal/options";
import { isNetworkEitherWay, searchMinors } from "./branch.js";
import { colourEitherWay } from "./colouring.js";
import { checkedMatrix, type IntegerMatrix } from "./input.js";
import { type Matrix, transpose } from "./matrix.js";
import { obstructionIn } from "./obstruction.js";
import { coresOf } from "./strip.js";
import { sortedViolation, type Violation } from "./violation.js";

/**
 * A colour, 0 or 1, for each column if no row has over two non-zeros, or else for each row. The two non-zeros of any
 * crossing line have equal signs exactly where their colours differ.
 */
export interface ColouringWitness {
  readonly kind: "colouring";
  readonly of: "rows" | "columns";
  readonly colours: readonly number[];
}

/** What was left without empty, unit and repeated lines, and how each independent block of it was proved. */
export interface CoresWitness {
  readonly kind: "cores";
  readonly cores: readonly {
    readonly rows: readonly number[];
    readonly columns: readonly number[];
    /** "network" means that the block or its transpose is a network matrix; "search" covered all its minors. */
    readonly proof: "colouring" | "network" | "search";
  }[];
}

/** A square submatrix whose determinant is not 0, 1 or -1. Its lines are numbered from 0, in rising order. */
export interface SubmatrixWitness {
  readonly kind: "submatrix";
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly determinant: number;
}

export type Unimodularity =
  | { readonly totallyUnimodular: true; readonly witness: ColouringWitness | CoresWitness }
  | { readonly totallyUnimodular: false; readonly witness: SubmatrixWitness }
  | { readonly totallyUnimodular: null; readonly witness: null };

export interface UnimodularityOptions {
  /** Seconds, 10 by default. The steps that take linear time always finish. */
  readonly timeLimit?: number;
  /** Aborting has the same effect as reaching the time limit. */
  readonly signal?: AbortSignal;
}

const RULES: Rules<UnimodularityOptions> = { timeLimit: RUN_RULES.timeLimit, signal: RUN_RULES.signal };

type Proofs = Map<Matrix, CoresWitness["cores"][number]["proof"]>;

/**
 * Whether every square submatrix has determinant 0, 1 or -1, with a witness. The answer is null if time runs out first.
 *
 * @example
 * const { totallyUnimodular, witness } = await checkTotalUnimodularity([[1, 1], [1, -1]]);
 */
export async function checkTotalUnimodularity(
  input: IntegerMatrix,
  options: UnimodularityOptions = {},
): Promise<Unimodularity> {
  // As with `fetch`, a null signal is none.
  const limits = { timeLimit: options.timeLimit, signal: options.signal ?? undefined };
  checkOptions("checkTotalUnimodularity", { ...options, ...limits }, RULES, { allowOthers: true });
  const budget = new Budget(limits);
  const { matrix, large } = checkedMatrix(input);
  if (large) return refuted({ rows: [large.row], columns: [large.column], determinant: large.value });

  const coloured = colourEitherWay(matrix);
  if (coloured && "determinant" in coloured) return refuted(coloured);
  if (coloured) {
    return { totallyUnimodular: true, witness: { kind: "colouring", of: coloured.of, colours: [...coloured.colours] } };
  }

  const cores = coresOf(matrix);
  const proofs: Proofs = new Map();
  for (const core of cores) {
    const found = colourEitherWay(core);
    if (found && "determinant" in found) return refuted(found);
    if (found) proofs.set(core, "colouring");
  }
  const outcome = proofs.size === cores.length || (await budget.finish(budget.limit(decide(cores, proofs))));
  if (outcome === undefined) return { totallyUnimodular: null, witness: null };
  if (outcome !== true) return refuted(outcome);
  const proved = [...proofs].map(([core, proof]) => ({ rows: [...core.rowIds], columns: [...core.columnIds], proof }));
  return { totallyUnimodular: true, witness: { kind: "cores", cores: proved } };
}

/** Cheap steps come first for all the cores, so that a hard one does not hide a plain violation in another. */
function* decide(cores: readonly Matrix[], proofs: Proofs): Steps<Violation | true | undefined> {
  const open = cores.filter((core) => !proofs.has(core)).sort((one, other) => one.value.length - other.value.length);
  const hard: Matrix[] = [];
  for (const core of open) {
    if (yield* isNetworkEitherWay(core)) {
      proofs.set(core, "network");
      continue;
    }
    hard.push(core);
    let outcome = yield* searchMinors(yield* obstructionIn(core));
    if (outcome === true) outcome = yield* searchMinors(transpose(yield* obstructionIn(transpose(core))));
    if (outcome !== true) return outcome;
  }
  for (const core of hard) {
    const outcome = yield* searchMinors(core);
    if (outcome !== true) return outcome;
    proofs.set(core, "search");
  }
  return true;
}

function refuted(violation: Violation): Unimodularity {
  return { totallyUnimodular: false, witness: { kind: "submatrix", ...sortedViolation(violation) } };
}
