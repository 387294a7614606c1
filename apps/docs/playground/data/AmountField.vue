<script setup lang="ts">
import { computed } from "vue";
import NumberField from "../controls/NumberField.vue";
import { useSession } from "../session.js";
import { LABELS } from "./file-options.js";
import { filesIn, setOptions } from "./files.js";

const HINTS = {
  cost: "To make and deliver one unit, in the same currency as the values. It may be 0.",
  value: "What someone would pay while no friend owns it. For those who have no value in your files.",
  influence: "How much more someone would pay for each friend who already owns the product.",
};
const PLACEHOLDERS = { cost: "needed", value: "none", influence: "1" };

const { name } = defineProps<{ name: keyof typeof HINTS }>();
const session = useSession();
const amount = computed(() => (name === "cost" ? session.cost : filesIn(session)?.options[name]));
/** A guess is of use only where the files state no number. */
const isAsked = computed(() => {
  if (name === "cost" || amount.value !== undefined) return true;
  const report = session.arrived?.report;
  return filesIn(session) && (!report || report.assumed[name]);
});
</script>

<template>
  <NumberField
    v-if="isAsked"
    :label="LABELS[name]"
    :value="amount"
    :placeholder="PLACEHOLDERS[name]"
    :hint="HINTS[name]"
    @change="name === 'cost' ? session.setCost($event) : setOptions(session, { [name]: $event })"
  />
  <p v-else-if="name === 'influence'" class="hint">
    Each tie has its own strength. It is read as money: how much more someone would pay once that friend owns the
    product.
  </p>
</template>
