import { FONT } from "../charts/chart.js";

export const THEMES = {
  light: {
    page: "#f5f6f8",
    card: "#ffffff",
    text: "#1c232d",
    soft: "#586273",
    rule: "#e1e4ea",
    accent: "#2563c4",
    loss: "#a85200",
  },
  dark: {
    page: "#111419",
    card: "#1a1e25",
    text: "#e5e8ed",
    soft: "#a0a9b7",
    rule: "#2d333d",
    accent: "#7fb0f7",
    loss: "#f2a65a",
  },
} as const;

const variablesOf = (theme: Record<string, string>): string =>
  Object.entries(theme)
    .map(([name, color]) => `--${name}: ${color};`)
    .join(" ");

/** The widths at which a page draws each chart, so that its text is never scaled far. The style shows one of them. */
export const CHART_WIDTHS = { wide: 880, medium: 580, narrow: 330 } as const;

export const STYLE = `
:root { color-scheme: light dark; ${variablesOf(THEMES.light)} }
@media screen and (prefers-color-scheme: dark) { :root { ${variablesOf(THEMES.dark)} } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 ${FONT}; }
main { max-width: 978px; margin: 0 auto; padding: 40px 20px; overflow-wrap: break-word; }
h1 { margin: 0 0 12px; font-size: clamp(1.5rem, 4.5vw, 2.1rem); line-height: 1.2; letter-spacing: -0.015em; text-wrap: balance; }
h2 { margin: 0 0 4px; font-size: 1.2rem; line-height: 1.3; }
p { margin: 0 0 12px; text-wrap: pretty; }
header { margin-bottom: 24px; }
header p { font-size: 1.06rem; }
.subject { margin-bottom: 8px; color: var(--soft); font-size: 0.9rem; }
section { margin: 16px 0; padding: 24px 28px; background: var(--card); border: 1px solid var(--rule); border-radius: 12px; }
section > p, section li, footer { color: var(--soft); font-size: 0.94rem; }
section > :last-child { margin-bottom: 0; }
ul { margin: 8px 0; padding-left: 20px; }
figure { margin: 16px 0; }
figure svg { display: block; width: 100%; font-variant-numeric: tabular-nums; }
.medium, .narrow { display: none; }
.figures { display: flex; flex-wrap: wrap; gap: 12px; margin: 0; }
.figures div { flex: 1 1 112px; padding: 14px 16px; background: var(--card); border: 1px solid var(--rule); border-radius: 12px; }
.figures dt, .figures small { color: var(--soft); font-size: 0.84rem; font-weight: 400; }
.figures dd { margin: 0; font-size: 1.5rem; font-weight: 650; line-height: 1.35; white-space: nowrap; }
.figures small { display: block; white-space: normal; }
a { color: var(--accent); }
.warning { padding-left: 12px; border-left: 3px solid var(--loss); }
.steps { margin: 0; padding: 0; list-style: none; }
.steps li { display: flex; gap: 10px; align-items: baseline; padding: 4px 0; color: var(--text); font-size: 1rem; }
.steps i { flex: none; width: 11px; height: 11px; border-radius: 50%; }
.steps b { flex: none; min-width: 4.4em; }
.scroll { margin: 12px 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 7px 10px; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: baseline; }
td { white-space: nowrap; }
th { color: var(--soft); font-size: 0.8rem; font-weight: 600; vertical-align: bottom; }
th:first-child, td:first-child { padding-left: 0; }
th:last-child, td:last-child { padding-right: 0; }
.words { text-align: left; white-space: normal; }
.marked { font-weight: 650; }
input, button, select { padding: 8px 12px; border: 1px solid var(--soft); border-radius: 8px; background: var(--card); color: inherit; font: inherit; font-size: 0.94rem; }
button { cursor: pointer; }
button:disabled { opacity: 0.4; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
@media (max-width: 820px) { .wide { display: none; } .medium { display: block; } }
@media (max-width: 540px) {
  main { padding: 24px 10px; }
  header, footer { padding: 0 6px; }
  .figures dd { font-size: 1.25rem; }
  section { padding: 18px 14px; }
  th, td { padding: 7px 6px; }
  .medium { display: none; }
  .narrow { display: block; }
}
@media screen { .in-print { display: none; } }
@media print {
  :root { --page: #fff; print-color-adjust: exact; }
  main { padding: 0; }
  section, tr { break-inside: avoid; }
  .scroll { overflow: visible; }
  .on-screen { display: none !important; }
}
`;
