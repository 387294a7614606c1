import { InputError } from "@oos/model";
import type { Observations } from "./observations.js";
import { type Moments, momentsOf } from "./probit.js";
import { isSeparated } from "./separation.js";

// A share of a sum of squares that is no more than rounding.
const NEGLIGIBLE = 1e-12;
const RANDOM_PRICES = "Offer three or more prices, drawn at random";

/** Refuses answers that cannot tell what anyone would pay, and says what would. */
export function checkLearnable(data: Observations): void {
  const { sign, price, segment } = data;
  if (sign.length === 0) {
    throw new InputError("There are no answers.", 'Write yes or no under "accepted" for each offer that was made.');
  }
  if (price.every((asked) => asked === price[0])) {
    throw new InputError(
      `Every offer had the price ${price[0]}, so the answers cannot tell what anyone would pay.`,
      `${RANDOM_PRICES}.`,
    );
  }
  if (!sign.includes(-1)) {
    throw new InputError(
      "Everyone accepted, so the answers show only that values lie above the prices.",
      "Make more offers, at higher prices.",
    );
  }
  if (!sign.includes(1)) {
    throw new InputError(
      "Nobody accepted, so the answers show only that values lie below the prices.",
      "Make more offers, at lower prices.",
    );
  }
  const { priceSquares, exposureSquares, products } = plainMoments(data);
  if (!Number.isFinite(priceSquares * exposureSquares)) {
    throw new InputError("The prices or the weights are too large to fit.", "State them in a larger unit.");
  }
  // Segments of one or two answers are compared with each other.
  if (sign.length <= 2 * new Set(segment).size) return;
  if (!varies(price, priceSquares)) {
    throw new InputError(
      "Each segment had only one price, so the answers cannot tell what anyone would pay.",
      `${RANDOM_PRICES} within each segment.`,
    );
  }
  if (exposureVaries(data) && products ** 2 >= (1 - NEGLIGIBLE) * priceSquares * exposureSquares) {
    throw new InputError(
      "The prices moved in step with the owning friends, as a plan's prices do, so the answers cannot tell the two apart.",
      `${RANDOM_PRICES} within each wave.`,
    );
  }
}

/** @param remedy a better one than the usual, if there is any */
export function priceDoesNotMatter(isReversed: boolean, remedy?: string): InputError {
  return isReversed
    ? new InputError(
        "Higher prices were accepted more often than lower ones, so something else must have set the prices.",
        remedy ?? "Draw each agent's price at random, and check that yes and no are the right way round.",
      )
    : new InputError(
        "Higher prices were not clearly refused more often than lower ones, so the answers cannot tell what anyone would pay.",
        remedy ?? "Make more offers, at prices further apart.",
      );
}

/** Whether some in a segment had more owning friends than others. */
export function exposureVaries(data: Observations): boolean {
  return varies(data.exposure, plainMoments(data).exposureSquares);
}

/** Whether the additive probit's likelihood has a maximum. Every segment must have answers. */
export function isIdentified(data: Observations): boolean {
  const { segments, segment, sign, price } = data;
  const { priceSquares, exposureSquares } = plainMoments(data);
  const hasBoth = [1, -1].every(
    (side) => new Set(segment.filter((_, at) => sign[at] === side)).size === segments.length,
  );
  const scales = [Math.sqrt(exposureSquares / price.length), Math.sqrt(priceSquares / price.length)] as const;
  return hasBoth && varies(price, priceSquares) && exposureVaries(data) && !isSeparated(data, scales);
}

function plainMoments(data: Observations): Moments {
  return momentsOf(data, new Float64Array(data.price.length).fill(1));
}

function varies(amounts: Float64Array, squaresWithinSegments: number): boolean {
  return squaresWithinSegments > NEGLIGIBLE ** 2 * amounts.reduce((sum, amount) => sum + amount ** 2, 0);
}
