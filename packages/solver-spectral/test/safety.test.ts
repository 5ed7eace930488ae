import { createEigenshield } from '@eigenshield/app';
import { createRandom, finish, type Problem, type Random } from '@eigenshield/core';
import { createIntervention, type Graph, graphFromEdges } from '@eigenshield/graphs';
import { SpectralRadius } from '@eigenshield/spectral';
import { afterEach, describe, expect, it } from 'vitest';
import { createSearchSpace } from '../../core/src/problem/search-space.js';
import { ACCURACY } from '../../spectral/src/kernel/sparse-kernel.js';
import { allSubsets, denseLambda } from '../../../test/support/small-graphs.js';
import { preprocess } from '../src/base/instance.js';
import { RayleighBound } from '../src/exact/items/rayleigh-bound.js';
import { Cholesky } from '../src/exact/nodes/cholesky.js';
import { type Memory, memoryFor } from '../src/exact/nodes/relaxation-memory.js';
import { Relaxation } from '../src/exact/nodes/relaxation.js';
import { pivotMargin, SAFETY } from '../src/exact/safety.js';
import { KEPT, OPEN, REMOVED } from '../src/exact/status.js';
import { CHOLESKY, COVERS } from '../src/exact/tuning.js';
import { type Certificate, plainBound, precise, rounded } from './plain-bound.js';

const radius = createEigenshield().service(SpectralRadius);
const upTo = (count: number) => [...Array(count).keys()];
const pairsOf = (count: number) => upTo(count).flatMap((a) => upTo(a).map((b) => [a, b]));
const graphOn = (size: number, edges) => graphFromEdges(edges, { nodes: upTo(size) });

const FAMILIES: Record<string, (size: number, random: Random) => number[][]> = {
  hubs: (size, random) => pairsOf(size).filter(([, b]) => random.next() < ([1, 0.5][b] ?? 0.04)),
  'near-cliques': (size, random) => pairsOf(size).filter(() => random.next() < 0.92),
  'weights over eight decades': (size, random) =>
    pairsOf(size)
      .filter(([a, b]) => a === b + 1 || random.next() < 0.4)
      .map(([a, b]) => [a, b, 10 ** (8 * random.next() - 4)]),
};

function instanceOf(subject: unknown, costs: number[]) {
  const problem: Problem = {
    ...createSearchSpace({ size: costs.length, subject, costs, objectives: [] }),
    objectives: [{ name: 'eigen-drop', sense: 'max', tolerance: 0 }],
  };
  return finish(preprocess(problem, radius));
}

function relaxationOn(graph: Graph, costs: number[]) {
  const memory = finish(memoryFor(graph));
  return { relaxation: new Relaxation(instanceOf(graph, costs), memory), memory };
}

/** Sums the bound again with no step. A step's θ has more digits than the memory keeps. */
function sumAsStored({ loops }: Memory, ceiling: number) {
  loops.sumKeptEdges();
  loops.sumCuts(0, 1);
  loops.sumOpenEdges(ceiling, 0, 1, 0);
}

/** Reads x, θ and q. A clique counts while all its nodes are open, and a cover until one is removed. */
function certificateOf(relaxation: Relaxation, { arrays }: Memory): Certificate {
  const { status, costs, ends, weights, thetas, starts, members } = arrays;
  const nodes = upTo(status.length).filter((node) => status[node] !== REMOVED);
  const endsOf = (edge: number) => [0, 1].map((end) => nodes.indexOf(ends[2 * edge + end]));
  const edges = upTo(thetas.length).filter((edge) => !endsOf(edge).includes(-1));
  const cuts = upTo(relaxation['cuts'].count).map((cut) => ({
    nodes: [...members.subarray(starts[2 * cut], starts[2 * cut + 1])],
    edges: [...members.subarray(starts[2 * cut + 1], starts[2 * cut + 2])],
    slope: precise(arrays.slopes[cut]),
    offset: precise(arrays.offsets[cut]),
    q: precise(arrays.multipliers[cut]),
  }));
  const counts = (cut: (typeof cuts)[number]) =>
    cut.nodes.every(
      (node) => status[node] === OPEN || (status[node] === KEPT && !cut.edges.length),
    );
  return {
    nodes: nodes.map((node) => ({
      cost: precise(costs[node]),
      x: precise(relaxation.x(node)),
      isOpen: status[node] === OPEN,
    })),
    edges: edges.map((edge) => {
      const [i, j] = endsOf(edge);
      return { i, j, w: precise(weights[edge] ?? 1), theta: precise(thetas[edge]) };
    }),
    cuts: cuts.filter(counts).map((cut) => ({
      ...cut,
      nodes: cut.nodes.map((node) => nodes.indexOf(node)),
      edges: cut.edges.map((edge) => edges.indexOf(edge)),
    })),
  };
}

/** Bounds as a search meets them: with cuts, under the ceiling, after decisions, and rescaled. */
function* boundsOn(family: string, size: number, seeds: number) {
  for (const seed of upTo(seeds)) {
    const random = createRandom(seed);
    const graph = graphOn(size, FAMILIES[family](size, random));
    const costs = upTo(size).map(() => (seed % 2 ? 1 : 1 + random.int(6)));
    const { relaxation, memory } = relaxationOn(graph, costs);
    // Just over the λ of some plan, where the bound can be tight.
    const somePlan = upTo(size).filter(() => random.next() < 0.3);
    const ceiling = (denseLambda(graph, somePlan) || 0.5) * (1 + 1e-13);
    relaxation.reset(ceiling);
    for (let round = 0; round < 3; round++) {
      finish(relaxation.optimise(ceiling, 100));
      finish(relaxation.separate());
    }
    for (const level of [ceiling, ceiling, 0.8 * ceiling]) {
      relaxation.refresh(ceiling);
      finish(relaxation.optimise(level, 300));
      sumAsStored(memory, ceiling);
      // Where no plan reaches the level, each rescaling multiplies the bound.
      for (let count = 0; count < 20 * (seed % 3) && relaxation.boundAt(level) < 1e3; count++) {
        relaxation.rescale(level);
      }
      const certificate = certificateOf(relaxation, memory);
      const plain = plainBound(certificate, precise(level), precise(ceiling));
      const status = relaxation.status.slice();
      yield { graph, costs, status, level, certificate, plain, bound: relaxation.boundAt(level) };
      const node = random.int(size);
      relaxation.status[node] = somePlan.includes(node) ? REMOVED : KEPT;
    }
  }
}

const knownPlans = new WeakMap<Graph, { plan: number[]; lambda: number }[]>();

/** By brute force, with ml-matrix. */
function leastCost({ graph, costs, status, level }) {
  const nodes = upTo(graph.nodeCount);
  const plans =
    knownPlans.get(graph) ??
    allSubsets(nodes).map((plan) => ({ plan, lambda: denseLambda(graph, plan) }));
  knownPlans.set(graph, plans);
  const fits = (plan: number[]) =>
    nodes.every((node) => status[node] !== (plan.includes(node) ? KEPT : REMOVED));
  const toPay = (plan: number[]) =>
    plan.reduce((sum, node) => sum + (status[node] === OPEN ? costs[node] : 0), 0);
  const meeting = plans.filter(({ plan, lambda }) => lambda <= level && fits(plan));
  return Math.min(...meeting.map(({ plan }) => toPay(plan)));
}

const { roundingFactor } = SAFETY;
afterEach(() => void Object.assign(SAFETY, { roundingFactor }));

describe.each(Object.keys(FAMILIES))('the bound on %s', (family) => {
  it('is just under the plain one, which is never over the least cost', () => {
    let tight = 0;
    for (const found of boundsOn(family, 7, 20)) {
      const least = leastCost(found);
      expect(precise(found.bound)).toBeLessThanOrEqual(found.plain);
      if (least === Infinity) continue;
      expect(found.bound).toBeCloseTo(rounded(found.plain), 6);
      expect(found.plain).toBeLessThanOrEqual(precise(least));
      if (least > 0 && found.bound > 0.99 * least) tight++;
    }
    expect(tight).toBeGreaterThan(5);
  });

  it('is just under the plain one on larger graphs, with their cuts', () => {
    let cuts = 0;
    for (const { bound, plain, certificate } of boundsOn(family, 30, 3)) {
      expect(precise(bound)).toBeLessThanOrEqual(plain);
      expect(Math.abs(rounded(plain) - bound)).toBeLessThan(1e-6 * Math.max(1, bound));
      cuts += certificate.cuts.filter(({ q }) => q > 0n).length;
    }
    expect(cuts).toBeGreaterThan(0);
  });

  it('would be over the plain one without its allowance for rounding', () => {
    SAFETY.roundingFactor = 0;
    const over = [...boundsOn(family, 7, 6)].filter(({ bound, plain }) => precise(bound) > plain);
    expect(over.length).toBeGreaterThan(0);
  });
});

describe('the bound where the best plan leaves exactly the level', () => {
  // A clique keeps t + 1 nodes. A star whose hub is dear keeps t² leaves.
  const cases = [1, 2, 3, 4].flatMap((level) => [
    { level, edges: pairsOf(5), costs: Array(5).fill(1), least: 4 - level },
    {
      level,
      edges: upTo(16).map((leaf) => [leaf, 16]),
      costs: [...Array(16).fill(1), 100],
      least: 16 - level ** 2,
    },
  ]);

  /** The most by which any iteration's bound exceeds the least cost. */
  function greatestExcess(weight: number) {
    let greatest = -Infinity;
    for (const { level, edges, costs, least } of cases) {
      const weighted = edges.map((ends) => [...ends, weight]);
      const { relaxation } = relaxationOn(graphOn(costs.length, weighted), costs);
      relaxation.reset(level * weight);
      for (let iteration = 1; iteration <= 1000; iteration++) {
        relaxation.iterate(level * weight);
        if (iteration % 100 === 0) finish(relaxation.separate());
        greatest = Math.max(greatest, relaxation.boundAt(level * weight) - least);
      }
    }
    return greatest;
  }

  // The last weight's square is rounded up to the least double, which is 1.8 times as great.
  it.each([1, 3, 0.75 * 2 ** -537])('comes near the least cost from below, at weight %d', (w) => {
    expect(greatestExcess(w)).toBeLessThanOrEqual(0);
    expect(greatestExcess(w)).toBeGreaterThan(-1e-9);
  });

  it('would pass it without its allowance for rounding', () => {
    SAFETY.roundingFactor = 0;
    expect(greatestExcess(3)).toBeGreaterThan(0);
  });
});

describe('the bound for other items, on cliques', () => {
  /** What it asks for the λ that the decisions leave already, which costs nothing. */
  const costsOfNothing = (efficacy: number, status: number) =>
    upTo(20).map((at) => {
      const size = at + 2;
      const intervention = createIntervention(graphOn(size, pairsOf(size)), { efficacy });
      const instance = instanceOf(intervention, Array(size).fill(1));
      const bound = new RayleighBound(instance, new Uint8Array(size).fill(status));
      bound.reset();
      return bound.boundAt((size - 1) * (status === REMOVED ? 1 - efficacy : 1));
    });

  it.each([0.25, 0.5, 1 - 3 * 2 ** -40, 1 - 5 * 2 ** -40])('holds at efficacy %d', (efficacy) => {
    expect(Math.max(...costsOfNothing(efficacy, OPEN))).toBe(0);
    expect(Math.max(...costsOfNothing(efficacy, REMOVED))).toBe(0);
  });

  it('would not without its allowance for rounding', () => {
    SAFETY.roundingFactor = 0;
    expect(Math.max(...costsOfNothing(0.5, OPEN))).toBeGreaterThan(0);
  });
});

describe('the Cholesky factor', () => {
  /** Keeps every node in turn. Returns whether a pivot claims that λ ≥ threshold. */
  function reaches(graph: Graph, threshold: number) {
    const status = new Uint8Array(graph.nodeCount);
    const factor = new Cholesky(graph, status);
    factor.reset(threshold);
    return upTo(graph.nodeCount).some((node) => {
      if (factor.pivots[node] <= 0) return true;
      status[node] = KEPT;
      factor.renewWork();
      factor.add(node);
      return false;
    });
  }

  // Each has a whole λ at weight 1.
  const star = (lambda: number) => upTo(lambda ** 2).map((leaf) => [leaf, lambda ** 2]);
  const cycle = (size: number) => upTo(size).map((node) => [node, (node + 1) % size]);
  const cases = [
    ...[3, 10, 31, 100, 300].map((lambda) => ({ name: 'star', lambda, edges: star(lambda) })),
    ...[4, 11, 40, 150].map((size) => ({ name: 'clique', lambda: size - 1, edges: pairsOf(size) })),
    ...[5, 100, 5000].map((size) => ({ name: 'cycle', lambda: 2, edges: cycle(size) })),
  ];

  it.each(cases)('is right, and sharp to its margin, on a $name of λ $lambda', (each) => {
    const size = 1 + each.edges.reduce((most, ends) => Math.max(most, ...ends), 0);
    const graph = graphOn(size, each.edges);
    // Weights of 21 bits keep λ exact, while their squares and quotients are rounded.
    for (const step of upTo(12)) {
      const weight = Math.round(2 ** 20 * (1 + step / 13)) * 2 ** (5 * step - 50);
      const weights = new Float64Array(graph.neighbours.length).fill(weight);
      const [weighted, lambda] = [{ ...graph, weights }, weight * each.lambda];
      expect(reaches(weighted, lambda * (1 + Number.EPSILON))).toBe(false);
      expect(reaches(weighted, lambda * (1 - 2 * pivotMargin(size)))).toBe(true);
    }
  });
});

describe('the constants that validity rests on', () => {
  const reserve = (1 - SAFETY.toleranceShare) * SAFETY.leastTolerance;

  it('reserve more than the error of two eigenvalues', () => {
    expect(reserve).toBeGreaterThan(2 * (ACCURACY + (250_000 * Number.EPSILON) / 2));
  });

  it('cover the pivots of the longest cover', () => {
    expect(SAFETY.coverMargin).toBeGreaterThan(pivotMargin(COVERS.mostNodes));
  });

  it('let the largest factor still settle a tie with the incumbent', () => {
    const searched = SAFETY.leastTolerance - reserve;
    expect(2 * pivotMargin(CHOLESKY.mostEntries + 2)).toBeLessThan(searched);
  });
});
