<script setup lang="ts">
import { computed } from "vue";
import AnswersPanel from "../answers/AnswersPanel.vue";
import { inControlWords } from "../data/file-options.js";
import { useSession } from "../session.js";
import AssumptionList from "./AssumptionList.vue";
import CashCard from "./CashCard.vue";
import DownloadButtons from "./DownloadButtons.vue";
import LaunchControls from "./LaunchControls.vue";
import MissingNumbers from "./MissingNumbers.vue";
import NetworkPicture from "./NetworkPicture.vue";
import OfferTable from "./OfferTable.vue";
import PriceReasons from "./PriceReasons.vue";
import ResultFigures from "./ResultFigures.vue";
import WaveTable from "./WaveTable.vue";
import WorkStatus from "./WorkStatus.vue";

const GOALS = { launch: "Your launch", optimum: "The paper's optimum" } as const;

const session = useSession();
const { state } = session;
const stale = computed(() => ({ stale: session.isStale }));
</script>

<template>
  <MissingNumbers v-if="state.page === 'plan' && session.missing.length > 0" />
  <div v-else class="split layout">
    <AnswersPanel v-if="state.network && state.page === 'answers'" class="side answers" />
    <LaunchControls v-else-if="state.network" class="side" :network="state.network" />
    <section class="card stack result" aria-label="Result" :aria-busy="session.isStale && !state.error">
      <fieldset
        v-if="state.network && state.page === 'plan' && !session.basis.settings.fit"
        class="tabs"
        aria-label="Which plan"
      >
        <button
          v-for="(title, goal) in GOALS"
          :key="goal"
          type="button"
          :aria-pressed="state.goal === goal"
          @click="session.aimAt(goal)"
        >
          {{ title }}
        </button>
      </fieldset>
      <p v-if="state.error" class="message fault" role="alert">{{ inControlWords(state.error) }}</p>
      <ResultFigures
        v-if="state.network && state.plan"
        :class="stale"
        :plan="state.plan"
        :agents="state.network.agents"
      />
      <WorkStatus />
    </section>
    <div v-if="state.network && state.plan" class="details">
      <NetworkPicture class="picture" :class="stale" :network="state.network" :plan="state.plan" />
      <WaveTable v-if="state.plan.goal === 'launch'" :class="stale" :campaign="state.plan.result" />
      <CashCard v-else :class="stale" :plan="state.plan" />
      <PriceReasons :class="stale" :plan="state.plan" />
      <OfferTable :class="stale" :plan="state.plan" />
      <AssumptionList :class="stale" :plan="state.plan" />
      <DownloadButtons class="wide" :plan="state.plan" />
    </div>
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}
.playground .result {
  gap: 10px;
  padding-bottom: 8px;
}
@media (min-width: 520px) {
  .result .tabs {
    justify-self: start;
  }
}
@media (max-width: 799px) {
  .result,
  .answers {
    order: -1;
  }
}
@media (min-width: 800px) {
  .layout {
    grid-template-rows: auto 1fr;
  }
  .side {
    grid-row: span 2;
  }
  .result,
  .details {
    grid-column: 2;
  }
}
@media (min-width: 1180px) {
  .details {
    /* Room for a long explanation, so that the picture keeps its size while people are picked. */
    grid-template: auto minmax(330px, auto) / minmax(0, 1fr) 320px;
  }
  .picture {
    grid-row: span 2;
  }
  .wide {
    grid-column: 1 / -1;
  }
}
</style>
