import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cli, cliJson, scratchFolder } from '../../../test/support/cli.js';
import { workbook } from '../../graph-io/test/workbooks.js';

const pathOf = scratchFolder();

function saved(name: string, content: string | Uint8Array) {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

it('takes the graph, costs and exclusions from the sheets of one workbook', async () => {
  const book = saved(
    'ward.xlsx',
    workbook({
      March: [
        ['from', 'to'],
        ['Ann', 'Bo'],
        ['Bo', 'Cy'],
        ['Cy', 'Di'],
        ['Ed', 'unknown'],
      ],
      Doses: [
        ['Ann', 1],
        ['Bo', 2],
        ['Cy', 3.5],
        ['Di', 1],
        ['Ed', 1],
      ],
      Away: [['id'], ['Bo']],
    }),
  );
  const costs = ['--cost', book, '--cost-sheet', 'Doses'];
  const exclusions = ['--exclude-file', book, '--exclude-sheet', '3'];
  const flags = '--sheet March --missing unknown --k 1 --solver exact'.split(' ');
  const result = await cliJson('solve', book, ...flags, ...costs, ...exclusions);
  expect(result.graph).toMatchObject({ nodes: 5, edges: 3 });
  expect(result.front).toMatchObject([{ nodes: ['Cy'], values: { cost: 3.5 } }]);
});

it('refuses a doubtful table with a flag that reads it', async () => {
  const path = saved('indexed.csv', '0,10,11\n1,10,12\n2,10,13\n3,11,12\n4,13,14\n');
  const { code, stderr } = await cli('info', path);
  expect(code).toBe(2);
  const flag = /--columns \S+/.exec(stderr)![0].split(' ');
  expect(await cliJson('info', path, ...flag)).toMatchObject({ nodes: 5, edges: 5 });
});

it('notes an exclusion file that excludes nobody', async () => {
  const flags = ['--k', '1', '--solver', 'degree', '--exclude-file', saved('none.csv', 'id\n')];
  const { code, stderr } = await cli('solve', 'sample:barbell', ...flags);
  expect(code).toBe(0);
  expect(stderr).toMatch(/note: .*none\.csv names no node, so it excludes nobody/);
});
