import { expect, test } from "vitest";
import { communitiesOf } from "./louvain.js";

test("finds cliques that single ties join, and leaves an agent without ties alone", () => {
  const pairs = [];
  for (let agent = 0; agent < 48; agent++) {
    for (let other = agent - (agent % 6); other < agent; other++) pairs.push([other, agent]);
    if (agent % 6 === 0) pairs.push([agent, (agent + 7) % 48]);
  }
  const ties = { source: Int32Array.from(pairs, ([one]) => one), target: Int32Array.from(pairs, ([, other]) => other) };
  expect([...communitiesOf(49, ties)]).toEqual(Array.from({ length: 49 }, (_, agent) => Math.floor(agent / 6)));
  expect(new Set(communitiesOf(49, ties, 0.05)).size).toBeLessThan(6);
});
