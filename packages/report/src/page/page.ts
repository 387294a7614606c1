import { checkOptionNames } from "@oos/model/internal/options";
import type { Chart } from "../charts/public-chart.js";
import { type Content, html, Markup } from "../html.js";
import { CHART_WIDTHS, STYLE } from "./style.js";

/** Cells as they should read. A column of numbers is set flush right. */
export interface PageTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface ChartPageOptions {
  readonly title: string;
  /** Paragraphs under the title. */
  readonly notes?: readonly string[];
  readonly charts: readonly Chart[];
  /** Follows the charts. */
  readonly table?: PageTable;
}

// The page needs nothing from outside, and this holds it to that.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";
const NUMBER = /^([−+-]?([A-Z]{0,3}\p{Sc})?[\d.,]+[^ ]*|–|nothing|)( to [^ ]+)?$/u;

/** Charts as one HTML page that works offline, in light and dark mode and on a phone. */
export function chartPage(options: ChartPageOptions): string {
  checkOptionNames("chartPage", options, ["title", "notes", "charts", "table"]);
  const { title, notes = [], charts, table } = options;
  const header = html`<header><h1>${title}</h1>${notes.map((note) => html`<p>${note}</p>`)}</header>`;
  const sections = charts.map((chart) => chartSection(chart));
  return pageOf(title, [header, sections, table && html`<section>${tableOf(table)}</section>`]);
}

export function pageOf(title: string, body: Content, style = ""): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLE + style)}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`.text;
}

export function chartSection(chart: Chart, more?: Content): Markup {
  const sizes = Object.entries(CHART_WIDTHS).map(
    ([name, width]) => html`<div class="${name}">${new Markup(chart.svg(width))}</div>`,
  );
  return html`<section><h2>${chart.title}</h2><p>${chart.description}</p><figure>${sizes}</figure>${more}</section>\n`;
}

/** @param marked the row to set in bold */
export function tableOf({ columns, rows }: PageTable, marked?: number): Markup {
  const styles = columns.map((_, at) => !rows.every((row) => NUMBER.test(row[at] ?? "")) && html` class="words"`);
  const head = columns.map((column, at) => html`<th scope="col"${styles[at]}>${column}</th>`);
  const body = rows.map((row, line) => {
    const cells = row.map((cell, at) => html`<td${styles[at]}>${cell}</td>`);
    return html`<tr${line === marked && html` class="marked"`}>${cells}</tr>`;
  });
  return html`<div class="scroll" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
