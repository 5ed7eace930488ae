/** Entries this close, relatively, are taken for a tie between symmetric nodes. */
const TIE = 1e-9;

/** The allowed position with the highest positive entry. A tie goes to the cheaper, then the earlier. */
export function highestEntry(
  vector: Float64Array,
  isAllowed: (position: number) => boolean,
  costs: ArrayLike<number> | undefined,
): number | undefined {
  let best: number | undefined;
  let toBeat = 0;
  let toTie = 0;
  for (let position = 0; position < vector.length; position++) {
    const entry = vector[position];
    if (entry <= toTie || !isAllowed(position)) continue;
    if (entry <= toBeat && !(costs && costs[position] < costs[best!])) continue;
    best = position;
    toBeat = entry * (1 + TIE);
    toTie = entry * (1 - TIE);
  }
  return best;
}
