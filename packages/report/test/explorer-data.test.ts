import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack, unpack } from '../src/page/explorer-data.js';
import { seriesOf } from '../src/plans/finders.js';
import { fivePlans, plan } from './fixtures.js';

it('gives back every packed plan, in whatever order they are asked for', () => {
  const ids = fc.uniqueArray(fc.oneof(fc.constantFrom('a', 'b', 'c', '</script>'), fc.string()));
  fc.assert(
    fc.property(fc.array(ids, { minLength: 1 }), fc.array(fc.nat()), (plans, visits) => {
      const json = pack({
        ...fivePlans(),
        cost: 'unit',
        front: plans.map((nodes) => plan(nodes, 1, 1)),
      });
      const { front } = unpack(json);
      expect(json).not.toContain('<');
      for (const at of visits.map((visit) => visit % plans.length)) {
        expect(front[at].nodes.toSorted()).toEqual(plans[at].toSorted());
      }
    }),
  );
});

const seriesFor = (...stages: string[]) =>
  seriesOf(stages.map((stage) => plan(['a'], 1, 1, { stage })));

it('names series by the solver that found each plan', () => {
  expect(seriesFor('hybrid/qp/batch=1', 'auto/refine#2/region 3', 'repeat/qp batch=2')).toEqual([
    'qp',
    'refine',
    'qp batch=2',
  ]);
  expect(seriesOf([plan([], 0, 0)])).toEqual([undefined]);
});

it('merges series when there are too many to tell apart', () => {
  const numbers = [...Array(9).keys()];
  expect(new Set(seriesFor(...numbers.map((at) => `repeat/qp batch=${at}`)))).toEqual(
    new Set(['qp']),
  );
  expect(seriesFor(...numbers.map((at) => `s${at}`)).slice(5)).toEqual([
    's5',
    'others',
    'others',
    'others',
  ]);
});
