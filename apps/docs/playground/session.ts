import { printable } from "@oos/model/text";
import { proxy } from "comlink";
import { computed, type InjectionKey, inject, shallowReactive } from "vue";
import { Connection } from "./connection.js";
import type * as Protocol from "./engine/protocol.js";
import { save } from "./save.js";

// 100,000 is about a second's work.
const WORK = { launch: 200_000, optimum: 1_000_000, perTie: 5, most: 2_000_000 };
const LONGER = 6;
const DEFAULT_SETTINGS: Protocol.Settings = { waves: 6 };

/** A network to plan for. */
export interface Subject {
  readonly title: string;
  readonly origin: Protocol.Origin;
  /** Networks of one group share the cost that the user sets, but a new file that states a cost keeps its own. */
  readonly group: string;
  /** These hold wherever the user has set nothing. */
  readonly settings?: Protocol.Settings;
  readonly hint?: string;
  /** Where a clone of the project has an example's files. */
  readonly folder?: string;
}

interface State {
  page: "data" | "plan" | "answers";
  /** The network on show, or the files that were refused. */
  subject?: Subject;
  network?: Protocol.NetworkView;
  refusal?: Protocol.Refusal;
  /** A network that is on its way. The one on show stays until it arrives. */
  loading?: Subject;
  goal: Protocol.Request["goal"];
  cost: number;
  /** False while the cost is only the default. */
  costGiven?: boolean;
  /** What the user has set. It outlasts every network. */
  chosen: Protocol.Settings;
  answers?: File;
  /** Of these answers only: the next file will have more waves. */
  sentWaves?: number;
  /** The latest question. The plan on show may still be the reply to an earlier one. */
  request?: Protocol.Request;
  plan?: Protocol.PlanView;
  /** The last turn that has been played. */
  turn: number;
  selected?: string;
  work?: "searching" | "reporting";
  progress?: Protocol.Progress;
  /** As the library wrote it, with the options under their own names. */
  error?: string;
}

/** What the playground shows, and what its controls do. */
export class Session {
  readonly state = shallowReactive<State>({ page: "plan", goal: "launch", cost: 0, chosen: {}, turn: 0 });
  readonly settings = computed(() => ({ ...DEFAULT_SETTINGS, ...this.state.subject?.settings, ...this.state.chosen }));
  private current?: Connection;
  private arriving?: Connection;
  private requests = 0;
  /** By group: a cost that the user set, and the title of the network that was on show. */
  private readonly chosenCosts = new Map<string, { readonly cost: number; readonly title: string }>();

  get engine(): Connection["engine"] | undefined {
    return this.current?.engine;
  }

  /** Whether the plan on show answers settings that have since changed. */
  get isStale(): boolean {
    const { loading, plan, request } = this.state;
    return loading !== undefined || plan?.request.id !== request?.id;
  }

  /** Whether the plan on show is the last word on the present settings. */
  get isSettled(): boolean {
    return !this.isStale && this.state.plan !== undefined && this.state.work !== "searching";
  }

  /** Each network gets a new worker, so that ending it cancels any read and frees its memory. */
  async load(subject: Subject): Promise<void> {
    this.stopWork();
    const connection = new Connection((error) => this.refuse(error));
    this.arriving = connection;
    this.set({ loading: subject, error: undefined });
    try {
      const read = await connection.engine.load(
        subject.origin,
        proxy((progress: Protocol.Progress) => this.follow(progress)),
      );
      const { subject: last } = this.state;
      // Answers belong to one campaign, which goes on when its own files are read anew.
      if (subject.title !== last?.title) this.set({ answers: undefined });
      if (subject.group !== last?.group) this.set({ selected: undefined });
      this.arriving = undefined;
      this.clear();
      if ("problem" in read) {
        connection.close();
        this.set({ subject, refusal: read, page: "data" });
        return;
      }
      this.current = connection;
      const chosen = this.chosenCosts.get(subject.group);
      const isStated = read.report?.costStated ?? true;
      const keepsChosen = chosen && (chosen.title === subject.title || !read.report?.costStated);
      const cost = keepsChosen ? chosen.cost : read.cost;
      this.set({ subject, network: read, cost, costGiven: isStated || chosen !== undefined });
      this.search();
    } catch (error) {
      this.refuse(error);
      if (subject.title !== this.state.subject?.title) this.set({ answers: undefined });
      this.set({ subject });
    }
  }

  setCost(cost: number): void {
    const { subject } = this.state;
    if (subject) this.chosenCosts.set(subject.group, { cost, title: subject.title });
    this.change({ cost, costGiven: true });
  }

  choose(settings: Protocol.Settings): void {
    const before = JSON.stringify(this.settings.value);
    this.set({ chosen: { ...this.state.chosen, ...settings } });
    // A field may report the same value again when it loses the focus.
    if (JSON.stringify(this.settings.value) !== before) this.change({ goal: "launch" });
  }

  aimAt(goal: State["goal"]): void {
    if (goal !== this.state.goal) this.change({ goal });
  }

  turnTo(page: State["page"]): void {
    this.set({ page });
    if (page === "answers") this.aimAt("launch");
  }

  async setAnswers(file?: File): Promise<void> {
    try {
      // A copy, since the user will save over the file for the next wave.
      const answers = file && new File([await file.arrayBuffer()], file.name);
      this.change({ answers, sentWaves: undefined, goal: "launch", page: "answers" });
    } catch (error) {
      this.fail(error);
    }
  }

  setSentWaves(sentWaves?: number): void {
    if (sentWaves !== this.state.sentWaves) this.change({ sentWaves });
  }

  searchLonger(): void {
    const { request } = this.state;
    if (request) this.search(LONGER * request.workLimit);
  }

  /** A search ends with its best plan so far. */
  cancel(): void {
    const { loading, subject } = this.state;
    // The result of the last reading would pass for that of the options now in the form.
    if (loading && loading.group === subject?.group) this.clear();
    else this.stopWork();
  }

  /** Shows the moment after this turn. In the optimum, it also explains that turn's offer. */
  playTo(wanted: number): void {
    const { plan } = this.state;
    if (!plan) return;
    const turn = Math.max(plan.span[0], Math.min(wanted, plan.span[1]));
    this.set({ turn, selected: plan.goal === "optimum" ? plan.result.offers[turn - 1]?.agent : undefined });
  }

  select(agent?: string): void {
    this.set({ selected: agent });
  }

  async download(name: Protocol.Download): Promise<void> {
    const { request, subject } = this.state;
    const slow = name === "report.html";
    if (slow) this.set({ work: "reporting" });
    try {
      const blob = await this.engine?.file(name, subject?.title ?? "");
      if (blob) save(blob, name);
    } catch (error) {
      this.fail(error);
    }
    if (slow) await this.catchUp(request);
  }

  fail(error: unknown): void {
    const { name, message } = error as Error;
    const ours = name === "InputError" || name === "MethodError";
    const words =
      name === "NotReadableError" ? "The file has changed since it was chosen. Choose it again." : undefined;
    const fault = `Internal fault. Reload the page, and please report it: ${message}`;
    this.set({ error: printable(ours ? message : (words ?? fault)) });
  }

  /** For input that gives no network. The last result goes, so that it cannot be taken for this input's. */
  refuse(error: unknown): void {
    this.clear();
    this.fail(error);
  }

  clear(): void {
    this.stopWork();
    this.current?.close();
    this.current = undefined;
    this.set({ network: undefined, refusal: undefined, request: undefined, plan: undefined, work: undefined });
  }

  private change(changes: Partial<State>): void {
    this.set(changes);
    this.search();
  }

  private search(workLimit?: number): void {
    const { network, goal, cost, answers, sentWaves, work } = this.state;
    if (!network) return;
    const usual = Math.min(Math.max(WORK[goal], WORK.perTie * network.ties), WORK.most);
    const asked = { goal, cost, answers, sentWaves, settings: this.settings.value, workLimit: workLimit ?? usual };
    this.set({
      request: { id: ++this.requests, ...asked, isLonger: workLimit !== undefined },
      error: undefined,
      progress: undefined,
    });
    if (work) this.engine?.cancel();
    else this.catchUp();
  }

  /** Searches until the latest request has had its reply. One search runs at a time. */
  private async catchUp(done?: Protocol.Request): Promise<void> {
    for (let last = done; this.engine && this.state.request && this.state.request !== last; ) {
      last = this.state.request;
      this.set({ work: "searching" });
      try {
        this.show(await this.engine.search(last));
      } catch (error) {
        if (last !== this.state.request) continue;
        // The network stays, so that other settings can be tried.
        this.set({ plan: undefined });
        this.fail(error);
      }
    }
    this.set({ work: undefined, progress: undefined });
  }

  private follow(progress: Protocol.Progress): void {
    if (progress.id !== this.state.request?.id || this.state.work !== "searching") return;
    this.set({ progress });
    if (progress.plan) this.show(progress.plan);
  }

  private show(plan: Protocol.PlanView): void {
    if (plan.request.id === this.state.request?.id) this.set({ plan, turn: plan.span[1] });
  }

  private stopWork(): void {
    this.engine?.cancel();
    this.arriving?.close();
    this.arriving = undefined;
    this.set({ loading: undefined });
  }

  private set(changes: Partial<State>): void {
    Object.assign(this.state, changes);
  }
}

export const SESSION: InjectionKey<Session> = Symbol("session");
export const useSession = (): Session => inject(SESSION) as Session;
