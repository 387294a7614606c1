// These calls work on the agents from `from` up to `to`. `chosen` has a byte an agent.

/** Marks the agents whose load is positive, and adds those loads up. */
export function choosePositive(from: i32, to: i32, chosen: usize): f64 {
  let value: i64 = 0;
  for (let agent = from; agent < to; agent++) {
    const amount = load<i32>(4 * agent);
    store<u8>(chosen + agent, amount > 0);
    value += max(amount, 0);
  }
  return <f64>value;
}

/** As in src/cut/tiers.ts. */
function tierOf(agent: i32, chosen: usize): i32 {
  const bits = reinterpret<i32>(<f32>(abs(load<i32>(4 * agent)) + 1));
  return ((bits >> 16) - (127 << 7) + 1) & -load<u8>(chosen + agent);
}

export function countTiers(from: i32, to: i32, chosen: usize, sizes: usize): void {
  for (let agent = from; agent < to; agent++) {
    const size = sizes + 4 * tierOf(agent, chosen);
    store<i32>(size, load<i32>(size) + 1);
  }
}

/** Puts each agent in the next free place of its tier. */
export function deal(from: i32, to: i32, chosen: usize, cursors: usize, order: usize): void {
  for (let agent = from; agent < to; agent++) {
    const cursor = cursors + 4 * tierOf(agent, chosen);
    const at = load<i32>(cursor);
    store<i32>(cursor, at + 1);
    store<i32>(order + 4 * at, agent);
  }
}
