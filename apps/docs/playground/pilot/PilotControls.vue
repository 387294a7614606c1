<script setup lang="ts">
import { computed } from "vue";
import NumberField from "../controls/NumberField.vue";
import PriceList from "../controls/PriceList.vue";
import AmountField from "../data/AmountField.vue";
import { LABELS } from "../data/file-options.js";
import type { PilotSettings } from "../engine/protocol.js";
import { useSession } from "../session.js";

const FIELDS = [
  { name: "size", placeholder: "usual", whole: true, min: 1, hint: "Usually a quarter of all, up to 500." },
  { name: "waves", placeholder: "3", whole: true, min: 1 },
  { name: "valueError", placeholder: "30", percent: true },
  { name: "seed", placeholder: "1", whole: true, min: 0, hint: "Another seed draws other people." },
] as const;

const session = useSession();
const pilot = computed(() => session.choices.pilot);
const choose = (changes: PilotSettings): void => session.change({ pilot: { ...pilot.value, ...changes } });
</script>

<template>
  <section class="card stack form" aria-label="Settings">
    <AmountField name="cost" />
    <template v-if="!session.basis.settings.fit">
      <AmountField name="value" />
      <AmountField name="influence" />
    </template>
    <PriceList
      :label="LABELS.prices"
      :prices="pilot.prices"
      placeholder="around the value"
      @change="choose({ prices: $event })"
    />
    <NumberField
      v-for="{ name, ...field } in FIELDS"
      :key="name"
      v-bind="field"
      :label="LABELS[name]"
      :value="pilot[name]"
      @change="choose({ [name]: $event })"
    />
  </section>
</template>
