import { type CampaignResult, planCampaign } from "@oos/campaign";
import { normalDraw } from "@oos/campaign/internal";
import type { Answer, CompactNetwork, Offer } from "@oos/model";
import { Random } from "@oos/model/internal/random";
import type { Benchmark } from "../benchmark.js";
import { open } from "../public-data.js";

const TWITCH = { path: "networks/musae_twitch_ENGB_edges.csv", reading: "undirected", cost: 4, best: 10_200 } as const;
const SETTINGS = { waves: 8, valueError: 0.2, influenceError: 0.2, draws: 200 };

/** The true numbers, which the planner never sees. They answer offers by Equation 3, without the planner's simulator. */
class HiddenTruth {
  readonly answers: Answer[] = [];
  profit = 0;
  private readonly values: Map<string, number>;
  private readonly influence: Map<string, [friend: string, amount: number][]>;

  constructor(
    private readonly network: CompactNetwork,
    seed: number,
  ) {
    const { ids, inB, source, target, forward, backward } = network;
    const random = new Random(seed);
    const normal = (): number => normalDraw(random);
    this.values = new Map(ids.map((id, agent) => [id, inB[agent] * (1 + SETTINGS.valueError * normal())]));
    this.influence = new Map(ids.map((id) => [id, []]));
    const add = (from: number, to: number, amount: number): void => {
      this.influence.get(ids[from])?.push([ids[to], amount * (1 + SETTINGS.influenceError * normal())]);
    };
    for (let tie = 0; tie < source.length; tie++) {
      add(source[tie], target[tie], forward.phiBB[tie]);
      add(target[tie], source[tie], backward.phiBB[tie]);
    }
  }

  /** Makes the offers of one wave. */
  send(offers: readonly Offer[], wave: number): void {
    const answers = offers
      .filter((offer) => offer.wave === wave)
      .map(({ agent, price }) => ({ agent, wave, price, accepted: price <= (this.values.get(agent) as number) }));
    this.answers.push(...answers);
    for (const { agent, price } of answers.filter(({ accepted }) => accepted)) {
      this.profit += price - this.network.cost;
      for (const [friend, amount] of this.influence.get(agent) ?? [])
        this.values.set(friend, (this.values.get(friend) as number) + amount);
    }
  }
}

export default {
  title: "Twitch at cost 4 and 20% error, played in 8 waves against hidden true numbers",
  columns: ["True numbers", "Expected", "Keeping to the first plan", "Planning again after each wave"],
  async *run(context) {
    const { network } = await open(context, TWITCH);
    const [campaigns, workLimit] = context.quick ? [1, 10_000] : [6, 30_000];
    const first = await planCampaign(network, { ...SETTINGS, workLimit: 10 * workLimit });
    const totals = [0, 0];
    for (let seed = 1; seed <= campaigns; seed++) {
      const [fixed, adaptive] = [new HiddenTruth(network, seed), new HiddenTruth(network, seed)];
      let plan: CampaignResult = first;
      for (let wave = 1; wave <= SETTINGS.waves; wave++) {
        if (wave > 1)
          plan = await planCampaign(network, { ...SETTINGS, workLimit, seed, answers: adaptive.answers, start: plan });
        fixed.send(first.offers, wave);
        adaptive.send(plan.offers, wave);
      }
      totals[0] += fixed.profit;
      totals[1] += adaptive.profit;
      yield [`Draw ${seed}`, "", Math.round(fixed.profit), Math.round(adaptive.profit)];
    }
    yield ["Mean", Math.round(first.expectedProfit ?? 0), ...totals.map((total) => Math.round(total / campaigns))];
  },
} satisfies Benchmark;
