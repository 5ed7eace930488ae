import { describe, expect, it } from 'vitest';
import {
  addedShieldValue,
  createEigenshield,
  defineObjective,
  figureSvg,
  frontCsv,
  initialSensitivity,
  interventionOf,
  pickPlan,
  reportHtml,
  sampleGraph,
  SpectralRadius,
} from '../src/entries/index.js';

const scaleOf = (lambda) => ({ range: [0, lambda] as const, tolerance: 1e-10 * lambda });

const ownDrop = defineObjective({
  name: 'own-drop',
  summary: 'The eigen-drop, as an outsider would write it.',
  sense: 'max',
  computes: 'eigen-drop',
  needs: { radius: SpectralRadius },
  *create({ problem, services: { radius } }) {
    const intervention = interventionOf(problem);
    const { value } = yield* initialSensitivity(radius, intervention);
    return {
      ...scaleOf(value),
      *evaluate(plan) {
        return plan.length === 0 ? 0 : value - (yield* radius.open(intervention).value(plan));
      },
    };
  },
});

const ownShield = defineObjective({
  name: 'own-shield',
  summary: 'Shield-value, as an outsider would write it.',
  sense: 'max',
  computes: 'shield-value',
  needs: { radius: SpectralRadius },
  *create({ problem, services: { radius } }) {
    const intervention = interventionOf(problem);
    const vectors = yield* initialSensitivity(radius, intervention);
    const addedBy = addedShieldValue(intervention, vectors);
    return {
      ...scaleOf(vectors.value),
      evaluate(plan) {
        const isTaken = new Uint8Array(problem.size);
        let total = 0;
        for (const item of plan) {
          total += addedBy(item, isTaken);
          isTaken[item] = 1;
        }
        return total;
      },
    };
  },
});

const app = createEigenshield({ plugins: [ownDrop, ownShield] });
const graph = sampleGraph('karate');

describe.each([
  ['own-drop', 'eigen-drop'],
  ['own-shield', 'shield-value'],
])('%s, which computes %s,', (own, builtIn) => {
  const both = (solver, options) =>
    Promise.all(
      [own, builtIn].map((objective) => app.solve(graph, solver, { ...options, objective }).result),
    );
  /** The data under the built-in's name, to six digits. */
  const alike = (data) =>
    JSON.parse(JSON.stringify(data).replaceAll(own, builtIn), (key, value) => {
      if (key === 'computes') return undefined;
      return typeof value === 'number' ? Number(value.toFixed(6)) : value;
    });
  const outcomeOf = ({ front, graph: summary, notes, stopped, test }) =>
    alike({ front, summary, notes, stopped, test });

  it.each([
    ['auto', { k: 3 }],
    ['auto', { k: 3, testGraph: graph }],
    ['auto', { k: 2, efficacy: 0.5 }],
    ['qp', { budget: 20 }],
    ['hybrid', { k: 3, evaluations: 200 }],
  ])('gets the same plans, stages and proofs from %s (%#)', async (solver, options) => {
    const [mine, theirs] = await both(solver, options);
    expect(outcomeOf(mine)).toEqual(outcomeOf(theirs));
  });

  it('is shown in the same words', async () => {
    const results = await both('qp', { testGraph: graph });
    const shown = await Promise.all(
      results.map(async (result) => ({
        columns: frontCsv(result).split('\n')[0],
        lambdas: [await reportHtml(result), await figureSvg(result)].map(
          (text) => text.match(/λ/g)?.length,
        ),
        knee: pickPlan(result, { knee: true }).nodes,
      })),
    );
    expect(alike(shown[0])).toEqual(alike(shown[1]));
  });
});
