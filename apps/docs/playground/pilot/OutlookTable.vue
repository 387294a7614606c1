<script setup lang="ts">
import type { Pilot } from "@oos/campaign";
import { computed } from "vue";
import { figure, moneyOf } from "../words.js";

const TITLES = ["Offers", "Sales", "Profit", "Discounts", "Value", "One friend", "Three friends"];
const WIDTHS = ["value", "oneFriend", "threeFriends"] as const;

const { pilot } = defineProps<{ pilot: Pilot }>();
const money = computed(() => moneyOf(pilot));
</script>

<template>
  <div>
    <h2>If your numbers are right</h2>
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls by keyboard -->
    <div class="scroll" tabindex="0">
      <table class="list" aria-label="Outlook">
        <thead>
          <tr>
            <th v-for="title in TITLES" :key="title" scope="col" class="number">{{ title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ size, expectedSales, expectedProfit, expectedBudgetUsed, precision } in pilot.outlook"
            :key="size"
            :class="{ selected: size === pilot.offers.length }"
          >
            <th scope="row" class="number">{{ figure(size) }}</th>
            <td class="number">{{ figure(Math.round(expectedSales)) }}</td>
            <td class="number">{{ money.estimate(expectedProfit) }}</td>
            <td class="number">{{ money.estimate(expectedBudgetUsed) }}</td>
            <template v-if="precision">
              <td v-for="name in WIDTHS" :key="name" class="number">±{{ money.amount(precision[name]) }}</td>
            </template>
            <td v-else class="number" colspan="3">too few to fit</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="hint">
      ± is half the 95% interval that the fit will give for the mean value, and for what owning friends add.
    </p>
  </div>
</template>
