import { InputError } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { show } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { characterEntitiesHtml4 } from "character-entities-html4";
import type { Input } from "../bytes/input.js";
import { Lines } from "../bytes/lines.js";
import { Direction, type Draft } from "../draft.js";
import { LIMITS, tooDeep, tooLong } from "../limits.js";
import type { ReadOptions } from "../options.js";
import { flagOf } from "../table/names.js";
import { Collector } from "./collector.js";
import { Element, noGraph, severalGraphs } from "./element.js";

// A bracket, a string that may run on to the next line, a comment, or a word.
const TOKEN = /[[\]]|"[^"]*"?|#.*|[^\s[\]"]+/gs;
// GML takes its entities from HTML. Programs that escape as XML does add the last.
const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));
const NAMES = ["id", "source", "target", "label"];
const REMEDY = "GML is pairs of a key and a value, with lists in [ ] and text in quotes.";

export async function readGml(input: Input, options: ReadOptions): Promise<Draft> {
  const reader = new Gml(new Collector(options, input.findings));
  const lines = new Lines(input);
  await lines.forEachLine((text, line) => reader.readLine(text, line));
  return reader.finish(lines.line - 1);
}

class Gml {
  /** The lists that are open. Only the graph and its nodes and edges have an element. */
  private readonly stack: { readonly key: string; readonly element?: Element }[] = [];
  private key?: string;
  private openString?: { text: string; readonly line: number };
  private graph?: Element;
  private direction: Direction = Direction.unstated;

  constructor(private readonly collector: Collector) {}

  readLine(whole: string, line: number): void {
    let text = whole;
    const open = this.openString;
    if (open) {
      const end = text.indexOf('"');
      open.text += `\n${end < 0 ? text : text.slice(0, end)}`;
      if (open.text.length > LIMITS.lineBytes) throw tooLong("A quoted text", open.line);
      if (end < 0) return;
      this.openString = undefined;
      this.takeValue(unescaped(open.text), line);
      text = text.slice(end + 1);
    }
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) this.takeToken(match[0], line);
  }

  finish(line: number): Draft {
    if (this.openString)
      throw new InputError("A quote opens here and is never closed.", REMEDY, { line: this.openString.line });
    if (this.stack.length > 0 || this.key !== undefined) {
      throw new InputError("The GML ends too soon.", "Check that the file is complete.", { line });
    }
    if (!this.graph) throw noGraph("GML");
    const draft = this.collector.finish();
    // "directed" may come after the edges.
    const codes = draft.edges.direction as Uint8Array;
    for (let edge = 0; edge < codes.length; edge++)
      if (codes[edge] === Direction.unstated) codes[edge] = this.direction;
    return draft;
  }

  private takeToken(token: string, line: number): void {
    if (token[0] === "#") return;
    if (token[0] === '"') {
      if (token.length > 1 && token.endsWith('"')) this.takeValue(unescaped(token.slice(1, -1)), line);
      else this.openString = { text: token.slice(1), line };
    } else if (token === "[") this.openList(this.takeKey(token, line), line);
    else if (token === "]") this.closeList(line);
    else if (this.key !== undefined) {
      const amount = NAMES.includes(this.key) ? Number.NaN : plainNumber(token);
      this.takeValue(Number.isNaN(amount) ? token : amount, line);
    } else if (/^[\p{L}_]/u.test(token)) this.key = token;
    else throw new InputError(`${quote(token)} stands where a key should.`, REMEDY, { line });
  }

  private takeKey(value: unknown, line: number): string {
    const { key } = this;
    if (key === undefined) throw new InputError(`${show(value)} has no key before it.`, REMEDY, { line });
    this.key = undefined;
    return key;
  }

  private takeValue(value: string | number, line: number): void {
    const key = this.takeKey(value, line);
    this.stack.at(-1)?.element?.set(key, value);
  }

  private openList(name: string, line: number): void {
    const { stack } = this;
    if (stack.length >= LIMITS.nesting) throw tooDeep(line);
    const key = name.toLowerCase();
    const isGraph = stack.length === 0 && key === "graph";
    if (isGraph && this.graph) throw severalGraphs(line);
    const isPart = key === "node" || key === "edge";
    if (isPart && stack.length > 1 && stack.at(-1)?.element) {
      throw new InputError(`This ${key} is inside a ${stack.at(-1)?.key}.`, "Close that with ] first.", { line });
    }
    const element = isGraph || (isPart && stack[0]?.element) ? new Element(line) : undefined;
    if (isGraph) this.graph = element;
    stack.push({ key, element });
  }

  private closeList(here: number): void {
    const list = this.stack.pop();
    if (!list || this.key !== undefined) {
      const problem = list ? `${quote(this.key ?? "")} has no value.` : "This ] closes nothing.";
      throw new InputError(problem, REMEDY, { line: here });
    }
    if (!list.element) return;
    const { line, attributes: all } = list.element;
    const need = (name: string, value: unknown): string => {
      if (typeof value === "string") return value;
      throw new InputError(`The ${list.key} has no ${name}.`, `Add it, or remove the ${list.key}.`, { line });
    };
    if (list.key === "node") {
      const { id, ...attributes } = all;
      this.collector.addAgent(need("id", id), attributes, line);
    } else if (list.key === "edge") {
      const { source, target, directed, ...attributes } = all;
      const direction = directionOf(directed, line);
      this.collector.addEdge({
        source: need("source", source),
        target: need("target", target),
        direction,
        attributes,
        line,
      });
    } else {
      const { directed, multigraph: _, ...attributes } = all;
      this.direction = directionOf(directed, line);
      this.collector.describe(attributes, line);
    }
  }
}

function directionOf(directed: unknown, line: number): Direction {
  if (directed === undefined) return Direction.unstated;
  const flag = flagOf(String(directed));
  if (flag === undefined) throw new InputError(`"directed" is ${show(directed)}.`, "Write 1 or 0.", { line });
  return flag ? Direction.directed : Direction.undirected;
}

/** GML and Pajek write quotes, and often all but ASCII, as HTML does. */
export function unescaped(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z][a-z\d]{1,7}));/gi, (whole, decimal, hex, name) => {
    if (name)
      return (
        ENTITIES.get(name) ??
        (/^(?:amp|quot|lt|gt|apos)$/i.test(name) ? ENTITIES.get(name.toLowerCase()) : undefined) ??
        whole
      );
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
