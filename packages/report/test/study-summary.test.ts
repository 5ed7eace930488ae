import { createEigenshield } from '@eigenshield/app';
import { components, graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { reportHtml, sketchNetwork, summaryCsv, summaryLatex } from '@eigenshield/report';
import { compare, rankSolvers, withHolm } from '@eigenshield/study';
import { describe, expect, it } from 'vitest';
import { medianCurve } from '../src/charts/convergence-chart.js';
import { shortfalls } from '../src/charts/shortfall-chart.js';

const app = createEigenshield({ workers: 1 });

/** A study with just these medians, by graph and solver. */
const studyOf = (medians: Record<string, Record<string, number>>) =>
  ({
    graphs: Object.entries(medians).map(([name, bySolver]) => ({
      name,
      measure: 'hypervolume',
      solvers: Object.entries(bySolver).map(([solver, median]) => ({
        name: solver,
        runs: [],
        statistics: { hypervolume: { median } },
      })),
    })),
  }) as never;

describe('the table of solvers against graphs', () => {
  it('shares tied places, and leaves a graph that a solver missed out of the mean', () => {
    const study = studyOf({
      g: { a: 0.1, b: 0.3, c: 0.3 },
      h: { a: 0.2, b: 0.1, c: 0.5 },
      i: { a: 0.9 },
    });
    expect(rankSolvers(study).map(({ solver, meanRank }) => [solver, meanRank])).toEqual([
      ['c', 1.25],
      ['b', 2.25],
      ['a', 2.5],
    ]);
    expect(summaryCsv(study)).toBe(
      'solver,g,h,i,mean rank\nc,0.3,0.5,,1.25\nb,0.3,0.1,,2.25\na,0.1,0.2,0.9,2.5\n',
    );
  });

  it('keeps names as text in LaTeX, and shows enough digits to tell the best', () => {
    const latex = summaryLatex(
      studyOf({ 'a_b&c%': { '[1]\\input{x}': 0.71231, '*$#^~': 0.71234 } }),
    );
    expect(latex).toContain('Solver & a\\_b\\&c\\% & Mean rank \\\\');
    expect(latex).toContain(
      '{*}\\$\\#\\textasciicircum{}\\textasciitilde{} & \\textbf{0.71234} & \\textbf{1.00}',
    );
    expect(latex).toContain('{[}1]\\textbackslash{}input\\{x\\} & 0.71231 & 2.00');
  });
});

describe("Holm's correction", () => {
  it("gives what R's p.adjust does", () => {
    const corrected = withHolm([0.04, 0.01, 0.03, 0.005, 0.7, 0.6].map((p) => ({ p })));
    expect(corrected.map(({ pHolm }) => pHolm)).toEqual(
      [0.12, 0.05, 0.12, 0.03, 1, 1].map((p) => expect.closeTo(p, 12)),
    );
  });
});

describe("a study's curves", () => {
  it('follow what more than half of the runs had reached', () => {
    const runs = [
      [
        [1, 0.1],
        [5, 0.9],
      ],
      [
        [2, 0.2],
        [8, 0.5],
      ],
      [[4, 0.3]],
    ].map((points) => ({
      evaluations: 10,
      trace: { byEvaluations: points.map(([evaluations, value]) => ({ evaluations, value })) },
    }));
    expect(medianCurve(runs as never, 'evaluations', 'max').map(({ x, y }) => [x, y])).toEqual([
      [2, 0.1],
      [4, 0.2],
      [5, 0.3],
      [8, 0.5],
      [10, 0.5],
    ]);
  });

  it('show shortfalls whose area is the difference in hypervolume', async () => {
    const study = await compare(app, {
      graphs: [sampleGraph('karate')],
      solvers: ['exact', 'adaptive-degree'],
      runs: 1,
    }).result;
    const [outcome] = study.graphs;
    const [best, rival] = outcome.solvers.map(({ statistics }) => statistics.hypervolume.median);
    const points = shortfalls(outcome);
    const areaOf = (name: string) =>
      points.reduce((sum, { solver, y }) => sum + (solver === name ? 2 * points[0].x * y : 0), 0);
    expect(areaOf('exact')).toBeCloseTo(0, 6);
    const tail =
      outcome.solvers[1].runs[0].front.at(-1)!.values.cost - outcome.front.at(-1)!.values.cost;
    const missed = best - rival - areaOf('adaptive-degree') / (156 * outcome.graph.lambda!);
    expect(missed).toBeGreaterThan(-0.002);
    expect(missed).toBeLessThan(0.002 + (0.3 * tail) / 156);
    expect(await reportHtml(study)).toMatch(
      /All solvers on all networks.*Convergence.*inner\s+search.*Holm/s,
    );
  });
});

describe('the drawing of a large connected graph', () => {
  const side = 60;
  const grid = graphFromEdges(
    Array.from({ length: side * side }, (_, node) => [
      [node, node + side],
      ...(node % side > 0 ? [[node, node - 1]] : []),
    ]).flat(),
  );

  it.each([
    ['a grid', grid],
    ['a tree', sampleGraph('barabasi-albert', { nodes: 5000, links: 1 })],
  ])('is connected, and shows nodes of the plan, on %s', async (_name, graph) => {
    const { front } = await app.solve(graph, 'random', { k: 200 }).result;
    const { nodes, edges } = sketchNetwork(graph, front);
    expect(components(graphFromEdges(edges, { nodes: nodes.keys() })).length).toBe(1);
    expect(nodes.filter(({ id }) => front[0].nodes.includes(id)).length).toBeGreaterThan(10);
  });
});
