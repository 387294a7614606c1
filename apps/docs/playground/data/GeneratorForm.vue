<script setup lang="ts">
import { KINDS, type Kind, UTILITY_FAMILIES, type UtilityFamily } from "@oos/generators/catalog";
import { computed, ref, watch } from "vue";
import type { Subject } from "../choices.js";

const emit = defineEmits<{ generate: [subject: Subject] }>();
const kind = ref<Kind>("small-world");
const agents = ref(KINDS[kind.value].defaults.agents);
const utilities = ref<UtilityFamily>(KINDS[kind.value].defaults.utilities);
const seed = ref(1);
const sized = computed(() => KINDS[kind.value].parameters.includes("agents"));

// A setting follows the kind's default only until the user changes it.
watch(kind, (next, last) => {
  const [from, to] = [KINDS[last].defaults, KINDS[next].defaults];
  if (agents.value === from.agents || !sized.value) agents.value = to.agents;
  if (utilities.value === from.utilities) utilities.value = to.utilities;
});

function generate(): void {
  const options = { kind: kind.value, utilities: utilities.value, seed: seed.value };
  const origin = { generate: sized.value ? { ...options, agents: agents.value } : options };
  emit("generate", { title: `${kind.value}, seed ${seed.value}`, origin, group: kind.value });
}
</script>

<template>
  <form class="row" @submit.prevent="generate">
    <label class="field">
      Kind
      <select v-model="kind" name="kind">
        <option v-for="(_, name) in KINDS" :key="name">{{ name }}</option>
      </select>
    </label>
    <label class="field">
      People
      <input v-model.number="agents" name="agents" type="number" min="1" max="100000" required :disabled="!sized">
    </label>
    <label class="field">
      Influence
      <select v-model="utilities" name="utilities">
        <option v-for="(_, name) in UTILITY_FAMILIES" :key="name">{{ name }}</option>
      </select>
    </label>
    <label class="field">Seed <input v-model.number="seed" name="seed" type="number" min="0" required></label>
    <button type="submit" class="button">Make the network</button>
    <p class="quiet">
      Network: {{ KINDS[kind].description }}. Influence: {{ UTILITY_FAMILIES[utilities].description }}.
    </p>
  </form>
</template>

<style scoped>
.playground form {
  align-items: end;
  margin-top: 8px;
}
input {
  width: 96px;
}
p {
  flex-basis: 100%;
}
</style>
