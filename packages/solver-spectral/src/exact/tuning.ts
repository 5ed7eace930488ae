// The constants that decide how soon `exact` reaches a bound. Validity rests on those in safety.ts, and
// on none of these. Where no reason is given, no tuning of the value is on record.

export const ROUNDS = {
  /** Workers at each end of the front. Fixed, so that results do not depend on the threads. */
  workersPerEnd: 4,
  /** The share of the intervals that go to the cheap end, which is the easier. */
  cheapShare: 0.6,
  /** A worker's search nodes in the first round, and their growth in each later one. */
  firstNodes: (edges: number): number => Math.max(64, Math.ceil(200_000 / edges)),
  growth: 16,
};

/** The search finds what `refine` misses, so small graphs and single plans need little of it. */
export const warmStartEffort = (nodes: number, wantsFront: boolean): number =>
  Math.min(1, (nodes / 120) ** 2) / (wantsFront ? 1 : 4);

export const ROOT_BOUNDS = {
  /** The iterations for an effort of 1: on a front, and on the one level that matters to one plan. */
  work: { front: 2048, onePlan: 384 },
  /** They come in rounds, with a search for cuts between two. A cold start has this many times more. */
  iterations: (work: number): number => Math.max(6, Math.min(16, Math.round(work / 8))),
  coldFactor: 2.5,
  /** A front's λ is divided into bands, each with its own x. The bound gains little after so many rounds. */
  bands: (rounds: number): number =>
    Math.max(4, Math.min(40, rounds, Math.round(3 * Math.sqrt(rounds)))),
  mostRoundsPerBand: 10,
  /** Each x gives bounds at this many levels in its band. */
  levelsPerBand: 12,
  /** For one plan, the steps that find the highest level that is out of reach. */
  bisections: 12,
  /** The stages that share the bands. Fixed, so that threads do not change results. */
  workers: (rounds: number, edges: number): number => (edges < 2000 ? 1 : rounds < 64 ? 2 : 4),
  /** The leading eigenvector gives bounds from this share of λ on, each at a drop this many times the last. */
  firstDrop: 1 / 1024,
  dropGrowth: (edges: number): number => (edges < 2000 ? 1.25 : 3),
};

/** A worker first spends a share of its nodes on leaving these ever smaller parts of some gaps. */
export const NARROWING = { share: 1 / 24, leastNodes: 64, parts: [0.7, 0.5, 0.35, 0.25, 0.15] };

export const TREE = {
  /** Neighbouring intervals share a tree up to this number, and this relative spread of λ. */
  mostIntervals: 8,
  widestSpread: 0.08,
  /** After a better plan, a tree with fewer search nodes than this is begun again. */
  restartUnder: 300,
  /** Iterations of the relaxation at the root, and the search nodes that they count as. */
  rootIterations: 96,
  rootAsNodes: 16,
  /** Searches for cuts at the root, and the iterations after each. */
  cutRounds: 3,
  cutIterations: 16,
  /** The most iterations at any other search node, and how often their progress is checked. */
  iterations: 12,
  iterationsPerCheck: 4,
  /** Search nodes between two factorisations at a lower threshold. */
  nodesPerRefactoring: 24,
  /** The memory for warm starts. Deeper branches go on from where the last one ended. */
  mostSavedBytes: 2 ** 25,
  /** How undecided a node is at primal value s. It is greatest near s = 1/3. */
  fractionality: (s: number): number => (s + 0.4) * (1.04 - s),
};

/** The factor's most entries, and its multiply-adds at a search node: about those of the bound. */
export const CHOLESKY = { mostEntries: 2 ** 18, work: (edges: number) => 20 * (edges + 500) };

export const CUTS = {
  /** The most nodes and edges that all the cuts may hold together. */
  mostSize: (edges: number): number => Math.min(12 * edges + 20_000, 2e7),
};

export const CLIQUES = {
  /** A node that is kept less or more than this adds little to a violation. */
  leastPrimal: 0.05,
  mostPrimal: 0.97,
  /** A clique grows from an edge whose y is this far under s₁·s₂, and must be violated by this much. */
  leastDeficit: 0.03,
  leastViolation: 0.02,
  /** One search's work, and the most that it adds to the size of the cuts. */
  work: (edges: number): number => 100 * edges + 1e5,
  mostAdded: (edges: number): number => edges + 2000,
};

export const COVERS = {
  /** The highest level at which covers are sought, in units of the greatest weight. */
  mostLevel: 8,
  mostNodes: 24,
  mostCandidates: 256,
  /** A cover grows from a node that is kept between these parts, and must be violated by this much. */
  leastPrimal: 0.3,
  mostPrimal: 0.99,
  leastViolation: 0.05,
  /** Each node counts as removed by this much more, which favours short covers. */
  perNode: 0.03,
  work: (edges: number): number => 300 * edges + 1e5,
};

/** Chosen by the counts of search nodes. */
export const RELAXATION = {
  /** The damping of the Newton steps in θ and q, and in x; and the momentum of x. */
  damping: 0.9,
  xDamping: 0.55,
  momentum: 0.35,
  /** How far the centres s̄ and μ̄ move towards s and μ in one iteration. */
  primalRate: 0.5,
  multiplierRate: 0.3,
  /** κ, in an edge's penalty parameter σ = κ(ρᵢ + ρⱼ). */
  kappa: 3,
  /** Added to s in the curvature, which keeps the step in x finite. */
  leastPrimal: 0.03,
  /** The least entry of x, relative to its scale. One that fell to 0 would never grow again. */
  leastX: 0.005,
};

/** For items other than whole nodes. */
export const ITEM_TREE = {
  /** With few items, far more intervals share a tree. With more, the hard ones would hold up the easy. */
  fewItems: 16,
  mostIntervals: 48,
  widestSpread: 0.6,
  /** Iterations of the bound at the root, and at any other search node. */
  rootIterations: 40,
  iterations: 3,
  /** A search node's bound costs a few eigen-solves, which few items on many edges do not repay. */
  enumerates: (items: number, edges: number): boolean => items <= 14 && edges >= 50 * items,
  /** The most values of λ that are kept. */
  mostKnown: 2 ** 20,
};

export const RAYLEIGH = {
  /** Power steps on x in an iteration, and their shift as a share of the level. */
  powerSteps: 2,
  shift: 0.3,
  /** The step towards the knapsack's answer is 2 / (iteration + this). */
  firstStep: 6,
  /** Items are put in this many bins for each doubling of gain per cost, and in so many in all. */
  binsPerDoubling: 16,
  bins: 512,
};
