<script setup lang="ts">
import { computed } from "vue";
import CheckBox from "../controls/CheckBox.vue";
import { LABELS } from "../data/file-options.js";
import { useSession } from "../session.js";
import { namesGuesses } from "./guesses.js";

const MENUS = [
  { name: "by", none: "All alike", hint: "A column such as the plan or the region. Each gets a value of its own." },
  {
    name: "community",
    none: "From the ties",
    hint: "Who shares a taste, so that likeness does not pass for influence.",
  },
] as const;

const session = useSession();
const settings = computed(() => session.basis.settings);
const using = computed(() => settings.value.using ?? []);
/** With those that a settings file names and the table lacks, so that they can be taken out. */
const columnsWith = (...chosen: (string | undefined)[]): string[] =>
  [...new Set([...(session.arrived?.columns ?? []), ...chosen])].filter((name) => name !== undefined);
const further = computed(() => {
  const guesses = session.arrived?.report?.agentsTable?.columns.inB;
  return columnsWith(namesGuesses(guesses) ? guesses : undefined, ...using.value);
});

function use(column: string, isUsed: boolean): void {
  const columns = isUsed ? [...using.value, column] : using.value.filter((other) => other !== column);
  session.choose({ using: columns.length > 0 ? columns : undefined });
}
</script>

<template>
  <div v-for="{ name, none, hint } in MENUS" :key="name" class="control">
    <label>
      {{ LABELS[name] }}
      <select
        :value="settings[name] ?? ''"
        @change="session.choose({ [name]: ($event.target as HTMLSelectElement).value || undefined })"
      >
        <option value="">{{ none }}</option>
        <option v-for="column in columnsWith(settings[name])" :key="column" :value="column">{{ column }}</option>
      </select>
    </label>
    <p class="hint">{{ hint }}</p>
  </div>
  <details v-if="further.length > 0">
    <summary>{{ LABELS.using }}{{ using.length > 0 ? ` (${using.length} in use)` : "" }}</summary>
    <p class="hint">Those that may predict what someone would pay, such as past spending.</p>
    <CheckBox
      v-for="column in further"
      :key="column"
      :label="column"
      :checked="using.includes(column)"
      @change="use(column, $event)"
    />
  </details>
</template>

<style scoped>
select {
  width: 140px;
}
</style>
