// Compiles loops.ts into src/kernel/loops-binary.ts, which is committed so that users and bundlers
// need no compiler: node packages/spectral/assembly/compile.mjs
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const folder = fileURLToPath(new URL('.', import.meta.url));
const FLAGS = ['-O3', '--runtime', 'stub', '--importMemory', '--enable', 'simd'];

export async function compileLoops() {
  let binary;
  const { error } = await asc.main(
    ['loops.ts', '--outFile', 'loops.wasm', '--baseDir', folder, ...FLAGS],
    { stderr: process.stderr, writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw error;
  return Buffer.from(binary).toString('base64');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(
    new URL('../src/kernel/loops-binary.ts', import.meta.url),
    `// Generated from assembly/loops.ts by assembly/compile.mjs.
export const LOOPS_BINARY =
  '${await compileLoops()}';
`,
  );
}
