import { type Plugin, provide } from '@eigenshield/core';
import { acquaintance, adaptiveDegree, degree, random } from './baselines.js';
import { BatchSelector, greedySelector } from './batch-selector.js';
import { betweenness } from './betweenness.js';
import { dissection } from './dissection.js';
import { inOutDegree, ring } from './field-rules.js';
import { netShield, netShieldPlus } from './netshield.js';
import { collectiveInfluence } from './rivals/collective-influence.js';
import { greedyWalk } from './rivals/greedy-walk.js';
import { xDegree } from './rivals/x-degree.js';

export { type BatchSettings, searchInBatches } from './batch-search.js';
export { type BatchRequest, BatchSelector, vectorsIn } from './batch-selector.js';
export { resolutionOption } from './budgets.js';
export {
  acquaintance,
  adaptiveDegree,
  betweenness,
  dissection,
  degree,
  inOutDegree,
  ring,
  netShield,
  netShieldPlus,
  random,
  collectiveInfluence,
  greedyWalk,
  xDegree,
};

export const netShieldPlugin: Plugin = [
  provide(BatchSelector, () => greedySelector),
  netShield,
  netShieldPlus,
  degree,
  adaptiveDegree,
  greedyWalk,
  xDegree,
  collectiveInfluence,
  betweenness,
  dissection,
  acquaintance,
  ring,
  inOutDegree,
  random,
];
