/** A point in two objectives, both to be minimised. */
export interface CostPoint {
  readonly cost: number;
  readonly loss: number;
}

/**
 * The non-dominated points in two objectives: by rising cost, and so by falling loss. Values within
 * a tolerance count as equal, and of two equal points the earlier stays.
 */
export class CostFront<P extends CostPoint> {
  private readonly sorted: P[] = [];

  constructor(
    readonly lossTolerance = 0,
    private readonly costTolerance = 0,
  ) {}

  get points(): readonly P[] {
    return this.sorted;
  }

  /** The position of the best point that costs no more than this, or −1. */
  indexWithin(cost: number): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.sorted[middle].cost <= cost) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** A point of this cost joins the front exactly when its loss is under this. */
  lossToBeat(cost: number): number {
    const at = this.indexWithin(cost + this.costTolerance);
    return at < 0 ? Infinity : this.sorted[at].loss - this.lossTolerance;
  }

  /** Adds a point unless it is dominated. Returns the points that it displaces, if it was added. */
  offer(point: P): P[] | undefined {
    if (!(point.loss < this.lossToBeat(point.cost))) return undefined;
    const { sorted } = this;
    let end = this.indexWithin(point.cost) + 1;
    let start = end;
    while (start > 0 && sorted[start - 1].cost >= point.cost - this.costTolerance) start--;
    while (end < sorted.length && sorted[end].loss >= point.loss - this.lossTolerance) end++;
    return sorted.splice(start, end - start, point);
  }
}
