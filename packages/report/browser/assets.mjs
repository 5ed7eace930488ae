// The page's script and style, compiled on import. The bundle holds the two strings instead of this
// module, so an installed Eigenshield needs no compiler.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** @param {string} file */
async function compile(file) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

export const [script, style] = await Promise.all([compile('main.ts'), compile('page.css')]);
