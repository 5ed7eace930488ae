// The loops of src/exact/nodes/relaxation.ts. After a change, run scripts/compile-assembly.mjs.
export { boundAt, scale, slopeInScale, sumCuts, sumKeptEdges, sumOpenEdges } from './bound';
export {
  costs,
  ends,
  histories,
  liveCuts,
  liveEdges,
  liveNodes,
  members,
  multipliers,
  nodes,
  offsets,
  shares,
  slopes,
  starts,
  status,
  thetas,
  weights,
} from './memory';
export {
  countOpenNodes,
  countTerms,
  forgetCuts,
  listCuts,
  listEdges,
  listNodes,
  prefetched,
} from './residual';
export { sumDerivatives, updatePrimal, updateVector } from './steps';
