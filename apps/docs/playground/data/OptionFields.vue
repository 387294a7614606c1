<script setup lang="ts" generic="Options extends object">
import { ref, watchEffect } from "vue";
import { vTyped } from "../controls/typed.js";
import type { Field } from "./file-options.js";

const { options, needed } = defineProps<{
  title: string;
  fields: readonly Field<Options>[];
  options: Options;
  /** Unfolds the form, because one of its fields is the remedy for an error. */
  needed?: boolean;
}>();
const emit = defineEmits<{ change: [changes: Options] }>();
const open = ref(false);

watchEffect(() => {
  if (needed) open.value = true;
});

const textOf = ({ name, choices = {} }: Field<Options>): string =>
  Object.keys(choices).find((text) => choices[text] === options[name]) ?? "";

function change({ name, choices }: Field<Options>, { target }: Event): void {
  const { value } = target as HTMLInputElement;
  emit("change", { [name]: choices ? choices[value] : value || undefined } as Options);
}
</script>

<template>
  <details :open="open" @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>{{ title }}</summary>
    <div class="fields">
      <label v-for="field in fields" :key="field.name" class="field">
        {{ field.label }}
        <select v-if="field.choices" :name="field.name" :value="textOf(field)" @change="change(field, $event)">
          <option value="">automatic</option>
          <option v-for="(_, choice) in field.choices" :key="choice">{{ choice }}</option>
        </select>
        <input
          v-else
          v-typed="options[field.name]?.toString()"
          :name="field.name"
          placeholder="automatic"
          @change="change(field, $event)"
        >
      </label>
    </div>
  </details>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(150px, 45%), 1fr));
  gap: 10px;
  margin-top: 8px;
  font-variant-ligatures: none;
}
.fields :is(input, select) {
  width: 100%;
  min-width: 0;
}
</style>
