// The settings file: where a campaign's tables are, how to read them, and its rules.
import { InputError, type LaunchRules } from "@oos/model";
import {
  checkOptions,
  FINITE_NUMBER,
  LAUNCH_RULES,
  NON_NEGATIVE,
  oneOf,
  RUN_RULES,
  type Rule,
  type Rules,
  show,
  wholeNumber,
} from "@oos/model/internal/options";
import { printable, quote, respellOptions } from "@oos/model/text";
import { textOf, withInput } from "./bytes/input.js";
import { READ_RULES, type ReadOptions, type Source } from "./options.js";
import { startFindings } from "./report.js";

const FORMAT = "oos-settings";
const VERSION = 1;
const MAX_CHARACTERS = 1e6;

type TextOption =
  | "agents"
  | "answers"
  | `answers${"Sheet" | "Decimal" | "Encoding" | `${"Id" | "Wave" | "Price" | "Accepted"}Column`}`
  | "by"
  | "community"
  | "method"
  | "allocation";
type NumberOption =
  | `${"value" | "influence" | "shared" | "sharedInfluence"}Error`
  | `${"sent" | "pilot"}Waves`
  | `${"time" | "work"}Limit`
  | "influenceExponent"
  | "offerCost"
  | "draws"
  | "seed"
  | "threads";

/** The flags of the commands, each under its name in code: `--price-step` is `priceStep`. */
export interface SavedOptions
  extends Omit<ReadOptions, "agents" | "getEdgeWeight" | "getNodeValue">,
    LaunchRules,
    Readonly<Partial<Record<TextOption, string> & Record<NumberOption, number>>> {
  /** Whether a plan is made on a fresh fit of the answers. */
  readonly fit?: boolean;
  readonly using?: readonly string[];
  readonly discounts?: readonly number[];
}

/** Its paths, `network`, `agents` and `answers`, start from the folder of the settings file. */
export interface Settings {
  readonly network: string;
  readonly options: SavedOptions;
  /** A pilot has prices and waves of its own. */
  readonly pilot?: Pick<SavedOptions, "prices" | "waves" | "seed" | "valueError"> & { readonly size?: number };
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const listOf = ([holds]: Rule, remedy: string): Rule => [(value) => Array.isArray(value) && value.every(holds), remedy];
const PATH: Rule = [(value) => isText(value) && value !== "-", "Give the path of a file."];
const TEXT: Rule = [isText, "Give text in double quotes."];
const OBJECT: Rule = [(value) => Object(value) === value && !Array.isArray(value), "Give options between braces."];
const SHARE: Rule = [(value) => NON_NEGATIVE[0](value) && Number(value) <= 1, "Give a share from 0 to 1: 0.1 is 10%."];
const { getEdgeWeight: _, getNodeValue: __, ...FILE_RULES } = READ_RULES;

const OPTION_RULES: Rules<SavedOptions> = {
  ...FILE_RULES,
  ...LAUNCH_RULES,
  agents: PATH,
  answers: PATH,
  answersSheet: READ_RULES.sheet,
  answersDecimal: READ_RULES.decimal,
  answersEncoding: TEXT,
  answersIdColumn: READ_RULES.idColumn,
  answersWaveColumn: READ_RULES.idColumn,
  answersPriceColumn: READ_RULES.idColumn,
  answersAcceptedColumn: READ_RULES.idColumn,
  sentWaves: wholeNumber(1),
  pilotWaves: wholeNumber(0),
  fit: oneOf([true, false]),
  by: TEXT,
  using: listOf(TEXT, 'Give a list of columns, such as ["Spend"].'),
  community: TEXT,
  valueError: SHARE,
  influenceError: SHARE,
  sharedError: SHARE,
  sharedInfluenceError: SHARE,
  influenceExponent: FINITE_NUMBER,
  offerCost: NON_NEGATIVE,
  draws: wholeNumber(1),
  discounts: listOf(SHARE, "Give a list of shares, such as [0, 0.1]."),
  allocation: TEXT,
  method: TEXT,
  timeLimit: RUN_RULES.timeLimit,
  workLimit: RUN_RULES.workLimit,
  seed: RUN_RULES.seed,
  threads: wholeNumber(1),
};
const { prices, waves, seed, valueError } = OPTION_RULES;
const PILOT_RULES: Rules<NonNullable<Settings["pilot"]>> = { size: wholeNumber(1), prices, waves, seed, valueError };

function checked(settings: Partial<Settings>): Settings {
  const { network, options = {}, pilot } = settings;
  try {
    checkOptions("A settings file", settings, { network: PATH, options: OBJECT, pilot: OBJECT }, { hints: MISPLACED });
    checkOptions('"options"', options, OPTION_RULES);
    checkOptions('"pilot"', pilot ?? {}, PILOT_RULES);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // These are keys of a file, which no interface may respell as its flags or fields.
    throw new InputError(respellOptions(error.problem, quote), error.remedy);
  }
  if (network === undefined) throw new InputError("The settings name no network.", 'Give its path as "network".');
  return { network, options, ...(pilot && { pilot }) };
}

const MISPLACED = Object.fromEntries(Object.keys(OPTION_RULES).map((name) => [name, 'Put it under "options".']));

/**
 * Reads what `--save-settings` writes. A key that it does not know is refused by name, lest a misspelt budget be dropped.
 *
 * @example
 * const { network, options } = await readSettings(await fileSource("campaign.json"));
 */
export function readSettings(source: Source): Promise<Settings> {
  return withInput(source, { findings: startFindings(source?.name) }, async (input) => {
    const other = new InputError("The file holds no settings.", "Give one that was saved as settings.");
    if (!/^\s*\{/.test(input.head)) throw other;
    let text = "";
    for await (const piece of textOf(input)) {
      text += piece;
      if (text.length > MAX_CHARACTERS) throw other;
    }
    const { format, version, ...settings } = parsed(text);
    if (format !== FORMAT) throw other;
    if (version === VERSION) return checked(settings);
    const remedy = Number(version) > VERSION ? "Upgrade OOS." : `Write "version": ${VERSION}.`;
    throw new InputError(`The settings have version ${show(version)}, and this OOS reads ${VERSION}.`, remedy);
  });
}

function parsed(text: string): Partial<Settings> & { format?: unknown; version?: unknown } {
  const lineAt = (position: number): number => text.slice(0, position).split("\n").length;
  let settings: object;
  try {
    settings = JSON.parse(text);
  } catch (error) {
    const [, position] = /at position (\d+)/.exec(`${error}`) ?? [];
    const line = position === undefined ? undefined : lineAt(Number(position));
    throw new InputError("The settings are not valid JSON.", "Look for a missing or extra comma or quote.", { line });
  }
  // JSON.parse would keep the last of two budgets without a word.
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon && open.at(-1)?.has(key))
      throw new InputError(`The settings state ${printable(key)} twice.`, "Keep one.", { line: lineAt(index) });
    else if (colon) open.at(-1)?.add(key);
  }
  return settings;
}

/** The text of a settings file. */
export function writeSettings(settings: Settings): string {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, ...checked(settings) }, null, 2);
  return `${text.split("\n").map(printable).join("\n")}\n`;
}
