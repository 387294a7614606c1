<script setup lang="ts">
import { describeCurve } from "@oos/model/text";
import { computed } from "vue";
import AnswersFile from "../answers/AnswersFile.vue";
import { setAnswers } from "../answers/answers.js";
import FileButton from "../controls/FileButton.vue";
import { inControlWords } from "../data/file-options.js";
import { useSession } from "../session.js";
import { useReply } from "../use-reply.js";
import { useWidth } from "../use-width.js";
import EstimateTable from "./EstimateTable.vue";
import FitColumns from "./FitColumns.vue";

const session = useSession();
const width = useWidth("frame");
const answers = computed(() => session.choices.answers);
const fit = useReply(session, [() => session.basis, width], () =>
  answers.value && width.value > 0 ? session.engine?.fit(session.basis, width.value) : undefined,
);
const isStale = computed(() => fit.waiting || session.state.loading !== undefined);
const curve = computed(() =>
  fit.value ? describeCurve({ ...fit.value.posterior, currency: fit.value.currency }) : [],
);

function plan(): void {
  session.choose({ fit: true });
  session.turnTo("plan");
}
</script>

<template>
  <div class="split">
    <section class="card stack" aria-label="Settings">
      <FileButton name="answers" :class="{ primary: !answers }" @choose="setAnswers(session, $event[0])">
        Load the answers
      </FileButton>
      <FitColumns v-if="answers" />
      <AnswersFile />
    </section>
    <section class="card" aria-label="Fit" :aria-busy="isStale">
      <div ref="frame" class="stack" :class="{ stale: isStale && (fit.value || fit.problem) }">
        <template v-if="!answers">
          <h2 class="headline">A fit learns from answers what people would pay, and what friends add.</h2>
          <p class="quiet">
            Load a table of who was asked, in which wave, at which price, and whether they accepted. To get one,
            <button type="button" class="link" @click="session.turnTo('pilot')">draw a pilot</button>.
          </p>
        </template>
        <p v-else-if="fit.problem" class="message fault" role="alert">{{ inControlWords(fit.problem) }}</p>
        <template v-else-if="fit.value">
          <h2 class="headline" data-figure="curve">{{ curve[0] }}</h2>
          <p class="quiet">{{ curve[1] }}</p>
          <p v-for="notice in fit.value.posterior.notices" :key="notice" class="message" role="note">
            {{ inControlWords(notice) }}
          </p>
          <!-- @oos/report escapes all text in its charts. -->
          <div class="chart" v-html="fit.value.svg" />
          <EstimateTable :fit="fit.value" />
          <button type="button" class="button primary onward" @click="plan">Plan on this fit</button>
        </template>
        <p v-else class="row quiet" role="status">Fitting the answers… <progress aria-label="Fitting" /></p>
      </div>
    </section>
  </div>
</template>

<style scoped>
.onward {
  justify-self: end;
}
</style>
