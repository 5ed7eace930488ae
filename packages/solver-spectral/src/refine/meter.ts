const PAUSE_EVERY = 2e6;

/** Counts work in multiply-adds, roughly, so that no choice has to depend on a clock. */
export class Meter {
  spent = 0;
  private nextPause = PAUSE_EVERY;

  constructor(readonly allowed = Infinity) {}

  get isSpent(): boolean {
    return this.spent >= this.allowed;
  }

  isPauseDue(): boolean {
    if (this.spent < this.nextPause) return false;
    this.nextPause = this.spent + PAUSE_EVERY;
    return true;
  }
}
