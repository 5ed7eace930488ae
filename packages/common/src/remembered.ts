/** A function of data that never changes, computed once for each argument. */
export function remembered<Data extends object, T>(compute: (data: Data) => T): (data: Data) => T {
  const known = new WeakMap<Data, T>();
  return (data) => {
    if (!known.has(data)) known.set(data, compute(data));
    return known.get(data)!;
  };
}
