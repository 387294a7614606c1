/** Of the last survey. */
export let magnitude: f64 = 0;
export let losses: f64 = 0;

/** Whether some amounts are all whole. An odd one out is followed by a 0. */
export function survey(amounts: usize, count: i32): bool {
  let fractions = f64x2.splat(0);
  let sizes = fractions;
  let twiceLosses = fractions;
  store<f64>(amounts + 8 * count, 0);
  for (let at = amounts, end = amounts + 8 * count; at < end; at += 16) {
    const pair = v128.load(at);
    fractions = v128.or(fractions, f64x2.sub(pair, f64x2.floor(pair)));
    sizes = f64x2.add(sizes, f64x2.abs(pair));
    twiceLosses = f64x2.add(twiceLosses, f64x2.sub(f64x2.abs(pair), pair));
  }
  magnitude = f64x2.extract_lane(sizes, 0) + f64x2.extract_lane(sizes, 1);
  losses = (f64x2.extract_lane(twiceLosses, 0) + f64x2.extract_lane(twiceLosses, 1)) / 2;
  return !v128.any_true(fractions);
}

/** Whether a tie joins an agent to itself, or names one who is not there. The count is a multiple of 4. */
export function hasBrokenTie(sources: usize, targets: usize, count: i32, agents: i32): bool {
  const limit = i32x4.splat(agents);
  let broken = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * <usize>count; at += 16) {
    const one = v128.load(sources + at);
    const other = v128.load(targets + at);
    broken = v128.or(broken, v128.or(i32x4.eq(one, other), i32x4.ge_u(i32x4.max_u(one, other), limit)));
  }
  return v128.any_true(broken);
}
