// The tuning constants of `qp`. The error budget that divides TOLERANCE is in search/start.ts.

// VALIDITY DEPENDS ON THESE. Each is a round number that suits the reason beside it.

/** As a share of λ. With the objective's own tolerance it stays within the 1e-9 promised. */
export const TOLERANCE = 5e-10;
/** `roundCost` keeps 12 digits, so it moves a cost by less than this share. */
export const COST_ROUNDING = 1e-11;
/** A plain sum of n costs is off by at most n·ε/2 of it. This much is allowed for however few they are. */
export const SUMMATION_ERROR = 1e-13;
/** Penalties stop at this many times the loss: each then rounds by 1e-14 of it, ≪ TOLERANCE / 8. */
export const PENALTY_CAP = 100;

// VALIDITY DEPENDS ON NONE OF THE REST. They decide whether a proof comes, how soon, and in what
// memory. They are heuristic choices, with no recorded tuning.

/** The default of the option `nodes`, so that a run without a time limit ends, reproducibly. */
export const DEFAULT_MAX_STATES = 10_000_000;

/** Tests shrink these, to reach on small graphs the code that only large ones need. */
export const SEARCH_SETTINGS = {
  /** The most states in a layer, nodes in a bound table, and free nodes for k or a budget. */
  passes: [
    { beamWidth: 64, iBound: 5, coreSize: 200 },
    { beamWidth: 512, iBound: 9, coreSize: 1000 },
    { beamWidth: 32_768, iBound: 12, coreSize: 3000 },
    { beamWidth: Infinity, iBound: 14, coreSize: 12_000 },
  ],
  /** A beam is narrowed until its layers hold no more states than this in all. */
  beamStates: 5e6,
  /** Memory for the states that the exhaustive pass has put off. */
  stackBytes: 96 << 20,
  /** Variable fixing stops at this many free nodes. */
  smallModel: 64,
  /** A front is searched only if it has at most this many nodes and edges together. */
  largestFront: 25_000,
  /** How many nodes and edges the local search may read before each pass. */
  localSearchReads: 2e7,
};
export type SearchSettings = typeof SEARCH_SETTINGS;
export type Pass = SearchSettings['passes'][number];

/** Sweeps of coordinate ascent at each multiplier, by what the bound is for. */
export const SWEEPS = { front: 12, tables: 8, lineSearch: 8, fixing: 32 };
/** A grid has up to `steps` steps of at least about `ratio`, and these multiples of its ends. */
export const MULTIPLIER_GRID = {
  steps: 16,
  ratio: 1.15,
  below: [1 / 256, 1 / 16, 1 / 4, 1 / 2, 1 / 1.4, 1 / 1.15],
  above: [1.15, 1.4, 2, 4, 16],
};
/** The search for the best multiplier scales it by each factor in turn, up to `steps` times. */
export const LINE_SEARCH = { factors: [2, 1.4, 1.15, 1.05], steps: 6 };
/** A round of variable fixing that leaves more than this share of the nodes free is the last. */
export const FIXING_STALL = 0.8;
/** About the most values in all tables (96 MB), and how many mini-buckets each is matched with. */
export const MINI_BUCKETS = { values: 12e6, matches: 4 };
/** The ordering joins only this many of an eliminated node's neighbours, to stay linear. */
export const MOST_FILL_NEIGHBOURS = 24;
/** Each node is tested for dominance against this many earlier ones at most. */
export const DOMINANCE_CANDIDATES = 32;
/** The exhaustive pass halves a layer of over `states` states and this share of the free stack. */
export const SPLIT_ABOVE = { states: 8, stackShare: 1 / 8 };
/** HiGHS's tolerances are absolute, so the total weight and the budget are scaled to these. */
export const HIGHS_SCALE = { weight: 1e6, budget: 1000 };
/** Samples of a front start at `first` plans and grow; an interim one gets few evaluations. */
export const SAMPLING = { first: 16, growth: 4, evaluationShare: 1 / 8 };
/** An unproven front is thinned until its plans × the graph's nodes are at most this. */
export const MOST_FRONT_ENTRIES = 5e6;
/** The work of each kind between two chances to pause or stop. */
export const PAUSE_AFTER = { states: 4096, rules: 64, fill: 2e4, edges: 2e5, tableValues: 1e6 };
