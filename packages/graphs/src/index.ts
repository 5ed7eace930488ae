export { type AttributeValue, type Graph, isGraph } from './graph.js';
export { graphFromEdges, type NodeId } from './building/from-edges.js';
export { components, largestComponent } from './components.js';
export { fingerprint } from './fingerprint.js';
export { fromGraphology, type GraphologyOptions, toGraphology } from './graphology.js';
export { type Cost, costsOf } from './nodes/costs.js';
export { paddedToK } from './interventions/pad-to-k.js';
export { namesNode, positionsOf } from './nodes/positions.js';
export { readGraph, type ReadOptions } from './reading/read-graph.js';
export { sampleGraph } from './samples/samples.js';
export { readCosts } from './nodes/cost-file.js';
export { otherSpellings } from './nodes/formula-guard.js';
export {
  type NameList,
  type NodeListOptions,
  readNameList,
  readNodeList,
} from './nodes/node-list.js';
export { type NodeTableOptions, readNodeTable } from './nodes/node-table.js';
export { graphFormats } from './reading/detect.js';
export { writeGraph, type WriteOptions } from './writing/write-graph.js';
export { counted, windowInWords } from './wording.js';
export { withImmune } from './nodes/immune.js';
export { quota } from './interventions/quota.js';
export type { NodeFileOptions } from './nodes/node-file.js';
export { type Partition, partitionBy } from './nodes/attributes.js';
export { arcBetween, reverseArcsOf, sourcesOf, undirectedOf } from './arcs.js';
export { remembered } from './remembered.js';
export { strongComponents } from './strong-components.js';
export { type Choice, choiceOf, type Edge, planOf } from './interventions/choice.js';
export { readEdgeCosts, readEdgeList } from './interventions/edge-files.js';
export { edgeCalled } from './interventions/edge-names.js';
export { excludedItems, type Exclusions } from './interventions/exclusions.js';
export {
  createIntervention,
  flagsOf,
  graphOf,
  hasNetwork,
  type Intervention,
  interventionOf,
  type InterventionOptions,
  isWholeNodes,
  ITEM_KINDS,
  type ItemKind,
  subjectOf,
} from './interventions/intervention.js';
export {
  type CostOptions,
  defaultCost,
  type EdgeCosts,
  itemCosts,
} from './interventions/item-costs.js';
export { arcsByItem, type ItemLists, nodesOfItem } from './interventions/item-lists.js';
export { needsNetwork, needsSymmetry, needsWholeNodes } from './interventions/requirements.js';
export { type Links, linksOf } from './building/links.js';
export { largestComponentSize } from './interventions/largest-component.js';
export { readHoldOut, splitInTime } from './reading/hold-out.js';
export type { TimeWindow } from './tables/time-filter.js';
