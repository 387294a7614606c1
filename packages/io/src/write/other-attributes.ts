import { AGENT_COLUMNS, type CompactNetwork, type OtherAttributes } from "@oos/model";
import { posteriorIn } from "@oos/model/internal/network";
import { DIRECTION_ASSUMED } from "../assumptions.js";
import type { WriteFormat } from "../formats.js";
import { listOf } from "../report.js";

/** An attribute as GraphML and GEXF announce it. */
export interface Declared {
  readonly name: string;
  readonly type: "double" | "long" | "boolean" | "string";
}

type Owner = "network" | "agent" | "edge";

// An instance file keeps these without reading them. In another format they would be taken for the model's numbers.
const RESERVED: Readonly<Record<Owner, RegExp>> = {
  network: /^(?:format|version|cost)$/i,
  agent: new RegExp(`^\\s*(?:${AGENT_COLUMNS.map(({ name }) => name).join("|")})\\s*$`, "i"),
  edge: /^\s*(?:phi[ab]{2}|weight)\s*$/i,
};

export function isPlain(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** The uninterpreted attributes that XML can hold, each with the narrowest type that fits all its values. */
export function declare(all: Iterable<OtherAttributes | undefined>, owner: Owner): Declared[] {
  const types = new Map<string, Declared["type"]>();
  for (const attributes of all) {
    for (const [name, value] of Object.entries(attributes ?? {})) {
      if (!isPlain(value) || RESERVED[owner].test(name)) continue;
      const type =
        typeof value === "number"
          ? Number.isSafeInteger(value)
            ? "long"
            : "double"
          : typeof value === "string"
            ? "string"
            : "boolean";
      const before = types.get(name) ?? type;
      const numeric = [before, type].every((each) => each === "long" || each === "double");
      types.set(name, before === type ? type : numeric ? "double" : "string");
    }
  }
  return Array.from(types, ([name, type]) => ({ name, type }));
}

/** A sentence on the uninterpreted attributes that a format leaves out, if there are any. */
export function writeNoticeOf(network: CompactNetwork, format: WriteFormat): string | undefined {
  if (format === "json") return undefined;
  const owners: [Owner, Iterable<OtherAttributes | undefined>][] = [
    ["network", [network.attributes]],
    ["agent", network.agentAttributes ?? []],
    ["edge", Array.from(network.edgeExtras?.values() ?? [], ({ attributes }) => attributes)],
  ];
  const lost = new Set<string>();
  for (const [owner, all] of owners) {
    const holds = format === "graphml" || (format === "gexf" && owner !== "network");
    for (const attributes of all) {
      for (const [name, value] of Object.entries(attributes ?? {})) {
        const kept =
          (holds && isPlain(value) && !RESERVED[owner].test(name)) ||
          (owner === "agent" && name === "label") ||
          (owner === "network" && name === DIRECTION_ASSUMED);
        if (!kept) lost.add(name);
      }
    }
  }
  if (lost.size === 0) return undefined;
  const effect = posteriorIn(network)
    ? "so plans from this file will take the fit as sure"
    : "which no plan depends on";
  return `Left out ${listOf([...lost])}, ${effect}. A .json file keeps everything.`;
}
