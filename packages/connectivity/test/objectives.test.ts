import { createEigenshield } from '@eigenshield/app';
import { createOptimiser, defineSolver } from '@eigenshield/core';
import { choiceOf, createIntervention, graphFromEdges, withImmune } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { objectiveChecks } from '../../app/src/testing/objective-checks.js';
import { connectivityPlugin } from '../src/index.js';

const upTo = (count) => [...Array(count).keys()];
const NODES = 12;

/** The sizes of the components by the transitive closure of the adjacency matrix (Warshall). */
function sizesLeft(arcs, directed, immune, { nodes, edges }) {
  const isGone = (node) => immune.includes(node) || (!edges && nodes.includes(String(node)));
  const isCut = (a, b) => edges?.some(([from, to]) => +from === a && +to === b);
  const joined = upTo(NODES).map((a) => upTo(NODES).map((b) => a === b));
  for (const [a, b] of arcs) {
    if (isGone(a) || isGone(b) || isCut(a, b) || (!directed && isCut(b, a))) continue;
    joined[a][b] = joined[b][a] = true;
  }
  for (const via of upTo(NODES))
    for (const a of upTo(NODES))
      for (const b of upTo(NODES)) joined[a][b] ||= joined[a][via] && joined[via][b];
  const firsts = upTo(NODES).filter((node) => !isGone(node) && joined[node].indexOf(true) === node);
  return firsts.map((node) => joined[node].filter(Boolean).length);
}

const VALUES = {
  'largest-component': (sizes) => Math.max(0, ...sizes),
  'pairwise-connectivity': (sizes) => sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0),
};

const network = fc.record({
  arcs: fc.array(fc.tuple(fc.nat(NODES - 1), fc.nat(NODES - 1)), {
    minLength: 4,
    maxLength: 26,
    size: 'max',
  }),
  directed: fc.boolean(),
  immune: fc.uniqueArray(fc.nat(NODES - 1), { maxLength: 2 }),
  groups: fc.array(fc.constantFrom('a', 'b', 'c', 'd', undefined), {
    minLength: NODES,
    maxLength: NODES,
  }),
  walk: fc.array(fc.nat(), { minLength: 40, maxLength: 40 }),
});

describe.each(Object.entries(VALUES))('%s', (name, valueOf) => {
  it.each([{}, { choose: 'edges' }, { groupBy: 'group' }])(
    'has the values, changes and shortfalls of the transitive closure, with %j',
    async (items) => {
      await fc.assert(
        fc.asyncProperty(network, async ({ arcs, directed, immune, groups, walk }) => {
          const plain = graphFromEdges(arcs, { nodes: upTo(NODES), directed });
          const graph = withImmune(
            { ...plain, attributes: new Map([['group', groups.with(0, 'a')]]) },
            immune,
          );
          const subject = createIntervention(graph, items);
          fc.pre(subject.size > 0);
          const sizesOf = (plan) => sizesLeft(arcs, directed, immune, choiceOf(subject, plan));
          const excessOf = (plan) =>
            sizesOf(plan).reduce((sum, size) => sum + Math.max(0, size - 3), 0);
          let steps = 0;
          const walker = defineSolver({
            name: 'walker',
            summary: '',
            *search({ track, random }) {
              let plan = [walk[0] % subject.size];
              const tracker = track(plan);
              const shortfall = tracker.shortfall?.(3.5);
              for (const item of walk.map((draw) => draw % subject.size)) {
                const isHeld = plan.includes(item);
                const next = isHeld ? plan.filter((other) => other !== item) : [...plan, item];
                const [{ values }] = yield [plan];
                expect([values[0], tracker.value]).toEqual(Array(2).fill(valueOf(sizesOf(plan))));
                expect(tracker.value + tracker.change(item)).toBe(valueOf(sizesOf(next)));
                const excesses = shortfall && [
                  shortfall.value,
                  shortfall.value + shortfall.change(item),
                ];
                expect(excesses).toEqual(shortfall && [plan, next].map(excessOf));
                expect(tracker.neighbour(item, random)).toBeLessThan(subject.size);
                tracker[isHeld ? 'drop' : 'add'](item);
                [plan, steps] = [next, steps + 1];
              }
            },
          });
          const optimiser = createOptimiser({ plugins: [connectivityPlugin, walker] });
          await optimiser.solve({ subject, size: subject.size, objectives: [name] }, 'walker')
            .result;
          expect(steps).toBe(walk.length);
        }),
        { numRuns: 25 },
      );
    },
  );

  it.each(objectiveChecks(name))('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });

  it('refuses an efficacy', async () => {
    const evaluating = createEigenshield().evaluate(graphFromEdges([[0, 1]]), [], {
      objective: name,
      efficacy: 0.5,
    });
    await expect(evaluating).rejects.toThrow(`${name} cannot work with --efficacy`);
  });
});
