import type { GraphBuilder } from '../building/graph-builder.js';

const [TAB, SPACE, ZERO] = [9, 32, 48];

/**
 * Adds the edge of a line such as `12 345` without making its cells, which is most of the cost of
 * a large file. Returns false, having done nothing, for any other line.
 */
export function addNumberPair(builder: GraphBuilder, text: string, delimiter: string): boolean {
  const separator = delimiter.charCodeAt(0);
  let source = -1;
  let number = 0;
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      // 007 is a name, and a number of 16 digits may not be exact.
      if ((digits > 0 && number === 0) || ++digits > 15) return false;
      number = 10 * number + code - ZERO;
    } else {
      const separates = code === separator || (code === TAB && separator === SPACE);
      if (!separates || digits === 0 || source >= 0) return false;
      source = number;
      number = digits = 0;
    }
  }
  if (source < 0 || digits === 0) return false;
  builder.edge(builder.numberedNode(source), builder.numberedNode(number));
  return true;
}
