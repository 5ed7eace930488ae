import type { Random } from '../random.js';

/**
 * A plan that changes one item at a time, with its value kept up to date. A search makes millions of
 * moves, so each should take far less work than `evaluate`. On the way, the plan may hold more than k
 * or the budget allow, and may break a constraint.
 */
export interface Tracker {
  /** What `evaluate` gives for the plan as it stands. */
  readonly value: number;
  /** It is never called with an item that the plan holds, nor `drop` with one that it lacks. */
  add(item: number): void;
  drop(item: number): void;
  /** By how much the value would change if the item were toggled. It leaves the plan as it is. */
  change(item: number): number;
  /**
   * A hint: draws an item that could do this one's job or help with it, such as a neighbour in a
   * network. A search tries such swaps first. Any item will do where there is none.
   */
  neighbour?(item: number, random: Random): number;
  /**
   * For a value that most moves leave as it is, such as a maximum: a smoother measure of how far the
   * plan is from the value `goal`. It follows the tracker's moves, until this is called again.
   */
  shortfall?(goal: number): Shortfall;
}

/** It is 0 where the plan's value is the goal or better, and more the further the plan is from that. */
export type Shortfall = Pick<Tracker, 'value' | 'change'>;

/** What an objective may offer a search, beyond its values. */
export type Offer = 'gains' | 'track';
