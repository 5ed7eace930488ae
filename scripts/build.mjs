// The whole package: the bundle, and type declarations beside it in dist/types.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { bundle, root } from './bundle.mjs';

await bundle();

const types = join(root, 'dist', 'types');
rmSync(types, { recursive: true, force: true });
execSync('npx tsc --project tsconfig.build.json', { cwd: root, stdio: ['ignore', 2, 2] });

// Users have no @eigenshield/* packages, so imports between them become relative paths.
for (const name of readdirSync(types, { recursive: true })) {
  if (!name.endsWith('.d.ts')) continue;
  const file = join(types, name);
  const text = readFileSync(file, 'utf8').replaceAll(
    /(?<=['"])@eigenshield\/([\w-]+)/g,
    (_, pack) => relative(dirname(file), join(types, pack, 'src', 'index.js')).replaceAll(sep, '/'),
  );
  writeFileSync(file, text);
}
