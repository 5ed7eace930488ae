/** Counts work, and answers true once for every `interval` of it: `if (isDue(work)) yield`. */
export function pacer(interval: number): (work: number) => boolean {
  let done = 0;
  return (work) => {
    done = done + work < interval ? done + work : 0;
    return done === 0 && work > 0;
  };
}
