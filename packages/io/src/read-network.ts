import { type CompactNetwork, InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { type Input, located, withInput } from "./bytes/input.js";
import { detectFormat } from "./detect.js";
import type { Draft } from "./draft.js";
import { finishDraft } from "./finish-draft.js";
import { FILE_FORMATS } from "./formats.js";
import { asListed } from "./listed.js";
import { checkNoFilter, checkReadOptions, type ReadFormat, type ReadOptions, type Source } from "./options.js";
import { addAgents, readTable, type Stated } from "./read-table.js";
import { type AgentsReport, type ReadReport, startFindings } from "./report.js";
import { agentHeaderTests } from "./table/agent-columns.js";
import { delimiterOf } from "./table/delimiter.js";
import { edgeHeaderTests } from "./table/header.js";
import { Table } from "./table/table.js";

export interface ReadResult {
  readonly network: CompactNetwork;
  readonly report: ReadReport;
  /** The ids of the agents who are not in the agents table, if there are any. */
  readonly unlisted?: readonly string[];
}

// Each is loaded only for a file of its kind.
const GRAPH_READERS: Partial<
  Record<ReadFormat, () => Promise<(input: Input, options: ReadOptions) => Promise<Draft>>>
> = {
  json: async () => (await import("./graph/json.js")).readJson,
  graphml: async () => (await import("./graph/graphml.js")).readGraphml,
  gexf: async () => (await import("./graph/gexf.js")).readGexf,
  gml: async () => (await import("./graph/gml.js")).readGml,
  pajek: async () => (await import("./graph/pajek.js")).readPajek,
};

/**
 * Reads a network in any supported format. What cannot be understood is an `InputError` that names the line.
 *
 * @example
 * const { network, report } = await readNetwork({ data: "from,to,weight\nann,bob,4" }, { cost: 1 });
 */
export async function readNetwork(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  checkReadOptions("readNetwork", options);
  const findings = startFindings(source?.name);
  const stated = await withInput(source, { findings, encoding: options.encoding }, (input) =>
    readStated(input, options),
  );
  const { format } = stated;
  const joined = options.agents ? await readAgents(options.agents, stated.draft, options) : stated.agentsTable;
  const { draft, agentsTable, unlisted } = asListed(stated.draft, joined, options);
  try {
    if (draft.agents.index.size === 0 && (format === "csv" || format === "xlsx") && draft.cost === undefined) {
      throw new InputError("The table is empty: it has no ties.", "Check that it is complete.");
    }
    const { network, counts } = finishDraft(draft, options, findings);
    const report = { format, ...findings, ...counts, ...(agentsTable && { agentsTable }) };
    noteIdleOptions(report, options, findings.notes);
    return { network: withCurrency(network, report, options), report, ...(unlisted && { unlisted }) };
  } catch (error) {
    throw located(error, findings);
  }
}

/** The option comes first, then what a graph file states, and then what the tables show. */
function withCurrency(network: CompactNetwork, report: ReadReport, options: ReadOptions): CompactNetwork {
  const { currency: stated, ...others } = network.attributes ?? {};
  const currency = options.currency ?? stated ?? report.agentsTable?.currency ?? report.currency;
  if (currency === stated) return network;
  return { ...network, attributes: currency === "none" ? others : { ...others, currency } };
}

async function readStated(input: Input, options: ReadOptions): Promise<Stated> {
  if (input.zip) return (await import("./workbook/read-workbook.js")).readWorkbook(input, options);
  const format = options.format ?? detectFormat(input);
  if (format === "xlsx") throw new InputError("The file is text, not a workbook.", `Drop ${mention("format")}.`);
  const read = format && (await GRAPH_READERS[format]?.());
  if (format && read) checkNoFilter(options, FILE_FORMATS[format].title);
  if (format && read) return { format, draft: await read(input, options) };
  return readTable(await Table.open(input, options, edgeHeaderTests(options).isKnown), options);
}

function readAgents(source: Source, draft: Draft, options: ReadOptions): Promise<AgentsReport> {
  return withInput(source, { findings: startFindings(source.name), encoding: options.encoding }, async (input) => {
    if (input.zip) return (await import("./workbook/read-workbook.js")).readAgentsWorkbook(input, draft, options);
    if (detectFormat(input))
      throw new InputError("The agents are not in a table.", "Give CSV or xlsx with id and value.");
    // The two tables need not have been saved alike.
    const delimiter =
      options.delimiter && input.head.includes(delimiterOf(options.delimiter)) ? options.delimiter : undefined;
    return addAgents(
      await Table.open(input, { ...options, delimiter }, agentHeaderTests(options).isKnown),
      draft,
      options,
    );
  });
}

/** An option that had nothing to act on may mean that the file is not what its owner thinks. */
function noteIdleOptions({ format, sheet, agentsTable }: ReadReport, options: ReadOptions, notes: string[]): void {
  const isGraph = FILE_FORMATS[format].kind === "graph";
  const hasColumns = format === "csv" || format === "xlsx";
  const idle: Record<string, unknown> = {
    sheet: sheet === undefined && options.sheet,
    agentsSheet: agentsTable?.sheet === undefined && options.agentsSheet,
    sourceColumn: !hasColumns && options.sourceColumn,
    targetColumn: !hasColumns && options.targetColumn,
    weightColumn: !hasColumns && !isGraph && options.weightColumn,
    idColumn: !agentsTable && options.idColumn,
    valueColumn: !agentsTable && !isGraph && options.valueColumn,
  };
  const names = Object.keys(idle).filter((name) => idle[name]);
  if (names.length > 0) notes.push(`had no use for ${names.map(mention).join(" and ")}`);
}
