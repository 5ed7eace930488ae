// The constants of `auto` and `hybrid`. They decide only how work is shared out, so no result's
// validity depends on any of them.

/**
 * A proof is tried on graphs of this many nodes, and for plans this short on larger ones: about
 * where `exact` stops finishing within seconds (see the benchmarks).
 */
export const PROVABLE_NODES = 64;
export const PROVABLE_PLAN = 8;

/** On larger graphs than this, even the quick bounds would take work from the search. Not tuned. */
export const BOUNDED_NODES = 1000;

/** Without a time limit: the search nodes that `exact` may visit, times the edges. A few seconds. */
export const PROOF_WORK = 3e7;

/** Seeds need no proof, so `qp` gives one up after this many search nodes: seconds, not minutes. */
export const QP_NODES = 2_000_000;

/** How many plans of a surrogate's fronts to score with the real objectives: one GA population. */
export const SURROGATE_PLANS = 50;
