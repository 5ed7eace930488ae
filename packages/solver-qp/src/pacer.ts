/** Counts work, and answers true once for every `interval` of it: `if (isDue(work)) yield`. */
export function pacer(interval: number): (work: number) => boolean {
  let done = 0;
  return (work) => {
    done += work;
    if (done < interval) return false;
    done = 0;
    return true;
  };
}
