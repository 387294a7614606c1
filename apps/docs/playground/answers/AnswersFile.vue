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
import { removeAnswers, restoreAnswers, setAnswerOptions } from "./answers.js";

const session = useSession();
const answers = computed(() => session.choices.answers);
const replaced = computed(() => session.choices.replaced);
const read = useReply(
  session,
  [answers],
  () => answers.value && session.engine?.answers(answers.value, replaced.value),
);
</script>

<template>
  <div v-if="answers || replaced" class="stack loaded">
    <template v-if="answers">
      <div class="row apart">
        <button type="button" class="link" title="Download" @click="save(answers.file, answers.file.name)">
          {{ answers.file.name }}
        </button>
        <button type="button" class="button" aria-label="Remove the answers" @click="removeAnswers(session)">
          Remove
        </button>
      </div>
      <p v-if="read.value" class="hint" role="note">
        {{ count(read.value.answers, "answer") }}, of which {{ figure(read.value.accepted) }} yes.
        {{ inControlWords(read.value.notice ?? "") }}
      </p>
      <p v-if="read.value?.lost" class="message" role="alert">
        This file lacks {{ count(read.value.lost, "answer") }} of the previous one, so those people may be asked again.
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
    <button v-if="replaced" type="button" class="link" @click="restoreAnswers(session)">
      Switch back to the {{ answers ? "previous" : "removed" }} {{ replaced.file.name }}
    </button>
  </div>
</template>

<style scoped>
.loaded {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
  overflow-wrap: anywhere;
}
</style>
