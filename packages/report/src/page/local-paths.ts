// A page is made to be sent to others, who should not learn the folders or the user name of its maker.

/** These fields hold the names of nodes, groups and stages, which may well look like paths. */
const NAMES = new Set(
  'nodes edges groups labels network exclude excludeEdges immune infected stage'.split(' '),
);

const WORD = String.raw`[^\s\\/:"<>|]+`;
/** `/`, `~/`, `../`, `C:\`, `\\server` or `file:///`. */
const ROOT = String.raw`(?:file:/+)?(?:[a-z]:|~[\w-]*|\.\.?)?[\\/]+`;
/** It may have spaces, but not after a file's extension, where the path has ended. */
const FOLDER = String.raw`(?:${WORD}(?<!\.[a-z]\w{0,6}[.,;)]?) ){0,8}${WORD}[\\/]+`;
const FILE = String.raw`[^\s\\/:"<>|]*[^\s\\/:"'<>|.,;)]`;
/** Without a root, only a file's extension tells a path from `infection/recovery` or `1/4`. */
const RELATIVE = String.raw`(?:[^\s\\/:"'<>|(=]+[\\/])+(?=${WORD}\.[a-z])`;
const PATH = new RegExp(
  String.raw`(?<=^|[\s"'(=,])(?:${ROOT}(?:${FOLDER})+|${ROOT}(?=${WORD}\.[a-z])|${RELATIVE})(${FILE})`,
  'giu',
);

/** A copy of a result in which each path is cut down to its file's name. Namesakes are numbered. */
export function withoutLocalPaths<T>(result: T): T {
  const pathsByName = new Map<string, string[]>();
  function shortened(path: string, name: string): string {
    const paths = pathsByName.get(name) ?? [];
    if (!paths.includes(path)) pathsByName.set(name, [...paths, path]);
    const place = pathsByName.get(name)!.indexOf(path);
    return place === 0 ? name : `${name} (${place + 1})`;
  }
  function cleaned(value: unknown): unknown {
    if (typeof value === 'string') return value.replaceAll(PATH, shortened);
    if (Array.isArray(value)) return value.map(cleaned);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, NAMES.has(key) ? field : cleaned(field)]),
    );
  }
  return cleaned(result) as T;
}
