import { ROLE_COLORS, waveColor } from "@oos/report";
import type { PlanView, Standing } from "../engine/protocol.js";

// As in the report: waves take every hue from amber round to teal, which leaves green and the greys.
const OWNER = "#62a02c";
const NEUTRALS = {
  light: { adopted: OWNER, declined: "#5c6470", excluded: "#5c6470", skipped: "#c3c8d0" },
  dark: { adopted: OWNER, declined: "#9aa1ac", excluded: "#9aa1ac", skipped: "#50555f" },
};

/** Offers are coloured by wave in a launch, and in the optimum by whether they are below cost. */
export function colorOf(plan: PlanView, standing: Standing, turn: number, dark: boolean): string {
  if (standing !== "subsidised" && standing !== "paying") return NEUTRALS[dark ? "dark" : "light"][standing];
  return plan.goal === "launch" ? waveColor(turn, plan.span[1]) : ROLE_COLORS[standing];
}
