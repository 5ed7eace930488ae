// Whatever a plugin does to what it is handed, each reported plan has its own true values.
import { createEigenshield } from '@eigenshield/app';
import {
  ArchiveFactory,
  chain,
  defineObjective,
  defineOperator,
  defineSolver,
  provide,
  z,
} from '@eigenshield/core';
import { fingerprint, graphFromEdges, graphOf } from '@eigenshield/graphs';
import { Mutation, nsga2, Selection } from '@eigenshield/solver-ga';
import { BatchSelector } from '@eigenshield/solver-netshield';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { describe, expect, it } from 'vitest';

const edges = ['ab', 'ac', 'ad', 'ae', 'bc', 'cd', 'ef', 'fg'].map((pair, at) => [
  pair[0],
  pair[1],
  at + 1,
]);
const honest = createEigenshield({ workers: 1 });

function spoil(problem) {
  const graph = graphOf(problem);
  problem.costs.sort();
  problem.candidates.reverse();
  if (problem.objectives) problem.objectives.at(-1).sense = 'min';
  graph.weights.fill(9);
  graph.ids.reverse();
}

function spoilPlan(scored) {
  scored.plan.push(6);
  scored.values.fill(0.5);
}

async function expectTrueResult(plugins, solver, options = {}) {
  const graph = graphFromEdges(edges);
  const app = createEigenshield({ plugins, workers: 1 });
  const result = await app.solve(graph, solver, { evaluations: 300, ...options }).result;
  expect(result.graph.fingerprint).toBe(fingerprint(graphFromEdges(edges)));
  expect(result.objectives.at(-1).sense).toBe('max');
  expect(result.front.length).toBeGreaterThan(1);
  const objective = ['eigen-drop', 'shield-value'];
  for (const { nodes, values } of result.front) {
    const truth = await honest.evaluate(graphFromEdges(edges), nodes, { objective });
    const { 'plan-size': _own, ...builtIn } = values;
    expect(truth).toMatchObject({ nodes, values: builtIn });
  }
  return result;
}

const solverThat = (search) =>
  defineSolver({ name: 'careless', summary: '', needs: { eigen: EigenSolver }, search });

describe('a solver', () => {
  it.each(
    Object.entries({
      *'overwrites its problem'({ problem }) {
        spoil(problem);
        yield [[0], [1], [0, 2]];
      },
      *'overwrites the eigenvector'({ problem, services }) {
        (yield* leadingPair(services.eigen, graphOf(problem))).vector.fill(1);
        yield [[0], [1]];
      },
      *'changes scored plans, its seeds and its front'({ seeds, front }) {
        [...seeds, ...(yield [[0], [5]]), ...front()].forEach(spoilPlan);
        front().length = 0;
      },
      *'changes the plans of an inner stage'({ run }) {
        (yield* run([{ solver: { name: 'degree' } }]))[0].front.forEach(spoilPlan);
      },
      *'makes up its result'({ resultFrom }) {
        yield [[0]];
        resultFrom(() => [{ plan: [1], values: [0, 99], stage: 'mine' }]);
      },
      *'makes up seeds'({ run }) {
        const seeds = [{ plan: [1], values: [0, 99], stage: 'mine' }];
        yield* run([{ solver: { name: 'degree' }, seeds }]);
      },
      *'passes off the values of other objectives'({ run, resultFrom }) {
        const objectives = ['shield-value', 'cost'];
        const [{ front }] = yield* run([{ solver: { name: 'degree' }, objectives }]);
        resultFrom(() => front);
      },
    }),
  )('that %s', async (_what, search) => {
    const careless = solverThat(search);
    for (const objective of ['eigen-drop', 'shield-value']) {
      const pipeline = chain({ name: 'degree' }, careless());
      const { front } = await expectTrueResult([careless], pipeline, { objective });
      expect(front.at(-1).values[objective]).toBeLessThan(99);
    }
    await expectTrueResult([careless], careless());
  });

  it("does not mislead a later stage's proof", async () => {
    const careless = solverThat(function* ({ problem }) {
      spoil(problem);
    });
    const after = await expectTrueResult([careless], chain(careless(), { name: 'exact' }));
    const alone = await honest.solve(graphFromEdges(edges), 'exact').result;
    expect(after.proven).toBe(true);
    expect(after.front.map(({ values }) => values.cost)).toEqual(
      alone.front.map(({ values }) => values.cost),
    );
  });

  it('proves nothing with a bound that its own plan beats', async () => {
    const careless = solverThat(function* ({ prove }) {
      prove([{ objective: 'eigen-drop', value: 0 }]);
      yield [[0]];
    });
    const { proven, front, notes } = await expectTrueResult([careless], careless());
    expect([proven, front[1].proven]).toEqual([false, undefined]);
    expect(notes).toEqual(["Nothing is proven: a plan beats a solver's bound of 0."]);
  });

  it('cannot change its recorded options', async () => {
    const careless = defineSolver({
      name: 'careless',
      summary: '',
      options: z.strictObject({ list: z.unknown() }),
      *search(_context, { list }) {
        yield [list.splice(0)];
      },
    });
    const { settings } = await expectTrueResult([careless], careless({ list: [0] }));
    expect(settings.solver.options).toEqual({ list: [0] });
  });
});

it('holds for an objective', async () => {
  const planSize = defineObjective({
    name: 'plan-size',
    summary: '',
    sense: 'min',
    create({ problem }) {
      spoil(problem);
      return { evaluate: (plan) => plan.splice(0).length };
    },
  });
  await expectTrueResult([planSize], 'nsga2', { objective: ['plan-size', 'eigen-drop'] });
});

it("holds for a GA's operators", async () => {
  const mutation = defineOperator(Mutation, {
    name: 'in-place',
    summary: '',
    create({ problem, random }) {
      spoil(problem);
      return (plan) => (plan.splice(0, plan.length, random.int(7)), plan);
    },
  });
  const selection = defineOperator(Selection, {
    name: 'first',
    summary: '',
    create: () => (members) => (members[0].values.fill(0), [members[0], members[0]]),
  });
  const solver = nsga2({
    mutation: 'in-place',
    selection: 'first',
    population: 6,
    result: 'population',
  });
  await expectTrueResult([mutation, selection], solver);
});

it('holds for a service that a built-in solver calls', async () => {
  const selector = provide(BatchSelector, () => ({
    *select({ problem, isAllowed }) {
      graphOf(problem).weights.fill(9);
      graphOf(problem).ids.reverse();
      return problem.candidates.filter(isAllowed).slice(0, 1);
    },
  }));
  await expectTrueResult([selector], 'netshield-plus');
});

describe('an archive', () => {
  const archiveThat = (keep) =>
    provide(ArchiveFactory, () => (problem) => {
      spoil(problem);
      const kept = [];
      return { offer: (scored) => kept.push(keep(scored)) > 0, plans: () => kept };
    });

  it.each([
    ['changes the plans that it is offered', (scored) => (spoilPlan(scored), scored)],
    [
      'keeps copies with other values',
      ({ plan }) => ({ plan: [...plan], values: [0, 0], stage: '' }),
    ],
  ])('that %s', async (_what, keep) => {
    await expectTrueResult([archiveThat(keep)], 'degree');
  });

  it('is refused if it makes up a plan', async () => {
    const inventor = archiveThat((scored) => ({ ...scored, plan: [9] }));
    await expect(expectTrueResult([inventor], 'degree')).rejects.toThrow('it was not offered');
  });
});
