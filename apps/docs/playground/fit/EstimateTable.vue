<script setup lang="ts">
import type { Belief } from "@oos/campaign";
import { computed } from "vue";
import type { FitView } from "../engine/protocol.js";
import { figure, moneyOf } from "../words.js";
import { GUESSES } from "./guesses.js";

const { fit } = defineProps<{ fit: FitView }>();
const money = computed(() => moneyOf(fit));
const rows = computed((): (Belief & { title: string; accepted?: string })[] => {
  const { values, by, posterior } = fit;
  return [
    ...Object.entries(values).map(([name, { accepted, answers }]) => ({
      ...posterior.values[name],
      title: by === undefined ? "Value without friends" : `Value: ${name}`,
      accepted: `${figure(accepted)} of ${figure(answers)}`,
    })),
    ...posterior.using.map(({ column, level, ...belief }) => ({
      ...belief,
      title:
        level === undefined ? `Each unit of ${column === GUESSES ? "your own value" : column}` : `${column}: ${level}`,
    })),
    // `influence` is for each unit of a tie's weight, which may be the user's guess.
    { ...posterior.curve[0], title: "A first owning friend" },
    { ...posterior.valueSd, title: "Spread between people" },
    { ...posterior.tasteSd, title: "Spread between communities" },
  ];
});
</script>

<template>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: a long table scrolls by keyboard -->
  <div class="scroll" tabindex="0">
    <table class="list" aria-label="Estimates">
      <thead>
        <tr>
          <td />
          <th scope="col" class="number">Estimate</th>
          <th scope="col" class="number">95% interval</th>
          <th scope="col" class="number wide">Said yes</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ title, estimate, interval, accepted }, at) in rows" :key="at">
          <th scope="row">{{ title }}</th>
          <td class="number">{{ money.estimate(estimate) }}</td>
          <td class="number">{{ interval.map(money.estimate).join(" to ") }}</td>
          <td class="number wide">{{ accepted }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  max-height: 480px;
}
.playground .list tbody th {
  white-space: normal;
  overflow-wrap: anywhere;
}
@media (max-width: 519px) {
  .wide {
    display: none;
  }
}
</style>
