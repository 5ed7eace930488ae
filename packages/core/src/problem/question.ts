/** What a run is asked for. With one benefit, every kind but `front` is answered by one plan. */
export type Question =
  /** The best plan at every cost. */
  | { readonly kind: 'front' }
  /** The best plan of at most k items. Of two that are equally good, the fuller one wins. */
  | { readonly kind: 'k'; readonly k: number }
  /** The best plan that costs at most this. */
  | { readonly kind: 'budget'; readonly budget: number };

/** The question that a problem's spec, or a result's settings, put. */
export function questionOf({
  k,
  budget,
}: {
  readonly k?: number;
  readonly budget?: number;
}): Question {
  if (k !== undefined) return { kind: 'k', k };
  return budget === undefined ? { kind: 'front' } : { kind: 'budget', budget };
}
