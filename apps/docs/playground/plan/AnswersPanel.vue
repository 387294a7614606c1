<script setup lang="ts">
import { computed } from "vue";
import FileButton from "../controls/FileButton.vue";
import NumberField from "../controls/NumberField.vue";
import { inControlWords, LABELS } from "../data/file-options.js";
import { showsOwn } from "../data/files.js";
import { save } from "../save.js";
import { useSession } from "../session.js";
import { estimate, figure } from "../words.js";

const session = useSession();
const { state } = session;
const campaign = computed(() => (state.plan?.goal === "launch" ? state.plan.result : undefined));
const next = computed(() => campaign.value?.waves[0]?.wave);

async function makeUp(): Promise<void> {
  const file = session.isSettled ? await session.engine?.madeUpAnswers() : undefined;
  if (file) await session.setAnswers(file);
}
</script>

<template>
  <section class="card stack" aria-label="Answers">
    <h2>Go on from the answers</h2>
    <ol>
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
        Bring it back, and the rest is planned anew.
        <FileButton name="answers" class="primary" @choose="session.setAnswers($event[0])">Load the answers</FileButton>
      </li>
    </ol>
    <!-- Made-up answers in a real campaign's file would be sent out with its next wave. -->
    <button
      v-if="next && !showsOwn(session)"
      type="button"
      class="link"
      :aria-disabled="!session.isSettled"
      @click="makeUp"
    >
      Just trying? Make up answers to wave {{ next }}
    </button>
    <div v-if="state.answers" class="loaded stack">
      <div class="row apart">
        <button type="button" class="link" title="Download" @click="save(state.answers, state.answers.name)">
          {{ state.answers.name }}
        </button>
        <button type="button" class="button" aria-label="Remove the answers" @click="session.setAnswers()">
          Remove
        </button>
      </div>
      <NumberField
        :label="LABELS.sentWaves"
        :value="state.sentWaves"
        whole
        :min="1"
        hint="Fill this in if a blank up to that wave means no, or if someone bought before their wave."
        @change="session.setSentWaves($event)"
      />
      <table v-if="campaign?.soFar?.waves.length" class="list" :class="{ stale: session.isStale }" aria-label="So far">
        <thead>
          <tr>
            <th scope="col">Wave</th>
            <th scope="col" class="number">Asked</th>
            <th scope="col" class="number">Said yes</th>
            <th scope="col" class="number">Expected</th>
            <th scope="col" class="number">Profit</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ wave, offers, sales, expectedSales, profit } in campaign.soFar.waves" :key="wave">
            <th scope="row">{{ wave }}</th>
            <td class="number">{{ figure(offers) }}</td>
            <td class="number">{{ figure(sales) }}</td>
            <td class="number">{{ estimate(expectedSales) }}</td>
            <td class="number">{{ figure(profit) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="state.plan?.notice" class="hint" role="note">{{ inControlWords(state.plan.notice) }}</p>
    </div>
  </section>
</template>

<style scoped>
ol {
  display: grid;
  gap: 14px;
  margin: 0;
  padding-left: 20px;
  list-style: decimal;
}
li::marker {
  color: var(--vp-c-text-2);
}
li .button {
  width: 100%;
  margin-top: 6px;
}
.loaded {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
  overflow-wrap: anywhere;
}
</style>
