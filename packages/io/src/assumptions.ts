import type { CompactNetwork } from "@oos/model";
import { count, formatNumber } from "@oos/model/text";
import type { ReadReport } from "./report.js";

/** A number that stood in for those that the file does not state. */
export interface DefaultTaken {
  readonly amount: number;
  /** Whether an option gave the amount. */
  readonly given: boolean;
  /** How many agents took it, or how many ties as they are listed, repeats included. */
  readonly count: number;
  /** Out of how many. */
  readonly of: number;
}

/** What a result rests on, though the file does not say it. */
export interface Assumptions {
  /** Who settled the direction. It is "default" if some tie is mutual only because nobody said otherwise. */
  readonly directionFrom: "file" | "option" | "default";
  /** Present if some agent took the default `inB`. */
  readonly value?: DefaultTaken;
  /** Present if some tie took the default `phiBB`. */
  readonly influence?: DefaultTaken;
  /** Present if repeated ties were added up, so that a tie has the default influence once for each listing. */
  readonly summed?: true;
}

/**
 * Sentences to show beside a result: first the direction, then any default value or influence that the profit rests on.
 *
 * @example
 * console.log(assumptionsOf(report).join("\n"));
 */
export function assumptionsOf(report: ReadReport): string[] {
  const { value, influence, summed } = report.assumed;
  const each = summed ? " for each time it is listed" : "";
  return [
    directionSentence(report),
    ...(value ? [defaultSentence(value, "agent", "value", "")] : []),
    ...(influence ? [defaultSentence(influence, "tie", "weight", each)] : []),
  ];
}

/**
 * The report without the assumptions that a fit replaces: the values, and a weight that every tie has alike.
 *
 * @example
 * console.log(assumptionsOf(reportAfterFit(report)).join("\n"));
 */
export function reportAfterFit(report: ReadReport): ReadReport {
  const { influence, directionFrom, summed } = report.assumed;
  const matters = influence && (summed || influence.count < influence.of);
  return { ...report, assumed: { directionFrom, ...(matters && { influence, summed }) } };
}

/** The attribute of a network whose ties work both ways only because nobody said otherwise. */
export const DIRECTION_ASSUMED = "directionAssumed";

/** The network as it should be saved, so that an assumed direction is still called one when the new file is read. */
export function withAssumptions(network: CompactNetwork, { assumed }: ReadReport): CompactNetwork {
  const { [DIRECTION_ASSUMED]: marked, ...others } = network.attributes ?? {};
  if (assumed.directionFrom === "default") return { ...network, attributes: { ...others, [DIRECTION_ASSUMED]: true } };
  return marked === true ? { ...network, attributes: others } : network;
}

export function isDirectionAssumed({ attributes }: Pick<CompactNetwork, "attributes">): boolean {
  return attributes?.[DIRECTION_ASSUMED] === true;
}

function directionSentence({ direction, reversed, assumed }: ReadReport): string {
  const oneWay = reversed ? "each target influences its source" : "each source influences its target";
  const stated = {
    undirected: "Ties work both ways",
    directed: `Ties work one way: ${oneWay}`,
    mixed: `Some ties work both ways, and in the others ${oneWay}`,
  }[direction];
  const reason = {
    file: "as the file states",
    option: "as you chose",
    default:
      direction === "mixed"
        ? "and a tie with no stated direction is taken to work both ways"
        : "an assumption where the file states no direction",
  }[assumed.directionFrom];
  return `${stated}, ${reason}.`;
}

function defaultSentence(
  { amount, given, count: taken, of }: DefaultTaken,
  thing: string,
  what: string,
  each: string,
): string {
  const who =
    taken === of
      ? `No ${thing} has a stated ${what}, so each`
      : `${formatNumber(taken, { typeset: true })} of ${count(of, thing)} ${taken === 1 ? "has" : "have"} no stated ${what}, so ${taken === 1 ? "it" : "each"}`;
  const meaning = thing === "tie" ? "influence" : "value";
  return `${who} has ${meaning} ${formatNumber(amount)}${each}, ${given ? "as you chose" : "by default"}.`;
}
