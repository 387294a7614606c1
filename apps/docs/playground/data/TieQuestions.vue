<script setup lang="ts">
import { assumptionsOf, type TablePreview } from "@oos/io";
import { computed } from "vue";
import { useSession } from "../session.js";
import AmountField from "./AmountField.vue";
import { meaningsOf, optionsFor, titleOf } from "./columns.js";
import { LABELS } from "./file-options.js";
import { filesIn, setOptions } from "./files.js";

type Direction = "undirected" | "directed" | "reverse";

const { preview } = defineProps<{ preview?: TablePreview }>();
const session = useSession();
const options = computed(() => filesIn(session)?.options ?? {});
const report = computed(() => session.arrived?.report);
const meanings = computed(() => (preview ? meaningsOf("ties", preview, options.value) : []));

const directions = computed((): Record<Direction, string> => {
  const [from, to] = ["source", "target"].map((end) => {
    const column = meanings.value.indexOf(end);
    return preview && column >= 0 ? `“${titleOf(preview, column)}”` : `the ${end}`;
  });
  return {
    undirected: "each sways the other",
    directed: `only ${from} sways ${to}`,
    reverse: `only ${to} sways ${from}`,
  };
});
const direction = computed(() => (["reverse", "directed", "undirected"] as const).find((name) => options.value[name]));
const directionHint = computed(() => {
  if (direction.value || !report.value) return undefined;
  const isStated = report.value.assumed.directionFrom === "file";
  return isStated ? assumptionsOf(report.value)[0] : "Until you choose, the plan assumes both ways.";
});

function direct(chosen?: Direction): void {
  // The words above speak of these columns, which a reader left to itself may swap for a reversed referral log.
  const columns = chosen === "reverse" && preview ? optionsFor("ties", preview, meanings.value) : {};
  const none = { undirected: undefined, directed: undefined, reverse: undefined };
  setOptions(session, { ...columns, ...none, ...(chosen && { [chosen]: true }) });
}
</script>

<template>
  <section class="card" aria-label="Questions">
    <fieldset>
      <legend><h2>Is influence mutual?</h2></legend>
      <label v-for="(words, name) in directions" :key="name" class="choice">
        <input type="radio" name="direction" :value="name" :checked="direction === name" @change="direct(name)">
        <span><b>{{ LABELS[name] }}:</b> {{ words }}</span>
      </label>
      <p v-if="directionHint" class="hint">{{ directionHint }}</p>
      <button v-else-if="direction && report && !preview" type="button" class="link" @click="direct()">
        Go by the file
      </button>
    </fieldset>
    <div>
      <h2>What do you guess it is worth?</h2>
      <AmountField name="influence" />
      <AmountField name="value" />
    </div>
    <div>
      <h2>What does a sale cost you?</h2>
      <AmountField name="cost" />
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
  gap: 16px 48px;
}
.control,
h2 + .hint {
  margin-top: 6px;
}
.choice b {
  font-weight: 500;
}
</style>
