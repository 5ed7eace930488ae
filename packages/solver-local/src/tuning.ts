// The constants of `greedy` and `local-search`. No result's validity depends on any of them. Work is
// counted in steps: one move that a tracker is asked about. A call of gains or evaluate counts one for each item.

/** With more items there is time for few searches, which are better spent on the plans in hand. */
const LARGE = 20_000;

export const WORK = {
  /** The steps for an effort of 1: a few seconds, where a move takes a microsecond. */
  unit: (items: number): number => Math.min(4000 * items, Math.max(5e6, 50 * items)),
  /** They are divided among this many rounds, unless that makes a search shorter than `firstSteps`. */
  rounds: 6,
  /** Under a time limit, the searches start this short and grow by this factor in each round. */
  firstSteps: (items: number): number => 40 * items + 500,
  growth: 1.3,
  /** Beyond this, more searches gain more than longer ones. */
  mostSteps: (items: number): number => 1000 * items,
  /** The searches in a round. They do not depend on the threads, so that results do not either. */
  searches: (items: number): number => (items > LARGE ? 2 : 4),
  /** The shares of a search's time by which it stops searching, and stops polishing to hand in its plans. */
  searchShare: 0.8,
  polishShare: 0.9,
};

export const POPULATION = {
  size: 8,
  /** The first searches, which start from nothing. */
  founders: (items: number): number => (items > LARGE ? 0 : 8),
  /** Of the later searches, these shares start from nothing and from one parent. The rest have two. */
  freshShare: 0.15,
  oneParentShare: 0.35,
  /** Plans are rivals for one place unless they differ in more than this share of their items. */
  leastDistance: 0.2,
};

/** Plans that differ in more items are not crossed part by part, and so many sets of parts are kept at most. */
export const CROSSOVER = { mostItems: 4000, mostChoices: 4000 };

export const FRONT = {
  /** The plans of a front that one search improves. */
  anchors: 4,
  /** Each is crossed with the plan that costs this many times more, and spread this far either way. */
  reach: 1.4,
  /** Of the plans that a search finds, so many from all along the front are scored first. */
  firstScored: 16,
  /** Of plans whose costs differ by less than this share, only the best is kept. */
  resolution: (items: number): number => Math.min(0.03, items / 1e6),
};

/** Chosen on the critical-node instances of the benchmark, where the best value varies by graph. */
export const ANNEALING = {
  /**
   * The first temperature is drawn from a range, on a log scale, in prices of a mean item. `descent` is the most
   * of its steps in which a search brings the cost down to the budget. A hot, slow descent finds a plan's broad shape.
   */
  fresh: { temperatures: [0.25, 1.6], descent: 0.55 },
  child: { temperatures: [0.1, 0.45], descent: 0.25 },
  /** The temperature falls by this factor, and at least to this. */
  cooling: 6,
  coldest: 0.05,
  /** A search from nothing starts from a plan that costs this many budgets. */
  freshBudgets: 3,
  /** The steps between two adjustments of the temperature and the price, and between two pauses. */
  stepsPerAdjustment: 64,
  stepsPerPause: 1024,
  /** The price moves by this share in an adjustment, over √items, and within this factor of its start. */
  priceRate: 0.15,
  priceRange: 1e6,
  /** In a short search it moves faster: enough for its logarithm to travel this far. */
  priceTravel: 30,
};

export const MOVES = {
  /** The shares of the steps that try to drop an item, to add one, and to toggle any two. The rest swap. */
  drop: 0.45,
  add: 0.23,
  anyPair: 0.02,
  /** The chance that the item to add is a neighbour of one in the plan: in an add, and in a swap. */
  addsNeighbour: 0.8,
  swapsNeighbour: 0.9,
};

export const GREEDY = {
  /** Between two calls of gains, a plan grows by one item or by this share of its cost. */
  growth: (items: number): number => Math.min(0.25, items / 2e5),
  /** Of more items than this, only those that could fit are sorted. */
  alwaysSorted: 100_000,
  /** A child is filled in about this many batches, by gains with up to this share of noise. */
  childBatches: 24,
  childNoise: 0.3,
};

export const EXCHANGE = {
  /** Exchanges in a row, and the most that one moves: so many items, or this share of the plan. */
  tries: 8,
  mostItems: 4,
  mostShare: 0.1,
  /** The calls of gains that an exchange may make on its way out, and again on its way back. */
  steps: 6,
  perCostShare: 0.75,
  /** The plans with random changes that are tried before each run of exchanges. Gains know no constraint. */
  mutants: (isConstrained: boolean): number => (isConstrained ? 64 : 16),
  /** From a uniform draw. In a short plan each item does much, so first-order gains say less. */
  noise: (draw: number, planSize: number) => draw ** Math.min(4, planSize / 10),
};

/** Where gains come from evaluations: the most promising items and the random ones that a call scores afresh. */
export const SAMPLING = { promising: 3, random: 3, firstShare: 0.25 };
