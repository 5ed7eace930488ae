/**
 * A deep copy of plain data. Unlike `structuredClone` it accepts anything: functions and instances
 * of other classes are shared with the original.
 */
export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const start = <C>(copy: C): C => (copies.set(value, copy), copy);

  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    // The method that all typed arrays share. A Buffer's own `slice` would not copy.
    return start(Uint8Array.prototype.slice.call(value) as T);
  }
  if (Array.isArray(value)) {
    const list = start(value.slice());
    list.forEach((item, at) => (list[at] = copyOf(item, copies)));
    return list as T;
  }
  if (value instanceof Set) return start(new Set(value) as T);
  if (value instanceof Map) {
    const map = start(new Map());
    for (const [key, item] of value) map.set(key, copyOf(item, copies));
    return map as T;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const object = start({ ...value } as Record<string, unknown>);
  for (const key of Object.keys(object)) object[key] = copyOf(object[key], copies);
  return object as T;
}
