<script setup lang="ts">
import { sumMoney } from "@oos/model";
import { count } from "@oos/model/text";
import { computed, ref } from "vue";
import type { PlanView, Reasons } from "../engine/protocol.js";
import { useSession } from "../session.js";
import { useReply } from "../use-reply.js";
import { chanceOf, figure, moneyOf, nameOf } from "../words.js";

const FRIENDS_NAMED = 3;

const { plan } = defineProps<{ plan: PlanView }>();
const session = useSession();
const { state } = session;
const wanted = ref("");
const missing = ref<string>();
const money = computed(() => moneyOf(plan.result));
const reply = useReply(session, [() => plan, () => state.selected], () =>
  state.selected === undefined ? undefined : session.engine?.explain(state.selected),
);
const reasons = computed(() => reply.value);

const parts = computed(() => {
  if (!reasons.value) return [];
  const { incumbent, otherFriends, friends } = reasons.value;
  const rest = friends.slice(FRIENDS_NAMED).map(({ amount }) => amount);
  const all: [string, number][] = [
    ["Gives up the rival product", incumbent],
    ...friends
      .slice(0, FRIENDS_NAMED)
      .map(({ agent, label, amount }): [string, number] => [`${nameOf(label ?? agent)} owns it`, amount]),
    [`${count(rest.length, "more friend owns", "more friends own")} it`, sumMoney(rest)],
    ["Friends who do not own it", otherFriends],
  ];
  return all.filter(([, amount]) => amount !== 0);
});

function turnOf({ answer, position, wave }: Reasons): string {
  if (answer) return `wave ${answer.wave}`;
  if (!position) return "no offer";
  return plan.goal === "launch" ? `wave ${wave}` : `offer ${figure(position)}`;
}

function verdictOn({ role, value, price, chance, answer }: Reasons): string {
  if (answer)
    return answer.accepted
      ? "Said yes, and owns it."
      : `Said no to ${money.value.price(answer.price)}, and is not asked again.`;
  if (role === "adopted") return "Owns the product already, and gets no offer.";
  if (role === "excluded") return "May not be approached.";
  const margin = sumMoney([price ?? value, -plan.result.cost]);
  const cost = money.value.price(plan.result.cost);
  if (price === undefined)
    return margin > 0
      ? "This plan has no offer for them."
      : `That is no more than the cost of ${cost}, so there is no offer.`;
  const earns =
    margin < 0
      ? `${price < 0 ? "That is a payment to the buyer, and" : "That is"} ${money.value.price(-margin)} below cost: a discount that later buyers repay.`
      : `That ${margin === 0 ? "just covers" : `is ${money.value.price(margin)} above`} the cost of ${cost}.`;
  if (chance !== undefined)
    return `${earns} Allowing for errors and refusals, the chance of a yes is ${chanceOf(chance)}.`;
  return price < value ? `${earns} Your rules on prices allow no higher one.` : earns;
}

async function find(): Promise<void> {
  const agent = await session.engine?.find(wanted.value);
  missing.value = agent === undefined ? wanted.value : undefined;
  session.select(agent);
}
</script>

<template>
  <section class="card" aria-label="Why that price">
    <form class="row apart" @submit.prevent="find">
      <h2>Why that price?</h2>
      <input v-model="wanted" type="search" aria-label="Find a person" placeholder="Find a person" required>
    </form>
    <div aria-live="polite">
      <template v-if="reasons">
        <h3>{{ nameOf(reasons.label ?? reasons.agent) }} <span class="quiet">{{ turnOf(reasons) }}</span></h3>
        <div v-if="reasons.label" class="hint">{{ reasons.agent }}</div>
        <table v-if="reasons.role !== 'adopted' && reasons.answer?.accepted !== false">
          <tbody>
            <tr>
              <th scope="row">Value of the product alone</th>
              <td class="number">{{ money.amount(reasons.ownValue) }}</td>
            </tr>
            <tr v-for="([ words, amount ], at) in parts" :key="at">
              <th scope="row">{{ words }}</th>
              <td class="number">{{ money.signed(amount) }}</td>
            </tr>
            <tr v-if="reasons.price !== reasons.value && (parts.length > 0 || !reasons.position)" class="sum">
              <th scope="row">{{ reasons.position ? "Worth to them by then" : "Would pay in the end" }}</th>
              <td class="number">{{ money.amount(reasons.value) }}</td>
            </tr>
            <tr v-if="reasons.price !== undefined" class="sum price">
              <th scope="row">Price</th>
              <td class="number" data-figure="price">{{ money.price(reasons.price) }}</td>
            </tr>
          </tbody>
        </table>
        <p class="hint">{{ verdictOn(reasons) }}</p>
        <p v-if="plan.request.settings.fit && !reasons.answer" class="hint">
          This sum is a simplification. The price follows the fit's curve.
        </p>
      </template>
      <p v-else-if="reply.problem" class="message fault">{{ reply.problem }}</p>
      <p v-else-if="missing !== undefined" class="quiet">Nobody is called “{{ missing }}”.</p>
      <p v-else class="quiet">
        Each price follows what the product is worth to that person, given the friends who own it by then. Click anyone
        in the picture or the list of offers to see the sum, and their friends.
      </p>
    </div>
  </section>
</template>

<style scoped>
section {
  overflow-wrap: anywhere;
}
input {
  width: 150px;
}
h3,
p,
table {
  margin-top: 8px;
}
h3 {
  font-size: 16px;
  font-weight: 600;
}
h3 .quiet {
  margin-left: 4px;
  font-size: 14px;
  font-weight: 400;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 0;
  font-weight: inherit;
}
th {
  text-align: left;
}
td {
  white-space: nowrap;
}
tr:not(.sum) + .sum {
  border-top: 1px solid var(--vp-c-border);
}
.price {
  font-weight: 600;
}
</style>
