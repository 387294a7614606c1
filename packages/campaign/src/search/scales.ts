import type { Part } from "../part.js";

/** The sizes of a part's amounts, from which temperatures and penalties are set. All are positive. */
export interface Scales {
  /** The mean size of a tie's larger gain. */
  readonly gain: number;
  /** The lower quartile of those sizes. The lightest ties are the last to settle. */
  readonly lightGain: number;
  /** About the temperature at which waves start to form: the root of the degree over K, as in a Potts glass. */
  readonly spread: number;
  /** The mean size of a margin. */
  readonly margin: number;
}

const SAMPLE_SIZE = 1000;
// A price step below this share of a typical gain is left to the last moves of a run.
const FINE_STEP = 0.05;

export function hasFineStep({ terms }: Part, { gain }: Scales): boolean {
  return terms.step <= FINE_STEP * gain;
}

export function scalesOf({ margin, start, gainIn, gainOut, terms }: Part): Scales {
  let gains = 0;
  let spreads = 0;
  let margins = 0;
  for (let agent = 0; agent < margin.length; agent++) {
    let squares = 0;
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const size = Math.max(Math.abs(gainIn[at]), Math.abs(gainOut[at]));
      gains += size;
      // A tie that gains the same both ways matters only within a wave. The difference matters between any two.
      squares += 2 * (size / terms.waves) ** 2 + (gainIn[at] - gainOut[at]) ** 2 / 8;
    }
    // Weighted by degree, since the profit is made where the ties are.
    spreads += Math.sqrt(squares) * (start[agent + 1] - start[agent]);
    margins += Math.abs(margin[agent]);
  }
  const meanMargin = margins / margin.length || 1;
  const gain = gains / gainIn.length || meanMargin;
  const stride = Math.ceil(gainIn.length / SAMPLE_SIZE);
  const sample = Float64Array.from({ length: gainIn.length / stride }, (_, at) =>
    Math.max(Math.abs(gainIn[at * stride]), Math.abs(gainOut[at * stride])),
  ).sort();
  return {
    gain,
    lightGain: sample[sample.length >> 2] ?? gain,
    spread: spreads / gainIn.length || gain,
    margin: meanMargin,
  };
}
