import type { Plugin } from '@eigenshield/core';
import { sirSize, sisPrevalence } from './objectives.js';

export { earlyEndNotes, endsEarly } from './curves.js';
export type { Estimate } from './estimate.js';
export { OutbreakSamples } from './samples/outbreak-samples.js';
export { simulate, type SimulateOptions } from './simulate.js';
export {
  type Simulation,
  simulationFormat,
  type SimulationOutcome,
  type SimulationSettings,
} from './simulation.js';
export { sirSize, sisPrevalence };

export const epidemicsPlugin: Plugin = [sirSize, sisPrevalence];
export type { EpidemicModel } from './experiment.js';
