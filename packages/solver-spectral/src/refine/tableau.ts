import { NUMERICS } from './tuning.js';

/** An item can be dropped while its load is under this. */
export const MOST_LOAD = 1 - NUMERICS.leastPivot;

/**
 * A plan with λ under a threshold t, held with the inverse of tI − B, where B is the matrix that the plan
 * leaves. Items go by their place in the subproblem. To toggle one is an update of low rank, which waits
 * until `commit`: so a trial that is rolled back costs O(n), and only an accepted one O(n²).
 *
 * The inner loops of nodes/ and items/ stay apart, as their matrices differ. Whole nodes have a
 * symmetric one, of which half is stored, and an update touches only its own components.
 */
export interface Tableau {
  /** With the waiting updates applied, as is every other reading. */
  readonly isTaken: Uint8Array;
  /** How many more items the current trial may toggle. */
  readonly togglesLeft: number;
  /** What the current trial adds to the log-determinant. */
  readonly logDeterminantChange: number;
  /** Whether rounding errors may have grown enough to call for a fresh start. */
  readonly needsReset: boolean;

  /**
   * A taken item can be dropped, with λ still under t, exactly when its load is under 1. Another
   * item's load grows with what taking it would do for λ.
   */
  load(place: number): number;
  /** Readies `relief` for a taken item. Returns its excess: how far its load must fall. */
  aimAt(place: number): number;
  /** How far taking this item lowers the load of the one aimed at. */
  relief(place: number): number;
  /** An upper bound on `relief`, which may be quicker. */
  mostRelief(place: number): number;

  /** Takes an item, or drops one whose load is under 1. */
  toggle(place: number): void;
  commit(): void;
  rollBack(): void;
  /** Improves the guess at the eigenvector, from which λ is estimated. No update may be waiting. */
  improveGuess(): void;
}
