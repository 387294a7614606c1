import { type CostCurve, type CostSegment, costCurve } from "@oos/analysis";
import { count, formatNumber } from "@oos/model/text";
import { readInput } from "../input.js";
import { outputsOf } from "../out-file.js";
import { table } from "../table.js";
import { analyse, type DecisionFlags, limitNote, nameOfInput, present } from "./decision-run.js";
import { moneyOf } from "./money-text.js";
import { noticeAdditive } from "./solve-text.js";

const SEGMENTS_PRINTED = 15;
const SEGMENTS_ON_A_PAGE = 2000;
const DIGITS = 7;
const DOUBLE_DIGITS = 15;
const COLUMNS = ["From cost", "To cost", "Buyers", "Revenue", "Profit at start"];

export async function sweepCommand(file: string, flags: DecisionFlags): Promise<void> {
  const outputs = await outputsOf(flags, ["csv", "html", "svg"], [file]);
  const { network, report } = await readInput(file, flags);
  noticeAdditive(network);
  const curve = await analyse(flags, (options) => costCurve(network, options));
  const onPage = spreadOver(curve.segments, SEGMENTS_ON_A_PAGE);
  await present<"csv">(
    {
      json: curve,
      report,
      lines: describe(
        curve,
        outputs.some(({ format }) => format === "csv"),
      ),
      title: `Profit against unit cost: ${nameOfInput(file)}`,
      notes: onPage.length < curve.segments.length ? [sampleNote(onPage, curve)] : [],
      table: { columns: COLUMNS, rows: onPage.map((segment) => rowOf(segment, curve)) },
      chart: ({ costChart }) => costChart(curve, { cost: report.costStated ? network.cost : undefined }),
      data: () => csvOf(curve),
    },
    outputs,
    flags,
  );
}

/** Seven digits, but never fewer decimals than cents or than `beside` has, as far as a double can tell them. */
function rounded(amount: number, beside = 0.01): number {
  const decimals = Math.max(2, `${beside}`.split(".")[1]?.length ?? 0);
  const digits = Math.max(DIGITS, `${Math.trunc(Math.abs(amount))}`.length + decimals);
  return Number(formatNumber(amount, { digits: Math.min(digits, DOUBLE_DIGITS) }));
}

/** With its fraction, unless the decimal says it all. */
function costText(cost: number, fraction: string, curve: CostCurve): string {
  // A large enough fraction is a whole number as a double.
  const saysAll = rounded(cost) === cost && Number.isInteger(cost) !== fraction.includes("/");
  return moneyOf(curve).exact(rounded(cost)) + (saysAll ? "" : ` (${fraction})`);
}

function rowOf({ fromCost, toCost, toCostFraction, buyers, revenue }: CostSegment, curve: CostCurve): string[] {
  const { exact } = moneyOf(curve);
  const profit = fromCost === 0 ? revenue : rounded(revenue - fromCost * buyers, revenue);
  return [
    exact(rounded(fromCost)),
    costText(toCost, toCostFraction, curve),
    `${buyers}`,
    exact(revenue),
    exact(profit),
  ];
}

/** All segments, or those in force at evenly spaced costs. */
function spreadOver(segments: readonly CostSegment[], max: number): CostSegment[] {
  if (segments.length <= max) return [...segments];
  const step = segments[segments.length - 1].toCost / (max - 1);
  const stepsTo = (cost: number): number => Math.ceil(cost / step);
  return segments.filter(
    ({ fromCost, toCost }, at) => at === segments.length - 1 || stepsTo(toCost) > stepsTo(fromCost),
  );
}

function sampleNote(shown: readonly CostSegment[], { segments }: CostCurve): string {
  return `The table has ${shown.length} of the ${count(segments.length, "segment")}.`;
}

function describe(curve: CostCurve, saved: boolean): string[] {
  const { status, segments, breakEvenCost, breakEvenCostFraction, breakEvenBound, maxOffers } = curve;
  const proven = status === "optimal";
  const breakEven = costText(breakEvenCost, breakEvenCostFraction, curve);
  const { exact } = moneyOf(curve);
  const summary = [
    ["Break-even cost", proven ? breakEven : `at least ${breakEven}, and at most ${exact(roundedUp(breakEvenBound))}`],
    [
      "Curve",
      `${count(segments.length, "segment")}, ${proven ? "proven optimal at every cost" : "the best plans found"}`,
    ],
    ...(maxOffers === undefined ? [] : [["Offers", `at most ${maxOffers}`]]),
  ];
  const closing = limitNote([curve.stoppedBy], "may bring the plans and the bound closer");
  if (segments.length === 0) {
    return [
      ...table(summary),
      "",
      `No plan ${proven ? "" : "found "}makes a profit, even at a unit cost of 0.`,
      ...closing,
    ];
  }
  const shown = spreadOver(segments, SEGMENTS_PRINTED);
  const rows = shown.map((segment) => [
    ...rowOf(segment, curve),
    ...(proven ? [] : [exact(roundedUp(boundAt(curve, segment.fromCost)))]),
  ]);
  const more = `${sampleNote(shown, curve)}${saved ? "" : " For all, add --out curve.csv."}`;
  return [
    ...table(summary),
    "",
    ...table([[...COLUMNS, ...(proven ? [] : ["Bound at start"])], ...rows], "rlrrrr"),
    ...(shown.length < segments.length ? ["", more] : []),
    ...closing,
  ];
}

/** A bound may not be shown lower than it is, beyond the noise of a double. */
function roundedUp(bound: number): number {
  const nearest = rounded(bound);
  if (nearest >= bound * (1 - 1e-14)) return nearest;
  return rounded(nearest + Math.min(0.01, 10 ** (Math.floor(Math.log10(bound)) + 1 - DIGITS)));
}

function boundAt({ bound = [] }: CostCurve, cost: number): number {
  const next = bound.findIndex((point) => point.cost > cost);
  if (next < 1) return 0;
  const [from, to] = [bound[next - 1], bound[next]];
  return from.upperBound + ((to.upperBound - from.upperBound) * (cost - from.cost)) / (to.cost - from.cost);
}

function* csvOf(curve: CostCurve): Generator<string> {
  // Numerator and denominator apart, because a spreadsheet would read 1/2 as a date.
  yield `fromCost,toCost,buyers,revenue,toCostNumerator,toCostDenominator${curve.bound ? ",boundAtFromCost" : ""}\n`;
  for (const { fromCost, toCost, buyers, revenue, toCostFraction } of curve.segments) {
    const [numerator, denominator = 1] = toCostFraction.split("/");
    const bound = curve.bound ? [roundedUp(boundAt(curve, fromCost))] : [];
    yield `${[fromCost, toCost, buyers, revenue, numerator, denominator, ...bound].join(",")}\n`;
  }
}
