// What a NodeXL workbook states beside its edges. The comments on its "Visibility" headings define "Skip".
import { Direction } from "../draft.js";
import type { RowTest } from "./sheet-rows.js";
import type { Sheet, Workbook } from "./workbook.js";

export interface NodeXl {
  readonly direction: Direction;
  /** For one pass over a sheet: whether NodeXL leaves a row out of its graph. */
  readonly skips: () => RowTest;
}

/** A row's cell under a heading. */
type Row = (heading: string) => string;

const ENDS = ["Vertex", "Vertex 1", "Vertex 2"];
const DIRECTIONS = new Map<string, Direction>([
  ["directed", Direction.directed],
  ["undirected", Direction.undirected],
]);

/** Undefined for any other workbook. */
export async function nodeXlOf(workbook: Workbook): Promise<NodeXl | undefined> {
  const named = (name: string): Sheet | undefined => workbook.sheets.find((sheet) => sheet.name === name);
  const edges = named("Edges");
  if (!edges || !(await workbook.firstRows(edges)).some((cells) => cells.includes("Vertex 1"))) return undefined;
  const eachRow = async (name: string, heading: string, visit: (row: Row) => unknown): Promise<void> => {
    const sheet = named(name);
    if (sheet) await workbook.eachRow(sheet, underHeader([heading], visit));
  };
  const [groups, vertices] = [new Set<string>(), new Set<string>()];
  await eachRow("Groups", "Group", (row) => isSkipped(row) && groups.add(row("Group")));
  await eachRow("Group Vertices", "Group", (row) => groups.has(row("Group")) && vertices.add(row("Vertex")));
  await eachRow("Vertices", "Vertex", (row) => isSkipped(row) && vertices.add(row("Vertex")));
  vertices.delete("");
  let direction: Direction = Direction.unstated;
  await eachRow("Misc", "Per-Workbook Setting", (row) => {
    if (row("Per-Workbook Setting") !== "Graph Directedness") return;
    direction = DIRECTIONS.get(row("Value").toLowerCase()) ?? direction;
  });
  return {
    direction,
    skips: () => underHeader(ENDS, (row) => isSkipped(row) || ENDS.some((end) => vertices.has(row(end)))),
  };
}

function isSkipped(row: Row): boolean {
  return /^(?:skip|0)$/i.test(row("Visibility"));
}

/** Applies `test` to the rows below the first that has one of the headings. */
function underHeader(headings: readonly string[], test: (row: Row) => unknown): RowTest {
  let header: readonly string[] | undefined;
  return (cells) => {
    const names = header;
    if (names) return Boolean(test((heading) => cells[names.indexOf(heading)] ?? ""));
    if (headings.some((heading) => cells.includes(heading))) header = cells;
    return false;
  };
}
