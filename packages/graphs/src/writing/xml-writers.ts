import type { AttributeValue } from '../graph.js';
import { edgesOf } from '../walk.js';
import type { MarkedGraph } from './marked-graph.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function* graphMlLines({ graph, columns, colourOf }: MarkedGraph): Generator<string> {
  const { ids, labels, weights } = graph;
  const key = (id: string, scope: string, name: string, type: string): string =>
    xml`  <key id="${id}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`;
  const data = (id: string, value: AttributeValue): string =>
    xml`      <data key="${id}">${value}</data>`;
  const channels = colourOf ? ['r', 'g', 'b'] : [];

  yield DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield key('label', 'node', 'label', 'string');
  for (const [at, { name, type }] of columns.entries()) yield key(`d${at}`, 'node', name, type);
  for (const channel of channels) yield key(channel, 'node', channel, 'int');
  if (weights) yield key('weight', 'edge', 'weight', 'double');
  yield '  <graph edgedefault="undirected">';
  for (const [node, id] of ids.entries()) {
    yield xml`    <node id="${id}">`;
    yield data('label', labels?.[node] ?? id);
    for (const [at, { values }] of columns.entries()) {
      if (values[node] !== undefined) yield data(`d${at}`, values[node]);
    }
    for (const [at, channel] of channels.entries()) yield data(channel, colourOf!(node)[at]);
    yield '    </node>';
  }
  for (const [source, target, weight] of edgesOf(graph)) {
    const start = xml`    <edge source="${ids[source]}" target="${ids[target]}"`;
    yield weight === undefined ? `${start}/>` : `${start}>\n${data('weight', weight)}\n    </edge>`;
  }
  yield '  </graph>\n</graphml>';
}

export function* gexfLines({ graph, columns, colourOf }: MarkedGraph): Generator<string> {
  const { ids, labels } = graph;
  const namespace = 'http://www.gexf.net/1.2draft';
  yield DECLARATION;
  yield `<gexf xmlns="${namespace}" xmlns:viz="${namespace}/viz" version="1.2">`;
  yield '  <graph defaultedgetype="undirected" mode="static">\n    <attributes class="node">';
  for (const [at, { name, type }] of columns.entries()) {
    yield xml`      <attribute id="${at}" title="${name}" type="${type}"/>`;
  }
  yield '    </attributes>\n    <nodes>';
  for (const [node, id] of ids.entries()) {
    yield xml`      <node id="${id}" label="${labels?.[node] ?? id}">\n        <attvalues>`;
    for (const [at, { values }] of columns.entries()) {
      const value = values[node];
      if (value !== undefined) yield xml`          <attvalue for="${at}" value="${value}"/>`;
    }
    yield '        </attvalues>';
    if (colourOf) {
      const [red, green, blue] = colourOf(node);
      yield `        <viz:color r="${red}" g="${green}" b="${blue}"/>`;
    }
    yield '      </node>';
  }
  yield '    </nodes>\n    <edges>';
  let edge = 0;
  for (const [source, target, weight] of edgesOf(graph)) {
    const start = xml`      <edge id="${edge++}" source="${ids[source]}" target="${ids[target]}"`;
    yield `${start}${weight === undefined ? '' : ` weight="${weight}"`}/>`;
  }
  yield '    </edges>\n  </graph>\n</gexf>';
}

/** A template whose values are escaped. */
function xml(parts: TemplateStringsArray, ...values: AttributeValue[]): string {
  return parts.reduce((text, part, at) => text + escapeXml(String(values[at - 1])) + part);
}

function escapeXml(text: string): string {
  return text.replaceAll(/[&<>"\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0);
    // XML cannot hold these at all. Unicode has a picture of each control character.
    if (code < 32 && !'\t\n\r'.includes(character)) return String.fromCharCode(0x2400 + code);
    return code >= 0xd800 && code !== 0xfeff ? '\ufffd' : `&#${code};`;
  });
}
