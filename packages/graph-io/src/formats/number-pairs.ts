import type { GraphBuilder } from '@eigenshield/graphs';

const [TAB, SPACE, POINT, ZERO] = [9, 32, 46, 48];

/**
 * Adds the edge of a line such as `12 345` without making its cells, which is most of the cost of
 * a large file. Returns false, having done nothing, for any other line. With `hasWeight` the line
 * must end in a weight, which is ignored.
 */
export function addNumberPair(
  builder: GraphBuilder,
  text: string,
  delimiter: string,
  hasWeight: boolean,
): boolean {
  const separator = delimiter.charCodeAt(0);
  let source = -1;
  let number = 0;
  let digits = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      // 007 is a name, and a number of 16 digits may not be exact.
      if ((digits > 0 && number === 0) || ++digits > 15) return false;
      number = 10 * number + code - ZERO;
    } else {
      const separates = code === separator || (code === TAB && separator === SPACE);
      if (!separates || digits === 0) return false;
      if (source >= 0) break;
      source = number;
      number = digits = 0;
    }
  }
  if (source < 0 || digits === 0) return false;
  if (hasWeight ? !isPositiveFrom(text, at + 1) : at < text.length) return false;
  builder.edge(builder.numberedNode(source), builder.numberedNode(number));
  return true;
}

/** Whether the rest of a line is digits and points, not all 0. Weights of 0 have to be counted. */
function isPositiveFrom(text: string, start: number): boolean {
  let isPositive = false;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > ZERO && code <= ZERO + 9) isPositive = true;
    else if (code !== ZERO && code !== POINT) return false;
  }
  return isPositive;
}
