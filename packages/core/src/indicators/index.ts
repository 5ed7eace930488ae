export { attainmentCurve } from './attainment.js';
export { additiveEpsilon, igdPlus } from './distances.js';
export { hypervolume } from './hypervolume.js';
export { nonDominated } from './non-dominated.js';
export type { FrontPoint, IndicatorAxis } from './unit-box.js';
