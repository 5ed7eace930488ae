import { InputError } from '@eigenshield/core';
import type { Choice } from '@eigenshield/graphs';
import type { GraphResult } from '@eigenshield/results';
import { drawNetwork } from './drawing.js';
import { layOut } from './layout.js';

/** The result's `network` as an SVG file, with the plan marked. */
export async function planSvg(
  { network, settings }: Pick<GraphResult, 'network'> & Partial<Pick<GraphResult, 'settings'>>,
  plan: Choice,
): Promise<string> {
  if (!network) throw new InputError('This result holds no network to draw.');
  return `${drawNetwork(await layOut(network), plan, settings?.efficacy).source}\n`;
}
