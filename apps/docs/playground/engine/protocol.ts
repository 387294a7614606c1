// What passes between the page and its worker. All of it is plain data.
import type { CampaignResult, Fit, Pilot, Posterior } from "@oos/campaign";
import type { SolveResult } from "@oos/general";
import type { GenerateOptions } from "@oos/generators/catalog";
import type {
  AnswersOptions,
  ReadOptions,
  ReadReport,
  SavedOptions,
  Settings as SettingsFile,
  TableChoice,
  TablePreview,
} from "@oos/io";
import type { Answer } from "@oos/model";
import type { PriceExplanation, Role } from "@oos/report";

export type FileOptions = Omit<ReadOptions, "agents">;
export type Slot = "ties" | "agents";

export interface Files {
  readonly ties: File;
  readonly agents?: File;
  readonly options: FileOptions;
}

/** Where a network comes from. */
export type Origin = { readonly generate: GenerateOptions } | Files;

/** The part of a network that is drawn. Its agents are numbered afresh from 0. */
export interface Drawing {
  /** Each one's number in the whole network. */
  readonly agents: Int32Array;
  readonly ids: readonly string[];
  readonly names: readonly string[];
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** 1 where only the source influences the target. */
  readonly oneWay: Uint8Array;
}

export interface NetworkView {
  readonly agents: number;
  readonly ties: number;
  /** Absent if the files state none. */
  readonly cost?: number;
  readonly currency?: string;
  /** False if every agent has the value 0 only by default. */
  readonly hasValues: boolean;
  /** Whether it states how far off each value may be. */
  readonly hasErrors: boolean;
  /** The agents' attributes, which a fit can use. */
  readonly columns: readonly string[];
  /** A round cost at which hardly any plan pays. */
  readonly highestCost: number;
  /** Absent for a generated network, as is the notice. */
  readonly report?: ReadReport;
  readonly notice?: string;
  readonly drawing: Drawing;
}

/** Why some files give no network. */
export interface Refusal {
  /** The table that is at fault. */
  readonly slot: Slot;
  readonly problem: string;
  readonly remedy: string;
  readonly line?: number;
  readonly column?: number;
  readonly choices: readonly TableChoice[];
  /** Of each table, as far as it was read. */
  readonly previews: Partial<Record<Slot, TablePreview>>;
}

/** The options of a settings file that say nothing of files, and that hold in a browser. */
export type Settings = Omit<
  SavedOptions,
  keyof ReadOptions | `answers${string}` | "sentWaves" | "timeLimit" | "threads"
>;
export type PilotSettings = NonNullable<SettingsFile["pilot"]>;
export type AnswerOptions = Omit<AnswersOptions, "network" | "exactIds" | "delimiter">;

export interface Answers {
  readonly file: File;
  readonly options: AnswerOptions;
}

/** What pilots, fits and plans start from, besides the network. */
export interface Basis {
  readonly cost: number;
  readonly settings: Settings;
  readonly answers?: Answers;
}

export interface PilotView extends Pilot {
  readonly csv: Blob;
}

export interface AnswersView {
  readonly answers: number;
  readonly accepted: number;
  /** How many people have an answer in an earlier file, and none in this one. */
  readonly lost: number;
  readonly notice?: string;
}

export interface FitView extends Pick<Fit, "values" | "by"> {
  readonly posterior: Posterior;
  readonly currency?: string;
  readonly svg: string;
}

/** All that a plan depends on, besides its network. */
export interface Request extends Basis {
  /** Counts up, so that a late reply can be told from the latest. */
  readonly id: number;
  /** The paper's optimum ignores the settings and the answers. */
  readonly goal: "launch" | "optimum";
  /** A limit on work and not on time, so that the CLI finds the very same plan. */
  readonly workLimit: number;
  /** Whether it only gives the last request more work. The plan on show then stays until a better one is found. */
  readonly isLonger: boolean;
}

export type Outcome =
  | { readonly goal: "launch"; readonly result: CampaignResult }
  | { readonly goal: "optimum"; readonly result: SolveResult };

/** `declined` is one who refused an offer. One who accepted has `adopted`. */
export type Standing = Role | "declined";

export type PlanView = Outcome & {
  readonly request: Request;
  /** By drawn agent. */
  readonly standings: readonly Standing[];
  /** By drawn agent: its wave in a launch, or its place from 1 in the optimum. 0 without an offer. */
  readonly turns: Int32Array;
  /** By drawn agent, where it has a turn. */
  readonly prices: Float64Array;
  /** The turn before the first offer, and that of the last. */
  readonly span: readonly [number, number];
  /** Over the whole network. */
  readonly counts: Partial<Record<Standing, number>>;
  /** How the files were understood where they are silent, and what the plan itself counts on. */
  readonly assumptions?: readonly string[];
  /** If it makes offers to people who are not in the table of customers. */
  readonly warning?: string;
  /** On whatever the fit behind it tells poorly. */
  readonly notices?: readonly string[];
};

export interface Reasons extends PriceExplanation {
  readonly wave?: number;
  readonly chance?: number;
  readonly answer?: Answer;
}

export interface CashView {
  readonly svg: string;
  readonly cash: number;
}

export interface Progress {
  readonly id: number;
  /** Present when it has improved. */
  readonly plan?: PlanView;
  readonly profit: number;
  readonly upperBound?: number;
}

export type Download = "plan.csv" | "plan.json" | "report.html";
