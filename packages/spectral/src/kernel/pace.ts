const ENTRIES_BETWEEN_PAUSES = 1_000_000;

/** Loops take this many rows at a time. Summing block by block also keeps rounding small. */
export const BLOCK_ROWS = 2048;

/** Counts matrix entries visited, to tell a generator when to pause. */
export class Pace {
  private spent = 0;

  isDueAfter(entries: number): boolean {
    this.spent += entries;
    if (this.spent < ENTRIES_BETWEEN_PAUSES) return false;
    this.spent = 0;
    return true;
  }
}
