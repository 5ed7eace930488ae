/** A way of writing rows that no delimiter describes, and how to make ordinary rows of it. */
export interface Respelling {
  /** Whether these first lines of a file are written so. */
  fits(lines: readonly string[]): boolean;
  apply(line: string): string;
  readonly remark?: string;
  /** Each row is a node and then its neighbours. */
  readonly makesLists?: boolean;
}

/** Brackets round at least one comma, with at most one level of brackets inside. */
const TUPLE = String.raw`\((?=[^\n]{0,200}?,)(?:[^()"\t]|\([^()"\t]{0,200}\)){1,200}\)`;
const TUPLE_CELL = new RegExp(String.raw`\{.*|(?<=^|[ ,;|])${TUPLE}(?=$|[ ,;|])`, 'g');
const TUPLE_FIRST = new RegExp(String.raw`^${TUPLE}(?:$|[ ,;|])`);

/** `(0, 0) (0, 1)`, as networkx names the nodes of a grid. */
export const TUPLE_NAMES: Respelling = {
  fits: (lines) =>
    !lines.some((line) => line.includes('\t')) &&
    lines.filter((line) => TUPLE_FIRST.test(line)).length >= lines.length / 2,
  apply: (line) => line.replaceAll(TUPLE_CELL, (text) => (text[0] === '{' ? text : `"${text}"`)),
};

const BRACKETED_ROW = /^\s*\[?[([]([^()[\]]*)[)\]][\],]?\s*$/;

/** `(1, 2)` or `('a', 'b'),`, as Python prints edges. */
export const BRACKETED_ROWS: Respelling = {
  fits: (lines) => lines.every((line) => BRACKETED_ROW.exec(line)?.[1].includes(',')),
  apply: (line) =>
    BRACKETED_ROW.exec(line)?.[1].replaceAll(/(?<=^|, ?)'([^'"]*)'(?=,|$)/g, '"$1"') ?? line,
  remark: 'took each pair of brackets for a row',
};

const BEFORE_COLON = /^([^:,;"\t]+):(?:\s+([^:]*))?$/;

/** `ann: bo, cy` or `ann: bo cy`. */
export function colonLists(lines: readonly string[]): Respelling {
  const parts = lines.map((line) => BEFORE_COLON.exec(line)?.slice(1) ?? []);
  const delimiter = parts.some(([, rest]) => rest?.includes(',')) ? ',' : ' ';
  const split = (rest = ''): string[] =>
    rest.replaceAll(/^\[|\]\s*$/g, '').split(delimiter === ',' ? ',' : /\s+/);
  return {
    fits() {
      const nodes = new Set(parts.map(([node]) => node));
      const recurs = parts.some(([, rest]) => split(rest).some((name) => nodes.has(name.trim())));
      return !nodes.has(undefined!) && nodes.size === lines.length && recurs;
    },
    apply(line) {
      const [, node, rest] = BEFORE_COLON.exec(line) ?? [];
      return node === undefined ? line : [node, ...split(rest)].join('\t');
    },
    makesLists: true,
  };
}

const BEFORE_ARROW = /^([^,\t>]{1,200}?)(?:-{1,3}>|--| [-–] )([^\t>]*)$/;

/** The node before an arrow or a dash, and then those after it. Empty for any other line. */
function namesRoundArrow(line: string): string[] {
  const [, node, rest] = BEFORE_ARROW.exec(line) ?? [];
  return node === undefined ? [] : [node, ...rest.split(',')].map((name) => name.trim());
}

/** `Ann Lee -> Bo Chan`, `ann--bo` or `ann -> bo, cy`. Plain `ann -> bo` is three cells, and needs no help. */
export const ARROW_LISTS: Respelling = {
  fits(lines) {
    const rows = lines.map(namesRoundArrow);
    if (rows.some((names) => names.length === 0)) return false;
    const nodes = new Set(rows.map(([node]) => node));
    // What follows a comma could be a weight, and what comes before a space a time.
    const areNodes = (start: number): boolean =>
      rows.some((names) => names.slice(start).some((name) => nodes.has(name)));
    if (rows.some((names) => names.length > 2)) return nodes.size === rows.length && areNodes(2);
    if (!lines.some((line) => /[\s,;|]/.test(line.trim()))) return true;
    const areFullNames = rows.flat().every((name) => /^\p{Lu}\S* \p{Lu}\D*$/u.test(name));
    return areFullNames || ([...nodes].some((node) => node.includes(' ')) && areNodes(1));
  },
  apply: (line) => namesRoundArrow(line).join('\t') || line,
  makesLists: true,
};
