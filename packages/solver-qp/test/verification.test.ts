import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { provide } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { sampleGraph } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unverifiedHighs } from '../src/highs/highs-backend.js';
import { qp, type QpAnswer, QpBackend } from '../src/index.js';
import { verified } from '../src/verification/verified.js';
import { answersOf, qpProblem, shortfall } from './brute-force.js';
import { bestWithin, graphWhere, optimiser, optimiserWith, problemOn } from './support.js';

const dataFile = (name: string) => fileURLToPath(new URL(`data/${name}`, import.meta.url));
const solveWith = (backend: QpBackend, problem, solver = qp(), limits = {}) =>
  optimiserWith(provide(QpBackend, () => backend)).solve(problem, solver, limits).result;

const REFUTED = expect.stringContaining('gave a bound that a feasible plan beats');

describe('HiGHS on costs that span five orders of magnitude', async () => {
  const graph = await readGraph(dataFile('spread-costs-graph.csv'));
  const rows = readFileSync(dataFile('spread-costs.csv'), 'utf8').trim().split('\n');
  const costOf = Object.fromEntries(rows.map((row) => row.split(',')));
  const problem = { ...problemOn(graph), costs: graph.ids.map((id) => Number(costOf[id])) };

  it('proves all 46 plans', async () => {
    const { front, proven } = await optimiser.solve(problem, qp({ backend: 'highs' })).result;
    expect([front.length, proven]).toEqual([46, true]);
  });

  it.each([
    ['presolve cuts off a plan', { presolve: 'on' }, REFUTED],
    ['it calls a poor plan optimal', { mip_rel_gap: 0.9 }, REFUTED],
    [
      'it answers "infeasible"',
      { objective_bound: -1 },
      expect.stringMatching(/HiGHS failed.*infeasible/),
    ],
    ['it throws', { no_such_option: 1 }, expect.stringMatching(/HiGHS failed.*setOptionValue/)],
  ])('is corrected, with a note, when %s', async (_, options, note) => {
    const { front, proven, notes } = await solveWith(unverifiedHighs(options), problem);
    expect([front.length, proven]).toEqual([46, true]);
    expect(notes).toContainEqual(note);
  });
});

describe('HiGHS at its node limit', () => {
  it('proves nothing, and is not said to have failed', async () => {
    const graph = graphWhere(30, (a, b) => Math.sin(a * a + 7 * a * b + b) > 0.2);
    const solver = qp({ backend: 'highs', nodes: 1 });
    const { proven, notes } = await optimiser.solve({ ...problemOn(graph), k: 15 }, solver).result;
    expect([proven, notes]).toEqual([false, [expect.stringContaining('qp could not prove')]]);
  });
});

describe("a plugin's back end", () => {
  const karate = { ...problemOn(sampleGraph('karate')), k: 3 };
  const claiming = (nodes: number[], value: number): QpAnswer => ({
    plans: [{ nodes, value }],
    bounds: [{ value, below: Infinity }],
  });
  const answering = (answer: QpAnswer): QpBackend => ({
    *solve(_problem, { improved }) {
      yield* improved(answer);
      return answer;
    },
  });
  const optimum = async (problem) => (await optimiser.solve(problem, qp()).result).front[0];

  it('keeps its plan and its proof when it is right', async () => {
    // Every pair of a complete graph is optimal, and ours would be another.
    const complete = { ...problemOn(graphWhere(6, () => true)), k: 2 };
    const { values } = await optimum(complete);
    const result = await solveWith(answering(claiming([2, 4], values['shield-value'])), complete);
    expect(result).toMatchObject({ proven: true, notes: [], front: [{ items: [2, 4] }] });
  });

  it('does not prove a plan with a bound that another plan beats', async () => {
    const result = await solveWith(answering(claiming([9, 11, 12], 0.1)), karate);
    expect(result.notes).toEqual([REFUTED]);
    expect(result.front[0].items).toEqual((await optimum(karate)).items);
  });

  it('leaves no false bound behind when the run ends during its work', async () => {
    const controller = new AbortController();
    const interrupted: QpBackend = {
      *solve(_problem, { improved }) {
        yield* improved(claiming([9, 11, 12], 0.1));
        controller.abort();
        for (;;) yield;
      },
    };
    const { front, proven } = await solveWith(interrupted, karate, qp(), {
      signal: controller.signal,
    });
    expect([proven, front[0].items]).toEqual([false, [9, 11, 12]]);
    expect(front[0].bound).toBeGreaterThan((await optimum(karate)).values['shield-value'] - 1e-8);
  });

  it('cannot change the problem that it is checked against', async () => {
    const erasing: QpBackend = {
      *solve({ weights }) {
        weights.fill(0);
        return claiming([9, 11, 12], 0);
      },
    };
    const result = await solveWith(erasing, karate);
    expect(bestWithin(result, Infinity)).toBe((await optimum(karate)).values['shield-value']);
  });

  it('proves nothing, and says so, when the verification runs out of nodes', async () => {
    const graph = graphWhere(90, (a, b) => Math.sin(a * a + 7 * a * b + b) > 0.6);
    const dense = { ...problemOn(graph), k: 40 };
    const [best] = (await optimiser.solve(dense, qp({ nodes: 50_000 })).result).front;
    const backend = answering(claiming([...best.items], best.values['shield-value']));
    const { proven, notes } = await solveWith(backend, dense, qp({ nodes: 100 }));
    expect(proven).toBe(false);
    expect(notes).toContainEqual(expect.stringContaining('could not verify'));
  });

  it('proves nothing, and says so, when the run ends during the verification', async () => {
    const backend: QpBackend = {
      *solve() {
        return claiming([9, 11, 12], 0.1);
      },
    };
    const { proven, notes } = await solveWith(backend, karate, qp(), { evaluations: 1 });
    expect(proven).toBe(false);
    expect(notes).toContainEqual(expect.stringContaining('ended before its bounds were verified'));
  });

  it('is told when it leaves out a bound', async () => {
    const backend = answering({ ...claiming([0, 1, 2], 1), bounds: [] });
    await expect(solveWith(backend, karate)).rejects.toThrow('one bound for each plan');
  });

  it('ends with the brute-force optimum after calling the empty plan optimal', () => {
    fc.assert(
      fc.property(qpProblem(9), (problem) => {
        const answers = answersOf(verified(answering(claiming([], 0))), problem);
        expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
      }),
      { numRuns: 100 },
    );
  });
});
