// Bundles the workspace into dist/. Third-party packages stay outside, as dependencies.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The report's script and styles are compiled now, so that users need no compiler. */
const pageAssets = {
  name: 'page-assets',
  setup(plugin) {
    plugin.onLoad({ filter: /report[\\/]browser[\\/]assets\.mjs$/ }, async ({ path }) => ({
      contents: JSON.stringify(await import(pathToFileURL(path).href)),
      loader: 'json',
    }));
  },
};

export async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [
      'packages/app/src/entries/*.ts',
      'packages/*/src/**/*-worker.ts',
      'packages/cli/src/bin.ts',
    ],
    // One flat folder, so that any chunk finds a worker's file beside itself.
    entryNames: '[name]',
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(dependencies),
    plugins: [pageAssets],
    write: false,
    logLevel: 'warning',
  });

  // File by file, because another `npm start` may be reading dist/ at this moment.
  mkdirSync(dist, { recursive: true });
  for (const { path, contents } of outputFiles) {
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, contents, { mode: basename(path) === 'bin.js' ? 0o755 : 0o644 });
    renameSync(draft, path);
  }
  const current = new Set(outputFiles.map(({ path }) => basename(path)));
  for (const name of readdirSync(dist)) {
    if (name.endsWith('.js') && !current.has(name)) rmSync(join(dist, name), { force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundle();
