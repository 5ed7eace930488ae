import { ORIGINAL_ID } from '../formats/gml.js';
import type { AttributeValue } from '../graph.js';
import { edgesOf } from '../walk.js';
import type { MarkedGraph } from './marked-graph.js';

export function* gmlLines({ graph, columns, colourOf }: MarkedGraph): Generator<string> {
  const { ids, labels } = graph;
  // Cytoscape and igraph take only 32-bit whole numbers for ids.
  const keepsIds = ids.every((id) => /^(?:0|[1-9]\d{0,8})$/.test(id));
  const idOf = (node: number): string | number => (keepsIds ? ids[node] : node);
  const keys = gmlKeys(columns.map(({ name }) => name));

  yield 'graph [\n  directed 0';
  for (const [node, id] of ids.entries()) {
    yield `  node [\n    id ${idOf(node)}\n    label ${gmlValue(labels?.[node] ?? id)}`;
    if (!keepsIds) yield `    ${ORIGINAL_ID} ${gmlValue(id)}`;
    for (const [at, { values }] of columns.entries()) {
      if (values[node] !== undefined) yield `    ${keys[at]} ${gmlValue(values[node])}`;
    }
    if (colourOf) yield `    graphics [ fill "#${Buffer.from(colourOf(node)).toString('hex')}" ]`;
    yield '  ]';
  }
  for (const [source, target, weight] of edgesOf(graph)) {
    yield `  edge [\n    source ${idOf(source)}\n    target ${idOf(target)}`;
    if (weight !== undefined) yield `    weight ${gmlValue(weight)}`;
    yield '  ]';
  }
  yield ']';
}

/** Keys are letters, digits and underscores, and must stay distinct. */
function gmlKeys(names: readonly string[]): string[] {
  const taken = new Set(['id', 'label', 'graphics', ORIGINAL_ID]);
  return names.map((name) => {
    let key = name.replaceAll(/\W/g, '_').replace(/^(?![a-z])/i, 'x');
    while (taken.has(key)) key += '_';
    taken.add(key);
    return key;
  });
}

function gmlValue(value: AttributeValue): string {
  if (typeof value === 'string') {
    const entity = (character: string): string =>
      ({ '&': '&amp;', '"': '&quot;' })[character] ?? `&#${character.codePointAt(0)};`;
    return `"${value.replaceAll(/[^ -~]|[&"\\]/gu, entity)}"`;
  }
  // networkx reads an exponent only after a decimal point.
  return String(Number(value)).replace(/^(-?\d+)e/, '$1.0e');
}
