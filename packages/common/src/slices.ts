/** Covers 0 … count in slices short enough to pause between, so that hot loops stay plain. */
export function* inSlices(
  count: number,
  step: (start: number, end: number) => void,
  size = 1 << 15,
): Generator<undefined, void, unknown> {
  for (let start = 0; start < count; start += size) {
    step(start, Math.min(count, start + size));
    yield;
  }
}
