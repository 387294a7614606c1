// A user's work as the CLI has it: their files, and a settings file that names them.
import { readSettings, type SavedOptions, writeSettings } from "@oos/io";
import { InputError } from "@oos/model";
import { quote } from "@oos/model/text";
import { costKeyOf, ownSubject, type Work } from "../choices.js";
import type { Basis } from "../engine/protocol.js";
import { partsOf, savedAnswerOptions } from "./saved-options.js";

export const SETTINGS_NAME = "campaign.json";
const MAX_SETTINGS_BYTES = 1e6;

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, "");
const listOf = (names: readonly string[]): string => names.map(quote).join(" and ");

export async function holdsSettings(file: File): Promise<boolean> {
  return file.size < MAX_SETTINGS_BYTES && /"format"\s*:\s*"oos-settings"/.test(await file.text());
}

/** @param planned the cost and the settings of the plan, with the page's defaults, which the CLI does not share */
export function filesOf({ files, answers, pilot }: Work, planned: Partial<Basis>): Map<string, Blob> {
  const saved = new Map<string, Blob>();
  const add = (file: File): string => {
    let { name } = file;
    // Some systems unpack two names that differ only in case to one file.
    while ([SETTINGS_NAME, ...saved.keys()].some((taken) => taken.toLowerCase() === name.toLowerCase()))
      name = `other-${name}`;
    saved.set(name, file);
    return name;
  };
  const network = add(files.ties);
  const options: SavedOptions = {
    agents: files.agents && add(files.agents),
    ...files.options,
    cost: planned.cost,
    ...planned.settings,
    answers: answers && add(answers.file),
    ...savedAnswerOptions({ answers }),
  };
  const hasPilot = Object.values(pilot).some((value) => value !== undefined);
  return saved.set(SETTINGS_NAME, new Blob([writeSettings({ network, options, ...(hasPilot && { pilot }) })]));
}

/**
 * The work that a settings file describes, and sentences on whatever it cannot take over.
 *
 * @param given the files that came with it
 * @param loaded those that were here before, which serve where none was given
 */
export async function workIn(
  file: File,
  given: readonly File[],
  loaded: readonly File[],
): Promise<{ work: Work; notices: string[] }> {
  const { network, options, pilot = {} } = await readSettings({ name: file.name, data: file });
  const { agents, answers, cost, timeLimit: _, threads: __, ...others } = options;
  const paths = [...new Set([network, agents, answers])].filter((path) => path !== undefined);
  const names = paths.map(baseName);
  const place = { file: file.name };
  if (new Set(names).size < names.length)
    throw new InputError("A browser sees no folders, and two of its files have one name.", "Rename one.", place);
  const byName = new Map([...loaded, ...given].map((own) => [own.name, own]));
  const missing = names.filter((name) => !byName.has(name));
  if (missing.length > 0)
    throw new InputError(`It needs ${listOf(missing)} too.`, "Drop the settings and all their files together.", place);
  const fileAt = (path: string): File => byName.get(baseName(path)) as File;
  const parts = partsOf(others);
  const files = {
    ties: fileAt(network),
    agents: agents === undefined ? undefined : fileAt(agents),
    options: parts.files,
  };
  const unused = given.map(({ name }) => name).filter((name) => !names.includes(name));
  // Without answers, the options for reading them have nothing to apply to.
  const isIdle = (name: string): boolean => answers === undefined && /^answers|^sentWaves$/.test(name);
  const dropped = Object.keys(options).filter((name) => name === "timeLimit" || name === "threads" || isIdle(name));
  return {
    work: {
      files,
      cost: cost === undefined ? undefined : { amount: cost, key: costKeyOf(ownSubject(files)) },
      // What the file leaves out is off in the CLI, so the page's defaults must not turn it on.
      settings: { valueError: undefined, ...(answers !== undefined && { fit: false }), ...parts.settings },
      pilot,
      earlier: [],
      answers: answers === undefined ? undefined : { file: fileAt(answers), options: parts.answers },
    },
    notices: [
      ...(unused.length > 0 ? [`${file.name} makes no use of ${listOf(unused)}.`] : []),
      ...(dropped.length > 0
        ? [`The playground cannot apply ${listOf(dropped)} from ${file.name}, so the CLI may find another plan.`]
        : []),
    ],
  };
}
