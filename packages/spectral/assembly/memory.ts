// Where the arrays lie. The workspace sets each of these once; src/kernel/workspace.ts describes them.
/* oxlint-disable prefer-const */

/** A bare address that can be indexed, with no header and no bounds check. */
@unmanaged
class Cells<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  read(index: i32): T {
    return load<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  write(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), value);
  }
}

export type Integers = Cells<i32>;
export type Numbers = Cells<f64>;

export let offsets = changetype<Integers>(0);
export let neighbours = changetype<Integers>(0);
export let weights = changetype<Numbers>(0);
export let rowOf = changetype<Integers>(0);
export let found = changetype<Integers>(0);
export let degrees = changetype<Integers>(0);
export let starts = changetype<Integers>(0);
export let bounds = changetype<Numbers>(0);
export let tally = changetype<Integers>(0);
export let nodes = changetype<Integers>(0);
export let slices = changetype<Integers>(0);
export let columns = changetype<Integers>(0);
export let entries = changetype<Numbers>(0);

/** Marks in `rowOf`. */
export const UNSEEN = -1;
export const LEFT_OUT = -2;

export function isWeighted(): bool {
  return changetype<usize>(weights) !== 0;
}
