<script setup lang="ts">
defineProps<{ label: string; checked?: boolean; hint?: string }>();
const emit = defineEmits<{ change: [checked: boolean] }>();
</script>

<template>
  <div>
    <label class="choice">
      <input type="checkbox" :checked="checked" @change="emit('change', ($event.target as HTMLInputElement).checked)">
      {{ label }}
    </label>
    <p v-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>
