/** States, which are partial plans, that give values to the same first nodes. By rising cost. */
export class Layer {
  length = 0;
  costs = new Float64Array(0);
  losses = new Float64Array(0);
  counts = new Int32Array(0);
  /** The first and last zone in which a state might still have a completion. */
  firstZones = new Int32Array(0);
  lastZones = new Int32Array(0);
  /** `words` for each state: a bit for each chosen node. */
  bits = new Int32Array(0);
  /** `gridSize` for each state: at each multiplier, a lower bound on L of its completions. */
  bounds = new Float64Array(0);

  constructor(
    readonly words: number,
    readonly gridSize: number,
  ) {}

  get bytesPerState(): number {
    return 2 * 8 + 3 * 4 + 4 * this.words + 8 * this.gridSize;
  }

  /** Empties the layer, with room for this many states. */
  reset(room: number): this {
    this.length = 0;
    if (room <= this.costs.length) return this;
    const capacity = Math.max(room, Math.ceil(1.5 * this.costs.length));
    this.costs = new Float64Array(capacity);
    this.losses = new Float64Array(capacity);
    this.counts = new Int32Array(capacity);
    this.firstZones = new Int32Array(capacity);
    this.lastZones = new Int32Array(capacity);
    this.bits = new Int32Array(capacity * this.words);
    this.bounds = new Float64Array(capacity * this.gridSize);
    return this;
  }

  /** The state's value of the node. */
  bit(state: number, node: number): number {
    return (this.bits[state * this.words + (node >>> 5)] >>> (node & 31)) & 1;
  }

  copy(to: number, source: Layer, state: number): void {
    const { words, gridSize } = this;
    this.costs[to] = source.costs[state];
    this.losses[to] = source.losses[state];
    this.counts[to] = source.counts[state];
    this.firstZones[to] = source.firstZones[state];
    this.lastZones[to] = source.lastZones[state];
    for (let at = 0; at < words; at++) this.bits[to * words + at] = source.bits[state * words + at];
    for (let at = 0; at < gridSize; at++) {
      this.bounds[to * gridSize + at] = source.bounds[state * gridSize + at];
    }
  }

  /** Moves the costlier half of the states into a new layer. */
  split(): Layer {
    const half = this.length >>> 1;
    const rest = new Layer(this.words, this.gridSize).reset(this.length - half);
    for (let state = half; state < this.length; state++) rest.copy(rest.length++, this, state);
    this.length = half;
    return rest;
  }
}
