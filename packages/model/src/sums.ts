export function sumOf(column: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < column.length; at++) sum += column[at];
  return sum;
}

/** The sum of the absolute values. */
export function magnitude(column: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < column.length; at++) sum += Math.abs(column[at]);
  return sum;
}
