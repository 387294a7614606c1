<script setup lang="ts">
import { type Offer, sumMoney } from "@oos/model";
import { useData } from "vitepress";
import { computed, ref, watch } from "vue";
import type { PlanView } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { chanceOf, figure, moneyOf } from "../words.js";
import { colorOf } from "./colors.js";

const PAGE = 10;

const { plan } = defineProps<{ plan: PlanView }>();
const session = useSession();
const { state } = session;
const { isDark } = useData();
const money = computed(() => moneyOf(plan.result));
const first = ref(0);
const offers = computed((): readonly (Offer & { chance?: number })[] => plan.result.offers);
const rows = computed(() =>
  offers.value.slice(first.value, first.value + PAGE).map((offer, at) => {
    const margin = sumMoney([offer.price, -plan.result.cost]);
    const turn = plan.goal === "launch" ? offer.wave : first.value + at + 1;
    return { ...offer, margin, turn, color: colorOf(plan, margin < 0 ? "subsidised" : "paying", turn, isDark.value) };
  }),
);

function turnBy(pages: number): void {
  const next = first.value + pages * PAGE;
  if (next < offers.value.length) first.value = Math.max(0, next);
}

/** Brings the first offer that fits into view, if there is one. */
function reveal(fits: (offer: Offer) => boolean): void {
  const at = offers.value.findIndex(fits);
  if (at >= 0 && (at < first.value || at >= first.value + PAGE)) first.value = at;
}

watch([() => plan, () => state.selected, () => state.turn], ([, selected, turn], [lastPlan, , lastTurn]) => {
  if (plan !== lastPlan) first.value = 0;
  else if (plan.goal === "launch" && turn !== lastTurn)
    first.value = offers.value.findIndex(({ wave }) => wave >= turn);
  reveal(({ agent }) => agent === selected);
});
</script>

<template>
  <section class="card" aria-label="Offers">
    <div class="row apart">
      <h2>Offers</h2>
      <div v-if="offers.length > PAGE" class="row">
        <span class="quiet"
          >{{ figure(first + 1) }}–{{ figure(first + rows.length) }} of {{ figure(offers.length) }}</span
        >
        <button
          type="button"
          class="button"
          aria-label="Earlier offers"
          :aria-disabled="first === 0"
          @click="turnBy(-1)"
        >
          ←
        </button>
        <button
          type="button"
          class="button"
          aria-label="Later offers"
          :aria-disabled="first + PAGE >= offers.length"
          @click="turnBy(1)"
        >
          →
        </button>
      </div>
    </div>
    <table v-if="rows.length > 0" class="list">
      <thead>
        <tr>
          <th scope="col">Wave</th>
          <th scope="col">Person</th>
          <th scope="col" class="number">Price</th>
          <th scope="col" class="number wide">Profit</th>
          <th v-if="rows[0].chance !== undefined" scope="col" class="number">Chance</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ agent, label, price, margin, wave, chance, turn, color }, at) in rows"
          :key="at"
          :class="{ selected: agent === state.selected, quiet: turn > state.turn }"
        >
          <td><span class="dot" :style="{ background: color }" />{{ figure(wave) }}</td>
          <td class="agent">
            <button
              type="button"
              :title="agent"
              @click="plan.goal === 'launch' ? session.select(agent) : session.playTo(turn)"
            >
              {{ label ?? agent }}
              <span v-if="label" class="hint">{{ agent }}</span>
            </button>
          </td>
          <td class="number">{{ money.price(price) }}</td>
          <td class="number wide">{{ money.signed(margin) }}</td>
          <td v-if="chance !== undefined" class="number">{{ chanceOf(chance) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="quiet">This plan makes no offers. Lower the cost, or loosen a setting.</p>
  </section>
</template>

<style scoped>
.agent {
  width: 100%;
  max-width: 0;
}
.agent button {
  display: block;
  overflow: hidden;
  text-overflow: ellipsis;
}
.agent .hint {
  margin-left: 4px;
}
@media (max-width: 519px) {
  .wide {
    display: none;
  }
  .agent .hint {
    display: block;
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
}
</style>
