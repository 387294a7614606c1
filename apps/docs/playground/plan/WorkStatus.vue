<script setup lang="ts">
import { formatPercent } from "@oos/model/text";
import { computed } from "vue";
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { figure, moneyOf } from "../words.js";

const session = useSession();
const { state } = session;
const waiting = computed(() => state.loading !== undefined || state.task !== undefined);
const action = computed(() => {
  if (waiting.value)
    return { title: state.loading || state.task === "reporting" ? "Cancel" : "Stop", run: () => session.cancel() };
  if (!state.plan || state.plan.result.stoppedBy === "finished") return undefined;
  return { title: "Search longer", run: () => session.searchLonger() };
});

function verdictOn({ goal, result }: PlanView): string {
  if (result.status === "optimal") return goal === "launch" ? "Proven best under these settings." : "Proven optimal.";
  const found = result.stoppedBy === "signal" ? "Stopped early." : "The best plan found.";
  if (result.upperBound === undefined)
    return `${found} Its figures come from ${figure(result.draws)} simulated launches.`;
  const gap = formatPercent(1 - result.profit / result.upperBound, { round: "up" });
  const rivals = goal === "launch" ? "none under these settings" : "none";
  return `${found} It is within ${gap} of the best, since ${rivals} beats ${moneyOf(result).amount(result.upperBound)}.`;
}

function roundingIn({ result }: PlanView): string {
  const { exact, roundingError } = result;
  const hidden = roundingError ? `, which can hide up to ${moneyOf(result).amount(roundingError)} of profit` : "";
  return exact ? "" : ` The amounts had too many digits, and were rounded${hidden}.`;
}

const words = computed(() => {
  const { loading, task, plan } = state;
  if (loading) return `Loading ${loading.title}…`;
  if (task) return task === "reporting" ? "Writing the report…" : "Searching for a better plan…";
  if (session.missing.length > 0) return "There is no plan yet. The step “Plan” says what it needs.";
  if (!plan) return state.network ? "No plan for these settings." : "No network is loaded.";
  return verdictOn(plan) + roundingIn(plan);
});
</script>

<template>
  <div class="status row">
    <p role="status" class="quiet" :class="{ proven: !waiting && state.plan?.result.status === 'optimal' }">
      {{ words }}
    </p>
    <progress v-if="waiting" aria-label="Working" />
    <button v-if="action" type="button" class="button" @click="action.run">{{ action.title }}</button>
  </div>
</template>

<style scoped>
.status {
  min-height: 43px;
  overflow-wrap: anywhere;
}
.status:not(:first-child) {
  padding-top: 8px;
  border-top: 1px solid var(--vp-c-divider);
}
button {
  margin-left: auto;
}
</style>
