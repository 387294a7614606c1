import { existsSync } from "node:fs";
import { join } from "node:path";
import { readNetworkFile } from "@oos/io/node";
import type { CompactNetwork } from "@oos/model";
import { type Context, Skipped } from "./benchmark.js";

export interface PublicInstance {
  /** Below the data folder. */
  readonly path: string;
  readonly best: number;
  readonly cost?: number;
  readonly reading: "lolib" | "undirected" | "directed" | "reverse";
}

const matrix = (name: string, best: number): PublicInstance => ({ path: `lolib/${name}`, best, reading: "lolib" });
const digraph = (name: string, best: number): PublicInstance => ({
  path: `fas/${name}.edges`,
  best,
  reading: "directed",
});

/** xLOLIB is by Schiavinotto and Stützle. The best known values are those of Lugo, Segura and Miranda, January 2022. */
export const XLOLIB = [
  matrix("N-be75eec_150", 3482828),
  matrix("N-be75eec_250", 8903348),
  matrix("N-stabu1_150", 2875732),
  matrix("N-stabu1_250", 7748569),
  matrix("N-t65b11xx_150", 6455861),
  matrix("N-t65b11xx_250", 17276667),
  matrix("N-tiw56n54_150", 837945),
  matrix("N-tiw56n54_250", 2100929),
];

/** The arcs that remain after the minimum feedback arc sets of Baharev, Schichl, Neumaier and Achterberg. */
export const FEEDBACK = [
  digraph("de_Bruijn_n_100_d_3", 238),
  digraph("de_Bruijn_n_100_d_4", 305),
  digraph("de_Bruijn_n_100_d_6", 432),
  digraph("Imase_Itoh_n_100_d_3", 234),
  digraph("Imase_Itoh_n_100_d_5", 370),
];

const sparse = (file: string, arcs: number, removed: number): PublicInstance & { readonly arcs: number } => ({
  path: `fas/${file}`,
  arcs,
  best: arcs - removed,
  reading: "directed",
});

/**
 * ISCAS circuits as Dasdan converted them, and SNAP's Gnutella networks. The arcs removed are the best of all runs in
 * Xiong et al., "Finding small feedback arc sets on large graphs" (2024).
 */
export const SPARSE = [
  sparse("s38417.edges", 34876, 1022),
  sparse("s9234.edges", 4298, 91),
  sparse("dsip.edges", 6602, 153),
  sparse("p2p-Gnutella08.txt.gz", 20777, 532),
  sparse("p2p-Gnutella31.txt.gz", 147892, 3426),
];

/** Networks from SNAP. The costs are ours, and no bound may be below the profit that a separate search once found. */
export const DIRECTED: readonly PublicInstance[] = [
  { path: "networks/email-Eu-core.txt", reading: "directed", cost: 12, best: 6354 },
  { path: "networks/soc-sign-bitcoinotc.csv", reading: "reverse", cost: 4, best: 23007 },
  { path: "networks/Wiki-Vote.txt", reading: "reverse", cost: 15, best: 46519 },
  { path: "networks/soc-Slashdot0902.txt.gz", reading: "reverse", cost: 8, best: 212252 },
];

/** The network, and the arguments with which `oos` reads the same. */
export async function open(
  { data }: Context,
  instance: Omit<PublicInstance, "best">,
): Promise<{ network: CompactNetwork; args: string[] }> {
  const { path, reading, cost = 0 } = instance;
  const file = join(data ?? "", path);
  if (!data || !existsSync(file)) throw new Skipped(`it needs --data with a folder that holds ${path}.`);
  const { network } = await readNetworkFile(
    file,
    reading === "lolib" ? { cost, format: reading } : { cost, [reading]: true },
  );
  return { network, args: [file, ...(reading === "lolib" ? ["--format", reading] : [`--${reading}`])] };
}
