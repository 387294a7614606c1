<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, ref, watch } from "vue";
import type { Download, PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { commandFor } from "./command.js";

const DOWNLOADS: Record<Download, string> = {
  "plan.csv": "Offers (CSV)",
  "report.html": "Report",
  "plan.json": "Plan (JSON)",
};

const { plan } = defineProps<{ plan: PlanView }>();
const session = useSession();
const { state } = session;
const command = computed(() => (state.subject ? commandFor(state.subject, plan.request) : ""));
const copied = ref(false);
watch(command, () => (copied.value = false));

const blocked = (name: Download): boolean => !session.isSettled || (name === "report.html" && state.task !== undefined);

async function copy(): Promise<void> {
  // A page that is not served securely has no clipboard. The text can still be selected.
  await navigator.clipboard?.writeText(command.value).then(
    () => (copied.value = true),
    () => {},
  );
}
</script>

<template>
  <section class="card stack" aria-label="Download">
    <div class="row apart">
      <div>
        <h2>Take it with you</h2>
        <p class="hint">The offers open in a spreadsheet. The report is one page to share, and opens offline.</p>
      </div>
      <div class="row">
        <button
          v-for="(title, name) in DOWNLOADS"
          :key="name"
          type="button"
          class="button"
          :class="{ primary: name === 'plan.csv' }"
          :aria-disabled="blocked(name)"
          @click="blocked(name) || session.download(name)"
        >
          {{ name === "report.html" && state.task === "reporting" ? "Writing…" : title }}
        </button>
      </div>
    </div>
    <div :class="{ stale: session.isStale }">
      <p class="hint">
        With <a class="link" :href="withBase('/getting-started.html')" target="_blank" rel="noopener">OOS installed</a>,
        {{
          plan.result.stoppedBy === "signal"
            ? "this command runs the search to its end, so it may find a better plan:"
            : "this command gives the same plan:"
        }}
      </p>
      <div class="command">
        <code data-figure="command">
          <template v-for="(word, at) in command.split(/(\s)/)" :key="at">
            <span v-if="word.startsWith('--')">{{ word }}</span>
            <template v-else>{{ word }}</template>
          </template>
        </code>
        <button type="button" class="button" aria-label="Copy the command" @click="copy">
          {{ copied ? "Copied" : "Copy" }}
        </button>
      </div>
    </div>
  </section>
</template>

<style scoped>
.command {
  display: flex;
  align-items: start;
  gap: 12px;
  margin-top: 4px;
  padding: 8px 8px 8px 12px;
  border-radius: 8px;
  background: var(--vp-code-block-bg);
}
code {
  flex: auto;
  align-self: center;
  font-size: 12.5px;
  font-variant-ligatures: none;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
/* A flag does not break at its hyphens. */
code span {
  white-space: nowrap;
}
</style>
