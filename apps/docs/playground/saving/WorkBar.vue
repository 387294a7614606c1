<script setup lang="ts">
import { computed } from "vue";
import { workLimitOf } from "../choices.js";
import { save } from "../save.js";
import { useSession } from "../session.js";
import { filesOf } from "./settings-file.js";
import type { WorkStorage } from "./storage.js";
import { zipOf } from "./zip.js";

const { storage } = defineProps<{ storage: WorkStorage }>();
const emit = defineEmits<{ clear: [] }>();
const session = useSession();
const { state } = session;
const problem = computed(() => storage.problem.value);

async function saveZip(): Promise<void> {
  if (!state.own || state.loading) return;
  const { settings } = session.basis;
  const workLimit = workLimitOf("launch", session.work?.settings ?? settings, state.network?.ties);
  try {
    save(await zipOf(filesOf(state.own, { cost: session.cost, settings: { ...settings, workLimit } })), "campaign.zip");
  } catch (error) {
    session.warn(error);
  }
}

function clear(): void {
  if (confirm("Remove your files, settings and answers from this browser?")) emit("clear");
}
</script>

<template>
  <section class="row work" aria-label="Your work">
    <p v-if="problem" class="message" role="alert">{{ problem }}</p>
    <p v-else class="quiet">
      {{ storage.pending.value > 0 ? "Keeping your work…" : "Your work is kept in this browser." }}
    </p>
    <button v-if="session.showsOwn" type="button" class="button" :aria-disabled="!!state.loading" @click="saveZip">
      Save as a zip
    </button>
    <button v-else-if="state.own" type="button" class="button" @click="session.loadOwn()">Back to your work</button>
    <button type="button" class="button" aria-label="Clear your work" @click="clear">Clear</button>
  </section>
</template>

<style scoped>
.work {
  margin-left: auto;
}
.work:has(.message),
.message {
  flex: 1 1 100%;
}
.quiet {
  font-size: 13px;
}
@media (max-width: 799px) {
  .work {
    flex: 1 1 100%;
  }
  .quiet {
    flex: 1 1 0;
  }
}
</style>
