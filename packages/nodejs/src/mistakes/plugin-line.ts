// Finds the line of a plugin's own code that an error message should point to.
import { dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));

/** Bundled, all of Eigenshield lies in one folder. As source, it lies in each package's `src`. */
function isOurs(path: string): boolean {
  const [packages] = here.split(`${sep}nodejs${sep}src${sep}`);
  return path.startsWith(packages + sep) && (packages === here || path.includes(`${sep}src${sep}`));
}

/** The first `FILE:LINE` of an error's stack that is neither Node's nor ours, nor else a library's. */
export function pluginLine(error: unknown): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = [...stack.matchAll(/^ +at (async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/gm)]
    .map(([, awaiting, file, line]) => ({ path: pathOf(file), line, awaiting }))
    .filter(({ path }) => !path.startsWith('node:') && !isOurs(path));
  // A library that only awaits the run, such as the command line's parser, is no plugin.
  const frame =
    frames.find(({ path }) => !path.includes(`${sep}node_modules${sep}`)) ??
    frames.find(({ awaiting }) => !awaiting);
  return frame && `${frame.path}:${frame.line}`;
}

export function pathOf(file: string): string {
  return file.startsWith('file:') ? fileURLToPath(file) : file;
}
