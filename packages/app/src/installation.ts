import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, string | { readonly default: string }>;
}

/** The `eigenshield` package that this code is part of, whether it runs bundled or from source. */
function findInstallation(): { root: URL; manifest: Manifest } {
  for (let root = new URL('.', import.meta.url); ; root = new URL('..', root)) {
    const file = new URL('package.json', root);
    const manifest = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Manifest) : null;
    if (manifest?.name === 'eigenshield') return { root, manifest };
    if (new URL('..', root).href === root.href) {
      throw new Error('Eigenshield cannot find its package.json. Leave it out of your bundle.');
    }
  }
}

const { root, manifest } = findInstallation();

export const version: string = manifest.version;

/** The file behind each public import, such as `eigenshield/core`. */
export function entryFiles(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(manifest.exports).map(([subpath, target]) => [
      manifest.name + subpath.slice(1),
      fileURLToPath(new URL(typeof target === 'string' ? target : target.default, root)),
    ]),
  );
}
