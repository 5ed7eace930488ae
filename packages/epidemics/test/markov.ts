import { adjacency } from '../../../test/support/small-graphs.js';

const [S, I, R] = [0, 1, 2];

/** The exact chain on all 3ⁿ states, integrated by Runge–Kutta: mean counts at `time`.
 * `matrix[i][j]` is the weight with which i infects j. */
export function exactMeans(graph, { model, beta, gamma, infected, nodes = [] }, time, matrix?) {
  const n = graph.nodeCount;
  const weights = matrix ?? adjacency(graph, nodes.map(Number)).to2DArray();
  const digits = Array.from({ length: 3 ** n }, (_, code) =>
    Array.from({ length: n }, (_digit, node) => Math.floor(code / 3 ** node) % 3),
  );
  const jumps = digits.flatMap((state, from) =>
    state.flatMap((own, node) => {
      const to = (next) => from + (next - own) * 3 ** node;
      if (own === I) return [{ from, to: to(model === 'sir' ? R : S), rate: gamma }];
      const pressure = state.reduce(
        (sum, s, other) => sum + (s === I ? weights[other][node] : 0),
        0,
      );
      return own === S && pressure > 0 ? [{ from, to: to(I), rate: beta * pressure }] : [];
    }),
  );
  const flow = (chances) => {
    const change = new Float64Array(chances.length);
    for (const { from, to, rate } of jumps) {
      change[from] -= rate * chances[from];
      change[to] += rate * chances[from];
    }
    return change;
  };

  let chances = new Float64Array(digits.length);
  chances[infected.reduce((code, id) => code + 3 ** Number(id), 0)] = 1;
  const steps = Math.ceil(time * 50);
  for (let step = 0; step < steps; step++) {
    // For a linear system the fourth-order method is the Taylor series to four terms.
    let term = chances;
    for (const order of [1, 2, 3, 4]) {
      term = flow(term).map((change) => (change * time) / steps / order);
      chances = chances.map((chance, at) => chance + term[at]);
    }
  }
  const mean = (counts) =>
    digits.reduce((sum, state, at) => sum + chances[at] * state.filter(counts).length, 0);
  return { infected: mean((s) => s === I), everInfected: mean((s) => s !== S) };
}
