<script setup lang="ts">
import { nextTick, onBeforeUnmount, onMounted, provide, ref, useTemplateRef, watch } from "vue";
import "./controls.css";
import DataStep from "./data/DataStep.vue";
import { EXAMPLES } from "./data/examples.js";
import { inControlWords } from "./data/file-options.js";
import { takeFiles } from "./data/intake.js";
import FitStep from "./fit/FitStep.vue";
import PilotStep from "./pilot/PilotStep.vue";
import PlanStep from "./plan/PlanStep.vue";
import { WorkStorage } from "./saving/storage.js";
import WorkBar from "./saving/WorkBar.vue";
import { SESSION, Session } from "./session.js";
import { PAGES } from "./session-state.js";

const session = new Session();
const { state } = session;
provide(SESSION, session);
const storage = new WorkStorage();
const steps = useTemplateRef("steps");
const dragging = ref(false);

// A file may be dropped anywhere on the page.
const listening = new AbortController();
onMounted(async () => {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    window.addEventListener(type, onDrag, { signal: listening.signal });
  }
  const work = await storage.read();
  if (listening.signal.aborted || state.own || session.wanted) return;
  if (!work) return session.load(EXAMPLES[0]);
  session.loadOwn(work);
  const page = location.hash.slice(1);
  if (Object.hasOwn(PAGES, page)) session.turnTo(page as keyof typeof PAGES);
});
onBeforeUnmount(() => {
  listening.abort();
  session.clear();
});

watch(
  () => session.work,
  (work) => work && storage.keep(work),
);

function forget(): void {
  session.forgetOwn();
  storage.clear();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  dragging.value = event.type === "dragover";
  if (event.type === "drop") takeFiles(session, [...event.dataTransfer.files]);
}

// The button that turned the page may be gone, and the keyboard's place with it.
watch(
  () => state.page,
  async (page) => {
    // So that a reload comes back to this step.
    history.replaceState(history.state, "", `#${page}`);
    await nextTick();
    steps.value?.querySelector<HTMLElement>("[aria-current]")?.focus({ preventScroll: true });
    window.scrollTo({ top: 0 });
  },
);
</script>

<template>
  <main class="playground" :data-busy="Boolean(state.loading || state.task || storage.pending.value)">
    <header class="row">
      <h1>Playground</h1>
      <nav ref="steps" class="tabs" aria-label="Steps">
        <button
          v-for="(title, page, at) in PAGES"
          :key="page"
          type="button"
          :aria-current="state.page === page ? 'step' : undefined"
          @click="session.turnTo(page)"
        >
          <span class="ordinal" aria-hidden="true">{{ at + 1 }}</span>{{ title }}
        </button>
      </nav>
      <WorkBar v-if="state.own || storage.problem.value" :storage="storage" @clear="forget" />
      <p v-else class="quiet idea">
        A product is worth more to people whose friends own it. Whom do you sell to first?
      </p>
    </header>
    <div v-if="state.notice" class="message row apart">
      <p role="alert">{{ inControlWords(state.notice) }}</p>
      <button type="button" class="link" @click="session.tell()">Dismiss</button>
    </div>
    <p v-if="state.error && state.page === 'data'" class="message fault" role="alert">
      {{ inControlWords(state.error) }}
    </p>
    <DataStep v-show="state.page === 'data'" />
    <p v-if="state.page !== 'data'" class="subject">
      <b>{{ session.wanted?.title }}</b>
      <span v-if="session.wanted?.hint" class="quiet">{{ session.wanted.hint }}</span>
      <button type="button" class="link" @click="session.turnTo('data')">
        {{ session.showsOwn ? "Change the data" : "Use your own files" }}
      </button>
    </p>
    <PilotStep v-if="state.page === 'pilot' && session.arrived" />
    <FitStep v-else-if="state.page === 'fit' && session.arrived" />
    <PlanStep v-else-if="state.page !== 'data'" />
    <div v-if="dragging" class="drop">Drop your tables, answers or a saved campaign</div>
  </main>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  max-width: 1440px;
  margin: 0 auto;
  padding: 20px clamp(12px, 3vw, 32px) 48px;
  font-size: 14px;
  line-height: 1.5;
}
h1 {
  margin-right: 12px;
  font-size: 24px;
  font-weight: 650;
  letter-spacing: -0.02em;
}
.ordinal {
  display: inline-block;
  width: 18px;
  margin-right: 7px;
  border-radius: 50%;
  background: var(--vp-c-default-soft);
  font-size: 11px;
  line-height: 18px;
  vertical-align: 1px;
}
[aria-current] .ordinal {
  background: var(--vp-c-brand-3);
  color: #fff;
}
.subject {
  overflow-wrap: anywhere;
}
.subject > :not(:empty) {
  margin-right: 10px;
}
.idea {
  margin-left: auto;
}
@media (max-width: 1199px) {
  .idea {
    display: none;
  }
}
@media (max-width: 519px) {
  nav {
    width: 100%;
  }
  .playground nav button {
    padding-inline: 4px;
  }
  .ordinal {
    display: none;
  }
}
.drop {
  position: fixed;
  inset: 12px;
  z-index: 100;
  display: grid;
  place-items: center;
  border: 2px dashed var(--vp-c-brand-1);
  border-radius: 16px;
  background: color-mix(in srgb, var(--vp-c-bg) 88%, transparent);
  font-size: 20px;
  pointer-events: none;
}
</style>
