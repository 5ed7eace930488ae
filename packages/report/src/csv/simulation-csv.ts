import type { Simulation } from '@eigenshield/epidemics';
import { toCsv } from './to-csv.js';

/** The curves in long form: a mean and its 95% interval for each scenario, measure and time. */
export function simulationCsv(simulation: Simulation): string {
  const rows = (['before', 'after'] as const).flatMap((scenario) =>
    (['infected', 'everInfected'] as const).flatMap((measure) =>
      (simulation[scenario]?.[measure] ?? []).map(({ mean, low, high }, at) => [
        scenario,
        measure,
        simulation.times[at],
        mean,
        low,
        high,
      ]),
    ),
  );
  return toCsv([['scenario', 'measure', 'time', 'mean', 'low', 'high'], ...rows]);
}
