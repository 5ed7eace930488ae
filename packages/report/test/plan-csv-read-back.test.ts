import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readEdgeList, readNameList } from '@eigenshield/graph-io';
import { graphFromEdges, positionsOf } from '@eigenshield/graphs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fileFolder } from '../../../test/support/file-folder.js';
import { frontCsv } from '../src/csv/front-csv.js';
import { planCsv } from '../src/csv/plan-csv.js';
import { csvFileText } from '../src/csv/to-csv.js';

function saved(text: string) {
  const path = join(fileFolder(), 'plan.csv');
  writeFileSync(path, text);
  return path;
}

const pieces = [...`''@=+-#%"",;|>\\ \t\n\u00a0\u200b\u0001()1aé＝`.split(''), '//', '# ', '.0'];
const words = ['id', 'label', 'name', 'group', 'source', 'target', 'NA', '(a)', '1 2', '-5'];
const name = fc.oneof(
  {
    arbitrary: fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 }),
    weight: 4,
  },
  fc.constantFrom(...words),
);

it('reads back the nodes, edges and groups of any plan that is saved as CSV', async () => {
  const names = fc.uniqueArray(name, { minLength: 2, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(names, async (nodes) => {
      const labels = nodes.map((id, at) => ({ id, label: nodes.at(at - 1)! }));
      const edges = nodes.slice(1).map((id, at) => [nodes[at], id] as const);
      const picked = (plan) => saved(csvFileText(planCsv({ labels }, { nodes, ...plan })));
      const solved = (plan) => {
        const front = [{ values: { cost: 1 }, nodes, ...plan }];
        return saved(csvFileText(frontCsv({ objectives: [], graph: {}, front } as never)));
      };
      for (const file of [picked, solved]) {
        expect(await readNameList(file({}))).toEqual({ names: nodes, of: 'nodes' });
        expect(await readEdgeList(file({}))).toBeUndefined();
        expect(await readEdgeList(file({ edges }))).toEqual(edges);
      }
      expect(await readNameList(picked({ groups: nodes }))).toEqual({ names: nodes, of: 'groups' });
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('passes over the empty rows that a spreadsheet leaves among edges', async () => {
  const path = saved('source,target,source label,target label\na,b,a,b\n,,,\n');
  expect(await readEdgeList(path)).toEqual([['a', 'b']]);
});

it.each([
  ['as it is saved', "id,label\n'@ann,x\n''@ann,x\n", ['@ann', "'@ann"]],
  ['with a remark', "id,label\n# done\n\n'@ann,x\n", ['@ann']],
  ['written by hand', "'@ann\n@ann\n", ["'@ann", '@ann']],
  ['saved again with semicolons', "id;label\r\n'=bo;x\r\n", ['=bo']],
  ['whose apostrophe is no guard', "id,label\n'-cy,x\n", ["'-cy"]],
  ['with a carriage return in a name', 'id,label\n"di\r",x\n', ['di\r']],
])('finds the nodes of a list %s', async (_, text, ids) => {
  const graph = graphFromEdges(['@ann', "'@ann", '=bo', "'-cy", 'di\r'].map((id) => ['hub', id]));
  const { names } = await readNameList(saved(text));
  expect(positionsOf(graph, names).map((node) => graph.ids[node])).toEqual(ids);
});
