<script setup lang="ts">
import { wholeCampaignOf } from "@oos/model";
import { describeOverspend } from "@oos/model/text";
import { computed } from "vue";
import { inControlWords } from "../data/file-options.js";
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { figuresOf, headlineOf } from "./headline.js";

const { plan, agents } = defineProps<{ plan: PlanView; agents: number }>();
const { state } = useSession();
const figures = computed(() =>
  figuresOf(plan, agents, state.progress?.id === plan.request.id ? state.progress : undefined),
);
const campaign = computed(() => (plan.goal === "launch" ? plan.result : undefined));
const overspend = computed(
  () => campaign.value && describeOverspend(wholeCampaignOf(campaign.value), campaign.value.rules),
);
const share = computed(() => {
  const { ceiling = 0, profit = 0 } = campaign.value ?? {};
  return ceiling > 0 ? profit / ceiling : undefined;
});
</script>

<template>
  <div class="stack">
    <h2 data-figure="headline">{{ headlineOf(plan) }}</h2>
    <p v-if="overspend" class="message" role="alert">{{ overspend }}</p>
    <p v-if="campaign?.soFar?.warning" class="message" role="alert">{{ inControlWords(campaign.soFar.warning) }}</p>
    <p v-if="plan.warning" class="message" role="alert">{{ inControlWords(plan.warning) }}</p>
    <dl>
      <div v-for="{ name, title, value, note } in figures" :key="name">
        <dt class="quiet">{{ title }}</dt>
        <dd class="value" :data-figure="name">{{ value }}</dd>
        <dd class="hint">
          {{ note }}
          <div v-if="name === 'ceiling' && share !== undefined" class="meter">
            <div :style="{ width: `${100 * share}%` }" />
          </div>
        </dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.playground h2 {
  font-size: 18px;
  letter-spacing: -0.01em;
  line-height: 1.35;
}
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px 20px;
  margin: 0;
}
@media (min-width: 1000px) {
  dl {
    grid-template-columns: repeat(4, 1fr);
  }
}
dt {
  font-size: 13px;
}
dd {
  margin: 0;
}
.value {
  font-size: 26px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 1.25;
  overflow-wrap: anywhere;
}
.meter {
  max-width: 160px;
  margin-top: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--vp-c-default-soft);
}
.meter div {
  height: 4px;
  background: var(--vp-c-brand-1);
  transition: width 0.3s;
}
</style>
