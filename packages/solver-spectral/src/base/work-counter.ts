/** Counts work in multiply-adds, roughly, so that no choice has to depend on a clock. */
export class WorkCounter {
  spent = 0;
  private lastPause = 0;

  constructor(readonly allowed = Infinity) {}

  get isSpent(): boolean {
    return this.spent >= this.allowed;
  }

  /** True every few milliseconds' work. A pause never changes a result. */
  isPauseDue(): boolean {
    if (this.spent < this.lastPause + 2e6) return false;
    this.lastPause = this.spent;
    return true;
  }
}
