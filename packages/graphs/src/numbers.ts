const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The number in a value, or NaN. Unlike `Number`, it takes neither "" nor "0x10" for one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && PLAIN.test(value.trim()) ? Number(value) : NaN;
}

export function isNumber(value: unknown): boolean {
  return !Number.isNaN(toNumber(value));
}

/** The number that a text spells. Other text stays, and so do more digits than a number can hold. */
export function exactValue(text: string): string | number {
  const number = toNumber(text);
  const isRounded = !Number.isSafeInteger(number) && /^\s*[+-]?\d+\s*$/.test(text);
  return Number.isNaN(number) || isRounded ? text : number;
}

/** `12` for `12.0` or `1.2e+01`, as numpy and pandas write whole numbers. Other ids stay as they are. */
export function withoutPoint(id: string): string {
  if (!id.includes('.') && !id.includes('+')) return id;
  const number = toNumber(id);
  return Number.isSafeInteger(number) && id[0] !== '+' ? String(number) : id;
}
