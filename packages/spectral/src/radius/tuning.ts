// The constants of the kernels for interventions. The accuracy of `value` and `sensitivity` depends
// on none of them, as each answer is checked by a bound: they decide only how soon it is reached, and
// `mostFill` and `mostRounds` when the kernel gives up.

export const ESTIMATE = {
  /** Undirected: λ's accuracy from a cold start. The vector's is about the square root of it. */
  coldAccuracy: 1e-8,
  /** A warm start ends at this residual, as a share of λ, or is given up after so many steps. */
  residual: 3e-5,
  mostWarmSteps: 40,
  /** Warm starts end when λ has this share left of its lead over the second eigenvalue. */
  gapShare: 0.25,
  /** Directed: the accuracy of the bounds on λ. */
  accuracy: 1e-4,
  /** A large component is changed in place, and split afresh once it has lost this share of its arcs. */
  mostLostShare: 0.2,
  /** What is added to each entry of the last vector, so that a part that has come to lead can show. */
  uniformShare: 1e-7,
};

export const PERRON = {
  /** The power method works on B + σI, with σ this share of λ, so that periodic graphs converge. */
  shift: 0.15,
  /** Power steps in a round. Another round follows at once if this one cut the gap to this share. */
  steps: 8,
  goodProgress: 0.1,
  /** Arnoldi's basis starts at this size, and doubles each round up to the most. */
  firstBasis: 5,
  mostBasis: 48,
  /** The most numbers in that basis, and the power steps for each of its vectors. */
  mostBasisEntries: 2 ** 24,
  stepsPerVector: 3,
  /** For a quick estimate: the power steps in a round, and the rounds. */
  quickSteps: 3,
  quickRounds: 3,
  /** Its upper bound need only be within this many times the accuracy. */
  quickGapFactor: 20,
  /** A matrix with fewer entries is not worth laying out for WebAssembly. */
  leastEntriesToLayOut: 2000,
  /** Elimination is first tried in this round. Ordering costs this many multiply-adds for each fill. */
  firstElimination: 4,
  workPerFill: 20,
  /** The most entries that its factors may have. */
  mostFill: 2 ** 23,
  mostRounds: 2000,
  /** Entries are kept over this share of the greatest, clear of underflow. */
  leastEntry: 1e-280,
  /** In inverse iteration, an entry under this has the matrix rescaled. */
  rescaleUnder: 1e-100,
  /** For the lower bound, entries under each of these in turn are dropped. The rest get so many sweeps. */
  negligibleEntries: [1e-20, 1e-60, 1e-200],
  mostSweeps: 40,
};
