export { greatestRemainder, RELATIVE_NOISE, RESOLUTION } from './allowance.js';
export { commonDivisor } from './common-divisor.js';
export { CompensatedSum, sumAt } from './compensated-sum.js';
export { CostFront, type CostPoint } from './cost-front.js';
export { dominatedVolume } from './dominated-volume.js';
export { scramble } from './scramble.js';
export { sum } from './sum.js';
export { thinned } from './thinned.js';
export { pick } from './pick.js';
