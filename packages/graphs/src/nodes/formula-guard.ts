// Our CSV files put an apostrophe before text that a spreadsheet would run as a formula. They add one
// where apostrophes stand there already, too, so taking one away always gives the name back.

const FORMULA = String.raw`[\s']*[=+\-@＝＋－＠]|'*[\t\r\n]`;
const LEADING_GUARD = new RegExp(`^'(?=${FORMULA})`);
const INNER_GUARD = /(?<=[;\t\r\n])'(?=[\s"']*[=+\-@＝＋－＠])/g;

export function unguarded(cell: string): string {
  return cell.replace(LEADING_GUARD, '').replaceAll(INNER_GUARD, '');
}

/**
 * What a name that matches nothing may stand for. In a file that was edited, or written by hand, an
 * apostrophe may or may not be a guard, and spaces may be padding. In any file, `\r` is read as `\n`.
 */
export function otherSpellings(name: string): string[] {
  const guarded = LEADING_GUARD.test(`'${name}`) ? `'${name}` : name;
  const lineEnds = ['\r', '\r\n'].map((end) => name.replaceAll('\n', end));
  return [unguarded(name), guarded, ...lineEnds, name.trim()];
}
