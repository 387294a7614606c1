/** Each amount times `factor`, less `charge`. */
export function scaled(amounts: Float64Array, factor: number, charge = 0): Float64Array {
  if (factor === 1 && charge === 0) return amounts;
  const result = new Float64Array(amounts.length);
  for (let at = 0; at < amounts.length; at++) result[at] = amounts[at] * factor - charge;
  return result;
}
