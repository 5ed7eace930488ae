// The constants of `auto` and `hybrid`. They decide only how work is shared out, so no result's
// validity depends on any of them.

/**
 * A proof is tried with this many items to choose from, and for plans this short with more: about
 * where `exact` stops finishing within seconds (see the benchmarks). Without a time limit it may visit
 * so many search nodes, which take a few seconds. Otherwise a front gets a share of them, for its cheap end.
 */
export const PROVABLE = {
  wholeNodes: {
    items: 64,
    plan: 8,
    searchNodes: (edges: number) => 3e7 / (edges + 1),
    otherwise: 0,
  },
  otherItems: {
    items: 24,
    plan: 5,
    searchNodes: (edges: number) => 1.5e7 / (edges + 300),
    otherwise: 0.1,
  },
};

/** On larger graphs than this, even the quick bounds would take work from the search. Not tuned. */
export const BOUNDED_NODES = 1000;

/** Where the number of plans times the edges is at most this, a proof is run to its end: ten seconds or so. */
export const ENUMERATION_WORK = 3e8;

/** Seeds need no proof, so `qp` gives one up after this many search nodes: seconds, not minutes. */
export const QP_NODES = 2_000_000;

/** How many plans of a surrogate's fronts to score with the real objectives: one GA population. */
export const SURROGATE_PLANS = 50;

/** On other objectives: the budgets that each structural order is scored at. About a GA population. */
export const ORDER_RESOLUTION = 60;

/** The most of the limits that the orders get, and then of what is left, `eliminate`. Not tuned. */
export const ORDER_SHARE = 0.3;
export const ELIMINATION_SHARE = 0.4;

/** Without limits, `eliminate` gets half as many evaluations as the GA that follows it. */
export const ELIMINATION_EVALUATIONS = 5000;

/** How many drops `eliminate` scores together: few enough to stay lazy, and enough to share out. */
export const DROPS_PER_BATCH = 4;
