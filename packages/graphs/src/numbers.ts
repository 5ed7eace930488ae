const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The number in a value, or NaN. Unlike `Number`, it takes neither "" nor "0x10" for one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && PLAIN.test(value.trim()) ? Number(value) : NaN;
}
