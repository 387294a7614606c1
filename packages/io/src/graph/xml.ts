import { InputError } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { printable, quote } from "@oos/model/text";
import { SaxesParser } from "saxes";
import { LIMITS, tooDeep, tooLong } from "../limits.js";
import { flagOf } from "../table/names.js";

export interface Tag {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent?: Tag;
  /** What stands in the element before its first child. Complete when the element closes. */
  text: string;
  hasChildren: boolean;
}

export interface XmlHandler {
  open(tag: Tag): void;
  close(tag: Tag): void;
}

/** Streams XML past a handler, within the limits. The parser reads no DTD, so it neither expands nor fetches entities. */
export class XmlReader {
  private readonly parser = new SaxesParser();
  private tag?: Tag;
  private depth = 0;
  private sinceTag = 0;
  private started = false;
  private skippedLines = 0;
  private ending = false;

  constructor(handler: XmlHandler) {
    const { parser } = this;
    const addText = (text: string): void => {
      if (this.tag && !this.tag.hasChildren) this.tag.text += text;
    };
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("opentag", ({ name, attributes }) => {
      if (++this.depth > LIMITS.nesting) throw tooDeep(this.line);
      const parent = this.tag;
      if (parent) parent.hasChildren = true;
      this.tag = {
        name: name.slice(name.indexOf(":") + 1),
        attributes,
        line: this.line,
        parent,
        text: "",
        hasChildren: false,
      };
      this.sinceTag = 0;
      handler.open(this.tag);
    });
    parser.on("closetag", () => {
      const { tag } = this;
      this.tag = tag?.parent;
      this.depth--;
      if (tag) handler.close(tag);
    });
    parser.on("error", (error) => {
      throw this.fault(error);
    });
  }

  write(piece: string): void {
    // XML allows nothing before its declaration, but pasted text often starts with an empty line.
    const text = this.started ? piece : piece.trimStart();
    if (!this.started) this.skippedLines += piece.slice(0, piece.length - text.length).split("\n").length - 1;
    this.started ||= text !== "";
    this.sinceTag += text.length;
    if (this.sinceTag > LIMITS.lineBytes) throw tooLong("An XML tag, text or comment", this.line);
    this.parser.write(text);
  }

  finish(): void {
    this.ending = true;
    this.parser.close();
  }

  private get line(): number {
    return this.parser.line + this.skippedLines;
  }

  private fault(error: Error): InputError {
    const place = { line: this.line };
    if (this.ending) return new InputError("The XML ends too soon.", "Check that the file is complete.", place);
    if (error.message.includes("entity")) {
      const problem = "The XML has a bare & or an entity of its own, which is never expanded or loaded.";
      return new InputError(problem, "Write the text itself, with &amp; for &.", place);
    }
    const reason = printable(error.message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100));
    return new InputError(`The XML is not well formed: ${reason}.`, "Mend it there, or export it again.", place);
  }
}

export async function readXml(pieces: AsyncIterable<string>, handler: XmlHandler): Promise<void> {
  const reader = new XmlReader(handler);
  for await (const piece of pieces) reader.write(piece);
  reader.finish();
}

export function required({ name, attributes, line }: Tag, attribute: string): string {
  const value = attributes[attribute];
  if (value !== undefined) return value;
  throw new InputError(`A <${name}> has no ${attribute}.`, "Add it, or remove the element.", { line });
}

export function checkRoot({ name, parent, line }: Tag, expected: string): void {
  if (parent || name === expected) return;
  const problem =
    name.toLowerCase() === "html"
      ? "This is a web page, not a network."
      : `The XML's root is ${quote(name)}, not ${expected}.`;
  throw new InputError(problem, "Give the GraphML or GEXF file itself.", { line });
}

/** Text as its declared type. What does not fit stays text, and is refused later if it had to be a number. */
export function typed(text: string, type = "string"): string | number | boolean {
  if (type === "boolean") {
    const flag = flagOf(text);
    return flag === undefined ? text : flag === 1;
  }
  const whole = /^(?:int|integer|long|short|byte)$/.test(type);
  if (!whole && type !== "double" && type !== "float") return text;
  const amount = plainNumber(text.trim());
  return Number.isNaN(amount) || (whole && Math.abs(amount) > Number.MAX_SAFE_INTEGER) ? text.trim() : amount;
}
