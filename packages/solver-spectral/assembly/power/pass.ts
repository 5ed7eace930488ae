// One pass of the power heuristic, which src/refine/nodes/power-heuristic.ts explains.
/* oxlint-disable prefer-const */
import { Singles } from '../../../spectral/assembly/cells';
import { rowTimesX, x } from './matrix';

export let removalX = changetype<Singles>(0);
export let leastX = changetype<Singles>(0);
export let inverseThresholds: usize = 0;
export let leastShares: usize = 0;
export let randomStates: usize = 0;

/**
 * Updates the rows in turn. A node is removed, and its x is 0, while (A·x)ᵢ / t reaches a share of
 * its `removalX`: 1 if it was kept, or else `returnShare`; give or take up to `noise`.
 */
export function pass(from: i32, to: i32, returnShare: f32, noise: f32, mostX: f32): void {
  const inverse = v128.load(inverseThresholds);
  const leastShare = v128.load(leastShares);
  const noiseScale = f32x4.splat(noise / 2147483648);
  let random = v128.load(randomStates);
  for (let row = from; row < to; row++) {
    const sum = inline.always(rowTimesX(row));
    const least = f32x4.mul(leastShare, f32x4.splat(leastX[row]));
    const value = f32x4.pmax(f32x4.mul(sum, inverse), least);

    // A linear congruential generator, with the constants of Numerical Recipes.
    random = i32x4.add(i32x4.mul(random, i32x4.splat(1664525)), i32x4.splat(1013904223));
    const place = x + 16 * row;
    const wasRemoved = f32x4.eq(v128.load(place), f32x4.splat(0));
    const share = f32x4.add(
      v128.bitselect(f32x4.splat(returnShare), f32x4.splat(1), wasRemoved),
      f32x4.mul(noiseScale, f32x4.convert_i32x4_s(random)),
    );
    const isKept = f32x4.lt(value, f32x4.mul(share, f32x4.splat(removalX[row])));
    v128.store(place, v128.and(f32x4.pmin(value, f32x4.splat(mostX)), isKept));
  }
  v128.store(randomStates, random);
}
