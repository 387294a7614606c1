// Adjacency lists, subgraphs and communities.
export { type Adjacency, AT_BOTH, AT_SOURCE, AT_TARGET, amountsByEntry, buildAdjacency } from "../adjacency.js";
export { communitiesOf } from "../louvain.js";
export { inducedSubgraphs, pick, type Subgraph, subgraphOf } from "../subgraph.js";
