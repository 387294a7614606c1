import { InputError } from "@oos/model";
import type { Input } from "./bytes/input.js";
import { FILE_FORMATS, READ_FORMATS, type ReadFormat } from "./formats.js";
import { namesEnds } from "./table/end-readings.js";

const OTHER_FORMATS = /^(?:lgl|dot|gv|gdf|vna|g6|s6)$/;
const EXPORT = "Export the network as a list of ties, or as GraphML.";

export function extensionOf(name = ""): string {
  return /\.(\w+)(?:\.gz)?$/i.exec(name)?.[1].toLowerCase() ?? "";
}

/** The format of a graph file by its content, or failing that its name. Undefined means some kind of table. */
export function detectFormat({ head, findings }: Input): ReadFormat | undefined {
  const text = head.trimStart();
  if (/^(?:\{\s*(?:"|\}\s*$|$)|\[\s*[{\]])/.test(text)) {
    checkOtherJson(text);
    return "json";
  }
  if (/^<(?:\?xml|!--|!doctype|(?:\w+:)?(?:graphml|gexf|html)\b)/i.test(text)) {
    const root = /<(?:\w+:)?(graphml|gexf)[\s>/]/.exec(text)?.[1];
    return root === "gexf" || (root === undefined && extensionOf(findings.file) === "gexf") ? "gexf" : "graphml";
  }
  // The ids in a table may spell anything.
  if (namesEnds(text.slice(0, text.search(/[\r\n]|$/)).split(/[,;\t]/))) return undefined;
  if (/^[ \t]*\*vertices[ \t]+\d/im.test(text)) return "pajek";
  if (/^[ \t]*graph\s*\[(?:\s|\]|\w+\s)/im.test(text)) return "gml";
  const extension = extensionOf(findings.file);
  if (OTHER_FORMATS.test(extension)) throw new InputError(`A .${extension} file cannot be read.`, EXPORT);
  const other =
    /^(?:\/\*.*\s*)?(?:strict\s+)?(?:di)?graph\b[^\n,;]*\{|^leda\.graph|^nodedef>|^\*node data|^version https:\/\/git-lfs/i.exec(
      text,
    );
  if (other?.[0].startsWith("version"))
    throw new InputError("This is a Git LFS pointer.", "Fetch the file with git lfs pull.");
  if (other) throw new InputError("The file is in DOT, GDF, LEDA or VNA format, which cannot be read.", EXPORT);
  if (text.startsWith("```"))
    throw new InputError("The file starts with a code fence.", "Remove the lines of backticks.", { line: 1 });
  const named = READ_FORMATS.find((format) => FILE_FORMATS[format].extensions.includes(extension));
  return named && FILE_FORMATS[named].kind === "graph" && text !== "" ? named : undefined;
}

/** JSON that would otherwise be refused for a detail, and not for what it is. */
function checkOtherJson(text: string): void {
  if (/^\{.*\}[ \t]*[\r\n]\s*\{/.test(text)) {
    const remedy = "Save the records as CSV, or as one JSON list of ties.";
    throw new InputError("The file is in JSON Lines format, which cannot be read.", remedy);
  }
  // A project lists its fields first, and a blueprint its elements. Cytoscape's elements each have "data".
  const isKumu =
    /"attributes"\s*:\s*\[\s*\{\s*"(?:_id|name)"|"(?:elements|connections)"\s*:\s*\[\s*\{\s*"(?:_id|label|from)"/;
  if (isKumu.test(text) && !/"(?:nodes|edges|links|data)"\s*:/.test(text)) {
    throw new InputError("This seems to be Kumu's JSON, which cannot be read.", "Export the map from Kumu as xlsx.");
  }
}
