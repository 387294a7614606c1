<script setup lang="ts">
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { useReply } from "../use-reply.js";
import { useWidth } from "../use-width.js";
import { moneyOf } from "../words.js";

const { plan } = defineProps<{ plan: PlanView }>();
const session = useSession();
const { state } = session;
const width = useWidth("frame");

const view = useReply(session, [() => plan, () => state.turn, width], () =>
  width.value > 0 ? session.engine?.cash(state.turn, width.value) : undefined,
);
</script>

<template>
  <section class="card" aria-label="Cash along the way">
    <div class="row apart">
      <h2>Cash along the way</h2>
      <b v-if="view.value" class="number" data-figure="cash">{{ moneyOf(plan.result).amount(view.value.cash) }}</b>
    </div>
    <p v-if="view.problem" class="message fault" role="alert">{{ view.problem }}</p>
    <!-- @oos/report escapes all text in its charts. -->
    <div ref="frame" class="chart" v-html="view.value?.svg" />
  </section>
</template>

<style scoped>
.chart {
  margin-top: 8px;
}
</style>
