import { type AnyNetwork, type CompactNetwork, type GraphOptions, InputError } from "@oos/model";
import { checkFinite } from "@oos/model/internal/money";
import { withGraphOptions } from "@oos/model/internal/network";
import { show } from "@oos/model/internal/options";
import { orList } from "@oos/model/text";
import { WRITE_FORMATS, type WriteFormat } from "../formats.js";
import { repeatable } from "./chunks.js";
import { csvText } from "./csv.js";
import { instanceText } from "./instance.js";
import { gexfText, graphmlText } from "./xml.js";

const WRITERS: Readonly<Record<WriteFormat, (network: CompactNetwork) => Iterable<string>>> = {
  json: instanceText,
  csv: csvText,
  graphml: graphmlText,
  gexf: gexfText,
};

export function checkWriteFormat(format: unknown): WriteFormat {
  const known = WRITE_FORMATS.find((name) => name === format);
  if (known) return known;
  throw new InputError(`A network cannot be written as ${show(format)}.`, `Choose ${orList(WRITE_FORMATS)}.`);
}

/**
 * A network as chunks of text. Every format keeps every number, and `readNetwork` gives them back.
 *
 * @example
 * const file = new Blob([...writeNetwork(network, "graphml")]);
 */
export function writeNetwork(
  network: AnyNetwork,
  format: WriteFormat = "json",
  options: GraphOptions = {},
): Iterable<string> {
  const write = WRITERS[checkWriteFormat(format)];
  const compact = withGraphOptions("writeNetwork", network, options);
  checkFinite(compact);
  return repeatable(() => write(compact));
}
