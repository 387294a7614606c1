<script setup lang="ts">
import { count } from "@oos/model/text";
import { useData } from "vitepress";
import { computed, onBeforeUnmount, ref, useTemplateRef, watch } from "vue";
import type { NetworkView, PlanView, Standing } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { figure, people, STANDING_WORDS } from "../words.js";
import { colorOf } from "./colors.js";
import PlanPlayer from "./PlanPlayer.vue";
import type { Renderer } from "./renderer.js";

const MAX_WAVES_IN_LEGEND = 8;

const { network, plan } = defineProps<{ network: NetworkView; plan: PlanView }>();
const session = useSession();
const { state } = session;
const { isDark } = useData();
const stage = useTemplateRef("stage");
const drawable = ref(true);
let renderer: Renderer | undefined;

const scene = computed(() => ({ plan, turn: state.turn, selected: state.selected, dark: isDark.value }));
const legend = computed(() => {
  const waves = plan.goal === "launch" ? plan.result.waves : [];
  const named = waves.length > MAX_WAVES_IN_LEGEND ? [waves[0], waves[waves.length - 1]] : waves;
  const standings = (Object.keys(STANDING_WORDS) as Standing[]).filter(
    (standing) => plan.counts[standing] && (plan.goal === "optimum" || !["subsidised", "paying"].includes(standing)),
  );
  return [
    ...named.map(({ wave }) => ({
      text: `Wave ${wave}`,
      color: colorOf(plan, "paying", wave, isDark.value),
      isRing: false,
    })),
    ...standings.map((standing) => ({
      text: `${STANDING_WORDS[standing]}: ${figure(plan.counts[standing] ?? 0)}`,
      color: colorOf(plan, standing, 0, isDark.value),
      isRing: standing === "declined",
    })),
  ];
});
const leftOut = computed(() => {
  const [agents, ties] = [network.drawing.ids.length, network.drawing.source.length];
  const parts = [
    agents < network.agents && `the ${figure(agents)} best connected people`,
    ties < network.ties && count(ties, "tie"),
  ];
  return parts.some(Boolean) ? `Showing ${parts.filter(Boolean).join(" and ")}; the plan uses all.` : undefined;
});

watch([() => network, stage], async (_, __, onCleanup) => {
  let outdated = false;
  onCleanup(() => (outdated = true));
  close();
  try {
    // Sigma needs WebGL even to load.
    const { Renderer } = await import("./renderer.js");
    if (outdated || !stage.value) return;
    renderer = new Renderer(stage.value, network.drawing, scene.value, (agent) => session.select(agent));
  } catch {
    drawable.value = false;
  }
});
// After the watcher above, so that the old picture never gets the plan of a new network.
watch(scene, () => renderer?.show(scene.value), { flush: "post" });
onBeforeUnmount(close);

function close(): void {
  renderer?.close();
  renderer = undefined;
}

const zoom = (how: "in" | "out" | "fit"): void => renderer?.zoom(how);

/** The wheel and one finger scroll the page. Ctrl with the wheel, or a pinch, zooms the picture. */
function leaveScrollingToPage(event: WheelEvent | TouchEvent): void {
  const ours =
    event instanceof WheelEvent
      ? event.ctrlKey || event.metaKey
      : event.touches.length > 1 || stage.value?.classList.contains("zoomed");
  if (!ours) event.stopPropagation();
}
</script>

<template>
  <section class="card" aria-label="Network">
    <div class="row apart">
      <h2>The network <span class="quiet">{{ people(network.agents) }}, {{ count(network.ties, "tie") }}</span></h2>
      <div v-if="drawable" class="row">
        <button type="button" class="button" aria-label="Zoom in" @click="zoom('in')">+</button>
        <button type="button" class="button" aria-label="Zoom out" @click="zoom('out')">−</button>
        <button type="button" class="button" @click="zoom('fit')">Show all</button>
      </div>
    </div>
    <div
      v-if="drawable"
      ref="stage"
      class="stage"
      role="img"
      aria-label="The network, with each person in the colour of their offer. The table of offers says the same in words."
      @wheel.capture.passive="leaveScrollingToPage"
      @touchstart.capture.passive="leaveScrollingToPage"
    />
    <p v-else class="absent quiet">
      This browser has no WebGL, so the network cannot be drawn. Everything else works: the offers are in the table, and
      you can find anyone by name.
    </p>
    <ul class="row legend">
      <li v-for="{ text, color, isRing } in legend" :key="text">
        <span class="dot" :style="isRing ? { border: `2px solid ${color}` } : { background: color }" />{{ text }}
      </li>
      <li v-if="drawable && leftOut" class="quiet">{{ leftOut }}</li>
    </ul>
    <PlanPlayer :plan="plan" />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
}
.stage {
  flex: auto;
  height: 360px;
  overflow: hidden;
}
.stage:not(.zoomed) :deep(canvas) {
  /* biome-ignore lint/complexity/noImportantStyles: sigma sets this inline */
  touch-action: pan-y !important;
}
.pointing {
  cursor: pointer;
}
.absent {
  max-width: 44ch;
  margin: auto;
  padding: 48px 0;
  text-align: center;
}
.playground .legend {
  gap: 2px 14px;
  font-size: 13px;
  margin-top: 8px;
}
</style>
