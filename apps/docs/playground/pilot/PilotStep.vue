<script setup lang="ts">
import { count } from "@oos/model/text";
import { computed } from "vue";
import { setAnswers } from "../answers/answers.js";
import FileButton from "../controls/FileButton.vue";
import { inControlWords } from "../data/file-options.js";
import { save } from "../save.js";
import { useSession } from "../session.js";
import { useReply } from "../use-reply.js";
import { moneyOf, people } from "../words.js";
import OutlookTable from "./OutlookTable.vue";
import PilotControls from "./PilotControls.vue";

const session = useSession();
const { state } = session;
const draw = (withOutlook: boolean) => session.engine?.pilot(session.basis, session.choices.pilot, withOutlook);
const pilot = useReply(session, [() => session.basis, () => session.choices.pilot], () => draw(false));
// The outlook takes seconds, so the offers come first.
const simulated = useReply(session, [() => pilot.value], () => pilot.value && draw(true));
const isStale = computed(() => pilot.waiting || state.loading !== undefined);
const words = computed(() => {
  if (!pilot.value) return undefined;
  const { offers, prices, budgetUsed } = pilot.value;
  const { price, amount } = moneyOf(pilot.value);
  const waves = count(new Set(offers.map(({ wave }) => wave)).size, "wave");
  return {
    headline: `Ask ${people(offers.length)} in ${waves}, at prices of ${prices.slice(0, -1).map(price).join(", ")} and ${prices.slice(-1).map(price)}.`,
    risk:
      session.cost === undefined
        ? "Give the cost of one unit to see what it can lose."
        : `If all accept, the offers below cost lose ${amount(budgetUsed)}.`,
  };
});

function download(): void {
  if (isStale.value || !pilot.value) return;
  save(pilot.value.csv, "pilot.csv");
  // Its answers are to be fitted, on whichever step they come back.
  if (!session.choices.answers) session.choose({ fit: true });
}
</script>

<template>
  <div class="split">
    <PilotControls />
    <section class="card stack" aria-label="Pilot" :aria-busy="isStale || simulated.waiting">
      <p v-if="pilot.problem" class="message" :class="{ stale: isStale }" role="alert">
        {{ inControlWords(pilot.problem) }}
      </p>
      <div v-else-if="pilot.value && words" class="stack" :class="{ stale: isStale }">
        <h2 class="headline" data-figure="pilot">{{ words.headline }}</h2>
        <p class="quiet">
          {{ pilot.value.answers?.length ? "This is a further pilot, of people who have not answered yet." : "" }}
          Friends are asked together at random prices, so that their answers show what the product is worth, and what an
          owning friend adds. {{ words.risk }}
        </p>
        <p v-for="notice in pilot.value.notices" :key="notice" class="message" role="note">
          {{ inControlWords(notice) }}
        </p>
        <OutlookTable v-if="simulated.value?.outlook" :class="{ stale: simulated.waiting }" :pilot="simulated.value" />
        <p v-else-if="simulated.waiting" class="row quiet">
          Working out what it will cost and tell… <progress aria-label="Simulating" />
        </p>
        <p v-else-if="simulated.problem" class="message">{{ inControlWords(simulated.problem) }}</p>
        <p v-else class="quiet">To see what it will cost and how much it will tell, guess the value without friends.</p>
      </div>
      <p v-else class="row quiet" role="status">Drawing the pilot… <progress aria-label="Drawing" /></p>
      <ol class="steps">
        <li>
          Send each wave once the one before has answered.
          <button type="button" class="button primary" :aria-disabled="isStale || !pilot.value" @click="download">
            Download the pilot
          </button>
        </li>
        <li>In that file, write yes or no under <b>accepted</b>.</li>
        <li>
          After its last wave, bring it back.
          <FileButton name="answers" @choose="setAnswers(session, $event[0])">Load the answers</FileButton>
        </li>
      </ol>
      <button v-if="state.subject?.pilot" type="button" class="link" @click="setAnswers(session, state.subject.pilot)">
        Just trying? Load this shop's answered pilot
      </button>
    </section>
  </div>
</template>

<style scoped>
ol {
  border-top: 1px solid var(--vp-c-divider);
}
.playground .steps {
  padding-top: 12px;
}
</style>
