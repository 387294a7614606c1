<script setup lang="ts">
import { computed } from "vue";
import type { Settings } from "../engine/protocol.js";
import { USES } from "../saving/saved-options.js";
import { useSession } from "../session.js";

/** Only a settings file can give these. */
const WITHOUT_CONTROL: readonly (keyof Settings)[] = [
  "seed",
  "draws",
  "influenceExponent",
  "sharedInfluenceError",
  "pilotWaves",
  "method",
  "discounts",
  "allocation",
];

const session = useSession();
const names = computed(() => WITHOUT_CONTROL.filter((name) => session.basis.settings[name] !== undefined));
</script>

<template>
  <section v-if="names.length > 0" aria-label="From the settings file">
    <h2>From the settings file</h2>
    <p v-for="name in names" :key="name" class="row apart hint">
      {{ name }}: {{ `${session.basis.settings[name]}` }}{{ USES[name] === "other" ? " (no part of a plan)" : "" }}
      <button type="button" class="link" :aria-label="`Remove ${name}`" @click="session.choose({ [name]: undefined })">
        Remove
      </button>
    </p>
  </section>
</template>
