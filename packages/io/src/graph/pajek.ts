import { InputError, type OtherAttributes } from "@oos/model";
import { plainNumber } from "@oos/model/internal/amounts";
import { count, quote } from "@oos/model/text";
import type { Input } from "../bytes/input.js";
import { Lines } from "../bytes/lines.js";
import { Direction, type Draft } from "../draft.js";
import { LIMITS, tooMany } from "../limits.js";
import { checkRoomForAgents } from "../memory.js";
import type { ReadOptions } from "../options.js";
import type { Findings } from "../report.js";
import { isModelName } from "./attribute-names.js";
import { Collector } from "./collector.js";
import { noGraph, severalGraphs } from "./element.js";
import { unescaped } from "./gml.js";
import { Layers } from "./layers.js";

const WORD = /"[^"]*(?:(?<=\\)"[^"]*){0,100}"|\S+/g;
const TIE_SECTIONS = ["arcs", "edges", "arcslist", "edgeslist", "matrix"];
// In a project file each of these has a *Vertices line of its own.
const OTHER_SECTIONS = ["partition", "vector", "permutation", "cluster", "hierarchy"];
// What may follow an edge's ends in place of a weight: how to draw it, or when it exists.
const DRAWING = /^(?:[wcpsal]|a[12p]|k[12]|h[12]|l[prca]|lphi|fos|font|\[.*)$/i;
// When a vertex or a tie exists, such as [1-5,8-*].
const INTERVAL = /^\[(?:$|[\d(*])/;
// Such as *Arcs :2 "dislikes".
const RELATION = /^\*[a-z]+\s*:\s*(\d+)\s*(.*)/i;

export async function readPajek(input: Input, options: ReadOptions): Promise<Draft> {
  const reader = new Pajek(new Collector(options, input.findings), input.findings);
  await new Lines(input).forEachLine((text, line) => reader.readLine(text.trim(), line));
  return reader.finish();
}

class Pajek {
  private section = "";
  private size = -1;
  /** In a two-mode network, how many vertices are of the first kind. */
  private firstMode = 0;
  private sizeLine = 0;
  private listed = new Uint8Array(0);
  private cells = 0;
  private readonly layers = new Layers();
  /** The number of the relation that this section's ties belong to, and each relation's name. */
  private relation?: string;
  private readonly relationNames = new Map<string, string>();

  constructor(
    private readonly collector: Collector,
    private readonly findings: Findings,
  ) {}

  readLine(text: string, line: number): void {
    if (text === "" || (this.section === "other" && text[0] !== "*")) return;
    if (text[0] === "%" || text[0] === "#") {
      this.findings.commentLines++;
      return;
    }
    const words = text.includes('"') ? (text.match(WORD) ?? []) : text.split(/\s+/);
    if (text[0] === "*") {
      this.startSection(words, line);
      this.startRelation(text);
      return;
    }
    this.layers.timed ||= this.section !== "" && text.includes("[") && words.some((word) => INTERVAL.test(word));
    if (this.section === "") this.findings.otherLines++;
    else if (this.section === "vertices") this.readVertex(words, line);
    else if (this.section === "matrix") for (const word of words) this.readCell(word, line);
    else this.readEdges(words, line);
  }

  finish(): Draft {
    if (this.size < 0) throw noGraph("Pajek");
    this.endSection();
    this.layers.report("relations", this.findings, this.relationNames);
    return this.collector.finish();
  }

  private startRelation(heading: string): void {
    const [, number, name] = RELATION.exec(heading) ?? [];
    this.relation = number;
    if (name && this.relationNames.size < LIMITS.columns) this.relationNames.set(number, unquoted(name));
  }

  private startSection([heading, size = "", firstMode = ""]: readonly string[], line: number): void {
    const name = heading.slice(1).toLowerCase().replace(/:.*/, "");
    if (name === "vertices" && this.section === "other") return;
    this.endSection(line);
    if (name === "network" || name === "vertices") {
      if (this.size >= 0) throw severalGraphs(line);
      this.section = name === "network" ? "" : name;
      if (name === "vertices") this.setSize(size, firstMode, line);
    } else if (OTHER_SECTIONS.includes(name)) {
      this.section = "other";
      if (!this.findings.ignored.includes(heading)) this.findings.ignored.push(heading);
    } else if (TIE_SECTIONS.includes(name) && this.size >= 0) this.section = name;
    else {
      const remedy = "Give *Vertices, then *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix.";
      throw new InputError(`The section ${quote(heading)} is unknown or out of place.`, remedy, { line });
    }
  }

  private setSize(size: string, firstMode: string, line: number): void {
    if (!/^\d+$/.test(size)) throw new InputError("*Vertices has no count.", "Write such as *Vertices 10.", { line });
    if (Number(size) > LIMITS.agents) throw tooMany(LIMITS.agents, "agent", line);
    checkRoomForAgents(Number(size), line);
    this.size = Number(size);
    this.firstMode = /^\d+$/.test(firstMode) && Number(firstMode) < this.size ? Number(firstMode) : 0;
    this.sizeLine = line;
    this.listed = new Uint8Array(this.size + 1);
  }

  private endSection(line?: number): void {
    if (this.section === "vertices") {
      for (let vertex = 1; vertex <= this.size; vertex++) {
        if (!this.listed[vertex]) this.collector.addAgent(`${vertex}`, {}, this.sizeLine);
      }
    }
    if (this.section === "matrix" && this.cells < this.matrixCells) throw this.wrongMatrix(`only ${this.cells}`, line);
    this.cells = 0;
  }

  private readVertex(words: readonly string[], line: number): void {
    const id = this.vertexOf(words[0], line);
    this.listed[Number(id)] = 1;
    const label = words.length < 2 || INTERVAL.test(words[1]) ? id : unquoted(words[1]);
    this.collector.addAgent(id, { ...(label !== id && { label }), ...namedValues(words) }, line);
  }

  private readEdges(all: readonly string[], line: number): void {
    // In a network of several relations, a line may start with its relation's number.
    const own = all[0].endsWith(":") ? all[0].slice(0, -1) : undefined;
    const words = own === undefined ? all : all.slice(1);
    this.layers.addRelation(own ?? this.relation);
    const direction = this.section.startsWith("arcs") ? Direction.directed : Direction.undirected;
    const source = this.vertexOf(words[0], line);
    if (this.section.endsWith("list")) {
      for (const word of words.slice(1)) {
        this.collector.addEdge({ source, target: this.vertexOf(word, line), direction, attributes: {}, line });
      }
      return;
    }
    const weighted = words.length > 2 && !DRAWING.test(words[2]);
    const attributes = { ...(weighted && { weight: words[2] }), ...(words.length > 4 && namedValues(words)) };
    this.collector.addEdge({ source, target: this.vertexOf(words[1], line), direction, attributes, line });
  }

  private get matrixCells(): number {
    return (this.firstMode || this.size) * (this.size - this.firstMode);
  }

  private readCell(weight: string, line: number): void {
    if (this.cells === this.matrixCells) throw this.wrongMatrix("more", line);
    const width = this.size - this.firstMode;
    const [row, column] = [Math.floor(this.cells / width), this.cells++ % width];
    if (weight === "0" || plainNumber(weight) === 0) return;
    this.layers.addRelation(this.relation);
    const direction = this.firstMode > 0 ? Direction.undirected : Direction.directed;
    const [source, target] = [`${row + 1}`, `${this.firstMode + column + 1}`];
    this.collector.addEdge({ source, target, direction, attributes: { weight }, line });
  }

  private wrongMatrix(found: string, line?: number): InputError {
    const problem = `The matrix should have ${count(this.matrixCells, "number")}, and has ${found}.`;
    return new InputError(problem, "Check the count after *Vertices, and that the file is complete.", { line });
  }

  private vertexOf(word: string | undefined, line: number): string {
    const vertex = /^\d+$/.test(word ?? "") ? Number(word) : 0;
    if (vertex >= 1 && vertex <= this.size) return `${vertex}`;
    const problem = word === undefined ? "The tie has only one end." : `${quote(word)} is no vertex.`;
    throw new InputError(problem, `Number the vertices from 1 to ${this.size}, as *Vertices says.`, { line });
  }
}

function unquoted(word: string): string {
  return unescaped(word.replace(/^"(.*)"$/s, "$1").replaceAll('\\"', '"'));
}

/** NetworkX writes attributes as pairs of words at the end of a line. */
function namedValues(words: readonly string[]): OtherAttributes {
  const attributes: OtherAttributes = {};
  for (let at = 2; at + 1 < words.length; at++) {
    if (isModelName(words[at]) && words[at - 1] !== "l") attributes[words[at]] = words[++at].replaceAll('"', "");
  }
  return attributes;
}
