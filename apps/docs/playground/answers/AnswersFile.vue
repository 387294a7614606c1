<script setup lang="ts">
import { count } from "@oos/model/text";
import { computed } from "vue";
import CheckBox from "../controls/CheckBox.vue";
import NumberField from "../controls/NumberField.vue";
import { ANSWER_FIELDS, inControlWords, LABELS } from "../data/file-options.js";
import OptionFields from "../data/OptionFields.vue";
import { save } from "../save.js";
import { useSession } from "../session.js";
import { useReply } from "../use-reply.js";
import { figure } from "../words.js";
import { forgetAnswers, setAnswerOptions, switchAnswers } from "./answers.js";

const session = useSession();
const answers = computed(() => session.choices.answers);
const earlier = computed(() => session.choices.earlier);
const loadedAt = ({ lastModified }: File): string =>
  new Date(lastModified).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
const read = useReply(
  session,
  [answers, earlier],
  () => answers.value && session.engine?.answers(answers.value, earlier.value),
);
</script>

<template>
  <div v-if="answers || earlier.length > 0" class="stack loaded">
    <template v-if="answers">
      <div class="row apart">
        <button type="button" class="link" title="Download" @click="save(answers.file, answers.file.name)">
          {{ answers.file.name }}
        </button>
        <button type="button" class="button" aria-label="Remove the answers" @click="switchAnswers(session)">
          Remove
        </button>
      </div>
      <p v-if="read.value" class="hint" role="note">
        {{ count(read.value.answers, "answer") }}, of which {{ figure(read.value.accepted) }} yes.
        {{ inControlWords(read.value.notice ?? "") }}
      </p>
      <p v-if="read.value?.lost" class="message" role="alert">
        This file lacks {{ count(read.value.lost, "answer") }} of an earlier one, so those people may be asked again.
        Switch back, and fill in the offers that you download here: they hold every answer.
      </p>
      <CheckBox
        :label="LABELS.fit"
        :checked="session.basis.settings.fit"
        hint="Otherwise the plan rests on your own numbers."
        @change="session.choose({ fit: $event })"
      />
      <NumberField
        :label="LABELS.sentWaves"
        :value="answers.options.sentWaves"
        whole
        :min="1"
        hint="Fill this in if a blank up to that wave means no, or if someone bought before their wave."
        @change="setAnswerOptions(session, { sentWaves: $event })"
      />
      <OptionFields
        title="Name the columns"
        :fields="ANSWER_FIELDS"
        :options="answers.options"
        :needed="!!read.problem"
        @change="setAnswerOptions(session, $event)"
      />
    </template>
    <details v-if="earlier.length > 0" :open="!answers || !!read.value?.lost">
      <summary>Earlier answers ({{ earlier.length }})</summary>
      <p v-for="(other, at) in earlier" :key="at" class="earlier">
        <button type="button" class="link" @click="switchAnswers(session, other)">
          Switch back to {{ other.file.name }}
        </button>
        <span class="row apart hint">
          Loaded {{ loadedAt(other.file) }}
          <button
            type="button"
            class="link"
            :aria-label="`Forget ${other.file.name}`"
            @click="forgetAnswers(session, other)"
          >
            Forget
          </button>
        </span>
      </p>
    </details>
  </div>
</template>

<style scoped>
.earlier {
  margin-top: 6px;
}
.loaded {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
  overflow-wrap: anywhere;
}
</style>
