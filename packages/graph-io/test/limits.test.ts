import { describe, expect, it } from 'vitest';
import { read } from './files.js';

const times = (count: number, text: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => text(at)).join('\n');

const declaring: Record<string, (nodes: number) => string> = {
  Pajek: (nodes) => `*Vertices ${nodes}\n${nodes} "last" 0.1 0.2\n*Edges\n1 ${nodes}\n`,
  DL: (nodes) => `dl n=${nodes} format=edgelist1 data:\n1 ${nodes}\n`,
  DIMACS: (nodes) => `p edge ${nodes} 1\ne 1 ${nodes}\n`,
  'Matrix Market': (nodes) =>
    `%%MatrixMarket matrix coordinate pattern general\n${nodes} ${nodes} 1\n1 ${nodes}\n`,
};

describe.each(Object.entries(declaring))('%s', (_, text) => {
  it('keeps the nodes that it only declares', async () => {
    const graph = await read(text(5000));
    expect(graph).toMatchObject({ nodeCount: 5000, edgeCount: 1 });
    expect(graph.ids[graph.neighbours[0]]).toBe('5000');
  });

  it('refuses a count out of all proportion to the file', async () => {
    await expect(read(text(15_000_000))).rejects.toThrow(
      /line [12]: This makes 15,000,000 nodes of \d+ characters.*correct the count/,
    );
  });
});

it('refuses attributes that multiply', async () => {
  const ownAttribute = times(9000, (at) => `node [ id ${at} a${at} 1 ]`);
  await expect(read(`graph [ ${ownAttribute} ]`)).rejects.toThrow(/attribute values.*Export fewer/);
});

it('refuses DOT that nests too deep, or whose edges multiply', async () => {
  await expect(read(`graph ${'{'.repeat(999)}`)).rejects.toThrow(/200 levels of nesting/);
  const side = (letter: string) => `{ ${times(2000, (at) => `${letter}${at}`)} }`;
  await expect(read(`graph { ${side('a')} -- ${side('b')} }`)).rejects.toThrow(/4,000,000 edges/);
});
