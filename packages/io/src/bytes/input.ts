import { InputError } from "@oos/model";
import { orList } from "@oos/model/text";
import { FILE_FORMATS } from "../formats.js";
import { checkSize } from "../limits.js";
import type { Source } from "../options.js";
import { type Findings, placeOf } from "../report.js";
import { type Chunks, chunksOf, concat, type Peeked, peek, sizeOf, startsWith } from "./chunks.js";
import {
  Decoder,
  declaredEncoding,
  encodingName,
  lineEndsIn,
  looksLikeUtf8,
  markedEncoding,
  transcode,
} from "./encoding.js";
import { gunzip } from "./gunzip.js";

/** An opened file: unpacked, and unless it is a zip archive, text in which every ASCII byte stands for itself. */
export interface Input {
  readonly chunks: Chunks;
  readonly zip: boolean;
  /** The start of the text, good enough to tell the format by. */
  readonly head: string;
  /** Roughly how many bytes there are, if that is known. */
  readonly size?: number;
  readonly decoder: Decoder;
  readonly findings: Findings;
}

const UNPACK = "Unpack it first; of compressed files, only gzip is read.";
const FILE_TYPES = Object.values(FILE_FORMATS).filter(({ extensions }) => extensions.length > 0);
const EXPORT = `Export the network as ${orList(FILE_TYPES.map(({ title }) => title))}.`;
const AS_CSV = "Export the table as CSV.";
const OTHER_FILES: readonly (readonly [mark: string, kind: string, remedy: string])[] = [
  ["\xd0\xcf\x11\xe0", "an old or password-protected Office file", "Save it as xlsx without a password, or as CSV."],
  ["BZh91AY", "compressed with bzip2", UNPACK],
  ["\xfd7zXZ", "compressed with xz", UNPACK],
  ["\x28\xb5\x2f\xfd", "compressed with zstd", UNPACK],
  ["7z\xbc\xaf", "a 7-Zip archive", UNPACK],
  ["\x1f\x8b", "compressed with gzip twice", "Unpack it first."],
  ["PAR1\x15", "a binary Parquet table", EXPORT],
  ["SQLite format 3\0", "an SQLite database", AS_CSV],
  // From Stata 8 to 12, a file starts with its format's number, its byte order and a 1.
  ...["<stata_dta>", "q\x02\x01", "r\x02\x01", "s\x02\x01"].map((mark) => [mark, "a Stata data set", AS_CSV] as const),
  ["%PDF-", "a binary PDF document", EXPORT],
];

/** Opens a source for `read`, closes it afterwards, and adds the file's name to every input error. */
export async function withInput<Result>(
  source: Source,
  { findings, encoding }: { readonly findings: Findings; readonly encoding?: string },
  read: (input: Input) => Promise<Result>,
): Promise<Result> {
  const raw = chunksOf(source?.data);
  let input: Input | undefined;
  try {
    input = await open(source, await peek(raw), findings, encoding);
    return await read(input);
  } catch (error) {
    throw located(error, findings);
  } finally {
    // Not awaited: a read from a silent pipe may be pending, and the answer should not wait for it.
    for (const chunks of [input?.chunks, raw]) chunks?.return().catch(() => {});
  }
}

export function located(error: unknown, findings: Findings): unknown {
  const file = placeOf(findings);
  if (!(error instanceof InputError) || error.place.file !== undefined || file === undefined) return error;
  return new InputError(error.problem, error.remedy, { ...error.place, file });
}

async function open(source: Source, raw: Peeked, findings: Findings, chosen?: string): Promise<Input> {
  checkSize(sizeOf(source) ?? 0);
  findings.gzip = startsWith(raw.head, "\x1f\x8b");
  let { head, chunks } = findings.gzip ? await peek(gunzip(raw.chunks)) : raw;
  const size = findings.gzip ? undefined : sizeOf(source);
  if (startsWith(head, "PK\x03\x04")) {
    return { chunks, zip: true, head: "", size, decoder: new Decoder(findings, true), findings };
  }
  for (const [mark, kind, remedy] of OTHER_FILES) {
    if (startsWith(head, mark)) throw new InputError(`The file is ${kind}.`, remedy);
  }
  if (startsWith(head.subarray(257), "ustar\0") || startsWith(head.subarray(257), "ustar  \0")) {
    throw new InputError("The file is a tar archive.", UNPACK);
  }
  const label = typeof source.data === "string" ? "utf-8" : (markedEncoding(head) ?? chosen ?? declaredEncoding(head));
  findings.encoding = label === undefined ? "utf-8" : encodingName(label);
  if (label === chosen && findings.encoding !== "utf-8" && looksLikeUtf8(head)) {
    findings.notes.push(`read the text as ${findings.encoding}, though it looks like UTF-8`);
  }
  if (findings.encoding !== "utf-8") ({ head, chunks } = await peek(transcode(chunks, findings.encoding)));
  else if (startsWith(head, "\xef\xbb\xbf")) chunks = withoutMark(chunks);
  const text = new TextDecoder().decode(head);
  if (text === "") throw emptyFile();
  if (isBinary(text)) throw new InputError("The file is binary, not text.", EXPORT);
  return { chunks, zip: false, head: text, size, decoder: new Decoder(findings, label !== undefined), findings };
}

export function emptyFile(): InputError {
  return new InputError("The file is empty.", "Check that it was saved, or that the command which made it worked.");
}

/** An id in quotes may hold any character, and terminal codes turn up in text. */
function isBinary(text: string): boolean {
  const bare = text.replace(/"[^"]*("|$)/g, "");
  const controls = bare.replace(/[^\p{Cc}]|[\t-\r\u0080-\u009f]/gu, "").length;
  return bare.includes("\0") || (controls > 8 && controls > bare.length / 12);
}

async function* withoutMark(chunks: Chunks): Chunks {
  let skip = 3;
  for await (const chunk of chunks) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}

/** The input as pieces of text, for formats whose lines may be of any length. */
export async function* textOf({ chunks, decoder }: Pick<Input, "chunks" | "decoder">): AsyncGenerator<string> {
  let rest: Uint8Array = new Uint8Array(0);
  let line = 1;
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? concat([rest, chunk]) : chunk;
    // Hold back the last character, which may be unfinished, or the first half of a line end.
    let end = Math.max(0, bytes.length - 1);
    for (let back = 0; back < 3 && end > 0 && (bytes[end] & 0xc0) === 0x80; back++) end--;
    if (bytes[end] === 10 && bytes[end - 1] === 13) end--;
    const text = decoder.decode(bytes.subarray(0, end), line);
    rest = bytes.slice(end);
    line += lineEndsIn(text);
    yield text;
  }
  yield decoder.decode(rest, line);
}
