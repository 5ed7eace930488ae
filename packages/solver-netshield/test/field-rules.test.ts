import { createEigenshield } from '@eigenshield/app';
import { graphFromEdges } from '@eigenshield/graphs';
import { expect, it } from 'vitest';

const app = createEigenshield();
const edgesOf = (text: string) =>
  text.split(' ').map((edge) => edge.split(',').map((cell, at) => (at < 2 ? cell : Number(cell))));

/** The order in which a solver takes its first nodes. */
async function orderOf(graph, solver, count, options = {}) {
  const order = new Set();
  for (let k = 1; k <= count; k++) {
    const { front } = await app.solve(graph, solver, { ...options, k }).result;
    for (const id of front[0].nodes) order.add(id);
  }
  return [...order];
}

it("has ring take the cases' contacts by exposure times onward contacts, before any hub", async () => {
  // Exposure × onward weight: a has 1 × 3, b has 4 × 1, and c has 9 × 0.
  const graph = graphFromEdges(
    edgesOf('x,a,1 x,b,4 x,c,9 a,hub,3 b,hub,1 hub,d,9 hub,e,9 hub,f,9'),
  );
  expect(await orderOf(graph, 'ring', 3, { infected: ['x'] })).toEqual(['b', 'a', 'c']);
  // In weights b has 40 × 1 against 1 × 2. In T = w / (w + 1) it has 40/41 × 1/2 against 1/2 × 1.
  const withDisease = { infected: ['x'], beta: 1, objective: 'eigen-drop', baselines: [] };
  const wider = graphFromEdges(edgesOf('x,a,1 x,b,40 a,d,1 a,e,1 b,d,1'));
  expect(await orderOf(wider, 'ring', 1, { infected: ['x'] })).toEqual(['b']);
  expect(await orderOf(wider, 'ring', 1, withDisease)).toEqual(['a']);
});

it('has in-out-degree pass over a node that only sells', async () => {
  const arcs = 'farm,a farm,b farm,c farm,d farm,e farm,market a,market market,b market,c';
  const graph = graphFromEdges(edgesOf(arcs), { directed: true });
  expect(await orderOf(graph, 'in-out-degree', 2, { objective: 'sir-size' })).toEqual([
    'market',
    'a',
  ]);
  await expect(app.solve(graphFromEdges(edgesOf(arcs)), 'in-out-degree').result).rejects.toThrow(
    /--directed/,
  );
});
