<script setup lang="ts">
import { computed } from "vue";
import NumberField from "../controls/NumberField.vue";
import { LABELS } from "../data/file-options.js";
import type { NetworkView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import OtherSettings from "./OtherSettings.vue";
import PriceControl from "./PriceControl.vue";

const RARE = [
  { name: "minPrice", placeholder: "none", hint: "At 0, nobody is paid to take it." },
  { name: "maxPrice", placeholder: "none" },
  { name: "priceStep", placeholder: "0.01" },
  { name: "maxOffers", placeholder: "no limit", whole: true, min: 0 },
  { name: "influenceError", placeholder: "0", percent: true, hint: "How far off a tie's worth may be." },
  { name: "sharedError", placeholder: "0", percent: true, hint: "How far off you may be about everyone at once." },
  { name: "workLimit", placeholder: "usual", whole: true, min: 1, hint: "100,000 is about a second of search." },
] as const;

const { network } = defineProps<{ network: NetworkView }>();
const session = useSession();
const { state } = session;
const settings = computed(() => session.basis.settings);
const lastAnswered = computed(() =>
  state.plan?.goal === "launch" ? state.plan.result.answers?.at(-1)?.wave : undefined,
);
// The slider's end comes from the network's own values.
const slides = computed(() => !settings.value.fit && session.basis.cost <= network.highestCost);
const notch = computed(() => Number(`1e${Math.floor(Math.log10(network.highestCost / 40))}`));
const rareInUse = computed(() => RARE.filter(({ name }) => settings.value[name] !== undefined).length);
</script>

<template>
  <section class="card stack form" aria-label="Settings">
    <NumberField
      :label="LABELS.cost"
      :value="session.basis.cost"
      required
      :slider-max="slides ? network.highestCost : undefined"
      :slider-step="notch"
      @change="session.setCost($event)"
    />
    <p v-if="state.goal === 'optimum'" class="hint">
      The optimum ignores the settings below. Change one to go back to your launch.
    </p>
    <NumberField
      :label="LABELS.waves"
      :value="settings.waves"
      required
      whole
      :min="1"
      :slider-max="12"
      :hint="`How many times you can send offers${lastAnswered ? `, counting the ${lastAnswered} so far` : ''}.`"
      @change="session.choose({ waves: $event })"
    />
    <PriceControl />
    <NumberField
      :label="LABELS.budget"
      :value="settings.budget"
      placeholder="no limit"
      :min="0"
      hint="The most you will lose on offers below cost, to win the first owners."
      @change="session.choose({ budget: $event })"
    />
    <NumberField
      id="offer-cost"
      :label="LABELS.offerCost"
      :value="settings.offerCost"
      placeholder="0"
      :min="0"
      hint="Postage or goodwill, spent even if the answer is no."
      @change="session.choose({ offerCost: $event })"
    />
    <p v-if="settings.fit" class="hint">
      Values, influence and their uncertainty come from
      <button type="button" class="link" @click="session.turnTo('fit')">the fit</button>.
    </p>
    <NumberField
      v-if="!settings.fit || settings.valueError"
      :label="LABELS.valueError"
      :value="settings.valueError ?? 0"
      percent
      :slider-max="50"
      :slider-step="5"
      hint="How far off your estimate of each customer typically is. The plan then allows for refusals."
      @change="session.choose({ valueError: $event || undefined })"
    />
    <details>
      <summary>More settings{{ rareInUse > 0 ? ` (${rareInUse} in use)` : "" }}</summary>
      <div class="stack">
        <NumberField
          v-for="{ name, ...field } in RARE"
          :key="name"
          v-bind="field"
          :label="LABELS[name]"
          :value="settings[name]"
          @change="session.choose({ [name]: $event })"
        />
      </div>
    </details>
    <OtherSettings />
    <button type="button" class="button" @click="session.turnTo('answers')">Sent a wave? Add the answers</button>
  </section>
</template>

<style scoped>
details > div {
  margin-top: 12px;
}
</style>
