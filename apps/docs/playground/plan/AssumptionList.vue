<script setup lang="ts">
import { describeRules } from "@oos/model/text";
import { computed } from "vue";
import type { PlanView } from "../engine/protocol.js";
import { moneyOf } from "../words.js";

const { plan } = defineProps<{ plan: PlanView }>();

const sentences = computed(() => {
  const cost = `A unit costs ${moneyOf(plan.result).price(plan.result.cost)}.`;
  const exact = "Every number is exact, so every offer is accepted. Real estimates seldom are.";
  const given = [...(plan.assumptions ?? []), cost];
  if (plan.goal === "optimum") return [...given, exact];
  return [
    ...given,
    `The launch has ${describeRules({ ...plan.result.rules, currency: plan.result.currency })}.`,
    ...(plan.result.expectedProfit === undefined
      ? [
          exact,
          "The ceiling is the most that any plan earns with no limit on waves, prices or budget, and exact numbers.",
        ]
      : [
          plan.request.settings.fit
            ? "Values and influence are fitted to all answers so far, and the figures allow for what the fit leaves open."
            : "Some will refuse, as often as the uncertainty implies.",
        ]),
  ];
});
</script>

<template>
  <section class="card" aria-label="Assumptions">
    <h2>What this rests on</h2>
    <ul class="quiet">
      <li v-for="sentence in sentences" :key="sentence">{{ sentence }}</li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  padding-left: 18px;
  list-style: disc;
}
li {
  margin-top: 6px;
}
</style>
