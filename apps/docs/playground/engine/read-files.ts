import { type ReadResult, readNetwork, type Source, type TableError } from "@oos/io";
import { InputError } from "@oos/model";
import type { Files, Refusal } from "./protocol.js";

export const sourceOf = (file: File): Source => ({ name: file.name, data: file });

export function read({ ties, agents, options }: Files): Promise<ReadResult> {
  return readNetwork(sourceOf(ties), { ...options, keepColumns: true, agents: agents && sourceOf(agents) });
}

/** A refusal is returned, because an error loses its details on the way out of a worker. */
export async function readFiles(files: Files): Promise<ReadResult | Refusal> {
  try {
    return await read(files);
  } catch (error) {
    if (error instanceof InputError) return refusalOf(error, files);
    throw error;
  }
}

async function refusalOf(error: InputError & Partial<TableError>, { ties, agents, options }: Files): Promise<Refusal> {
  const { problem, remedy, place, preview, column, choices = [] } = error;
  const details = { problem, remedy, line: place.line, column, choices };
  const mayBeAgents = agents !== undefined && place.file === agents.name;
  if (preview && !mayBeAgents) {
    // A workbook may hold both tables.
    const isAgentsSheet = preview.takenFor.includes("id") || /`(?:id|value)Column/.test(remedy);
    const slot = isAgentsSheet && !agents ? "agents" : "ties";
    return { ...details, slot, previews: { [slot]: preview } };
  }
  // The error does not show the ties, so they are read again, with less to go wrong.
  const lenient = {
    ...options,
    duplicates: "first",
    valueColumn: undefined,
    agentsSheet: undefined,
    where: undefined,
    onlyListed: undefined,
  } as const;
  const alone = await read({ ties, options: lenient }).catch(() => undefined);
  if (mayBeAgents && (alone || agents.name !== ties.name))
    return { ...details, slot: "agents", previews: { ties: alone?.report.preview, agents: preview } };
  return { ...details, slot: "ties", previews: { ties: preview ?? alone?.report.preview } };
}
