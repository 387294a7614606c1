// Decimal digits, eight at a time.

/** 10^0 to 10^22, as doubles. */
let powers: u32 = 0;

export function usePowersAt(table: u32): void {
  powers = table;
  for (let exponent = 0, power = 1.0; exponent <= 22; exponent++, power *= 10) store<f64>(table + 8 * exponent, power);
}

/** How many of the eight bytes at an address are digits, before the first that is none. */
export function digitsAt(at: u32): i32 {
  const bytes = load<u64>(at) ^ 0x3030303030303030;
  return <i32>(ctz((bytes | (bytes + 0x7676767676767676)) & 0x8080808080808080) >> 3);
}

/** The number that 1 to 8 digits make. Neighbours are joined into pairs, those into fours, and those into one. */
export function wholeAt(at: u32, digits: i32): u32 {
  const ones = (load<u64>(at) & 0x0f0f0f0f0f0f0f0f) << (<u64>(64 - 8 * digits));
  const pairs = (10 * ones + (ones >> 8)) & 0x00ff00ff00ff00ff;
  const fours = (100 * pairs + (pairs >> 16)) & 0x0000ffff0000ffff;
  return <u32>(10000 * fours + (fours >> 32));
}

/**
 * Stores the unsigned decimal at an address, rounded exactly as `Number` does, or NaN if no digit or mark is there.
 * Returns its end, or 0 if it is only a mark, or has too many digits.
 */
export function readDecimal(from: u32, mark: i32, result: u32): u32 {
  let mantissa: i64 = 0;
  let point: u32 = 0;
  let at = from;
  while (true) {
    const digits = digitsAt(at);
    if (digits > 0) {
      const scale = load<f64>(powers + 8 * digits);
      if (<f64>mantissa * scale >= 1e18) return 0;
      mantissa = mantissa * <i64>scale + wholeAt(at, digits);
      at += digits;
      if (digits === 8) continue;
    }
    if (point !== 0 || <i32>load<u8>(at) !== mark) break;
    point = ++at;
  }
  const decimals = point === 0 ? 0 : at - point;
  if (decimals > 22 || at - from > 300 || (point !== 0 && at - from === 1)) return 0;
  const amount = point === 0 ? <f64>mantissa : quotient(mantissa, load<f64>(powers + 8 * decimals));
  store<f64>(result, at === from ? f64.NaN : amount);
  return amount < 0 ? 0 : at;
}

/**
 * The quotient correctly rounded, or -1 if it lies too near halfway between two doubles to tell. It corrects the plain
 * quotient by its remainder, which Dekker's product gives without rounding.
 */
function quotient(dividend: i64, divisor: f64): f64 {
  const nearest = <f64>dividend;
  const rough = nearest / divisor;
  if (dividend <= 9007199254740991) return rough;
  const product = rough * divisor;
  const roughTop = topHalf(rough);
  const divisorTop = topHalf(divisor);
  const roughRest = rough - roughTop;
  const divisorRest = divisor - divisorTop;
  const productError =
    roughTop * divisorTop - product + roughTop * divisorRest + roughRest * divisorTop + roughRest * divisorRest;
  const correction = (nearest - product - productError + <f64>(dividend - <i64>nearest)) / divisor;
  const margin = rough * 1e-27;
  const amount = rough + (correction - margin);
  return amount === rough + (correction + margin) ? amount : -1;
}

/** The leading 26 bits. */
function topHalf(value: f64): f64 {
  const scaled = 134217729 * value;
  return scaled - (scaled - value);
}
