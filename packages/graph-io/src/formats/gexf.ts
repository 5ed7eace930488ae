import { toNumber } from '@eigenshield/graphs';
import { DeclaredNodes, severalGraphs } from './declared-nodes.js';
import type { Reading } from './reader.js';
import { type Declaration, Declarations, ownerOf, readXml, typedValue } from './xml.js';

export async function readGexf(reading: Reading): Promise<void> {
  const { builder, file } = reading;
  const nodes = new DeclaredNodes(reading);
  const columns = { node: new Declarations(), edge: new Declarations() };
  let lastColumn: Declaration | undefined;
  let defaultType: string | undefined;

  await readXml(file, 'gexf', {
    open(element) {
      const { name, attributes, parent } = element;
      if (name === 'graph') {
        if (defaultType !== undefined) throw severalGraphs();
        defaultType = attributes.defaultedgetype ?? 'undirected';
      } else if (name === 'attribute') {
        const { id = '', title = id, type } = attributes;
        lastColumn = { name: title, type };
        columns[parent?.attributes.class === 'edge' ? 'edge' : 'node'].add(id, lastColumn);
      } else if (name === 'node' || name === 'edge') {
        const key = name === 'node' ? 'label' : 'weight';
        element.values = new Map(attributes[key] === undefined ? [] : [[key, attributes[key]]]);
        if (name === 'edge') builder.directed ||= (attributes.type ?? defaultType) === 'directed';
      } else if (name === 'attvalue') {
        const owner = ownerOf(element);
        if (!owner?.values) return;
        const { for: key = attributes.id ?? '', value = '' } = attributes;
        const declared = columns[owner.name as 'node' | 'edge'].get(key);
        const isTimed = ['start', 'end', 'timestamp'].some((bound) => bound in attributes);
        if (isTimed && owner.values.has(declared.name)) {
          builder.remarks.add(
            "kept the last of the values that change over time, or an edge's last that is not 0",
          );
          // The graph is the union of its times, so an edge whose weight falls to 0 is still in it.
          if (owner.name === 'edge' && toNumber(value) === 0) return;
        }
        owner.values.set(declared.name, typedValue(value, declared));
      }
    },

    close(element) {
      const { name, attributes, text } = element;
      if (name === 'default' && lastColumn) lastColumn.fallback = text.trim();
      else if (name === 'node') {
        nodes.node(attributes.id, columns.node.valuesOf(element));
      } else if (name === 'edge') {
        const values = columns.edge.valuesOf(element);
        // The format's own default, which Gephi relies on.
        if (![...values.keys()].some((key) => /^weight$/i.test(key))) values.set('weight', 1);
        builder.isTwoWay = (attributes.type ?? defaultType) !== 'directed';
        nodes.edge(attributes.source, attributes.target, values);
      }
    },
  });
  nodes.finish();
}
