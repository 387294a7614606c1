<script setup lang="ts">
import type { CampaignResult } from "@oos/campaign";
import { waveColor } from "@oos/report";
import { computed } from "vue";
import { useSession } from "../session.js";
import { figure, moneyOf } from "../words.js";

const { campaign } = defineProps<{ campaign: CampaignResult }>();
const session = useSession();
const { state } = session;
const money = computed(() => moneyOf(campaign));
const last = computed(() => campaign.waves.at(-1)?.wave ?? 0);
</script>

<template>
  <section class="card" aria-label="Waves">
    <h2>Wave by wave</h2>
    <div v-if="last > 0" class="frame">
      <table class="list">
        <thead>
          <tr>
            <th scope="col">Wave</th>
            <th scope="col" class="number">Offers</th>
            <th scope="col" class="number">Prices</th>
            <th scope="col" class="number">{{ campaign.expectedProfit === undefined ? "Profit" : "Expected" }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="totals in campaign.waves"
            :key="totals.wave"
            :class="{ selected: totals.wave === state.turn && state.turn < last, quiet: totals.wave > state.turn }"
          >
            <th scope="row">
              <button type="button" :aria-label="`Show wave ${totals.wave}`" @click="session.playTo(totals.wave)">
                <span class="dot" :style="{ background: waveColor(totals.wave, last) }" />{{ totals.wave }}
              </button>
            </th>
            <td class="number">{{ figure(totals.offers) }}</td>
            <td class="number">{{ money.range(totals.lowestPrice, totals.highestPrice) }}</td>
            <td class="number">
              {{ "expectedProfit" in totals ? money.estimate(totals.expectedProfit) : money.amount(totals.profit) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="quiet">There is no wave to send.</p>
  </section>
</template>

<style scoped>
.frame {
  max-height: 280px;
  margin-inline: -6px;
  overflow: auto;
  font-size: 13px;
}
button:focus-visible {
  outline-offset: 0;
}
</style>
