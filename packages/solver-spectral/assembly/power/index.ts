// The loops of src/refine/nodes/power-matrix.ts. After a change, run scripts/compile-assembly.mjs.
export {
  advance,
  begin,
  curvatures,
  image,
  isAbsent,
  multiply,
  residual,
  solution,
  squares,
} from './conjugate-gradients';
export { columns, offsets, weights, x } from './matrix';
export { inverseThresholds, leastShares, leastX, pass, randomStates, removalX } from './pass';
