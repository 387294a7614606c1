import { noticeOf } from "@oos/io";
import { currencyOf } from "@oos/model";
import { highestCostOf } from "./cost-range.js";
import { drawingOf } from "./drawing.js";
import type { Loaded } from "./inputs.js";
import type { NetworkView } from "./protocol.js";

export async function networkViewOf({ network, report }: Loaded): Promise<NetworkView> {
  const { value } = report?.assumed ?? {};
  const columns = new Set<string>();
  for (const attributes of network.agentAttributes ?? []) for (const name in attributes) columns.add(name);
  columns.delete("label");
  return {
    agents: network.ids.length,
    ties: network.source.length,
    cost: report?.costStated === false ? undefined : network.cost,
    currency: currencyOf(network),
    hasValues: !value || value.given || value.count < value.of,
    hasErrors: network.valueSd?.every((sd) => sd >= 0) ?? false,
    columns: [...columns],
    highestCost: await highestCostOf(network),
    ...(report && { report, notice: noticeOf(report) }),
    drawing: await drawingOf(network),
  };
}
