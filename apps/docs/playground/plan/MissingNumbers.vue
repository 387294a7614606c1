<script setup lang="ts">
import AmountField from "../data/AmountField.vue";
import { useSession } from "../session.js";

const session = useSession();
// What was asked stays in its place until all of it is there.
const asked = session.missing;
const asks = (what: (typeof asked)[number]): boolean => asked.includes(what) || session.missing.includes(what);
</script>

<template>
  <section class="card stack form" aria-label="Before planning">
    <h2 class="headline">A plan needs numbers that your files do not have.</h2>
    <div v-if="asks('cost')" class="stack">
      <h2>What does a sale cost you?</h2>
      <AmountField name="cost" />
    </div>
    <div v-if="asks('values')" class="stack">
      <h2>What would people pay?</h2>
      <button
        v-if="session.choices.answers"
        type="button"
        class="button primary"
        @click="session.choose({ fit: true })"
      >
        Learn it from your answers
      </button>
      <button v-else type="button" class="button primary" @click="session.turnTo('pilot')">
        Learn it from a pilot
      </button>
      <p class="quiet">Or plan on guesses. If a column of your customers holds values, mark it under “Data”.</p>
      <AmountField name="influence" />
      <AmountField name="value" />
    </div>
  </section>
</template>

<style scoped>
section {
  max-width: 560px;
}
.button {
  justify-self: start;
}
</style>
