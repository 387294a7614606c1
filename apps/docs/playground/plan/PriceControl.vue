<script setup lang="ts">
import { computed, ref, shallowRef, watch } from "vue";
import NumberField from "../controls/NumberField.vue";
import PriceList from "../controls/PriceList.vue";
import { LABELS } from "../data/file-options.js";
import { useSession } from "../session.js";

const KINDS = { any: "One per person", tiers: "A few, chosen for me", list: "From my own list" } as const;

const session = useSession();
const settings = computed(() => session.basis.settings);
const kind = ref<keyof typeof KINDS>("any");
// Each is kept while the other is in use.
const tiers = ref(3);
// A reactive array could not be sent to the worker.
const prices = shallowRef<readonly number[]>();

// A saved campaign may be opened while this is on show.
watch(
  [() => settings.value.prices, () => settings.value.tiers],
  ([list, number]) => {
    if (list || number) kind.value = list ? "list" : "tiers";
    else if (kind.value === "tiers" || prices.value) kind.value = "any";
    prices.value = list ?? prices.value;
    tiers.value = number ?? tiers.value;
  },
  { immediate: true },
);

function apply(): void {
  session.choose({
    tiers: kind.value === "tiers" ? tiers.value : undefined,
    prices: kind.value === "list" ? prices.value : undefined,
  });
}

function setTiers(number = 1): void {
  tiers.value = number;
  session.choose({ tiers: number });
}

function setPrices(list?: readonly number[]): void {
  prices.value = list;
  session.choose({ prices: list });
}
</script>

<template>
  <div class="stack">
    <div class="control">
      <label>
        Prices
        <select v-model="kind" name="prices" @change="apply">
          <option v-for="(words, name) in KINDS" :key="name" :value="name">{{ words }}</option>
        </select>
      </label>
    </div>
    <NumberField
      v-if="settings.tiers"
      :label="LABELS.tiers"
      :value="tiers"
      required
      whole
      :min="1"
      @change="setTiers"
    />
    <PriceList
      v-if="kind === 'list'"
      :label="LABELS.prices"
      :prices="prices"
      placeholder="0, 39, 59.90"
      @change="setPrices"
    />
  </div>
</template>

<style scoped>
.playground .stack {
  gap: 8px;
}
</style>
