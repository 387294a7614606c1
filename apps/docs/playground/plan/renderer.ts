import { createNodeBorderProgram } from "@sigma/node-border";
import { MultiDirectedGraph } from "graphology";
import Sigma from "sigma";
import type { NodeDisplayData, PartialButFor } from "sigma/types";
import type { Drawing, PlanView } from "../engine/protocol.js";
import { moneyOf } from "../words.js";
import { colorOf } from "./colors.js";

export interface Scene {
  readonly plan: PlanView;
  readonly turn: number;
  readonly selected?: string;
  readonly dark: boolean;
}

// WebGL cannot read the page's CSS variables.
const THEMES = {
  light: { paper: "#ffffff", ink: "#2a2d34", tie: "#9aa3b0", chosen: "#566070" },
  dark: { paper: "#1b1b1f", ink: "#dfdfd6", tie: "#7b8391", chosen: "#c3c9d4" },
};
// A tie earns once both of its ends own the product.
const FADES = { sparse: { earning: 0.1, idle: 0.62 }, crowded: { earning: 0.5, idle: 0.75 } };
const MAX_LABELS = 40;
// How far those fade whose offer is still to come, and those who are no friends of the one selected.
const PALE = { waiting: 0.75, stranger: 0.72 };
const MAX_ARROWS = 600;
const MAX_STRETCH = 1.8;
const FONT = "Inter, system-ui, sans-serif";
const RING = createNodeBorderProgram({
  borders: [
    { size: { value: 0.45 }, color: { attribute: "color" } },
    { size: { fill: true }, color: { attribute: "paper" } },
  ],
  drawLabel: undefined,
  drawHover: undefined,
});

type Label = PartialButFor<NodeDisplayData, "x" | "y" | "size" | "label" | "color">;

/** Draws a plan on its network. Nodes are keyed by number, since an id such as `__proto__` would upset graphology. */
export class Renderer {
  private readonly sigma: Sigma;
  private readonly size: number;
  /** Whether labels have room for a price. */
  private readonly roomy: boolean;
  /** The selected agent and its friends. Empty unless that agent is drawn. */
  private lit = new Set<number>();

  constructor(
    private readonly container: HTMLElement,
    private readonly drawing: Drawing,
    private scene: Scene,
    onSelect: (agent?: string) => void,
  ) {
    const { ids, source } = drawing;
    const room = Math.sqrt((container.clientWidth * container.clientHeight) / Math.max(ids.length, 1));
    this.size = Math.max(2, Math.min(room / 8 + 0.8, 14));
    this.roomy = room > 100;
    this.lit = circleOf(drawing, scene.selected);
    this.sigma = new Sigma(graphOf(drawing, container.clientWidth / container.clientHeight), container, {
      nodeProgramClasses: { ring: RING },
      nodeReducer: (key, { x, y }) => ({ x, y, paper: this.theme.paper, ...this.lookOf(Number(key)) }),
      edgeReducer: (key) => this.lookOfTie(Number(key)),
      defaultDrawNodeLabel: (context, label) => this.drawLabel(context, label),
      defaultDrawNodeHover: (context, label) => this.drawRing(context, label),
      labelRenderedSizeThreshold: ids.length <= MAX_LABELS ? 0 : 12,
      minEdgeThickness: source.length > MAX_ARROWS ? 1.3 : 1.8,
      hideEdgesOnMove: source.length > 3000,
      stagePadding: ids.length <= MAX_LABELS ? 34 : 16,
      enableCameraRotation: false,
      minCameraRatio: 0.02,
      maxCameraRatio: 1,
      zIndex: true,
      allowInvalidContainer: true,
    });
    this.sigma.on("clickNode", ({ node }) => onSelect(ids[Number(node)]));
    this.sigma.on("clickStage", () => onSelect());
    this.sigma.on("enterNode", () => container.classList.add("pointing"));
    this.sigma.on("leaveNode", () => container.classList.remove("pointing"));
    this.sigma.getCamera().on("updated", ({ ratio }) => container.classList.toggle("zoomed", ratio < 1));
  }

  show(scene: Scene): void {
    this.scene = scene;
    this.lit = circleOf(this.drawing, scene.selected);
    this.sigma.scheduleRefresh();
  }

  zoom(how: "in" | "out" | "fit"): void {
    const camera = this.sigma.getCamera();
    if (how === "fit") camera.animatedReset();
    else if (how === "in") camera.animatedZoom();
    else camera.animatedUnzoom();
  }

  close(): void {
    this.sigma.kill();
    this.container.classList.remove("zoomed", "pointing");
  }

  private get theme(): (typeof THEMES)["light"] {
    return THEMES[this.scene.dark ? "dark" : "light"];
  }

  private owns(agent: number): boolean {
    const { plan, turn } = this.scene;
    return plan.standings[agent] === "adopted" || (plan.turns[agent] > 0 && plan.turns[agent] <= turn);
  }

  private lookOf(agent: number): Partial<NodeDisplayData> {
    const { ids, names } = this.drawing;
    const { plan, dark, selected } = this.scene;
    const [standing, turn] = [plan.standings[agent], plan.turns[agent]];
    const waiting = turn > this.scene.turn;
    const isLit = this.lit.has(agent);
    // The optimum selects each buyer as it plays, and the owners so far have to stay visible.
    const isStranger = this.lit.size > 0 && !isLit && (plan.goal === "launch" || this.scene.turn === plan.span[1]);
    const name = names[agent].length > 24 ? `${names[agent].slice(0, 23)}…` : names[agent];
    const fade = isStranger ? PALE.stranger : waiting ? PALE.waiting : 0;
    return {
      label: turn > 0 && !waiting && this.roomy ? `${name} · ${moneyOf(plan.result).price(plan.prices[agent])}` : name,
      color: mix(colorOf(plan, standing, turn, dark), this.theme.paper, fade),
      size:
        this.size *
        (turn > 0 || standing === "adopted" || standing === "declined" ? 1 : 0.7) *
        (isLit && !this.roomy ? 1.35 : 1),
      type: standing === "declined" ? "ring" : "circle",
      zIndex: Number(isLit),
      highlighted: ids[agent] === selected,
      forceLabel: ids.length <= MAX_LABELS,
    };
  }

  private lookOfTie(tie: number): { color: string; size: number; type: string; zIndex: number } {
    const { ids, source, target, oneWay } = this.drawing;
    const { selected } = this.scene;
    const crowded = source.length > MAX_ARROWS;
    const earning = this.owns(source[tie]) && this.owns(target[tie]);
    const chosen = ids[source[tie]] === selected || ids[target[tie]] === selected;
    const fade = FADES[crowded ? "crowded" : "sparse"][earning && this.lit.size === 0 ? "earning" : "idle"];
    return {
      color: chosen ? this.theme.chosen : mix(this.theme.tie, this.theme.paper, fade),
      size: crowded ? (chosen ? 1.6 : 0.5) : this.size / 6,
      type: oneWay[tie] && (chosen || !crowded) ? "arrow" : "line",
      zIndex: Number(chosen),
    };
  }

  private drawLabel(context: CanvasRenderingContext2D, { x, y, size, label }: Label): void {
    const { paper, ink } = this.theme;
    Object.assign(context, { font: `500 12px ${FONT}`, textAlign: "center", lineJoin: "round", lineWidth: 4 });
    Object.assign(context, { strokeStyle: paper, fillStyle: ink });
    context.strokeText(label ?? "", x, y + size + 16);
    context.fillText(label ?? "", x, y + size + 16);
  }

  private drawRing(context: CanvasRenderingContext2D, label: Label): void {
    Object.assign(context, { strokeStyle: this.theme.ink, lineWidth: 2 });
    context.beginPath();
    context.arc(label.x, label.y, label.size + 3, 0, 2 * Math.PI);
    context.stroke();
    this.drawLabel(context, label);
  }
}

/** An agent and those tied to it, by their numbers in the drawing. */
function circleOf({ ids, source, target }: Drawing, id?: string): Set<number> {
  const agent = id === undefined ? -1 : ids.indexOf(id);
  const circle = new Set(agent < 0 ? [] : [agent]);
  for (let tie = 0; tie < source.length; tie++)
    if (source[tie] === agent || target[tie] === agent) circle.add(source[tie]).add(target[tie]);
  return circle;
}

/** Stretches the layout towards the shape of the stage. */
function graphOf({ x, y, source, target }: Drawing, aspect: number): MultiDirectedGraph {
  const span = (along: Float64Array): number => Math.max(...along) - Math.min(...along) || 1;
  const stretch = Math.min(MAX_STRETCH, Math.max(1 / MAX_STRETCH, (aspect * span(y)) / span(x)));
  const graph = new MultiDirectedGraph();
  for (let agent = 0; agent < x.length; agent++) graph.addNode(agent, { x: stretch * x[agent], y: -y[agent] });
  for (let tie = 0; tie < source.length; tie++) graph.addEdgeWithKey(tie, source[tie], target[tie]);
  return graph;
}

const mixtures = new Map<string, string>();

/** A colour faded towards the background. Sigma's own transparency would brighten it. */
function mix(color: string, background: string, share: number): string {
  const key = color + background + share;
  const channel = (at: number): number => {
    const [from, to] = [color, background].map((hex) => Number.parseInt(hex.slice(at, at + 2), 16));
    return Math.round(from + (to - from) * share);
  };
  if (!mixtures.has(key)) mixtures.set(key, `rgb(${[1, 3, 5].map(channel).join(",")})`);
  return mixtures.get(key) as string;
}
