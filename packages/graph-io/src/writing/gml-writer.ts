import { toHex } from '@eigenshield/common';
import { type AttributeValue, edgesOf } from '@eigenshield/graphs';
import { ORIGINAL_ID, ORIGINAL_LABEL } from '../formats/gml.js';
import { edgeColour, type MarkedGraph } from './marked-graph.js';

export function* gmlLines({ graph, columns, colourOf, isCut }: MarkedGraph): Generator<string> {
  const { ids, labels } = graph;
  // Cytoscape and igraph take only 32-bit whole numbers for ids.
  const keepsIds = ids.every((id) => /^(?:0|[1-9]\d{0,8})$/.test(id));
  const idOf = (node: number): string | number => (keepsIds ? ids[node] : node);
  const keys = gmlKeys(columns.map(({ name }) => name));
  const names = ids.map((id, node) => labels?.[node] ?? id);
  const distinct = distinctLabels(names, ids);

  yield `graph [\n  directed ${graph.directed ? 1 : 0}`;
  for (const [node, id] of ids.entries()) {
    yield `  node [\n    id ${idOf(node)}\n    label ${gmlValue(distinct[node])}`;
    if (distinct[node] !== names[node]) yield `    ${ORIGINAL_LABEL} ${gmlValue(names[node])}`;
    if (!keepsIds) yield `    ${ORIGINAL_ID} ${gmlValue(id)}`;
    for (const [at, { values }] of columns.entries()) {
      if (values[node] !== undefined) yield `    ${keys[at]} ${gmlValue(values[node])}`;
    }
    if (colourOf) yield graphics(colourOf(node));
    yield '  ]';
  }
  for (const [source, target, weight, arc] of edgesOf(graph)) {
    yield `  edge [\n    source ${idOf(source)}\n    target ${idOf(target)}`;
    if (weight !== undefined) yield `    weight ${gmlValue(weight)}`;
    if (isCut) yield `    cut ${gmlValue(isCut(arc))}\n${graphics(edgeColour(isCut(arc)))}`;
    yield '  ]';
  }
  yield ']';
}

function graphics(colour: readonly number[]): string {
  return `    graphics [ fill "#${toHex(colour)}" ]`;
}

/** networkx names nodes by their labels, so those that nodes share get the id: `Ann (7)`. */
function distinctLabels(names: readonly string[], ids: readonly string[]): string[] {
  const holders = new Map<string, number>();
  for (const name of names) holders.set(name, (holders.get(name) ?? 0) + 1);
  return names.map((name, node) => {
    if (holders.get(name) === 1) return name;
    let label = name;
    while (holders.has(label)) label += ` (${ids[node]})`;
    holders.set(label, 1);
    return label;
  });
}

/** Keys are letters, digits and underscores, and must stay distinct. */
function gmlKeys(names: readonly string[]): string[] {
  const taken = new Set(['id', 'label', 'graphics', ORIGINAL_ID, ORIGINAL_LABEL]);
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
