export interface Pass {
  /** The most states in a layer. Infinity drops none. */
  readonly beam: number;
  /** The most nodes that a bound table may depend on. */
  readonly width: number;
  /** For one budget or count: the most nodes left undecided. */
  readonly core: number;
}

/** How the search spends time and memory. Every bound holds whatever these are. */
export interface Effort {
  readonly passes: readonly Pass[];
  /** A beam is narrowed until its layers hold no more states than this in all. */
  readonly beamStates: number;
  /** Memory for the states that wait their turn in a pass that drops none. */
  readonly waitingBytes: number;
  /** Up to this size the search settles a model sooner than the relaxation could. */
  readonly smallModel: number;
  /** A front is searched only if it has at most this many nodes and edges together. */
  readonly largestFront: number;
  /** Edges that one round of local search may read. */
  readonly polish: number;
}

export const defaultEffort: Effort = {
  // Each pass costs several times the last, and leaves the next better plans and fewer corners.
  passes: [
    { beam: 64, width: 5, core: 200 },
    { beam: 512, width: 9, core: 1000 },
    { beam: 32_768, width: 12, core: 3000 },
    { beam: Infinity, width: 14, core: 12_000 },
  ],
  beamStates: 5e6,
  waitingBytes: 96 << 20,
  smallModel: 64,
  largestFront: 25_000,
  polish: 2e7,
};
