<script setup lang="ts">
import { wholeCampaignOf } from "@oos/model";
import { describeOverspend, describeUnlikelyOffers } from "@oos/model/text";
import { computed, nextTick } from "vue";
import { inControlWords, LABELS } from "../data/file-options.js";
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { figuresOf, headlineOf } from "./headline.js";

const { plan, agents } = defineProps<{ plan: PlanView; agents: number }>();
const session = useSession();
const { state } = session;
const figures = computed(() =>
  figuresOf(plan, agents, state.progress?.id === plan.request.id ? state.progress : undefined),
);
const campaign = computed(() => (plan.goal === "launch" ? plan.result : undefined));
const warnings = computed(() => {
  const launch = campaign.value;
  const overspend =
    launch && describeOverspend(wholeCampaignOf(launch), { ...launch.rules, currency: launch.currency });
  return [overspend, launch?.soFar?.warning, plan.warning, ...(plan.notices ?? [])].filter(
    (text) => text !== undefined,
  );
});
const unlikely = computed(() => campaign.value && describeUnlikelyOffers(campaign.value));
const share = computed(() => {
  const { ceiling = 0, profit = 0 } = campaign.value ?? {};
  return ceiling > 0 ? profit / ceiling : undefined;
});

async function askOfferCost(): Promise<void> {
  session.turnTo("plan");
  // A turn of the page moves the focus too, and has to come first.
  await nextTick();
  requestAnimationFrame(() => document.querySelector<HTMLElement>("#offer-cost input")?.focus());
}
</script>

<template>
  <div class="stack">
    <h2 class="headline" data-figure="headline">{{ headlineOf(plan) }}</h2>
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
    <p v-for="warning in warnings" :key="warning" class="message" role="alert">{{ inControlWords(warning) }}</p>
    <p v-if="unlikely" class="message" role="note">
      {{ inControlWords(unlikely) }}
      <button type="button" class="link" @click="askOfferCost">Set the {{ LABELS.offerCost.toLowerCase() }}</button>
    </p>
  </div>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px 20px;
  margin: 0;
}
@media (min-width: 1000px) {
  dl {
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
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
