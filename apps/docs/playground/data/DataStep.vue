<script setup lang="ts">
import { FILE_FORMATS } from "@oos/io/formats";
import { count, orList } from "@oos/model/text";
import { computed } from "vue";
import type { Subject } from "../choices.js";
import CheckBox from "../controls/CheckBox.vue";
import FileButton from "../controls/FileButton.vue";
import { useSession } from "../session.js";
import { people } from "../words.js";
import { EXAMPLES } from "./examples.js";
import { FIELDS, inControlWords, LABELS, namesField } from "./file-options.js";
import { filesIn, setFiles, setOptions } from "./files.js";
import GeneratorForm from "./GeneratorForm.vue";
import { takeFiles } from "./intake.js";
import OptionFields from "./OptionFields.vue";
import RowFilters from "./RowFilters.vue";
import TableCard from "./TableCard.vue";
import TieQuestions from "./TieQuestions.vue";

const FORMAT_NAMES = orList(
  Object.values(FILE_FORMATS).flatMap(({ title, extensions }) => (extensions.length > 0 ? [title] : [])),
);

const session = useSession();
const { state } = session;
const files = computed(() => filesIn(session));
const own = computed(() => session.showsOwn);
const canGoOn = computed(() => Boolean(state.network || state.loading));
const onward = computed(() => {
  if (session.missing.includes("values")) return { pilot: "Draw a pilot", plan: "Plan the launch" } as const;
  return { ...(session.choices.answers && { fit: "See the fit" }), plan: "Plan the launch" };
});
/** Whether the last reading was of the files that are wanted now, perhaps with other options. */
const isCurrent = computed(() => {
  const origin = state.subject?.origin;
  return origin && "ties" in origin && origin.ties === files.value?.ties;
});
const previews = computed(() => {
  const report = state.network?.report;
  if (!isCurrent.value) return {};
  return state.refusal?.previews ?? { ties: report?.preview, agents: report?.agentsTable?.preview };
});
const noAgents = computed(() =>
  files.value?.agents
    ? "It is read after the ties."
    : "Optional: a table with a row for each customer, and what each would pay. Its other columns come back with the offers.",
);

function open(subject: Subject): void {
  session.load(subject);
  session.turnTo("plan");
}
</script>

<template>
  <div class="stack">
    <section class="dropzone" :class="{ small: own }" aria-label="Your files">
      <div>
        <h2>{{ own ? "Drop other files anywhere on this page" : "Drop your exports anywhere on this page" }}</h2>
        <p v-if="!own" class="quiet">
          One that says who knows whom, such as a referral log, a table of customers if you have one, and any answers so
          far. Or a campaign that you saved.
        </p>
        <p class="hint">{{ FORMAT_NAMES }}. They stay on your computer.</p>
      </div>
      <FileButton name="files" multiple :class="{ primary: !own }" @choose="takeFiles(session, $event)">
        Choose files
      </FileButton>
    </section>

    <template v-if="files">
      <div class="tables">
        <TableCard
          table="ties"
          :preview="previews.ties"
          :absent="state.network ? 'This file has no columns to choose from.' : 'It has not been read.'"
        >
          <FileButton v-if="own" name="ties" label="Replace the ties" @choose="setFiles(session, { ties: $event[0] })">
            Replace
          </FileButton>
          <template #rows><RowFilters :key="files.ties.name" :preview="previews.ties" /></template>
        </TableCard>
        <TableCard table="agents" :preview="previews.agents" :absent="noAgents">
          <template v-if="own && files.agents">
            <button
              type="button"
              class="button"
              aria-label="Swap the two files"
              @click="setFiles(session, { ties: files.agents, agents: files.ties })"
            >
              Swap
            </button>
            <button type="button" class="button" @click="setFiles(session, { agents: undefined })">Remove</button>
          </template>
          <FileButton
            v-if="own"
            name="agents"
            :label="files.agents ? 'Replace the customers' : 'Add a table of customers'"
            @choose="setFiles(session, { agents: $event[0] })"
          >
            {{ files.agents ? "Replace" : "Add a table" }}
          </FileButton>
          <template #rows>
            <CheckBox
              v-if="previews.agents || files.options.onlyListed"
              :label="LABELS.onlyListed"
              :checked="files.options.onlyListed"
              @change="setOptions(session, { onlyListed: $event || undefined })"
            />
          </template>
        </TableCard>
      </div>
      <TieQuestions :preview="previews.ties" />
    </template>

    <div class="row apart onward">
      <div>
        <p v-if="state.loading" role="status" class="row">
          Reading {{ state.loading.title }}… <progress aria-label="Reading" />
          <button type="button" class="button" @click="session.cancel()">Cancel</button>
        </p>
        <p v-else role="status" :class="{ proven: state.network }">
          {{
            state.network
              ? `Found ${people(state.network.agents)} and ${count(state.network.ties, "tie")}.`
              : "No network is loaded."
          }}
        </p>
        <button
          v-if="state.subject && !state.network && !state.refusal && !state.loading"
          type="button"
          class="link"
          @click="session.load(state.subject)"
        >
          Read {{ state.subject.title }} again
        </button>
        <p v-if="session.choices.answers" class="hint">The answers are in {{ session.choices.answers.file.name }}.</p>
        <p v-if="state.network?.notice" class="hint lines" role="note">{{ inControlWords(state.network.notice) }}</p>
      </div>
      <p class="row">
        <button
          v-for="(words, page, at) in onward"
          :key="page"
          type="button"
          class="button"
          :class="{ primary: at === 0 }"
          :aria-disabled="!canGoOn"
          @click="canGoOn && session.turnTo(page)"
        >
          {{ words }}
        </button>
      </p>
    </div>
    <OptionFields
      v-if="files"
      title="More reading options"
      :fields="FIELDS"
      :options="files.options"
      :needed="state.refusal?.choices.length === 0 && namesField(state.refusal.remedy)"
      @change="setOptions(session, $event)"
    />

    <section class="examples" aria-label="Examples">
      <div class="row">
        <h2>Or try an example</h2>
        <button
          v-for="example in EXAMPLES"
          :key="example.title"
          type="button"
          class="button"
          :aria-pressed="example.group === session.wanted?.group"
          @click="open(example)"
        >
          {{ example.title }}
        </button>
      </div>
      <details>
        <summary>Generate a network</summary>
        <GeneratorForm @generate="open" />
      </details>
    </section>
  </div>
</template>

<style scoped>
.dropzone {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 12px 24px;
  padding: 24px;
  border: 1.5px dashed var(--vp-c-border);
  border-radius: 12px;
  background: var(--vp-c-bg-soft);
}
.dropzone.small {
  padding: 10px 16px;
}
.dropzone:where(:not(.small)) h2 {
  font-size: 17px;
}
.lines {
  white-space: pre-line;
}
.tables {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(540px, 100%), 1fr));
  gap: 12px;
}
.onward > div {
  flex: 1 1 300px;
  overflow-wrap: anywhere;
}
.playground .onward {
  gap: 8px 40px;
}
.examples {
  display: grid;
  gap: 12px;
  margin-top: 4px;
  padding-top: 16px;
  border-top: 1px solid var(--vp-c-divider);
}
.examples h2 {
  margin-right: 8px;
}
</style>
