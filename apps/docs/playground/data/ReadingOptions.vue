<script setup lang="ts">
import { computed, ref, watchEffect } from "vue";
import { vTyped } from "../controls/typed.js";
import { useSession } from "../session.js";
import { FIELDS, type Field, namesField } from "./file-options.js";
import { filesIn, setOptions } from "./files.js";

const session = useSession();
const options = computed(() => filesIn(session)?.options ?? {});
const open = ref(false);

watchEffect(() => {
  const { refusal } = session.state;
  if (refusal?.choices.length === 0 && namesField(refusal.remedy)) open.value = true;
});

const textOf = ({ name, choices = {} }: Field): string =>
  Object.keys(choices).find((text) => choices[text] === options.value[name]) ?? "";

function change({ name, choices }: Field, { target }: Event): void {
  const { value } = target as HTMLInputElement;
  setOptions(session, { [name]: choices ? choices[value] : value || undefined });
}
</script>

<template>
  <details :open="open" @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>More reading options</summary>
    <div class="fields">
      <label v-for="field in FIELDS" :key="field.name" class="field">
        {{ field.label }}
        <select v-if="field.choices" :name="field.name" :value="textOf(field)" @change="change(field, $event)">
          <option value="">automatic</option>
          <option v-for="(_, choice) in field.choices" :key="choice">{{ choice }}</option>
        </select>
        <input
          v-else
          v-typed="options[field.name]?.toString()"
          :name="field.name"
          :placeholder="field.example ?? 'automatic'"
          @change="change(field, $event)"
        >
      </label>
    </div>
  </details>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: 10px;
  margin-top: 8px;
  font-variant-ligatures: none;
}
.fields :is(input, select) {
  width: 100%;
  min-width: 0;
}
</style>
