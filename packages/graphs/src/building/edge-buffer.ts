/** Edges as they were given, by node position, in typed arrays that grow. */
export class EdgeBuffer {
  count = 0;
  sources = new Int32Array(256);
  targets = new Int32Array(256);
  /** Made when the first weight arrives. Edges without one count 1. */
  weights?: Float64Array;

  add(source: number, target: number, weight?: number): void {
    if (this.count === this.sources.length) this.grow();
    if (weight !== undefined) this.weights ??= new Float64Array(this.sources.length).fill(1);
    if (this.weights) this.weights[this.count] = weight ?? 1;
    this.sources[this.count] = source;
    this.targets[this.count++] = target;
  }

  /** Room for the same edges in another order. */
  blankCopy(): EdgeBuffer {
    const { count } = this;
    return Object.assign(new EdgeBuffer(), {
      count,
      sources: new Int32Array(count),
      targets: new Int32Array(count),
      weights: this.weights && new Float64Array(count),
    });
  }

  private grow(): void {
    const capacity = 2 * this.count;
    this.sources = copyInto(new Int32Array(capacity), this.sources);
    this.targets = copyInto(new Int32Array(capacity), this.targets);
    if (this.weights) this.weights = copyInto(new Float64Array(capacity), this.weights);
  }
}

export function copyInto<T extends Int32Array | Float64Array>(larger: T, values: T): T {
  larger.set(values);
  return larger;
}
