export { commonDivisor } from './common-divisor.js';
export { CostFront, type CostPoint } from './cost-front.js';
export { dominatedVolume } from './dominated-volume.js';
export { scramble } from './scramble.js';
export { sum } from './sum.js';
export { thinned } from './thinned.js';
export { RANGE_NOISE } from './range-noise.js';
