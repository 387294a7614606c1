// Compiles calls against the built declarations, under the strictest settings that users turn on.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../workspace.js";

const PROGRAM = `
import { stress } from "@oos/analysis";
import { planCampaign } from "@oos/campaign";
import { writePlan } from "@oos/io";
import { canonicalForm, compact, createNetwork, isSymmetric, verifyPlan } from "@oos/model";
import { agentRoles, layoutNetwork } from "@oos/report";
import { buildIp1, solveSymmetric } from "@oos/symmetric";

interface Tie { calls: number }
interface Person { spend: number }
const network = createNetwork();
compact(network, {
  getEdgeWeight: (edge: string, attributes: Tie): number => attributes.calls,
  getNodeValue: (node: string, attributes: Person): number => attributes.spend,
});
compact(network, { getEdgeWeight: (edge, attributes, source, target, from: Person) => attributes.calls * from.spend });
// @ts-expect-error
compact(network, { getEdgeWeight: (edge: string, attributes: Tie): string => edge });

const plan = await planCampaign(network);
verifyPlan(network, plan);
verifyPlan(network, { offers: [{ agent: "ann", price: 5, wave: 1 }] });
agentRoles(network, plan);
writePlan(plan, "csv");
await stress(network, plan);
await planCampaign(network, { start: plan });

[network].map(canonicalForm);
[network].map(isSymmetric);
[network].map(layoutNetwork);
[network].map(buildIp1);
[network].map(solveSymmetric);
`;

test("typed getters, results as arguments and point-free calls compile", { timeout: 120_000 }, () => {
  const path = join(ROOT, "apps/cli/program.mts").replaceAll("\\", "/");
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? PROGRAM : ts.sys.readFile(name));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([path], options, host));
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});
