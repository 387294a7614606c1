<script setup lang="ts">
import { computed } from "vue";
import FileButton from "../controls/FileButton.vue";
import { useSession } from "../session.js";
import { figure, moneyOf } from "../words.js";
import AnswersFile from "./AnswersFile.vue";
import { setAnswers } from "./answers.js";

const session = useSession();
const { state } = session;
const campaign = computed(() => (state.plan?.goal === "launch" ? state.plan.result : undefined));
const next = computed(() => campaign.value?.waves[0]?.wave);

async function makeUp(): Promise<void> {
  const file = session.isSettled ? await session.engine?.madeUpAnswers() : undefined;
  if (file) await setAnswers(session, file);
}
</script>

<template>
  <section class="card stack" aria-label="Answers">
    <h2>Go on from the answers</h2>
    <ol class="steps">
      <li>
        Send the offers of {{ next ? `wave ${next}` : "the next wave" }}.
        <button
          type="button"
          class="button"
          :aria-disabled="!session.isSettled"
          @click="session.isSettled && session.download('plan.csv')"
        >
          Download the offers
        </button>
      </li>
      <li>In that file, write yes or no under <b>accepted</b>. Leave the later waves blank.</li>
      <li>
        Bring it back, and
        {{
          session.basis.settings.fit ? "all answers are fitted again for the next wave" : "the rest is planned anew"
        }}.
        <FileButton name="answers" class="primary" @choose="setAnswers(session, $event[0])"
          >Load the answers</FileButton
        >
      </li>
    </ol>
    <!-- Made-up answers in a real campaign's file would be sent out with its next wave. -->
    <button
      v-if="next && !session.showsOwn"
      type="button"
      class="link"
      :aria-disabled="!session.isSettled"
      @click="makeUp"
    >
      Just trying? Make up answers to wave {{ next }}
    </button>
    <AnswersFile />
    <div v-if="campaign?.soFar?.waves.length" class="scroll">
      <table class="list" :class="{ stale: session.isStale }" aria-label="So far">
        <thead>
          <tr>
            <th scope="col">Wave</th>
            <th scope="col" class="number">Asked</th>
            <th scope="col" class="number">Yes</th>
            <th scope="col" class="number">Expected</th>
            <th scope="col" class="number">Profit</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ wave, offers, sales, expectedSales, profit } in campaign.soFar.waves" :key="wave">
            <th scope="row">{{ wave }}</th>
            <td class="number">{{ figure(offers) }}</td>
            <td class="number">{{ figure(sales) }}</td>
            <td class="number">{{ figure(Math.round(expectedSales)) }}</td>
            <td class="number">{{ moneyOf(campaign).amount(profit) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.playground .list :is(th, td) {
  padding-inline: 3px;
  font-size: 12.5px;
}
</style>
