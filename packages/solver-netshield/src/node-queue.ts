import FlatQueue from 'flatqueue';

/**
 * Nodes by falling score, and the earlier node first where scores tie. The queue must be monotone:
 * once a node has been popped, only lower scores than it had may be pushed.
 */
export class NodeQueue {
  private readonly byScore = new FlatQueue<number>();
  /** The nodes that share the highest score, by position: a `FlatQueue` leaves ties in any order. */
  private readonly leaders = new FlatQueue<number>();

  get length(): number {
    return this.byScore.length + this.leaders.length;
  }

  push(node: number, score: number): void {
    this.byScore.push(node, -score);
  }

  pop(): number | undefined {
    const { byScore, leaders } = this;
    if (leaders.length === 0) {
      const highest = byScore.peekValue();
      while (byScore.length > 0 && byScore.peekValue() === highest) {
        const node = byScore.pop()!;
        leaders.push(node, node);
      }
    }
    return leaders.pop();
  }
}
