<script setup lang="ts">
import type { TablePreview } from "@oos/io";
import { computed, ref, useId } from "vue";
import { useSession } from "../session.js";
import { settingOf, titleOf } from "./columns.js";
import { LABELS } from "./file-options.js";
import { filesIn, setOptions } from "./files.js";

const { preview } = defineProps<{ preview?: TablePreview }>();
const session = useSession();
const seenId = useId();
const conditions = computed(() => [filesIn(session)?.options.where ?? []].flat());
const column = ref<number>();
const relation = ref<"=" | "!=">("=");
const values = ref("");
const columns = computed(() => (preview?.header ?? preview?.rows[0]?.cells ?? []).map((_, at) => at));
/** The values are a row of CSV. */
const seen = computed(() => {
  const cells = preview?.rows.flatMap((row) => row.cells[column.value ?? -1] || []);
  return [...new Set(cells)].map((cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
});

const wordsFor = (condition: string): string =>
  condition.replace(/!?=/, (sign) => (sign === "=" ? " is " : " is not "));

function keep(where: readonly string[]): void {
  setOptions(session, { where: where.length > 0 ? where : undefined });
}

function add(): void {
  if (!preview || column.value === undefined) return;
  const name = settingOf(preview, column.value);
  keep([
    ...new Set([...conditions.value, `${/[!=]/.test(name) ? column.value + 1 : name}${relation.value}${values.value}`]),
  ]);
  values.value = "";
}
</script>

<template>
  <form v-if="preview" class="row" @submit.prevent="add">
    <label class="row">
      {{ LABELS.where }}
      <select v-model="column" required>
        <option :value="undefined" disabled>Choose…</option>
        <option v-for="at in columns" :key="at" :value="at">{{ titleOf(preview, at) }}</option>
      </select>
    </label>
    <template v-if="column !== undefined">
      <select v-model="relation" aria-label="Is or is not">
        <option value="=">is</option>
        <option value="!=">is not</option>
      </select>
      <input v-model="values" aria-label="Values, with commas between" :list="seenId" placeholder="this, or that">
      <datalist :id="seenId">
        <option v-for="value in seen" :key="value" :value="value" />
      </datalist>
      <button type="submit" class="button">Filter</button>
    </template>
  </form>
  <ul v-if="conditions.length > 0" class="row" aria-label="Filters">
    <li v-for="condition in conditions" :key="condition">
      <button
        type="button"
        class="button"
        :aria-label="`Remove the filter: ${wordsFor(condition)}`"
        @click="keep(conditions.filter((other) => other !== condition))"
      >
        {{ wordsFor(condition) }}
        <span class="quiet">×</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
label select {
  max-width: 150px;
}
input {
  flex: 1 1 100px;
  width: 100px;
}
li .button {
  gap: 8px;
  background: var(--vp-c-brand-soft);
  overflow-wrap: anywhere;
}
</style>
