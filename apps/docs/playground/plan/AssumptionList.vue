<script setup lang="ts">
import { describeRules } from "@oos/model/text";
import { computed } from "vue";
import type { NetworkView, PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { figure } from "../words.js";

const { network, plan } = defineProps<{ network: NetworkView; plan: PlanView }>();
const { state } = useSession();

const sentences = computed(() => {
  const cost = state.costGiven ? `A unit costs ${figure(plan.result.cost)}.` : "No cost is stated, so a unit costs 0.";
  const exact = "Every number is exact, so every offer is accepted. Real estimates seldom are.";
  const given = [...(network.assumptions ?? []), ...(plan.assumptions ?? []), cost];
  if (plan.goal === "optimum") return [...given, exact];
  return [
    ...given,
    `The launch has ${describeRules(plan.result.rules)}.`,
    ...(plan.result.expectedProfit === undefined
      ? [
          exact,
          "The ceiling is the most that any plan earns with no limit on waves, prices or budget, and exact numbers.",
        ]
      : ["Some will refuse, as often as the uncertainty implies."]),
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
