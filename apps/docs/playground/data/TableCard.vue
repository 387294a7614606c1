<script setup lang="ts">
import type { TableChoice, TablePreview } from "@oos/io";
import { printable } from "@oos/model/text";
import { computed, useTemplateRef, watch } from "vue";
import type { Slot } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { meaningsOf, menuOf, titleOf, UNUSED, withMeaning } from "./columns.js";
import { FIELDS, inControlWords, LABELS } from "./file-options.js";
import { filesIn, setOptions } from "./files.js";

const { table, preview } = defineProps<{ table: Slot; preview?: TablePreview; absent: string }>();
const session = useSession();
const { state } = session;
const frame = useTemplateRef("frame");
const files = computed(() => filesIn(session));
const refusal = computed(() => (state.refusal?.slot === table ? state.refusal : undefined));
const meanings = computed(() => (preview ? meaningsOf(table, preview, files.value?.options ?? {}) : []));
// A matrix, or a table of agents and ties together, has no columns to choose.
const hasMenus = computed(
  () => (refusal.value || preview?.takenFor.length) && !meanings.value.includes("type") && meanings.value.length > 1,
);

/** The refusal's own choices, or for repeated ties, the ways to merge them. */
const choices = computed((): readonly TableChoice[] => {
  const { choices = [], remedy = "" } = refusal.value ?? {};
  if (choices.length > 0 || !remedy.includes("`duplicates")) return choices;
  const merges = FIELDS.find(({ name }) => name === "duplicates")?.choices ?? {};
  return [
    ...Object.entries(merges).map(([effect, duplicates]) => ({ options: { duplicates }, effect })),
    ...(files.value?.options.directed
      ? []
      : [{ options: { directed: true }, effect: "each direction has its own number" }]),
  ];
});
const wordsFor = ({ effect }: TableChoice): string =>
  printable(
    effect
      .replace(/^(?:if|for|to) /, "")
      .replace(/^./, (first) => first.toUpperCase())
      .replace(/ each agent$/, " each person"),
  );

function settle({ options }: TableChoice): void {
  setOptions(session, options.directed || options.reverse ? { undirected: undefined, ...options } : options);
  frame.value?.focus();
}

function assign(column: number, { target }: Event): void {
  const meaning = (target as HTMLSelectElement).value;
  if (preview) setOptions(session, withMeaning(table, preview, meanings.value, { column, meaning }));
}

watch(
  () => files.value?.[table],
  () => frame.value?.scrollTo({ left: 0 }),
);
</script>

<template>
  <section class="card" :aria-label="LABELS[table]">
    <div class="row apart">
      <h2>{{ LABELS[table] }} <span class="quiet">{{ files?.[table]?.name }}</span></h2>
      <div class="row"><slot /></div>
    </div>
    <div v-if="refusal" class="message fault" role="alert">
      <p>
        <b>{{ refusal.line ? `Line ${refusal.line}: ` : "" }}{{ printable(inControlWords(refusal.problem)) }}</b>
        {{ choices.length > 0 ? "Which is right?" : printable(inControlWords(refusal.remedy)) }}
      </p>
      <div v-if="choices.length > 0" class="row">
        <button v-for="(choice, at) in choices" :key="at" type="button" class="button" @click="settle(choice)">
          {{ wordsFor(choice) }}
        </button>
      </div>
    </div>
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls by keyboard -->
    <div v-if="preview" ref="frame" class="frame" :class="{ stale: state.loading }" tabindex="0">
      <table>
        <thead>
          <tr>
            <th
              v-for="(meaning, column) in meanings"
              :key="column"
              scope="col"
              :class="{ fault: column === refusal?.column, used: meaning !== UNUSED }"
            >
              <select
                v-if="hasMenus"
                :aria-label="`Use of ${titleOf(preview, column)}`"
                :value="meaning"
                @change="assign(column, $event)"
              >
                <option v-for="{ value, text } in menuOf(table, meanings, column)" :key="value" :value="value">
                  {{ value === UNUSED && preview.takenFor.length === 0 ? "Choose…" : text }}
                </option>
              </select>
              <div>{{ titleOf(preview, column) }}</div>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ line, cells } in preview.rows" :key="line">
            <td
              v-for="(meaning, column) in meanings"
              :key="column"
              :class="{
                fault: refusal?.column === undefined ? line === refusal?.line : column === refusal.column,
                quiet: hasMenus && meaning === UNUSED,
              }"
            >
              <div>{{ cells[column] }}</div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else-if="!refusal" class="quiet">{{ state.loading && files?.[table] ? "Reading…" : absent }}</p>
    <slot name="rows" />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 10px;
}
.message .row {
  margin-top: 8px;
}
.frame {
  overflow-x: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
}
th,
td {
  padding: 3px 6px;
  text-align: left;
}
th {
  padding-top: 6px;
  font-weight: 600;
  vertical-align: bottom;
}
td {
  border-top: 1px solid var(--vp-c-divider);
}
:is(th, td) div {
  max-width: 30ch;
  min-height: 20px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.playground th select {
  width: 100%;
  min-width: 116px;
  margin-bottom: 6px;
  padding: 0 4px;
  color: var(--vp-c-text-2);
  font-weight: 400;
}
.playground th.used select {
  border-color: var(--vp-c-brand-1);
  background: color-mix(in srgb, var(--vp-c-brand-1) 12%, var(--vp-c-bg));
  color: var(--vp-c-text-1);
  font-weight: 500;
}
table .fault {
  background: var(--vp-c-danger-soft);
}
th.fault {
  box-shadow: inset 0 3px var(--vp-c-danger-1);
}
</style>
