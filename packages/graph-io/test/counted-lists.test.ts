import { readGraph } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { describeShared, readReference, sharedPath } from '../../../test/support/shared.js';
import { edgeText, read } from './files.js';

const FILE = '5\n0: 1 2\n1: 0 2\n2: 0 1 3\n3: 2\n4:\n';

describe('a count, and then a list for each node', () => {
  it.each([
    ['as it is', FILE, {}],
    ['with spaces at the ends of lines, from Windows', FILE.replaceAll('\n', ' \r\n'), {}],
    ['as an adjacency list', FILE, { format: 'adjlist' }],
  ])('is read %s', async (_how, text, options) => {
    const graph = await read(text, options);
    expect([graph.ids.join(), edgeText(graph)]).toEqual(['0,1,2,3,4', '0-1 0-2 1-2 2-3']);
  });

  it('may number the nodes from 1', async () => {
    expect(edgeText(await read('3\n1: 2\n2: 3\n3:\n'))).toBe('1-2 2-3');
  });

  it.each([
    [FILE.replace('4:\n', ''), 'has 4 lists of neighbours, but its first line declares 5 nodes'],
    [FILE.replace('3: 2', '3: 7'), /line 5.*from 0 to 4 but found "7"/],
    [FILE.replace('3: 2', '3 2'), /line 5.*a colon/],
  ])('is refused where it contradicts itself', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describeShared('the critical-node instances', () => {
  it('have their published sizes', async () => {
    for (const { name, nodes, edges } of readReference('critical-nodes')) {
      const { nodeCount, edgeCount } = await readGraph(sharedPath('critical-nodes', `${name}.txt`));
      expect([name, nodeCount, edgeCount]).toEqual([name, nodes, edges]);
    }
  });
});
