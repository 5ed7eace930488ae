/** NFKC makes combining marks of U+FF9E and U+FF9F. */
const MARK = String.raw`[\p{M}\uff9e\uff9f]`;

/**
 * A hundred marks in a row, far more than any script has, or the last few of such a run. One match
 * for a whole run could overflow the stack.
 */
const PART_OF_LONG_RUN = new RegExp(`(${MARK}{100}|${MARK}(?<=${MARK}{101})${MARK}{0,98})`, 'u');

/** `text.normalize(form)` in linear time. A long run of marks stays as it is: sorting it is quadratic. */
export function normalised(text: string, form: 'NFC' | 'NFKC' = 'NFC'): string {
  if (!PART_OF_LONG_RUN.test(text)) return text.normalize(form);
  // `split` puts what its pattern captured at the odd places.
  const pieces = text.split(PART_OF_LONG_RUN);
  return pieces.map((piece, at) => (at % 2 === 1 ? piece : piece.normalize(form))).join('');
}
