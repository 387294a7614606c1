import { InputError } from "@oos/model";
import { INSTANCE_FORMAT } from "@oos/model/internal/storage";
import { quote } from "@oos/model/text";
import { DIRECTION_ASSUMED } from "../assumptions.js";
import { type Input, textOf } from "../bytes/input.js";
import { Direction, type Draft } from "../draft.js";
import type { ReadOptions } from "../options.js";
import { ASSUMED_MARK, GEXF_KEYWORDS, MIXED_MARK } from "../write/xml.js";
import { Collector } from "./collector.js";
import { Declarations, Element, noGraph, severalGraphs } from "./element.js";
import { Layers } from "./layers.js";
import { checkRoot, readXml, required, type Tag, typed, type XmlHandler } from "./xml.js";

const TIME_ATTRIBUTES = ["start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"];

export async function readGexf(input: Input, options: ReadOptions): Promise<Draft> {
  const collector = new Collector(options, input.findings);
  const reader = new Gexf(collector);
  await readXml(textOf(input), reader);
  if (reader.graphs === 0) throw noGraph("GEXF");
  reader.layers.report("kinds", input.findings);
  return collector.finish();
}

class Gexf implements XmlHandler {
  graphs = 0;
  readonly layers = new Layers();
  private direction: Direction = Direction.unstated;
  private readonly declared = { node: new Declarations(), edge: new Declarations() };
  /** The nodes and edges that are open. Nodes may hold nodes. */
  private readonly stack: { readonly element: Element; readonly declared: Declarations }[] = [];

  constructor(private readonly collector: Collector) {}

  open(tag: Tag): void {
    checkRoot(tag, "gexf");
    const { name, attributes, line } = tag;
    if (name === "edge") this.layers.addRelation(attributes.kind);
    if (name !== "graph" && name !== "attributes")
      this.layers.timed ||= TIME_ATTRIBUTES.some((each) => each in attributes);
    if (name === "node" || name === "edge")
      this.stack.push({ element: new Element(line), declared: this.declared[name] });
    else if (name === "attvalue") {
      const around = this.stack.at(-1);
      const key = around?.declared.get(attributes.id ?? required(tag, "for"));
      if (key && attributes.value) around?.element.set(key.name, typed(attributes.value, key.type));
    } else if (name === "attribute") {
      const id = required(tag, "id");
      // Gephi keeps a changing weight under the id "weight", with a title in the user's language.
      this.declaredIn(tag.parent)?.add(id, id === "weight" ? id : (attributes.title ?? id), attributes.type, line);
    } else if (name === "graph") {
      if (this.graphs++ > 0) throw severalGraphs(line);
      this.direction = directionOf(attributes.defaultedgetype, line) ?? Direction.unstated;
      this.layers.timed ||= attributes.mode === "dynamic";
    }
  }

  close(tag: Tag): void {
    const { name, text, line, parent } = tag;
    if (name === "node" || name === "edge") this.finishElement(tag);
    else if (name === "default" && parent?.name === "attribute" && text.trim() !== "") {
      const declared = this.declaredIn(parent.parent);
      const key = declared?.get(required(parent, "id"));
      if (key) declared?.defaults.set(key.name, typed(text, key.type));
    } else if (name === "keywords") {
      const [, version, cost] = GEXF_KEYWORDS.exec(text) ?? [];
      const own = { format: INSTANCE_FORMAT, version: Number(version), cost, [MIXED_MARK]: text.includes(MIXED_MARK) };
      const assumed = text.includes(ASSUMED_MARK) && { [DIRECTION_ASSUMED]: true };
      if (version) this.collector.describe({ ...own, ...assumed }, line);
    }
  }

  private finishElement(tag: Tag): void {
    const [{ element, declared }] = this.stack.splice(-1);
    const { line } = tag;
    const { label, weight, type } = tag.attributes;
    if (label && (tag.name === "edge" || label !== tag.attributes.id)) element.set("label", label);
    if (tag.name === "node") {
      this.collector.addAgent(required(tag, "id"), element.withDefaults(declared.defaults), line);
      return;
    }
    if (weight !== undefined && !Object.hasOwn(element.attributes, "weight"))
      element.set("weight", typed(weight, "double"));
    this.collector.addEdge({
      source: required(tag, "source"),
      target: required(tag, "target"),
      direction: directionOf(type, line) ?? this.direction,
      attributes: element.withDefaults(declared.defaults),
      line,
    });
  }

  private declaredIn(list: Tag | undefined): Declarations | undefined {
    const owner = list?.attributes.class;
    return owner === "node" || owner === "edge" ? this.declared[owner] : undefined;
  }
}

function directionOf(type: string | undefined, line: number): Direction | undefined {
  const word = type?.trim().toLowerCase();
  if (word === undefined || word === "mixed") return undefined;
  if (word === "directed") return Direction.directed;
  if (word === "undirected" || word === "mutual") return Direction.undirected;
  throw new InputError(`The edge type is ${quote(word)}.`, "Write directed, undirected or mutual.", { line });
}
