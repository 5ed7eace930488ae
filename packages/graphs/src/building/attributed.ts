import type { GraphBuilder } from './graph-builder.js';

export type Attributes = ReadonlyMap<string, unknown>;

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

/** By exact name or, failing that, in any case. */
export function lookUp(attributes: Attributes, name: string): unknown {
  if (attributes.has(name)) return attributes.get(name);
  const wanted = name.toLowerCase();
  for (const [key, value] of attributes) if (key.toLowerCase() === wanted) return value;
  return undefined;
}
