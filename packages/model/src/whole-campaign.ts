import { checkOptions, wholeNumber } from "./check-options.js";
import type { LaunchRules } from "./launch-rules.js";
import { sumMoney } from "./money.js";

interface Earned {
  readonly offers: number;
  readonly profit: number;
}

/** The figures of a result of `planCampaign`, which are of the offers still to make unless they are `soFar`. */
interface CampaignFigures {
  readonly profit: number;
  readonly expectedProfit?: number | undefined;
  readonly p5?: number;
  readonly p95?: number;
  readonly wholeLossChance?: number;
  readonly budgetUsed: number;
  readonly rules: LaunchRules;
  readonly soFar?: Earned & {
    readonly budgetUsed: number;
    readonly waves: readonly (Earned & { readonly wave: number })[];
  };
}

/** The answered offers and those still to make, together. */
export interface WholeCampaign {
  /** The profit so far, and what the rest is expected to earn. */
  readonly expectedProfit: number;
  /** Under error, the 5th and 95th percentiles of the profit. */
  readonly p5?: number;
  readonly p95?: number;
  /** Under error, the chance of ending with a loss. */
  readonly lossChance?: number;
  /** What the sales below cost have lost, and will if all accept. */
  readonly budgetUsed: number;
  /** How far the answered offers have passed the budget, if they have. */
  readonly overspent?: number;
  /** The pilot's part of the answered offers. */
  readonly pilot?: Earned;
}

export interface WholeCampaignOptions {
  /** The waves up to this one were a pilot. */
  readonly pilotWaves?: number;
}

/**
 * What a campaign comes to from its first offer to its last, or undefined if it has no answers.
 *
 * @example
 * wholeCampaignOf(await planCampaign(network, { answers }))?.expectedProfit;
 */
export function wholeCampaignOf(
  campaign: CampaignFigures,
  options: WholeCampaignOptions = {},
): WholeCampaign | undefined {
  checkOptions("wholeCampaignOf", options, { pilotWaves: wholeNumber(0) });
  const { soFar, profit, expectedProfit = profit, p5, p95, wholeLossChance: lossChance, rules } = campaign;
  if (!soFar?.offers) return undefined;
  const withSoFar = (toCome: number): number => sumMoney([soFar.profit, toCome]);
  const overspent =
    rules.budget === undefined ? 0 : soFar.budgetUsed > rules.budget && sumMoney([soFar.budgetUsed, -rules.budget]);
  const pilot = soFar.waves.filter(({ wave }) => wave <= (options.pilotWaves ?? 0));
  const hasSpread = p5 !== undefined && p95 !== undefined && lossChance !== undefined && p5 < p95;
  return {
    expectedProfit: withSoFar(expectedProfit),
    ...(hasSpread && { p5: withSoFar(p5), p95: withSoFar(p95), lossChance }),
    budgetUsed: sumMoney([soFar.budgetUsed, campaign.budgetUsed]),
    ...(overspent && { overspent }),
    ...(pilot.length > 0 && {
      pilot: {
        offers: pilot.reduce((sum, { offers }) => sum + offers, 0),
        profit: sumMoney(pilot.map((wave) => wave.profit)),
      },
    }),
  };
}
