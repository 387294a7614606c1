// What the user has set for a network, and what a plan is made from once the defaults are filled in.
import type {
  Answers,
  Basis,
  Files,
  NetworkView,
  Origin,
  PilotSettings,
  Request,
  Settings,
} from "./engine/protocol.js";

// 100,000 is about a second's work.
const WORK = { launch: 200_000, optimum: 1_000_000, perTie: 5, most: 2_000_000 };
const DEFAULT_SETTINGS: Settings = { waves: 6 };
// Taken as exact, a guess gives prices that half of the customers would refuse.
const OF_GUESSES: Settings = { valueError: 0.2 };

export const OWN = "own files";

/** A network to plan for. */
export interface Subject {
  readonly title: string;
  readonly origin: Origin;
  /** Networks of one group share the cost that the user sets, but a new file that states a cost keeps its own. */
  readonly group: string;
  /** These hold wherever the user has set nothing. */
  readonly settings?: Settings;
  readonly hint?: string;
  /** Where a clone of the project has an example's files. */
  readonly folder?: string;
  /** An example's answered pilot. */
  readonly pilot?: File;
}

export interface Choices {
  /** With the `costKeyOf` the network that it was set for. */
  readonly cost?: { readonly amount: number; readonly key: string };
  /** A key that is present and undefined overrules a default. */
  readonly settings: Settings;
  readonly pilot: PilotSettings;
  readonly answers?: Answers;
  /** Every file that was replaced or removed, the latest first, so that no answer is lost. */
  readonly earlier: readonly Answers[];
}

/** A user's own campaign: all that is kept in the browser, or saved. */
export interface Work extends Choices {
  readonly files: Files;
}

export const NO_CHOICES: Choices = { settings: {}, pilot: {}, earlier: [] };

export const ownSubject = (files: Files): Subject => ({ title: files.ties.name, origin: files, group: OWN });
export const costKeyOf = ({ group, title }: Subject): string => (group === OWN ? title : group);

/** Undefined while nobody has stated one. */
export function costOf({ cost }: Choices, subject?: Subject, network?: NetworkView): number | undefined {
  return subject && cost?.key === costKeyOf(subject) ? cost.amount : (network?.cost ?? cost?.amount);
}

export function basisOf(choices: Choices, subject?: Subject, network?: NetworkView): Basis {
  const { answers, settings } = choices;
  const fit = answers && (settings.fit ?? network?.hasValues === false);
  const isGuessed = subject?.group === OWN && !fit && !network?.hasErrors;
  return {
    cost: costOf(choices, subject, network) ?? 0,
    settings: { ...DEFAULT_SETTINGS, ...(isGuessed && OF_GUESSES), ...subject?.settings, ...settings, fit },
    answers,
  };
}

export function isSameBasis(one: Basis, other: Basis): boolean {
  return one.answers?.file === other.answers?.file && JSON.stringify(one) === JSON.stringify(other);
}

export function workLimitOf(goal: Request["goal"], { workLimit }: Settings, ties = 0): number {
  const usual = Math.min(Math.max(WORK[goal], WORK.perTie * ties), WORK.most);
  return goal === "launch" ? (workLimit ?? usual) : usual;
}
