/** What a run is asked for. With one benefit, every kind but `front` is answered by one plan. */
export type Question =
  /** The best plan at every cost. */
  | { readonly kind: 'front' }
  /** The best plan of at most k items. Of two that are equally good, the fuller one wins. */
  | { readonly kind: 'k'; readonly k: number }
  /** The best plan that costs at most this. */
  | { readonly kind: 'budget'; readonly budget: number }
  /**
   * The cheapest plan whose benefit is `value` or better; failing that, the one that comes nearest.
   * Rounding noise has been allowed for, so compare with `value` exactly.
   */
  | { readonly kind: 'target'; readonly value: number };

/** The question that k or a budget puts. A target's is known only once its objective is ready. */
export function questionOf({
  k,
  budget,
}: {
  readonly k?: number;
  readonly budget?: number;
}): Exclude<Question, { kind: 'target' }> {
  if (k !== undefined) return { kind: 'k', k };
  return budget === undefined ? { kind: 'front' } : { kind: 'budget', budget };
}
