import { InputError } from "@oos/model";
import { serializedEdges } from "@oos/model/internal/storage";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { noticeOf, readNetwork } from "../src/index.js";
import { LIMITS } from "../src/limits.js";

export const bytes = (text: string, encoding: BufferEncoding = "utf8") => new Uint8Array(Buffer.from(text, encoding));

/** Each edge as `a-b:2` or `a>b:2`. */
export function edgesOf(network) {
  return [...serializedEdges(network)].map(
    ({ source, target, undirected, attributes }) =>
      `${source}${undirected ? "-" : ">"}${target}:${attributes.phiBB ?? 0}`,
  );
}

export async function read(data, { name = undefined, agents = undefined, ...options }: Record<string, unknown> = {}) {
  const { network, report } = await readNetwork(
    { name: name as string, data },
    { ...options, agents: agents === undefined ? undefined : { name: "agents.csv", data: agents as string } },
  );
  const values = Object.fromEntries(network.ids.map((id, agent) => [id, network.inB[agent]]));
  return { network, report, edges: edgesOf(network), values, notice: noticeOf(report) };
}

/** The message of the input error that a promise must end in. */
export async function refusal(promise: Promise<unknown>) {
  const error = await promise.then(
    (result) => expect.unreachable(`Accepted: ${JSON.stringify((result as { edges?: unknown })?.edges)}`),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  return error.message;
}

/** Lends one buffer again and again, as a file reader does. */
export function* inPieces(data: Uint8Array, size: number) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < data.length; at += size) {
    const piece = data.subarray(at, at + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

export async function withLimits(limits: Partial<typeof LIMITS>, work: () => Promise<unknown>) {
  const before = { ...LIMITS };
  Object.assign(LIMITS, limits);
  try {
    return await work();
  } finally {
    Object.assign(LIMITS, before);
  }
}

/** A workbook. A cell is text, a number, a flag, null, or `{ xml }` with what follows `<c r=".."`. */
export function workbook(sheets: Record<string, unknown[][]>, level: 0 | 6 = 6, parts: Record<string, string> = {}) {
  const strings: string[] = [];
  const cell = (value, at: string) => {
    if (value === null) return "";
    if (typeof value === "object") return `<c r="${at}"${value.xml}</c>`;
    if (typeof value === "string") return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c r="${at}"${typeof value === "boolean" ? ' t="b"' : ""}><v>${+value}</v></c>`;
  };
  const row = (cells: unknown[], at: number) =>
    cells.length === 0
      ? ""
      : `<row r="${at + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const files = {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="a/worksheet" Target="worksheets/${at}.xml"/>`).join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0.00 &quot;DM&quot;;[Red]0"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { level, mtime: "2020-01-01" });
}
