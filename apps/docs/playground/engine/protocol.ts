// What passes between the page and its worker. All of it is plain data.
import type { CampaignOptions, CampaignResult } from "@oos/campaign";
import type { SolveResult } from "@oos/general";
import type { GenerateOptions } from "@oos/generators/catalog";
import type { ReadOptions, ReadReport, TableChoice, TablePreview } from "@oos/io";
import type { Answer, LaunchRules } from "@oos/model";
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
  readonly cost: number;
  /** A round cost at which hardly any plan pays. */
  readonly highestCost: number;
  /** Absent for a generated network, as are the next two. */
  readonly report?: ReadReport;
  readonly notice?: string;
  /** How a file was understood where it is silent, as sentences. */
  readonly assumptions?: readonly string[];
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

export type Settings = LaunchRules &
  Pick<CampaignOptions, "valueError" | "influenceError" | "sharedError" | "offerCost">;

/** All that a plan depends on, besides its network. */
export interface Request {
  /** Counts up, so that a late reply can be told from the latest. */
  readonly id: number;
  /** The paper's optimum ignores the settings and the answers. */
  readonly goal: "launch" | "optimum";
  readonly cost: number;
  readonly settings: Settings;
  readonly answers?: File;
  readonly sentWaves?: number;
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
  /** What the plan itself counts on. */
  readonly assumptions?: readonly string[];
  /** If it makes offers to people who are not in the table of customers. */
  readonly warning?: string;
  /** On how the answers were read. */
  readonly notice?: string;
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
