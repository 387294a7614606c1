// A fit replaces the values. So where the earlier ones help to predict, they are kept as a column of their own.
import type { CompactNetwork } from "@oos/model";

const GUESSES = "guessedValue";

/** The columns to use, with that one in place of "value" or "inB" unless the agents have an attribute of that name. */
export function withGuessesNamed({ agentAttributes = [] }: CompactNetwork, using: readonly string[] = []): string[] {
  const isAttribute = (name: string): boolean =>
    agentAttributes.some((own) => Object.keys(own ?? {}).some((key) => key.toLowerCase() === name.toLowerCase()));
  return using.map((name) => (/^(?:value|inB)$/i.test(name) && !isAttribute(name) ? GUESSES : name));
}

/** The network with that column, if it is used and is not there yet. */
export function withGuesses(network: CompactNetwork, columns: readonly (string | undefined)[]): CompactNetwork {
  if (!columns.includes(GUESSES) || network.agentAttributes?.some((own) => own && GUESSES in own)) return network;
  const agentAttributes = Array.from(network.inB, (value, agent) => ({
    ...network.agentAttributes?.[agent],
    [GUESSES]: value,
  }));
  return { ...network, agentAttributes };
}
