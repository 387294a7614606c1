<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useTemplateRef } from "vue";
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { useAnswer } from "../use-answer.js";
import { figure } from "../words.js";

const { plan } = defineProps<{ plan: PlanView }>();
const session = useSession();
const { state } = session;
const frame = useTemplateRef("frame");
const width = ref(0);

const view = useAnswer(session, [() => plan, () => state.turn, width], () =>
  width.value > 0 ? session.engine?.cash(state.turn, width.value) : undefined,
);
const resizing = new ResizeObserver(([{ contentRect }]) => (width.value = Math.floor(contentRect.width)));
onMounted(() => resizing.observe(frame.value as HTMLElement));
onBeforeUnmount(() => resizing.disconnect());
</script>

<template>
  <section class="card" aria-label="Cash along the way">
    <div class="row apart">
      <h2>Cash along the way{{ plan.goal === "launch" && plan.result.answers?.length ? ", to come" : "" }}</h2>
      <b v-if="view" class="number" data-figure="cash">{{ figure(view.cash) }}</b>
    </div>
    <!-- @oos/report escapes all text in its charts. -->
    <div ref="frame" class="chart" v-html="view?.svg" />
  </section>
</template>

<style scoped>
.chart {
  min-height: 230px;
  margin-top: 8px;
  color: var(--vp-c-text-2);
}
.chart :deep(svg) {
  font-family: inherit;
}
</style>
