// What the page, the charts and the terminal all say of a simulation.
import type { SimulationSettings } from '@eigenshield/epidemics';
import { itemCount, planPhrase } from '../plans/items.js';
import { counted, exact } from './wording.js';

/** "3 nodes immunised", "1 contact cut at 60% efficacy". */
export function simulatedPlan(settings: SimulationSettings): string {
  const { efficacy } = settings;
  return (
    planPhrase(settings) + (efficacy === undefined ? '' : ` at ${exact(100 * efficacy)}% efficacy`)
  );
}

/** Who starts infected. Only full protection of a node keeps it from being a first case. */
export function firstInfected(settings: SimulationSettings): string {
  const { model, infected, immune, edges, efficacy } = settings;
  if (infected) return counted(new Set(infected).size, 'given node');
  const isImmunising = !edges && efficacy === undefined && itemCount(settings) > 0;
  const spared = [immune && 'immune', isImmunising && 'immunised'].filter(Boolean).join(' or ');
  if (model === 'sis') return spared ? `every node that is not ${spared}` : 'every node';
  return spared ? `one random node (no outbreak if it is ${spared})` : 'one random node';
}
