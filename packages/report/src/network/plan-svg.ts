import { InputError } from '@eigenshield/core';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { drawNetwork } from './drawing.js';
import { layOut } from './layout.js';

/** The result's `network` as an SVG file, with the plan's nodes marked. */
export async function planSvg(
  { network }: Pick<GraphResult, 'network'>,
  { nodes }: Pick<GraphPlan, 'nodes'>,
): Promise<string> {
  if (!network) throw new InputError('This result holds no network to draw.');
  return `${drawNetwork(await layOut(network), nodes).source}\n`;
}
