import { computed, shallowReactive } from "vue";
import { basisOf, type Choices, costOf, isSameBasis, NO_CHOICES, OWN, type Subject, type Work } from "./choices.js";
import type * as Protocol from "./engine/protocol.js";

export const PAGES = { data: "Data", pilot: "Pilot", fit: "Fit", plan: "Plan", answers: "Answers" } as const;

export interface State {
  page: keyof typeof PAGES;
  /** The network on show, or the files that were refused. */
  subject?: Subject;
  network?: Protocol.NetworkView;
  refusal?: Protocol.Refusal;
  /** A network that is on its way. The one on show stays until it arrives. */
  loading?: Subject;
  goal: Protocol.Request["goal"];
  /** It outlasts every network, and trying an example leaves it as it is. */
  own?: Work;
  /** What the user has set for the examples. */
  trial: Choices;
  /** The latest question. The plan on show may still be the reply to an earlier one. */
  request?: Protocol.Request;
  plan?: Protocol.PlanView;
  /** The last turn that has been played. */
  turn: number;
  selected?: string;
  task?: "searching" | "reporting";
  progress?: Protocol.Progress;
  /** As the library wrote it, with the options under their own names. */
  error?: string;
  /** On files that were dropped or saved. Unlike an error, it leaves the plan standing. */
  notice?: string;
}

/** What the playground shows, and what follows from it. */
export class SessionState {
  readonly state = shallowReactive<State>({ page: "plan", goal: "launch", trial: NO_CHOICES, turn: 0 });
  /** It stays the same object until it differs, so that nothing is worked out twice. */
  private readonly computedBasis = computed((last?: Protocol.Basis) => {
    const basis = basisOf(this.choices, this.wanted, this.arrived);
    return last && isSameBasis(basis, last) ? last : basis;
  });

  /** The network that is wanted now, whether or not it has arrived. */
  get wanted(): Subject | undefined {
    return this.state.loading ?? this.state.subject;
  }

  /** The network on show, unless an unrelated one is on its way. */
  get arrived(): Protocol.NetworkView | undefined {
    return this.wanted?.group === this.state.subject?.group ? this.state.network : undefined;
  }

  get showsOwn(): boolean {
    return this.wanted?.group === OWN;
  }

  get choices(): Choices {
    return (this.showsOwn && this.state.own) || this.state.trial;
  }

  get basis(): Protocol.Basis {
    return this.computedBasis.value;
  }

  get cost(): number | undefined {
    return costOf(this.choices, this.wanted, this.arrived);
  }

  /** What a plan would be nonsense without. */
  get missing(): ("cost" | "values")[] {
    if (!this.arrived) return [];
    const hasValues = this.arrived.hasValues || this.basis.settings.fit;
    return [...(this.cost === undefined ? ["cost" as const] : []), ...(hasValues ? [] : ["values" as const])];
  }

  /** The user's own work, with the limit of a longer search, so that it gives the plan on show again. */
  get work(): Work | undefined {
    const { own, plan } = this.state;
    const isLonger = this.showsOwn && !this.isStale && plan?.goal === "launch" && plan.request.isLonger;
    return own && isLonger ? { ...own, settings: { ...own.settings, workLimit: plan.request.workLimit } } : own;
  }

  /** Whether the plan on show answers settings that have since changed. */
  get isStale(): boolean {
    const { loading, plan, request } = this.state;
    return loading !== undefined || plan?.request.id !== request?.id;
  }

  /** Whether the plan on show is the last word on the present settings. */
  get isSettled(): boolean {
    return !this.isStale && this.state.plan !== undefined && this.state.task !== "searching";
  }

  protected set(changes: Partial<State>): void {
    Object.assign(this.state, changes);
  }
}
