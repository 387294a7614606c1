import type { CompactNetwork, Plan } from "@oos/model";
import { labelOf } from "@oos/model/internal/network";
import { Random } from "@oos/model/internal/random";
import { rangeOf } from "../charts/axes.js";
import type { LegendEntry } from "../charts/chart.js";
import { waveColor } from "../colors.js";
import { placesOf, ROLE_COLORS } from "../explain.js";
import { html, Markup } from "../html.js";
import { figure, moneyOf, shorten } from "../text.js";
import { dotRadius, layoutNetwork } from "./layout.js";
import { MAP_SCRIPT } from "./map-script.js";
import { PALETTE, PALETTE_BESIDE_WAVES, ROLE_NAMES, roleLegend, type Standing } from "./roles.js";

// In the drawing's own units, which are fine enough for whole numbers.
const SIDE = 2000;
const MAX_TIES = 16_000;
// Beyond this, only the ties that are drawn can light up.
const MAX_LISTED_TIES = 100_000;
const MAX_LABELLED = 30;
const MAX_WAVES_IN_LEGEND = 12;
// Overlapping lines of one path do not add up, so the ties are dealt into several.
const TIE_LAYERS = 6;
const LONGEST_NAME = 48;
const DRAWING_ORDER: readonly Standing[] = ["skipped", "excluded", "declined", "adopted", "paying", "subsidised"];

export const MAP_STYLE = `
.legend { display: flex; flex-wrap: wrap; gap: 4px 18px; margin: 0; padding: 0; list-style: none; }
.legend li { color: var(--text); font-size: 0.84rem; }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 50%; }
.legend .declined { border: 2px solid var(--soft); }
.map g.declined { fill: var(--card); stroke: var(--soft); }
.map svg { max-height: 820px; margin: 8px auto 0; }
.map.labelled svg { max-height: 460px; }
.map text { fill: var(--text); stroke: var(--card); stroke-width: 10px; paint-order: stroke; font-size: 46px; pointer-events: none; }
.map circle { cursor: pointer; }
.map circle:hover, .map .selected { stroke: var(--text); stroke-width: 6px; }
.map.has-selection circle:not(.lit), .map.has-selection .ties { opacity: 0.16; }
.map .lit-ties { fill: none; stroke: var(--text); stroke-width: 3px; stroke-opacity: 0.6; }
.map figcaption { min-height: 1.5em; font-size: 0.9rem; }
@media (max-width: 540px) { .map text { font-size: 78px; } }
`;

/** What the colour of an agent with an offer shows. */
export type Colouring = "role" | "wave";

/** Every agent as a dot. */
export async function mapSection(
  network: CompactNetwork,
  plan: Plan,
  roles: readonly Standing[],
  colouring: Colouring,
): Promise<Markup> {
  const { ids, source, target } = network;
  const layout = await layoutNetwork(network);
  const [x, y] = [layout.x, layout.y].map((axis) => axis.map((place) => Math.round(SIDE * place)));
  const radius = Math.round(SIDE * dotRadius(ids.length) * 10) / 10;
  const labelled = ids.length <= MAX_LABELLED;
  const places = placesOf(network, plan);
  const nameOf = (agent: number, longest: number): string => shorten(labelOf(network, agent) ?? ids[agent], longest);
  const fullName = (agent: number): string =>
    nameOf(agent, LONGEST_NAME) + (labelOf(network, agent) ? ` (${shorten(ids[agent], LONGEST_NAME)})` : "");
  const money = moneyOf(plan);
  const palette = colouring === "wave" ? PALETTE_BESIDE_WAVES : PALETTE;
  const lastWave = plan.offers.at(-1)?.wave ?? 1;

  const dot = (agent: number): Markup => {
    const offer = places[agent] >= 0 && plan.offers[places[agent]];
    const fate = offer
      ? `wave ${figure(offer.wave)}, at ${money.price(offer.price)}`
      : ROLE_NAMES[roles[agent]].toLowerCase();
    const size = roles[agent] === "skipped" || roles[agent] === "declined" ? Math.round(8 * radius) / 10 : radius;
    return html`<circle cx="${x[agent]}" cy="${y[agent]}" r="${size}"${offer && colouring === "wave" && html` fill="${waveColor(offer.wave, lastWave)}"`} data-agent="${agent}"${offer && html` data-offer="${places[agent] + 1}"`}><title>${fullName(agent)}: ${fate}</title></circle>`;
  };
  const agents = [...ids.keys()];
  const dots = DRAWING_ORDER.map((role) => {
    const members = agents.filter((agent) => roles[agent] === role).map(dot);
    if (role === "declined") return html`<g class="declined" stroke-width="${Math.round(0.4 * radius)}">${members}</g>`;
    return html`<g fill="${palette[role]}" fill-opacity="${role === "skipped" ? 0.6 : 1}">${members}</g>`;
  });
  const labels =
    labelled &&
    agents.map((agent) => html`<text x="${x[agent]}" y="${y[agent] - radius - 14}">${nameOf(agent, 14)}</text>`);

  const padding = labelled ? 200 : Math.ceil(2 * radius);
  const [[left, right], [top, bottom]] = [x, y].map(rangeOf);
  const [width, height] = [SIDE + 2 * padding, bottom - top + (labelled ? 1.2 : 2) * padding];
  const box = `${(left + right - width) / 2} ${top - (labelled ? 0.75 : 1) * padding} ${width} ${height}`;
  const legend: (LegendEntry & { role?: Standing })[] =
    colouring === "role"
      ? roleLegend(roles)
      : [
          ...waveLegend(plan),
          ...roleLegend(
            roles.filter((_, agent) => places[agent] < 0),
            palette,
          ),
        ];
  const ties = Int32Array.from(source.keys());
  new Random(1).shuffle(ties);
  const drawn = ties.subarray(0, MAX_TIES);
  const ends = Array.from(ties.length <= MAX_LISTED_TIES ? ties : drawn, (tie) => `${source[tie]},${target[tie]}`);
  const sampled =
    source.length > MAX_TIES && ` Lines show a sample of ${figure(MAX_TIES)} of the ${figure(source.length)} ties.`;
  return html`<section><h2>The network</h2>
<p>Each dot is an agent. ${colouring === "role" && "Subsidised agents buy below the unit cost. "}<span class="on-screen">Click one to light up its neighbours.</span>${sampled}</p>
<figure class="map${labelled && " labelled"}"><ul class="legend">${legend.map(({ label, color, role }) => html`<li>${role === "declined" ? html`<i class="declined"></i>` : html`<i style="background:${color}"></i>`}${label}</li>`)}</ul>
<svg viewBox="${box}" role="img" aria-label="The network. ${legend.map(({ label }) => label).join(". ")}." text-anchor="middle">${tiesOf(network, drawn, x, y)}<path class="lit-ties"></path>${dots}${labels}</svg>
<figcaption class="on-screen" aria-live="polite"><span></span><a href="#offers" hidden>Why that price?</a></figcaption></figure>
<script type="application/json" id="tie-data">[${ends.join(",")}]</script>
<script>${new Markup(MAP_SCRIPT)}</script></section>\n`;
}

/** Of many waves, the first and the last stand for the scale. */
function waveLegend({ offers }: Plan): LegendEntry[] {
  const waves = [...new Set(offers.map(({ wave }) => wave))];
  const last = waves[waves.length - 1];
  const shown = waves.length <= MAX_WAVES_IN_LEGEND ? waves : [waves[0], last];
  return shown.map((wave) => ({ label: `Wave ${figure(wave)}`, color: waveColor(wave, last) }));
}

function tiesOf({ source, target }: CompactNetwork, drawn: Int32Array, x: Float64Array, y: Float64Array): Markup {
  const layers: string[] = new Array(TIE_LAYERS).fill("");
  for (const [at, tie] of drawn.entries()) {
    const [one, other] = [source[tie], target[tie]];
    layers[at % TIE_LAYERS] += `M${x[one]} ${y[one]}L${x[other]} ${y[other]}`;
  }
  const weight = Math.min(1, (100 / (drawn.length + 1)) ** 0.35);
  return html`<g class="ties" fill="none" stroke="${ROLE_COLORS.skipped}" stroke-width="${(1 + 4 * weight).toFixed(1)}" stroke-opacity="${(0.1 + 0.9 * weight).toFixed(2)}" opacity="0.5">${layers.map((layer) => html`<path d="${layer}"></path>`)}</g>`;
}
