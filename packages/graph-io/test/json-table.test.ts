import { readCosts, readHoldOut, readNodeList, readNodeTable } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { edgeText, read, saved } from './files.js';

const table = (columns: string[], data: unknown[][], more = {}) =>
  JSON.stringify({ columns, data, ...more });

describe('a table in JSON', () => {
  it('keeps every id as it is, and takes null and blank cells for no node', async () => {
    const ids = ['#a', 'NA', '1.0', '1', ' x', 'source', 'Total', 'a,"b\n', '% c', '#N/A'];
    const rows = [...ids.map((id) => [id, 'target']), ['y', null], ['z', ''], [' ', 'y']];
    const graph = await read(table(['source', 'target'], rows));
    expect(graph.ids.toSorted()).toEqual([...ids, 'target', 'y', 'z'].toSorted());
    expect(graph.edgeCount).toBe(ids.length);
    expect(graph.notes.join()).toContain('3 missing values');
  });

  const columns = ['note', 'when', 'from', 'to', 'count'];
  const contacts = [
    ['x', '2020-03-01', 'a', 'b', 2],
    ['x', '2020-03-02', 'b', 'a', 2],
    ['x', '2020-03-03', 'b', 'c', 0.5],
    ['x', '2020-03-09', 'c', '99', 3],
  ];
  const timed = 'source=from,target=to,time=when';

  it.each([
    [{ weights: 'weight' }, '99-c=3 a-b=4 b-c=0.5'],
    [{ columns: timed, weights: 'contacts', missing: '99' }, 'a-b=2 b-c=1'],
    [{ columns: timed, during: { from: '2020-03-02', to: '2020-03-09' } }, 'a-b b-c'],
  ])('is read as the same table in CSV is, with %j', async (options, edges) => {
    const csv = [columns, ...contacts].join('\n');
    expect(edgeText(await read(table(columns, contacts), options))).toBe(edges);
    expect(edgeText(await read(csv, options))).toBe(edges);
  });

  it('can be split in time', async () => {
    const { testGraph } = await readHoldOut(saved(table(columns, contacts)), 0.2, {
      columns: timed,
    });
    expect(edgeText(testGraph)).toBe('99-c');
  });

  it('makes two arcs of an edge that it says has no direction', async () => {
    const arcs = async (directed?: boolean) =>
      (await read(table(['from', 'to'], [[1, 2]], { directed }), { directed: true })).edgeCount;
    expect([await arcs(), await arcs(true), await arcs(false)]).toEqual([1, 1, 2]);
  });

  it.each([
    [table(['p', 'q'], [[1, 2]]), {}, /"p", "q".*--columns/],
    [table(['from', 'to'], [[1, 2], [3]]), {}, /row 3: .*2 cells/],
    [table(['from', 'to', 'w'], [[1, 2, null]]), { weights: 'w' }, /row 2: The weight is missing/],
    ['{"nodes": [], "links": [[1, 2]]}', { columns: 'source,target' }, /--columns is for/],
  ])('refuses %s', async (text, options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('holds node attributes, joined by its first column `id` alone', async () => {
    const rows = [
      ['a', 'b', 'NA', '1.1', 3],
      ['b', 'c', null, '1.10', 4],
      ['stranger', 'a', 'x', '2', 5],
    ];
    const path = saved(table(['id', 'node', 'id', 'class', 'age'], rows), 'nodes');
    const { attributes } = await readNodeTable(path, await read('a b\nb c\n'));
    expect(Object.fromEntries(attributes)).toEqual({
      node: ['b', 'c', undefined],
      id: ['NA', undefined, undefined],
      class: ['1.1', '1.10', undefined],
      age: [3, 4, undefined],
    });
  });

  it('holds lists and costs', async () => {
    const rows = [['(a)', 1], ['name', 2], ['b # c', 3]]; // prettier-ignore
    const path = saved(table(['id', 'cost'], rows));
    expect(await readNodeList(path)).toEqual(['(a)', 'name', 'b # c']);
    expect([...(await readCosts(path))]).toEqual(rows);
  });
});
