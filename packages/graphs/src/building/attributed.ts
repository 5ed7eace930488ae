import { InputError, suggest } from '@eigenshield/core';
import { toNumber } from '../numbers.js';
import { counted, printable, quoted } from '../wording.js';
import type { GraphBuilder } from './graph-builder.js';

export type Attributes = ReadonlyMap<string, unknown>;

/** What tools call an edge's weight, most likely first. */
export const WEIGHT_NAMES = ['weight', 'weights', 'value', 'w', 'count', 'strength', 'duration'];

/** Sets a node's attributes, and its label from the one called `label` or else `name`. */
export function describeNode(builder: GraphBuilder, node: number, attributes: Attributes): void {
  for (const [name, value] of attributes) {
    if (name === 'label') continue;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      builder.attribute(node, name, value);
    }
  }
  const label = lookUp(attributes, 'label') ?? lookUp(attributes, 'name');
  if (typeof label === 'string' || typeof label === 'number') builder.label(node, String(label));
}

/** Takes the weight that the user named from each edge's attributes. */
export class EdgeWeights {
  private readonly seen = new Set<string>();
  private found = 0;
  private missing = 0;

  constructor(private readonly name: string | undefined) {}

  of(attributes: Attributes): number | undefined {
    if (this.seen.size < 100) for (const name of attributes.keys()) this.seen.add(name);
    if (this.name === undefined) return undefined;
    const value = lookUp(attributes, this.name) ?? '';
    if (value === '') {
      this.missing++;
      return 1;
    }
    this.found++;
    const weight = toNumber(value);
    if (Number.isNaN(weight)) throw new InputError(`The weight ${quoted(value)} is not a number.`);
    return weight;
  }

  /** Call after the last edge. */
  report(builder: GraphBuilder): void {
    const { name, found, missing, seen } = this;
    if (name === undefined) {
      const likely = [...seen].find((key) => WEIGHT_NAMES.includes(key.toLowerCase()));
      if (likely) builder.remarks.add(ignoredWeights(likely));
    } else if (found === 0 && missing > 0) {
      const hint = seen.size > 0 ? printable(suggest(name, seen)) : 'They have no attributes.';
      throw new InputError(`--weights: no edge has an attribute ${quoted(name)}. ${hint}`);
    } else if (missing > 0) {
      builder.remarks.add(`gave weight 1 to ${counted(missing, 'edge')} without ${quoted(name)}`);
    }
  }
}

export function ignoredWeights(name = 'weight'): string {
  return `ignored the weights (--weights ${/^\w+$/.test(name) ? name : quoted(name)} uses them)`;
}

/** By exact name or, failing that, in any case. */
export function lookUp(attributes: Attributes, name: string): unknown {
  if (attributes.has(name)) return attributes.get(name);
  const wanted = name.toLowerCase();
  for (const [key, value] of attributes) if (key.toLowerCase() === wanted) return value;
  return undefined;
}
