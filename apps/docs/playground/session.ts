import { proxy } from "comlink";
import { type InjectionKey, inject } from "vue";
import { type Choices, costKeyOf, NO_CHOICES, OWN, ownSubject, type Subject, workLimitOf } from "./choices.js";
import { Connection } from "./connection.js";
import type * as Protocol from "./engine/protocol.js";
import { messageOf } from "./failure.js";
import { save } from "./save.js";
import { SessionState, type State } from "./session-state.js";

const LONGER = 6;

/** What the playground's controls do: it loads networks, and searches for plans. */
export class Session extends SessionState {
  private current?: Connection;
  private arriving?: Connection;
  private requests = 0;
  /** The last request that went to an engine. */
  private searched?: Protocol.Request;

  get engine(): Connection["engine"] | undefined {
    return this.current?.engine;
  }

  /** Each network gets a new worker, so that ending it cancels any read and frees its memory. */
  async load(subject: Subject): Promise<void> {
    this.stopWork();
    const connection = new Connection((error) => this.refuse(error));
    this.arriving = connection;
    const { trial, subject: last } = this.state;
    // An example's answers and columns mean nothing in another network.
    if (subject.group !== OWN && subject.title !== last?.title) {
      const settings = { ...trial.settings, fit: undefined, by: undefined, using: undefined, community: undefined };
      this.set({ trial: { ...NO_CHOICES, cost: trial.cost, settings } });
    }
    this.set({ loading: subject, error: undefined });
    try {
      const read = await connection.engine.load(
        subject.origin,
        proxy((progress: Protocol.Progress) => this.follow(progress)),
      );
      if (subject.group !== last?.group) this.set({ selected: undefined });
      this.arriving = undefined;
      this.clear();
      if ("problem" in read) {
        connection.close();
        this.set({ subject, refusal: read, page: "data" });
        return;
      }
      this.current = connection;
      this.set({ subject, network: read });
      this.search();
    } catch (error) {
      this.refuse(error);
      this.set({ subject });
    }
  }

  loadOwn(own = this.state.own): void {
    this.set({ own });
    if (own) this.load(ownSubject(own.files));
  }

  forgetOwn(): void {
    if (this.showsOwn) {
      this.clear();
      this.set({ subject: undefined, error: undefined, page: "data" });
    }
    this.set({ own: undefined, notice: undefined });
  }

  /** Plans anew if the change matters to the plan. A field may report the same value again when it loses the focus. */
  change(changes: Partial<Choices>): void {
    const { basis, cost } = this;
    const { own, trial } = this.state;
    this.set(this.showsOwn && own ? { own: { ...own, ...changes } } : { trial: { ...trial, ...changes } });
    if (this.basis === basis && this.cost === cost) return;
    if (!("cost" in changes)) this.set({ goal: "launch" });
    this.search();
  }

  setCost(amount?: number): void {
    const { wanted } = this;
    this.change({ cost: wanted && amount !== undefined ? { amount, key: costKeyOf(wanted) } : undefined });
  }

  choose(settings: Protocol.Settings): void {
    this.change({ settings: { ...this.choices.settings, ...settings } });
  }

  aimAt(goal: State["goal"]): void {
    if (goal === this.state.goal) return;
    this.set({ goal });
    this.search();
  }

  turnTo(page: State["page"]): void {
    this.set({ page });
    if (page === "answers") this.aimAt("launch");
    if (!this.state.task) this.catchUp();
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
    else {
      this.stopWork();
      if (loading) this.search();
    }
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
    const { subject } = this.state;
    const slow = name === "report.html";
    if (slow) this.set({ task: "reporting" });
    try {
      const blob = await this.engine?.file(name, subject?.title ?? "");
      if (blob) save(blob, name);
    } catch (error) {
      this.fail(error);
    }
    if (slow) await this.catchUp();
  }

  fail(error: unknown): void {
    this.set({ error: messageOf(error) });
  }

  tell(notice?: string): void {
    this.set({ notice });
  }

  warn(error: unknown): void {
    this.tell(messageOf(error));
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
    this.set({ network: undefined, refusal: undefined, request: undefined, plan: undefined, task: undefined });
  }

  private search(longerLimit?: number): void {
    const { network, loading, task } = this.state;
    if (!network || loading) return;
    const { basis } = this;
    // The paper's optimum takes every number as exact, which is what a fit denies.
    const goal = basis.settings.fit ? "launch" : this.state.goal;
    const workLimit = longerLimit ?? workLimitOf(goal, basis.settings, network.ties);
    const request = { id: ++this.requests, goal, ...basis, workLimit, isLonger: longerLimit !== undefined };
    this.set({ goal, request, error: undefined, progress: undefined });
    if (this.missing.length > 0) this.set({ request: undefined, plan: undefined });
    if (task) this.engine?.cancel();
    else this.catchUp();
  }

  /** Searches until the latest request has had its reply. One search runs at a time, and none slows the earlier steps. */
  private async catchUp(): Promise<void> {
    const { state } = this;
    while (
      this.engine &&
      state.request &&
      state.request !== this.searched &&
      ["plan", "answers"].includes(state.page)
    ) {
      const last = state.request;
      this.searched = last;
      this.set({ task: "searching" });
      try {
        this.show(await this.engine.search(last));
      } catch (error) {
        if (last !== this.state.request) continue;
        // The network stays, so that other settings can be tried.
        this.set({ plan: undefined });
        this.fail(error);
      }
    }
    this.set({ task: undefined, progress: undefined });
  }

  private follow(progress: Protocol.Progress): void {
    if (progress.id !== this.state.request?.id || this.state.task !== "searching") return;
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
}

export const SESSION: InjectionKey<Session> = Symbol("session");
export const useSession = (): Session => inject(SESSION) as Session;
