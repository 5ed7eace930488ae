// The GAs' constants, beside the defaults of their options in `settings.ts`. The GAs prove nothing,
// so no result's validity depends on any of them.

/** Children to make where there is no limit: the number that arXiv 2010.06488 uses. */
export const DEFAULT_ITERATIONS = 10_000;

/** How often a child that was seen before is mutated again. Not tuned. */
export const MUTATION_RETRIES = 30;

/** The search ends after this many children in a row with nothing new. Not tuned. */
export const PATIENCE = 200;

/** Slots for the hashes of recent plans: 128 KiB, which every checkpoint stores as they are. */
export const RECENT_PLAN_SLOTS = 2 ** 15;

/**
 * The chance that `exchange` makes one more move. It must be above 0, because two parts of a graph
 * can tie, and then no single move helps. Not tuned beyond that.
 */
export const ANOTHER_MOVE = 0.3;

/** A pause is due after handling about this many items. It never changes a result. */
export const ITEMS_BETWEEN_PAUSES = 100_000;

/** Random items to try for each place that a constraint has emptied in a plan of k. Not tuned. */
export const REFILL_TRIES = 10;
