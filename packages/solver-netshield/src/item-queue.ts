import FlatQueue from 'flatqueue';

/**
 * Items by falling score, and the earlier item first where scores tie. The queue must be monotone:
 * once an item has been popped, only lower scores than it had may be pushed.
 */
export class ItemQueue {
  private readonly byScore = new FlatQueue<number>();
  /** The items that share the highest score, by position: a `FlatQueue` leaves ties in any order. */
  private readonly leaders = new FlatQueue<number>();

  get length(): number {
    return this.byScore.length + this.leaders.length;
  }

  push(item: number, score: number): void {
    this.byScore.push(item, -score);
  }

  pop(): number | undefined {
    const { byScore, leaders } = this;
    if (leaders.length === 0) {
      const highest = byScore.peekValue();
      while (byScore.length > 0 && byScore.peekValue() === highest) {
        const item = byScore.pop()!;
        leaders.push(item, item);
      }
    }
    return leaders.pop();
  }
}
