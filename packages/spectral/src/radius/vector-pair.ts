import type { PerronPair } from './perron.js';

/** Over this, entries that have underflowed add nothing to yᵀx. */
const LEAST_OVERLAP = 1e-200;

/**
 * A component's left and right vectors, scaled so that yᵀx = 1. If no doubles can hold them, as on a
 * long cycle whose weights rise and then fall, both become √(yᵢ·xᵢ), which keeps each node's gain.
 */
export function normalisedPair(
  left: PerronPair,
  right: PerronPair,
): [left: Float64Array, right: Float64Array] {
  const logs = [left, right].some(({ exponents }) => exponents)
    ? [left, right].map(logsOf)
    : undefined;
  const [y, x] = logs ? logs.map(fromLogs) : [left.vector!, right.vector!];
  const overlap = x.reduce((sum, entry, row) => sum + entry * y[row], 0);
  if (overlap > LEAST_OVERLAP) return [y.map((entry) => entry / overlap), x];
  const [leftLogs, rightLogs] = logs ?? [left, right].map(logsOf);
  const roots = fromLogs(leftLogs.map((log, row) => (log + rightLogs[row]) / 2));
  const length = Math.sqrt(roots.reduce((sum, root) => sum + root * root, 0));
  const balanced = roots.map((root) => root / length);
  return [balanced, balanced];
}

function logsOf({ vector, exponents }: PerronPair): Float64Array {
  return vector!.map((entry, row) => Math.log2(entry) + (exponents?.[row] ?? 0));
}

/** With a greatest entry of 1. */
function fromLogs(logs: Float64Array): Float64Array {
  const greatest = logs.reduce((most, log) => Math.max(most, log), -Infinity);
  return logs.map((log) => 2 ** (log - greatest));
}
