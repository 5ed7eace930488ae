import { InputError } from '@eigenshield/core';
import { DeclaredNodes, severalGraphs } from './declared-nodes.js';
import type { Reading } from './reader.js';
import { type Declaration, Declarations, ownerOf, readXml, typedValue } from './xml.js';

export async function readGraphMl(reading: Reading): Promise<void> {
  const { builder, file } = reading;
  const nodes = new DeclaredNodes(reading);
  const keys = { node: new Declarations(), edge: new Declarations() };
  let lastKey: Declaration | undefined;
  let graphs = 0;
  let edgeDefault: string | undefined;

  await readXml(file, 'graphml', {
    open(element) {
      const { name, attributes, parent } = element;
      if (name === 'key') {
        const { id = '', for: scope = 'all' } = attributes;
        lastKey = { name: attributes['attr.name'] ?? id, type: attributes['attr.type'] };
        if (scope === 'node' || scope === 'all') keys.node.add(id, lastKey);
        if (scope === 'edge' || scope === 'all') keys.edge.add(id, lastKey);
      } else if (name === 'graph') {
        if (parent?.name === 'graphml' && ++graphs > 1) throw severalGraphs();
        builder.directed ||= attributes.edgedefault === 'directed';
        edgeDefault ??= attributes.edgedefault;
      } else if (name === 'hyperedge') {
        throw new InputError('Hyperedges are not supported: an edge joins two nodes.');
      } else if (name === 'node' || name === 'edge') {
        builder.directed ||= attributes.directed === 'true';
        element.values = new Map();
        // Not in the standard, but common.
        for (const key of ['label', 'weight']) {
          if (attributes[key] !== undefined) element.values.set(key, attributes[key]);
        }
      }
    },

    close(element) {
      const { name, attributes, parent } = element;
      const text = element.text.trim();
      if (name === 'default' && lastKey && text !== '') lastKey.fallback = text;
      else if (name === 'data' && parent?.values && text !== '') {
        const { key = '' } = attributes;
        const declared = keys[parent.name as 'node' | 'edge'].get(key);
        parent.values.set(declared.name, typedValue(text, declared));
      } else if (name === 'nodelabel' && text !== '') {
        // yEd keeps the label with the drawing.
        const values = ownerOf(element)?.values;
        if (!values?.has('label')) values?.set('label', text);
      } else if (name === 'node') {
        nodes.node(attributes.id, keys.node.valuesOf(element));
      } else if (name === 'edge') {
        const byDefault = (parent?.attributes.edgedefault ?? edgeDefault) !== 'undirected';
        builder.isTwoWay = !/^(?:true|1)$/.test(attributes.directed ?? String(byDefault));
        nodes.edge(attributes.source, attributes.target, keys.edge.valuesOf(element));
      }
    },
  });
  nodes.finish();
}
