// Bundles the workspace into dist/. Most third-party packages stay outside, as dependencies.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Every command and thread needs these, and as hundreds of files they take most of its start. */
const INLINED = ['@noble/hashes', 'inversify', 'reflect-metadata', 'rxjs', 'zod'];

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
  const { outputFiles, metafile } = await build({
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
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
    metafile: true,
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
  writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
  const current = new Set(outputFiles.map(({ path }) => basename(path)));
  for (const name of readdirSync(dist)) {
    if (name.endsWith('.js') && !current.has(name)) rmSync(join(dist, name), { force: true });
  }
}

function licencesOf(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)]
    .map((folder) => {
      const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
      const name = folder.split('node_modules/').at(-1);
      return `${name}\n\n${readFileSync(join(root, folder, file), 'utf8')}`;
    })
    .join('\n\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundle();
