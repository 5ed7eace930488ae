// Small problems with items of every kind, and an oracle that shares no code with the product.
import { createRandom } from '@eigenshield/core';
import { graphFromEdges } from '@eigenshield/graphs';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export const range = (length: number) => [...Array(length).keys()];

/** Every combination of direction, item and efficacy. */
export const KINDS = [false, true].flatMap((directed) =>
  (['nodes', 'edges', 'groups'] as const).flatMap((choose) =>
    [1, 0.7].map((efficacy) => ({
      directed,
      choose,
      efficacy,
      name: `${directed ? 'directed' : 'undirected'} ${choose} at efficacy ${efficacy}`,
    })),
  ),
);

export type Kind = (typeof KINDS)[number];

/** ml-matrix is inaccurate on Jordan blocks, so it gets one strong component at a time. */
export function denseRadius(matrix: number[][]) {
  const nodes = range(matrix.length);
  const reaches = matrix.map((row) => row.map((entry) => entry > 0));
  for (const k of nodes)
    for (const i of nodes)
      if (reaches[i][k]) for (const j of nodes) reaches[i][j] ||= reaches[k][j];
  const radii = nodes.map((i) => {
    const part = nodes.filter((j) => reaches[i][j] && reaches[j][i]);
    if (part[0] !== i) return 0;
    // The shift spares the QR algorithm eigenvalues of equal modulus.
    const shifted = part.map((a) => part.map((b) => (a === b ? 0.37 : matrix[a][b])));
    return Math.max(...new EigenvalueDecomposition(new Matrix(shifted)).realEigenvalues) - 0.37;
  });
  return Math.max(0, ...radii);
}

/** A network with about so many items, weights on odd seeds, and the attributes `team` and `side`. */
export function smallCase({ directed, choose, efficacy }: Kind, seed: number, items = 7) {
  const random = createRandom(seed);
  const size = { nodes: items, edges: Math.ceil(0.5 * items) + 2, groups: 2 * items }[choose];
  const pairs = range(size).flatMap((a) =>
    range(size).flatMap((b) => ((directed ? a !== b : a < b) ? [[a, b]] : [])),
  );
  const count = choose === 'edges' ? items : Math.round(size * (1.2 + 1.3 * random.next()));
  const edges = random
    .shuffle(pairs)
    .slice(0, count)
    .map(([a, b]) => [String(a), String(b), ...(seed % 2 ? [0.2 + 3 * random.next()] : [])]);
  const team = range(size).map((node) =>
    node >= items && random.next() < 0.15
      ? undefined
      : `t${node < items ? node : random.int(items)}`,
  );
  const side = range(size).map(() => random.pick(['left', 'right']));
  const graph = {
    ...graphFromEdges(edges, { nodes: range(size), directed }),
    attributes: new Map([
      ['team', team],
      ['side', side],
    ]),
  };
  const options = { choose, efficacy, ...(choose === 'groups' && { groupBy: 'team' }) };

  /** The matrix that a plan leaves, by the table of the design. */
  function matrixAfter(plan) {
    const matrix = range(size).map(() => range(size).map(() => 0));
    for (const [a, b, weight = 1] of edges) {
      const isCut = plan.edges?.some(
        ([s, t]) => (s === a && t === b) || (!directed && s === b && t === a),
      );
      for (const [from, to] of directed
        ? [[a, b]]
        : [
            [a, b],
            [b, a],
          ]) {
        const isTaken = isCut || plan.nodes?.includes(to) || plan.groups?.includes(team[to]);
        matrix[from][to] = weight * (isTaken ? 1 - efficacy : 1);
      }
    }
    return matrix;
  }

  const names = {
    nodes: graph.ids,
    edges: edges.map(([a, b]) => [a, b]),
    groups: range(items).map((at) => `t${at}`),
  }[choose];
  const everyPlan = () =>
    range(2 ** names.length).map((bits) => ({
      [choose]: names.filter((_, at) => (bits >> at) & 1),
    }));
  const lambdaAfter = (plan) => denseRadius(matrixAfter(plan));
  return { graph, options, edges, team, side, names, everyPlan, matrixAfter, lambdaAfter, random };
}
