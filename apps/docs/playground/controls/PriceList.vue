<script setup lang="ts">
import { readPrices } from "@oos/io";
import { ref } from "vue";
import { messageOf } from "../failure.js";
import { vTyped } from "./typed.js";

defineProps<{ label: string; prices?: readonly number[]; placeholder: string; hint?: string }>();
const emit = defineEmits<{ change: [prices: number[] | undefined] }>();
const problem = ref<string>();

function change({ target }: Event): void {
  const text = (target as HTMLInputElement).value.trim();
  // The command takes "9,99" for two prices, but here it is as likely to be one.
  if (/\d,\d/.test(text) && /^[-\d\s.,]+$/.test(text)) {
    problem.value = "Put a space after each comma, and a point before cents: 0, 39, 59.90.";
    return;
  }
  try {
    emit("change", text ? readPrices(text) : undefined);
    problem.value = undefined;
  } catch (error) {
    problem.value = messageOf(error);
  }
}
</script>

<template>
  <div class="control">
    <label>
      {{ label }}
      <input v-typed="prices?.join(', ')" :placeholder="placeholder" :aria-invalid="!!problem" @change="change">
    </label>
    <p v-if="problem" class="hint fault" role="alert">This list is not in use. {{ problem }}</p>
    <p v-else-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
input {
  width: 160px;
}
.playground .fault {
  color: var(--vp-c-danger-1);
  overflow-wrap: anywhere;
}
</style>
