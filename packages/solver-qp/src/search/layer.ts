/** Partial plans that have decided the same nodes, by rising cost, in flat arrays. */
export class Layer {
  length = 0;
  costs = new Float64Array(0);
  losses = new Float64Array(0);
  counts = new Int32Array(0);
  /** The first and last corner that a state might still improve on. */
  firstCorners = new Int32Array(0);
  lastCorners = new Int32Array(0);
  /** `words` for each state: a bit for each chosen node. */
  bits = new Int32Array(0);
  /** `lanes` for each state: its bound at each price. */
  bounds = new Float64Array(0);

  constructor(
    readonly words: number,
    readonly lanes: number,
  ) {}

  /** Empties the layer, with room for this many states. */
  reset(room: number): this {
    this.length = 0;
    if (room <= this.costs.length) return this;
    const capacity = Math.max(room, Math.ceil(1.5 * this.costs.length));
    this.costs = new Float64Array(capacity);
    this.losses = new Float64Array(capacity);
    this.counts = new Int32Array(capacity);
    this.firstCorners = new Int32Array(capacity);
    this.lastCorners = new Int32Array(capacity);
    this.bits = new Int32Array(capacity * this.words);
    this.bounds = new Float64Array(capacity * this.lanes);
    return this;
  }

  /** 1 if the state has chosen the node, otherwise 0. */
  bit(state: number, node: number): number {
    return (this.bits[state * this.words + (node >>> 5)] >>> (node & 31)) & 1;
  }

  copy(to: number, source: Layer, state: number): void {
    const { words, lanes } = this;
    this.costs[to] = source.costs[state];
    this.losses[to] = source.losses[state];
    this.counts[to] = source.counts[state];
    this.firstCorners[to] = source.firstCorners[state];
    this.lastCorners[to] = source.lastCorners[state];
    for (let at = 0; at < words; at++) this.bits[to * words + at] = source.bits[state * words + at];
    for (let at = 0; at < lanes; at++) {
      this.bounds[to * lanes + at] = source.bounds[state * lanes + at];
    }
  }

  /** Moves the dearer half of the states into a new layer. */
  split(): Layer {
    const half = this.length >>> 1;
    const rest = new Layer(this.words, this.lanes).reset(this.length - half);
    for (let state = half; state < this.length; state++) rest.copy(rest.length++, this, state);
    this.length = half;
    return rest;
  }
}
