// Every constant that a bound's validity rests on, with its derivation. Those in tuning.ts decide only
// how soon a bound is reached. One operation errs by at most u = ε/2 of its result, and a chain of k by
// γₖ = k·u / (1 − k·u) ≈ k·u (Higham, Accuracy and Stability of Numerical Algorithms, chapter 3).

export const SAFETY = {
  /**
   * A bound of n terms is lowered by this many times (n + 16)·ε of the sum of its terms' sizes.
   *
   * For whole nodes, let M be the sizes of the edges' and cuts' terms, and S = t·Σx². In units of u·M,
   * the ℓ move the bound by at most n + 7, the constant by n + 2, and the loads, which add up to at most
   * 2M, by 2(n + 1). The savings move it by 2(n + 4), and the last subtractions by 9. With (n + 5)·u·S
   * that is under 3(n + 5)·ε·(M + S). A rescaling adds at most 4ε·(M + S), so it counts as a term.
   * What is left covers a reduced cost, (n + 3)·ε·M, and a level that is a few ε too low.
   *
   * For other items, with p pairs on m nodes whose values add up to V, the base, the gains and the
   * knapsack's sums err by under (13p + m + 60)·u·V. There n = p + m.
   */
  roundingFactor: 8,

  /**
   * Sums of costs are compared with this relative margin. The run rounds a plan's to 12 digits, which
   * moves it by at most 5e-12. The rest covers γₖ in the search's own sum of k costs, up to k = 850,000.
   */
  costMargin: 1e-10,

  /**
   * The search uses this share of a tolerance, which is at least `leastTolerance`. That leaves 1e-10·λ
   * for the two eigenvalues of an eigen-drop. `SpectralRadius` promises each to 2e-11, which leaves 3e-11
   * for the rounding in each: γₖ for a row of k = 270,000 entries.
   */
  toleranceShare: 0.9,
  leastTolerance: 1e-9,

  /** The same reserve for a target, as a share of the λ that it allows. */
  targetMargin: 1e-10,

  /**
   * A cover's nodes are factorised at this share over the level. Any share over the `pivotMargin` of
   * their number is valid. This one also keeps the pivots of a part whose λ is the level clear of 0.
   */
  coverMargin: 1e-3,

  /**
   * 2·cos(π/h) is computed to a few ε, and is moved by `discreteMargin` to the safe side. Its values
   * are 2π²/h³ apart, which under `discreteBelow` is over 6e-10, so the margin never reaches the next.
   */
  discreteMargin: 1e-12,
  discreteBelow: 2 - 1e-6,

  /** A gain per cost over this is clear of underflow at 2e-308, so it errs by at most u. */
  leastRatio: 1e-300,
};

/** The most that rounding adds to a bound of so many terms, as a share of the sum of their sizes. */
export function roundingError(terms: number): number {
  return SAFETY.roundingFactor * (terms + 16) * Number.EPSILON;
}

/**
 * If the Cholesky factorisation of t·(1 + margin)·I − A computes a pivot p ≤ 0, in at most `size` rows,
 * then A has λ ≥ t. Shifting by the backward error follows Rump (Verification of positive
 * definiteness, 2006). In general it takes size²·u, but A ≥ 0 allows far less.
 *
 * With s the shift, the rows R computed before p have RᵀR + p·eeᵀ = s·I − A + Δ, where e is the last
 * unit vector and |Δ| ≤ γ·(|R|ᵀ|R| + |p|·eeᵀ) (Higham, theorem 10.3). Here γ = γₖ with k = size + 3, as a
 * column is multiplied by 1/√pivot. R is a diagonal D ≤ √s less a non-negative matrix, so Rz = 0 for
 * some z ≥ 0, and then |R|z = 2Dz. Hence zᵀ(s·I − A)z ≤ 4γ·s·zᵀz, and λ ≥ s·(1 − 4γ).
 *
 * 4γ is 2(size + 3)·ε. Another 10ε cover the shift's own rounding and the terms in ε².
 */
export function pivotMargin(size: number): number {
  return 2 * (size + 8) * Number.EPSILON;
}
