/** A bit for each of 32 bytes that is not a digit. */
export function nonDigits(at: usize): u32 {
  // Adding 70 takes the digits to the top of the signed bytes.
  const lift = i8x16.splat(70);
  const least = i8x16.splat(118);
  const near = i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(at), lift), least));
  const far = i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(at, 16), lift), least));
  return near | (far << 16);
}

/** One to eight digits at the top of a 64-bit word, with zeros below them. */
export function wordOf(start: usize, digits: u32): u64 {
  return load<u64>(start) << (<u64>(0 - 8 * digits));
}

/** The values of four such words. */
export function numeralsIn(words: usize): v128 {
  const fours = i16x8.narrow_i32x4_s(joinFours(v128.load(words)), joinFours(v128.load(words, 16)));
  return i32x4.dot_i16x8_s(fours, i32x4.splat(10_000 + (1 << 16)));
}

/** Joins digits in pairs, and those in fours. */
function joinFours(words: v128): v128 {
  const pairs = i16x8.shr_u(i16x8.mul(v128.and(words, i8x16.splat(15)), i16x8.splat(1 + (10 << 8))), 8);
  return i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
}
