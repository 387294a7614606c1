// `--settings` and `--save-settings`, for every command that reads a network.
import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { readSettings, type SavedOptions, type Settings, writeSettings } from "@oos/io";
import { checkWritable, fileSource } from "@oos/io/node";
import { InputError } from "@oos/model";
import type { Command } from "commander";
import { flagOf } from "./flag-name.js";
import { flagWith } from "./flag-words.js";
import { TABLE_OPTIONS } from "./input.js";
import { STANDARD_INPUT } from "./memory/standard-input.js";
import { writeOutput } from "./out-file.js";
import { notice } from "./output.js";

type Options = Record<string, unknown>;

// These say what one run should write or look at, and not what the campaign is.
const NEVER_SAVED = ["settings", "saveSettings", "json", "out", "to", "try", "plan", "matrix", "relaxed"];
const PILOT_OPTIONS = ["size", "prices", "waves", "seed", "valueError"];
const PATHS = ["agents", "answers"];
// A flag overrules the others of its group too, which would contradict it or win over it.
const ALTERNATIVES = [
  ["directed", "reverse", "undirected"],
  ["prices", "priceStep"],
  ["timeLimit", "workLimit"],
];

export interface AppliedSettings {
  /** Says what was taken from the file, and what was not. */
  tell(): void;
  /** To be called once the command has worked, so that no faulty flag is saved. */
  save?(): Promise<void>;
}

/** Gives the command whatever its `--settings` state and its flags do not. */
export async function applySettings(command: Command): Promise<AppliedSettings> {
  const {
    settings: from,
    saveSettings: to,
    out,
  } = command.opts<{ settings?: string; saveSettings?: string; out?: string | string[] }>();
  for (const path of [from, to]) if (path !== undefined) checkSettingsPath(path, [out ?? []].flat());
  const saved = from === undefined ? undefined : await load(from);
  const { processedArgs: args } = command;
  // The network comes first among the arguments, so it is the one that was left out.
  if (saved && args.at(-1) === undefined) args.splice(0, args.length, saved.network, ...args.slice(0, -1));
  const { settings, taken, idle } = merged(command, saved);
  for (const [name, value] of taken) command.setOptionValueWithSource(name, value, "config");
  const tell = (): void => {
    if (!saved) return;
    const words = [...(args[0] === saved.network ? [args[0]] : []), ...taken.map((entry) => flagWith(...entry))];
    if (words.length > 0) notice(`From ${from}: ${words.join(" ")}`);
    if (idle.length > 0) notice(`This run does not use its ${idle.map(flagOf).join(", ")}.`);
  };
  return { tell, save: to === undefined || args[0] === undefined ? undefined : await saver(settings, to) };
}

/** The flags laid over the saved settings, with the saved options that this command takes and those that it does not. */
function merged(
  command: Command,
  saved?: Settings,
): { settings: Settings; taken: [string, unknown][]; idle: string[] } {
  const [network] = command.processedArgs;
  const options: Options = { ...saved?.options };
  const pilot: Options = { ...saved?.pilot };
  const sectionOf = (name: string): Options =>
    command.name() === "pilot" && PILOT_OPTIONS.includes(name) ? pilot : options;
  // A JSON network in place of the tables was made from them, and holds their columns and its own fit.
  if (isJson(network) && !isJson(saved?.network)) for (const name of [...TABLE_OPTIONS, "fit"]) delete options[name];
  const names = [...new Set(command.options.map((option) => option.attributeName()))];
  const given = names.filter((name) => command.getOptionValueSource(name) === "cli" && !NEVER_SAVED.includes(name));
  for (const name of given)
    for (const other of ALTERNATIVES.find((group) => group.includes(name)) ?? [name]) delete sectionOf(name)[other];
  const taken = names.filter((name) => sectionOf(name)[name] !== undefined);
  const isUsed = (name: string): boolean => sectionOf(name) === options && [...taken, ...given].includes(name);
  const entries = taken.map((name): [string, unknown] => [name, sectionOf(name)[name]]);
  for (const name of given) sectionOf(name)[name] = command.getOptionValue(name);
  return {
    settings: {
      network,
      options: { ...options, ...nextRoundAfter(command) },
      ...(Object.keys(pilot).length > 0 && { pilot }),
    },
    taken: entries,
    idle: Object.keys(saved?.options ?? {}).filter((name) => !isUsed(name)),
  };
}

/** Refuses now whatever would keep the settings from being saved after the work. */
async function saver(settings: Settings, file: string): Promise<() => Promise<void>> {
  const text = writeSettings(withPaths(settings, (path) => pathFrom(file, path)));
  const dropped = Object.keys(await replacedAt(file)).filter((name) => !(name in settings.options));
  return async () => {
    await writeOutput(file, [text]);
    const without = dropped.length > 0 ? `, which no longer has ${dropped.map(flagOf).join(", ")}` : "";
    notice(`The settings are in ${file}${without}.`);
  };
}

/** A pilot's file comes back as the answers, and from a fit on, each plan is made on a fresh one. */
function nextRoundAfter(command: Command): SavedOptions {
  const [answers] = [command.opts().out ?? []].flat();
  if (command.name() === "pilot") return answers === undefined ? {} : { answers, fit: true };
  return command.name() === "fit" ? { fit: true } : {};
}

function isJson(path = ""): boolean {
  return /\.json(\.gz)?$/i.test(path);
}

function checkSettingsPath(path: string, outputs: readonly string[]): void {
  if (STANDARD_INPUT.includes(path)) throw new InputError("Settings need a file of their own.", "Give its name.");
  if (outputs.some((out) => resolve(out) === resolve(path)))
    throw new InputError("Writing here would replace the settings.", "Give --out another name.", { file: path });
}

async function load(file: string): Promise<Settings> {
  const settings = await readSettings(await fileSource(file));
  return withPaths(settings, (path) => (isAbsolute(path) ? path : join(dirname(file), path)));
}

/** The options that saving here replaces. No other kind of file is written over. */
async function replacedAt(file: string): Promise<SavedOptions> {
  await checkWritable(file);
  if (!existsSync(file) || statSync(file).size === 0) return {};
  try {
    return (await load(file)).options;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `Saving here would lose what the file holds. ${error.problem}`,
      "Mend or remove it, or give --save-settings another name.",
      error.place,
    );
  }
}

function withPaths(settings: Settings, change: (path: string) => string): Settings {
  const options: Options = { ...settings.options };
  for (const name of PATHS) if (options[name] !== undefined) options[name] = change(options[name] as string);
  return { ...settings, network: change(settings.network), options };
}

/** With forward slashes, which every system reads. */
function pathFrom(file: string, path: string): string {
  if (STANDARD_INPUT.includes(path))
    throw new InputError("Settings cannot point to standard input.", "Give each file by its name.");
  return relative(dirname(file), path).replaceAll(sep, "/");
}
