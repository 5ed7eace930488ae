import { type AttributeValue, edgesOf, type Graph } from '@eigenshield/graphs';
import { edgeColour, type MarkedGraph } from './marked-graph.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const CHANNELS = ['r', 'g', 'b'];

export function* graphMlLines({ graph, columns, colourOf, isCut }: MarkedGraph): Generator<string> {
  const { ids, labels, weights } = graph;
  const key = (id: string, scope: string, name: string, type: string): string =>
    xml`  <key id="${id}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`;
  const data = (id: string, value: AttributeValue): string =>
    xml`      <data key="${id}">${value}</data>`;
  const channels = colourOf ? CHANNELS : [];

  yield DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield key('label', 'node', 'label', 'string');
  for (const [at, { name, type }] of columns.entries()) yield key(`d${at}`, 'node', name, type);
  for (const channel of channels) yield key(channel, 'node', channel, 'int');
  if (weights) yield key('weight', 'edge', 'weight', 'double');
  if (isCut) yield key('cut', 'edge', 'cut', 'boolean');
  for (const channel of isCut ? CHANNELS : []) yield key(`e${channel}`, 'edge', channel, 'int');
  yield `  <graph edgedefault="${edgeType(graph)}">`;
  for (const [node, id] of ids.entries()) {
    yield xml`    <node id="${id}">`;
    yield data('label', labels?.[node] ?? id);
    for (const [at, { values }] of columns.entries()) {
      if (values[node] !== undefined) yield data(`d${at}`, values[node]);
    }
    for (const [at, channel] of channels.entries()) yield data(channel, colourOf!(node)[at]);
    yield '    </node>';
  }
  for (const [source, target, weight, arc] of edgesOf(graph)) {
    const start = xml`    <edge source="${ids[source]}" target="${ids[target]}"`;
    const inner = weight === undefined ? [] : [data('weight', weight)];
    if (isCut) {
      const colour = edgeColour(isCut(arc)).map((value, at) => data(`e${CHANNELS[at]}`, value));
      inner.push(data('cut', isCut(arc)), ...colour);
    }
    yield inner.length === 0 ? `${start}/>` : `${start}>\n${inner.join('\n')}\n    </edge>`;
  }
  yield '  </graph>\n</graphml>';
}

export function* gexfLines({ graph, columns, colourOf, isCut }: MarkedGraph): Generator<string> {
  const { ids, labels } = graph;
  const namespace = 'http://www.gexf.net/1.2draft';
  yield DECLARATION;
  yield `<gexf xmlns="${namespace}" xmlns:viz="${namespace}/viz" version="1.2">`;
  yield `  <graph defaultedgetype="${edgeType(graph)}" mode="static">`;
  if (isCut) {
    yield '    <attributes class="edge">';
    yield '      <attribute id="cut" title="cut" type="boolean"/>\n    </attributes>';
  }
  yield '    <attributes class="node">';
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
    if (colourOf) yield gexfColour(colourOf(node));
    yield '      </node>';
  }
  yield '    </nodes>\n    <edges>';
  let edge = 0;
  for (const [source, target, weight, arc] of edgesOf(graph)) {
    const start = xml`      <edge id="${edge++}" source="${ids[source]}" target="${ids[target]}"`;
    yield `${start}${weight === undefined ? '' : ` weight="${weight}"`}${isCut ? '>' : '/>'}`;
    if (!isCut) continue;
    yield `        <attvalues><attvalue for="cut" value="${isCut(arc)}"/></attvalues>`;
    yield `${gexfColour(edgeColour(isCut(arc)))}\n      </edge>`;
  }
  yield '    </edges>\n  </graph>\n</gexf>';
}

function edgeType({ directed }: Graph): string {
  return directed ? 'directed' : 'undirected';
}

function gexfColour([red, green, blue]: readonly number[]): string {
  return `        <viz:color r="${red}" g="${green}" b="${blue}"/>`;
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
