import { DeclaredNodes } from './declared-nodes.js';
import type { Reading } from './reader.js';
import { readXml, typedValue } from './xml.js';

/** Cytoscape's XML. The members of a group are a graph within a node, and are read with the rest. */
export async function readXgmml(reading: Reading): Promise<void> {
  const nodes = new DeclaredNodes(reading);
  await readXml(reading.file, 'graph', {
    open(element) {
      const { name, attributes, parent } = element;
      if (name === 'graph' && !parent) {
        reading.builder.directed = attributes.directed === '1';
        reading.builder.isTwoWay = attributes.directed === '0';
      } else if (name === 'node' || name === 'edge') {
        const key = name === 'node' ? 'label' : 'weight';
        element.values = new Map(attributes[key] === undefined ? [] : [[key, attributes[key]]]);
      } else if (name === 'att' && attributes.name && attributes.value !== undefined) {
        const type = attributes.type === 'real' ? 'double' : attributes.type;
        const value = typedValue(attributes.value, { name: attributes.name, type });
        parent?.values?.set(attributes.name, value);
      }
    },

    close({ name, attributes, values }) {
      // A link to a node or edge that is given elsewhere.
      if (!values || attributes['xlink:href'] !== undefined) return;
      if (name === 'node') nodes.node(attributes.id ?? attributes.label, values);
      else nodes.edge(attributes.source, attributes.target, values);
    },
  });
  nodes.finish();
}
