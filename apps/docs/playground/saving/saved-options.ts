// Between the page's choices and the options of a settings file, which are the CLI's flags.
import type { SavedOptions } from "@oos/io";
import type { AnswerOptions, Basis, FileOptions, Settings } from "../engine/protocol.js";

const ANSWER_OPTIONS = {
  sheet: "answersSheet",
  decimal: "answersDecimal",
  encoding: "answersEncoding",
  idColumn: "answersIdColumn",
  waveColumn: "answersWaveColumn",
  priceColumn: "answersPriceColumn",
  acceptedColumn: "answersAcceptedColumn",
  sentWaves: "sentWaves",
} as const satisfies Record<keyof AnswerOptions, keyof SavedOptions>;

/** The command that each setting is for. Those of "other" commands are only carried along. */
export const USES: Readonly<Record<keyof Settings, "plan" | "fit" | "report" | "other">> = {
  waves: "plan",
  priceStep: "plan",
  minPrice: "plan",
  maxPrice: "plan",
  prices: "plan",
  tiers: "plan",
  budget: "plan",
  maxOffers: "plan",
  valueError: "plan",
  influenceError: "plan",
  sharedError: "plan",
  sharedInfluenceError: "plan",
  influenceExponent: "plan",
  offerCost: "plan",
  draws: "plan",
  seed: "plan",
  workLimit: "plan",
  fit: "fit",
  by: "fit",
  using: "fit",
  community: "fit",
  pilotWaves: "report",
  method: "other",
  discounts: "other",
  allocation: "other",
};

/** The settings that are set, and that have one of these uses. */
export function settingsFor(settings: Settings, ...uses: (typeof USES)[keyof Settings][]): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(
      ([name, value]) => value !== undefined && uses.includes(USES[name as keyof Settings]),
    ),
  );
}

export function savedAnswerOptions({ answers }: Pick<Basis, "answers">): SavedOptions {
  const entries = Object.entries(answers?.options ?? {});
  return Object.fromEntries(entries.map(([name, value]) => [ANSWER_OPTIONS[name as keyof AnswerOptions], value]));
}

/** Sorts saved options by what they are for. */
export function partsOf(options: SavedOptions): { settings: Settings; answers: AnswerOptions; files: FileOptions } {
  const entries = Object.entries(options);
  const answerNames = new Map<string, string>(Object.entries(ANSWER_OPTIONS).map(([name, saved]) => [saved, name]));
  return {
    settings: Object.fromEntries(entries.filter(([name]) => name in USES)),
    answers: Object.fromEntries(
      entries.flatMap(([name, value]) => (answerNames.has(name) ? [[answerNames.get(name), value]] : [])),
    ),
    files: Object.fromEntries(entries.filter(([name]) => !(name in USES) && !answerNames.has(name))),
  };
}
